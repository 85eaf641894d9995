//! The events that the gateway knows. Each provider's name for one stands here, and nowhere else.

use dispatch_core::dispatch_enum;
use serde::{Deserialize, Serialize};
use serde_json::Value;

#[dispatch_enum(plain, kind(EventType), payload(Deserialize, Serialize))]
#[mapping(name: str, to_only, rename_all = "snake_case")]
#[mapping(stripe: str, from_only)]
#[mapping(github: str, from_only)]
pub enum Event {
    #[mapping(stripe = "invoice.paid" | "invoice.payment_succeeded")]
    Paid(Invoice),
    #[mapping(stripe = "invoice.payment_failed")]
    PaymentFailed {
        id: String,
        #[serde(default)]
        attempt_count: u32,
    },
    #[mapping(github = "push")]
    Pushed {
        #[serde(rename(deserialize = "ref"))]
        branch: String,
        #[serde(rename(deserialize = "after"))]
        commit: String,
    },
    #[mapping(github = "ping")]
    Ping,
    /// Providers add events without asking, so one that is not known is no error.
    #[mapping(stripe = _, github = _)]
    Unknown(Value),
}

#[derive(Deserialize, Serialize)]
pub struct Invoice {
    id: String,
    amount_paid: u64,
}
