//! Our status, and every spelling of it.

use checkout_sdks::{bank, card, wallet};
use dispatch_core::EnumMapping;

/// Where a payment stands.
#[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
#[mapping(name: str, rename_all = "snake_case", derive(Display, ValueEnum, JsonSchema, Sqlx))]
// prost's getter would turn a number that it does not know into the default, so read the raw field.
#[mapping(card: i32, from_only)]
#[mapping(wallet: wallet::State, from_only)]
#[mapping(bank: bank::Transfer, from_only)]
pub enum Status {
    /// The money is promised.
    #[mapping(card = card::Outcome::Authorized as i32, bank = Booked { .. })]
    Pending,
    /// The money is ours.
    #[mapping(card = card::Outcome::Captured as i32, wallet = Completed, bank = Booked { in_days: 0 })]
    Paid,
    /// The provider said no.
    #[mapping(card = card::Outcome::OverLimit as i32, wallet = Insufficient, bank = Returned(_))]
    Declined,
    /// The provider's answer is new to us.
    #[mapping(card = _, wallet = _)]
    NeedsReview,
}
