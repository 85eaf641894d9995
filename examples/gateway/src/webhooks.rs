//! `POST /webhooks/{service}`: Stripe's and gRPC's statuses become one status of ours.

use dispatch_core::EnumMapping;
use serde::Deserialize;
use serde::de::Error;
use serde_json::{Map, Value};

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
        match self {
            Self::Stripe => stripe_status(serde_json::from_slice(body)?),
            Self::Grpc => grpc_code(&serde_json::from_slice(body)?).map(Status::from_grpc),
        }
    }
}

/// Refunds, charges and others have statuses of the same spelling, which say nothing of a payment.
#[derive(EnumMapping)]
#[mapping(name: str, rename_all = "snake_case")]
enum StripeObject {
    PaymentIntent,
}

#[derive(Deserialize)]
struct StripeEvent {
    /// The object's name and what happened to it, as in `payment_intent.succeeded`.
    r#type: Option<String>,
    data: StripeData,
}

#[derive(Deserialize)]
struct StripeData {
    object: StripeFields,
}

#[derive(Deserialize)]
struct StripeFields {
    object: Option<String>,
    status: Option<String>,
}

fn stripe_status(event: StripeEvent) -> Result<Status, Refusal> {
    let StripeFields { object, status } = event.data.object;
    let subject = event.r#type.as_deref().and_then(|name| name.split('.').next());
    for name in object.as_deref().into_iter().chain(subject) {
        let StripeObject::PaymentIntent = StripeObject::try_from_name(name)?;
    }
    let status = status.ok_or_else(|| serde_json::Error::missing_field("status"))?;
    Ok(Status::try_from_stripe(&status)?)
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a gRPC code's number or name")]
enum NumberOrName {
    Number(i64),
    Name(String),
}

/// The code of a `google.rpc.Status`. Proto3's JSON leaves out a zero, or writes `null` for it.
fn grpc_code(fields: &Map<String, Value>) -> Result<GrpcCode, Refusal> {
    const FIELDS: &[&str] = &["code", "message", "details"];
    let Some(code) = fields.get("code").filter(|code| !code.is_null()) else {
        // Some other object, which has no code either, must not pass for a success.
        return match fields.keys().find(|name| !FIELDS.contains(&name.as_str())) {
            Some(name) => Err(serde_json::Error::unknown_field(name, FIELDS).into()),
            None => Ok(GrpcCode::Ok),
        };
    };
    Ok(match NumberOrName::deserialize(code)? {
        NumberOrName::Number(number) => GrpcCode::try_from_number(number)?,
        NumberOrName::Name(name) => GrpcCode::try_from_name(&name)?,
    })
}
