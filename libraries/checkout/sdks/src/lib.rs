//! Stands in for three providers' own crates, which know nothing of `dispatch-core`. No money moves,
//! and nothing leaves the process.

use std::io;
use std::time::Duration;

/// How long each call takes.
pub const LATENCY: Duration = Duration::from_millis(20);

async fn round_trip() {
    tokio::time::sleep(LATENCY).await;
}

/// A gRPC service, with messages in the form that prost generates.
pub mod card {
    use super::{io, round_trip};

    #[derive(Debug, Clone, Copy, PartialEq, Eq, prost::Enumeration)]
    #[repr(i32)]
    pub enum Outcome {
        Unspecified = 0,
        Authorized = 1,
        Captured = 2,
        OverLimit = 3,
    }

    #[derive(Clone, PartialEq, prost::Message)]
    pub struct ChargeReply {
        #[prost(enumeration = "Outcome", tag = "1")]
        pub outcome: i32,
    }

    pub async fn ping(key: &str) -> io::Result<()> {
        round_trip().await;
        if key.starts_with("test_") { Ok(()) } else { Err(io::Error::other("the key is no test key")) }
    }

    pub async fn charge(key: &str, cents: u32, capture: bool) -> io::Result<ChargeReply> {
        ping(key).await?;
        let outcome = match cents {
            100_001.. => Outcome::OverLimit,
            _ if capture => Outcome::Captured,
            _ => Outcome::Authorized,
        };
        Ok(ChargeReply { outcome: outcome.into() })
    }
}

/// A service that may add states in any release.
pub mod wallet {
    use super::{io, round_trip};

    #[derive(Debug)]
    #[non_exhaustive]
    pub enum State {
        Completed,
        Insufficient,
        /// The newest.
        UnderReview,
    }

    pub async fn ping(account: &str) -> io::Result<()> {
        round_trip().await;
        if account.contains('@') { Ok(()) } else { Err(io::Error::other("no such account")) }
    }

    pub async fn debit(account: &str, cents: u32) -> io::Result<State> {
        ping(account).await?;
        Ok(match cents {
            ..=5_000 => State::Completed,
            5_001..=50_000 => State::Insufficient,
            _ => State::UnderReview,
        })
    }
}

/// A service whose answers carry data.
pub mod bank {
    use super::{io, round_trip};

    #[derive(Debug)]
    pub enum Transfer {
        Booked { in_days: u8 },
        Returned(String),
    }

    pub async fn ping(iban: &str) -> io::Result<()> {
        round_trip().await;
        if iban.len() >= 15 { Ok(()) } else { Err(io::Error::other("the IBAN is too short")) }
    }

    pub async fn collect(iban: &str, cents: u32, instant: bool) -> io::Result<Transfer> {
        ping(iban).await?;
        Ok(match cents {
            ..100 => Transfer::Returned("the least amount is 100 cents".to_owned()),
            _ => Transfer::Booked { in_days: if instant { 0 } else { 2 } },
        })
    }
}
