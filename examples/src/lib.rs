//! The command-line chores that the examples share. Nothing here uses the macros.

use std::env;
use std::error::Error;
use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

/// A result whose error is shown to the user.
pub type Fallible<T = ()> = Result<T, Box<dyn Error>>;

/// Answers `--help`, or runs `program` on standard output and turns its error into an exit code.
pub fn run(usage: &str, program: impl FnOnce(&mut dyn Write) -> Fallible) -> ExitCode {
    let mut out = io::stdout();
    let wants_help = env::args_os().nth(1).is_some_and(|first| first == "--help" || first == "-h");
    let result = if wants_help { writeln!(out, "{usage}").map_err(Into::into) } else { program(&mut out) };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        // A reader such as `head` has seen all that it wants.
        Err(error) if error.downcast_ref().map(io::Error::kind) == Some(ErrorKind::BrokenPipe) => {
            ExitCode::SUCCESS
        }
        Err(error) => {
            report(format_args!("error: {error}"));
            ExitCode::FAILURE
        }
    }
}

/// Like [`run`], for a program whose arguments are all text.
pub fn run_with_arguments(
    usage: &str,
    program: impl FnOnce(&[&str], &mut dyn Write) -> Fallible,
) -> ExitCode {
    run(usage, |out| {
        let arguments: Vec<String> = env::args_os()
            .skip(1)
            .map(|argument| {
                argument.into_string().map_err(|raw| format!("the argument {raw:?} is not UTF-8"))
            })
            .collect::<Result<_, _>>()?;
        program(&arguments.iter().map(String::as_str).collect::<Vec<&str>>(), out)
    })
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub fn report(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}
