//! The payment methods. Each takes what it needs when it is built, and may refuse.

use std::rc::Rc;

use crate::accounts::Accounts;
use crate::{Open, Options, Pay};

pub struct Card {
    ending: &'static str,
    currency: String,
}

impl Open for Card {
    const FEE_CENTS: u32 = 30;

    fn open(options: &Options, accounts: &Rc<Accounts>) -> Result<Self, String> {
        require_currency(options, &["EUR", "USD"])?;
        let ending = accounts.find(&options.account)?.card_ending.ok_or("the account has no card on file")?;
        Ok(Self { ending, currency: options.currency.clone() })
    }
}

impl Pay for Card {
    fn pay(&self, cents: u64) -> Result<String, String> {
        Ok(format!("charged {cents} {} cents to the card ending in {}", self.currency, self.ending))
    }
}

pub struct Transfer {
    reference: String,
}

impl Open for Transfer {
    const FEE_CENTS: u32 = 10;

    fn open(options: &Options, accounts: &Rc<Accounts>) -> Result<Self, String> {
        require_currency(options, &["EUR"])?;
        accounts.find(&options.account).map(|_| Self { reference: format!("PAY-{}", options.account) })
    }
}

impl Pay for Transfer {
    fn pay(&self, cents: u64) -> Result<String, String> {
        Ok(format!("requested {cents} EUR cents with the reference {}", self.reference))
    }
}

pub struct Wallet {
    accounts: Rc<Accounts>,
    account: String,
}

impl Open for Wallet {
    const FEE_CENTS: u32 = 0;

    fn open(options: &Options, accounts: &Rc<Accounts>) -> Result<Self, String> {
        require_currency(options, &["EUR"])?;
        accounts.find(&options.account)?;
        Ok(Self { accounts: Rc::clone(accounts), account: options.account.clone() })
    }
}

impl Pay for Wallet {
    fn pay(&self, cents: u64) -> Result<String, String> {
        let balance = &self.accounts.find(&self.account)?.wallet_cents;
        let left = balance.get().checked_sub(cents);
        balance.set(left.ok_or_else(|| format!("the wallet holds only {} cents", balance.get()))?);
        Ok(format!("took {cents} EUR cents, which leaves {}", balance.get()))
    }
}

fn require_currency(options: &Options, accepted: &[&str]) -> Result<(), String> {
    if accepted.contains(&options.currency.as_str()) {
        return Ok(());
    }
    Err(format!("it takes {}, not {:?}", accepted.join(" or "), options.currency))
}
