//! A name or a `log::Level` picks one of several long-lived handlers.

mod channels;

use std::io::Write;
use std::process::ExitCode;

use dispatch_core::dispatch_enum;
use dispatch_examples::{Fallible, run_with_arguments};
use log::Level;

use crate::channels::{Journal, Mailer, PhoneGateway};

const USAGE: &str = "usage: notifications [(CHANNEL | --level LEVEL | --all) [TEXT]...]";
const DEFAULT_TEXT: &str = "the disk is full";

#[dispatch_enum]
trait Notifier {
    /// Delivers a text, and returns the receipt.
    fn send(&mut self, text: &str) -> Result<String, String>;
}

#[dispatch_enum(Notifier, kind(Channel), set(Notifiers))]
#[mapping(name: str, rename_all = "lowercase", ignore_case, trim)]
#[mapping(level: Level)]
enum AnyNotifier {
    #[mapping(name = "phone" | "sms" | "pager", level = Error)]
    Phone(PhoneGateway),
    #[mapping(level = Warn)]
    Email(Mailer),
    // Only levels have a default: a misspelt name should not lose a message in the journal.
    #[mapping(level = _)]
    Journal(Journal),
}

fn parse_level(text: &str) -> Result<Level, String> {
    text.parse().map_err(|_| {
        let accepted: Vec<&str> = Level::iter().map(|level| level.as_str()).collect();
        format!("unknown level {text:?}; accepted: {}", accepted.join(", "))
    })
}

fn notify(arguments: &[&str], out: &mut dyn Write) -> Fallible {
    let mut notifiers = Notifiers {
        phone: PhoneGateway { number: "+1-202-555-0100", credits: 2 },
        email: Mailer { recipient: "ops@example.com", outbox: Vec::new() },
        journal: Journal::default(),
    };
    let (channels, texts): (&[Channel], &[&str]) = match arguments {
        [] => {
            for level in Level::iter() {
                writeln!(out, "{level:<5} {}", notifiers.send(level, DEFAULT_TEXT)?)?;
            }
            return Ok(());
        }
        ["--all", texts @ ..] => (&Channel::ALL, texts),
        ["--level"] => return Err(USAGE.into()),
        ["--level", level, texts @ ..] => (&[parse_level(level)?.into()], texts),
        [name, texts @ ..] => (&[Channel::try_from_name(name)?], texts),
    };
    for text in if texts.is_empty() { &[DEFAULT_TEXT] } else { texts } {
        for &channel in channels {
            writeln!(out, "{}", notifiers.send(channel, text)?)?;
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    run_with_arguments(USAGE, notify)
}
