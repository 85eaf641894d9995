//! A payment service, in which one table gives a status its flag, its schema and its column.

mod commands;
mod ledger;
mod providers;
mod settings;
mod shop;
mod status;

use std::error::Error;
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;

use crate::commands::{Command, Files, Run};

/// A result whose error is shown to the user.
type Fallible<T = ()> = Result<T, Box<dyn Error>>;

/// Takes payments through simulated providers
#[derive(Parser)]
#[command(flatten_help = true, disable_help_subcommand = true)]
struct Arguments {
    #[command(flatten)]
    files: Files,
    #[command(subcommand)]
    command: Command,
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> ExitCode {
    let Arguments { files, command } = Arguments::parse();
    match command.run(&files, &mut io::stdout()).await {
        Ok(()) => ExitCode::SUCCESS,
        // A reader such as `head` has seen all that it wants.
        Err(error) if error.downcast_ref().map(io::Error::kind) == Some(ErrorKind::BrokenPipe) => {
            ExitCode::SUCCESS
        }
        Err(error) => {
            let _ = writeln!(io::stderr(), "error: {error}");
            ExitCode::FAILURE
        }
    }
}
