//! `POST /webhooks/{service}`: Stripe's and gRPC's statuses become one status of ours.

use dispatch_core::EnumMapping;
use serde::Deserialize;

use crate::refusal::Refusal;

#[derive(Debug, Clone, Copy, EnumMapping)]
#[mapping(name: str, to_only, rename_all = "snake_case")]
#[mapping(stripe: str)]
#[mapping(grpc: GrpcCode)]
pub enum Status {
    #[mapping(stripe = "succeeded", grpc = Ok | AlreadyExists)]
    Done,
    #[mapping(stripe = "processing", grpc = DeadlineExceeded | ResourceExhausted | Aborted | Unavailable)]
    Pending,
    #[mapping(stripe = "requires_action" | "requires_capture" | "requires_confirmation" | "requires_payment_method")]
    #[mapping(grpc = PermissionDenied | FailedPrecondition | Unauthenticated)]
    NeedsAction,
    #[mapping(stripe = "canceled", grpc = Cancelled)]
    Cancelled,
    #[mapping(grpc = Unknown | InvalidArgument | NotFound | OutOfRange | Unimplemented | Internal | DataLoss)]
    Failed,
}

#[derive(Debug, Clone, Copy, EnumMapping)]
#[mapping(name: str, rename_all = "SCREAMING_SNAKE_CASE")]
#[mapping(number: i64, by_discriminant)]
pub enum GrpcCode {
    Ok,
    Cancelled,
    Unknown,
    InvalidArgument,
    DeadlineExceeded,
    NotFound,
    AlreadyExists,
    PermissionDenied,
    ResourceExhausted,
    FailedPrecondition,
    Aborted,
    OutOfRange,
    Unimplemented,
    Internal,
    Unavailable,
    DataLoss,
    Unauthenticated,
}

#[derive(Debug, Clone, Copy, EnumMapping)]
#[mapping(name: str, rename_all = "lowercase", derive(FromStr))]
pub enum Service {
    Stripe,
    Grpc,
}

impl Service {
    /// Finds the status in this service's JSON.
    pub fn status(self, body: &[u8]) -> Result<Status, Refusal> {
        Ok(match self {
            Self::Stripe => {
                let event: StripeEvent = serde_json::from_slice(body)?;
                Status::try_from_stripe(&event.data.object.status)?
            }
            Self::Grpc => Status::from_grpc(match serde_json::from_slice::<GrpcStatus>(body)?.code {
                NumberOrName::Number(number) => GrpcCode::try_from_number(number)?,
                NumberOrName::Name(name) => GrpcCode::try_from_name(&name)?,
            }),
        })
    }
}

#[derive(Deserialize)]
struct StripeEvent {
    data: StripeData,
}

#[derive(Deserialize)]
struct StripeData {
    object: PaymentIntent,
}

#[derive(Deserialize)]
struct PaymentIntent {
    status: String,
}

#[derive(Deserialize)]
struct GrpcStatus {
    code: NumberOrName,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a gRPC code's number or name")]
enum NumberOrName {
    Number(i64),
    Name(String),
}
