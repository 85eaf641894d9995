//! The outside services. In a real program the two status enums come from their SDKs.

use dispatch_core::EnumMapping;

#[derive(Debug, Clone, Copy, EnumMapping)]
#[mapping(name: str, rename_all = "lowercase", ignore_case, derive(FromStr, Display))]
pub enum Service {
    Insurer,
    Maker,
    /// Has no enum of its own, and sends strings.
    Broker,
}

#[derive(Debug, Clone, Copy, EnumMapping)]
#[mapping(name: str, by_name, ignore_case, derive(FromStr))]
pub enum InsurerStatus {
    Submitted,
    ApprovedByCustomer,
    Failure,
    Withdrawn,
    Ended,
}

#[derive(Debug, Clone, Copy, EnumMapping)]
#[mapping(name: str, by_name, ignore_case, derive(FromStr))]
pub enum MakerStatus {
    Pending,
    Granted,
    Error,
    Expired,
    Revoked,
}
