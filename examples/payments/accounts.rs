//! The repository that all payment methods share.

use std::cell::Cell;

pub struct Account {
    id: &'static str,
    pub card_ending: Option<&'static str>,
    pub wallet_cents: Cell<u64>,
}

pub struct Accounts(Vec<Account>);

impl Accounts {
    pub fn sample() -> Self {
        Self(vec![
            Account { id: "A-1", card_ending: Some("4242"), wallet_cents: Cell::new(5000) },
            Account { id: "A-2", card_ending: None, wallet_cents: Cell::new(300) },
        ])
    }

    pub fn find(&self, id: &str) -> Result<&Account, String> {
        self.0.iter().find(|account| account.id == id).ok_or_else(|| format!("there is no account {id:?}"))
    }
}
