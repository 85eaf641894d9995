//! A code or a name builds only the chosen handler, from options and a shared repository.

mod accounts;
mod methods;

use std::io::Write;
use std::num::NonZeroU32;
use std::process::ExitCode;
use std::rc::Rc;

use dispatch_core::dispatch_enum;
use dispatch_examples::{Fallible, run_with_arguments};

use crate::accounts::Accounts;
use crate::methods::{Card, Transfer, Wallet};

const USAGE: &str = "usage: payments [METHOD [--account ID] [--cents N] [--currency CODE]]";

struct Options {
    account: String,
    cents: u32,
    currency: String,
}

/// Nothing here takes `self`, so all of it is called on the kind.
#[dispatch_enum]
trait Open: Sized {
    const FEE_CENTS: u32;
    fn open(options: &Options, accounts: &Rc<Accounts>) -> Result<Self, String>;
}

#[dispatch_enum]
trait Pay {
    fn pay(&self, cents: u64) -> Result<String, String>;
}

#[dispatch_enum(Open, Pay, kind(Method))]
#[mapping(key: str, ignore_case, trim, values, derive(FromStr, Display))]
enum AnyMethod {
    #[mapping(key = "card" | "1")]
    Card,
    #[mapping(key = "transfer" | "2")]
    Transfer,
    #[mapping(key = "wallet" | "3")]
    Wallet,
}

fn parse_options(flags: &[&str]) -> Fallible<Options> {
    let mut options = Options { account: "A-1".to_owned(), cents: 1000, currency: "EUR".to_owned() };
    for pair in flags.chunks(2) {
        match *pair {
            ["--account", id] => options.account = id.to_owned(),
            ["--currency", code] => options.currency = code.to_ascii_uppercase(),
            ["--cents", text] => {
                let cents: NonZeroU32 = text.parse().map_err(|error| format!("--cents {text:?}: {error}"))?;
                options.cents = cents.get();
            }
            _ => return Err(format!("cannot use {:?}\n{USAGE}", pair.join(" ")).into()),
        }
    }
    Ok(options)
}

fn checkout(arguments: &[&str], out: &mut dyn Write) -> Fallible {
    let [key, flags @ ..] = arguments else {
        for method in Method::ALL {
            writeln!(out, "{}: fee {} cents", method.key_values().join(" or "), method.fee_cents())?;
        }
        return Ok(writeln!(out, "{USAGE}")?);
    };
    let method: Method = key.parse()?;
    let options = parse_options(flags)?;
    let accounts = Rc::new(Accounts::sample());

    let handler: AnyMethod =
        method.open(&options, &accounts).map_err(|reason| format!("cannot pay by {method}: {reason}"))?;
    let receipt = handler.pay(u64::from(options.cents) + u64::from(method.fee_cents()))?;
    Ok(writeln!(out, "{}: {receipt}", handler.kind())?)
}

fn main() -> ExitCode {
    run_with_arguments(USAGE, checkout)
}
