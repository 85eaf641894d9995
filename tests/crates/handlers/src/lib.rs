//! Handlers that another crate dispatches.

use std::time::Duration;

use test_contracts::model::{Message, Priority, Receipt};
pub use test_contracts::Courier as Carrier;

/// A courier whose every answer depends on `N`.
pub struct Van<const N: usize>(pub Vec<String>);

impl<const N: usize> Carrier for Van<N> {
    fn deliver(&self, message: Message, urgency: Priority) -> Receipt {
        Receipt(message.0.len() * N + usize::from(urgency.0))
    }

    fn patience(&self) -> Duration {
        Duration::from_secs(N as u64)
    }

    fn stops(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(String::as_str).take(N)
    }

    fn audit(&self) -> &'static str {
        "audited"
    }

    fn label(&self) -> &'static str {
        "van"
    }
}

impl<const N: usize> test_contracts::Health for Van<N> {
    fn is_up(&self) -> bool {
        N > 1
    }
}

impl<const N: usize> test_contracts::globbed::Echo for Van<N> {
    fn echo(&self) -> Message {
        Message(N.to_string())
    }
}

impl<const N: usize> test_contracts::left::Named for Van<N> {
    fn name(&self) -> &'static str {
        "left"
    }
}

impl<const N: usize> test_contracts::right::Named for Van<N> {
    fn name(&self) -> &'static str {
        "right"
    }
}

impl<const N: usize> test_contracts::Plain<u8> for Van<N> {
    fn weigh(&self, item: u8) -> u32 {
        u32::from(item) * N as u32
    }
}
