//! Runs the outside programs that some measurements need.

use std::io;
use std::path::{Path, PathBuf};
use std::process::Command;

/// What `command` prints. A failure names the program.
pub fn output(command: &mut Command) -> io::Result<String> {
    let program = command.get_program().to_string_lossy().into_owned();
    let output =
        command.output().map_err(|error| io::Error::other(format!("cannot run `{program}`: {error}")))?;
    if !output.status.success() {
        let message = String::from_utf8_lossy(&output.stderr);
        return Err(io::Error::other(format!("`{program}` failed:\n{message}")));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

pub fn scratch_file(name: &str) -> PathBuf {
    Path::new(env!("OUT_DIR")).join(name)
}
