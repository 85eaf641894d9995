//! The providers. Each is its own settings type: what its section of the settings file holds.

use std::io;

use checkout_sdks::{bank, card, wallet};
use dispatch_core::dispatch_enum;
use serde::Deserialize;

use crate::status::Status;

#[dispatch_enum]
#[cfg_attr(test, mockall::automock)]
pub trait Provider {
    async fn charge(&self, cents: u32) -> io::Result<Status>;
    async fn health(&self) -> io::Result<()>;
}

/// A payment provider.
// A test puts a mock in place of `C`.
#[dispatch_enum(Provider, kind(ProviderKind), payload(Deserialize))]
#[mapping(name: str, rename_all = "lowercase", derive(Display, ValueEnum, Deserialize, Sqlx))]
pub enum AnyProvider<C = Card> {
    /// Credit and debit cards.
    Card(C),
    /// A prepaid account.
    Wallet,
    /// Direct debit.
    Bank,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Card {
    key: String,
    /// Takes the money at once, and does not only reserve it.
    capture: bool,
}

impl Provider for Card {
    async fn charge(&self, cents: u32) -> io::Result<Status> {
        Ok(card::charge(&self.key, cents, self.capture).await?.outcome.into())
    }

    async fn health(&self) -> io::Result<()> {
        card::ping(&self.key).await
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Wallet {
    account: String,
}

impl Provider for Wallet {
    async fn charge(&self, cents: u32) -> io::Result<Status> {
        Ok(wallet::debit(&self.account, cents).await?.into())
    }

    async fn health(&self) -> io::Result<()> {
        wallet::ping(&self.account).await
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Bank {
    iban: String,
    #[serde(default)]
    instant: bool,
}

impl Provider for Bank {
    async fn charge(&self, cents: u32) -> io::Result<Status> {
        Ok(bank::collect(&self.iban, cents, self.instant).await?.into())
    }

    async fn health(&self) -> io::Result<()> {
        bank::ping(&self.iban).await
    }
}
