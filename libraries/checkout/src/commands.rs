//! The subcommands.

use std::io::Write;
use std::path::PathBuf;

use clap::{Args, Subcommand, value_parser};
use dispatch_core::dispatch_enum;
use schemars::schema_for;

use crate::ledger::Ledger;
use crate::providers::ProviderKind;
use crate::status::Status;
use crate::{Fallible, settings, shop};

const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/checkout.toml");

#[derive(Args)]
pub struct Files {
    /// The providers that run [default: the example's checkout.toml]
    #[arg(long, global = true, value_name = "FILE", default_value = SAMPLE, hide_default_value = true)]
    settings: PathBuf,
    /// The SQLite database, which is created if it is missing
    #[arg(long, global = true, value_name = "FILE", default_value = "checkout.sqlite")]
    database: PathBuf,
}

#[dispatch_enum]
pub trait Run {
    async fn run(self, files: &Files, out: &mut dyn Write) -> Fallible;
}

#[dispatch_enum(Run)]
#[derive(Subcommand)]
pub enum Command {
    Pay,
    List,
    Health,
    Schema,
}

/// Charges a customer and stores the payment
#[derive(Args)]
pub struct Pay {
    /// Who takes the payment
    #[arg(long)]
    provider: ProviderKind,
    /// The amount
    #[arg(long, value_parser = value_parser!(u32).range(1..))]
    cents: u32,
}

impl Run for Pay {
    async fn run(self, files: &Files, out: &mut dyn Write) -> Fallible {
        let providers = settings::load(&files.settings)?;
        let mut ledger = Ledger::open(&files.database).await?;
        Ok(writeln!(out, "{}", shop::pay(&providers, &mut ledger, self.provider, self.cents).await?)?)
    }
}

/// Prints the stored payments
#[derive(Args)]
pub struct List {
    /// Only those with this status
    #[arg(long)]
    status: Option<Status>,
}

impl Run for List {
    async fn run(self, files: &Files, out: &mut dyn Write) -> Fallible {
        for payment in Ledger::open(&files.database).await?.payments(self.status).await? {
            writeln!(out, "{payment}")?;
        }
        Ok(())
    }
}

/// Asks every configured provider whether it works
#[derive(Args)]
pub struct Health;

impl Run for Health {
    async fn run(self, files: &Files, out: &mut dyn Write) -> Fallible {
        let answers = shop::health(&settings::load(&files.settings)?).await;
        for (kind, answer) in &answers {
            match answer {
                Ok(()) => writeln!(out, "{kind}: ok")?,
                Err(error) => writeln!(out, "{kind}: {error}")?,
            }
        }
        match answers.iter().filter(|(_, answer)| answer.is_err()).count() {
            0 => Ok(()),
            failed => Err(format!("{failed} of {} providers failed", answers.len()).into()),
        }
    }
}

/// Prints the JSON Schema of a payment's status
#[derive(Args)]
pub struct Schema;

impl Run for Schema {
    async fn run(self, _: &Files, out: &mut dyn Write) -> Fallible {
        Ok(writeln!(out, "{:#}", schema_for!(Status).as_value())?)
    }
}
