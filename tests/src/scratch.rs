//! Crates that a test writes and builds as a user would.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

/// The Cargo that runs the tests, started at the root of the workspace.
pub fn cargo() -> Command {
    let mut command = Command::new(env!("CARGO"));
    command.current_dir(workspace()).env("CARGO_TERM_COLOR", "never");
    command
}

/// Whether the compiler is the version that wrote the snapshots, whose wording and layout they hold.
pub fn is_snapshot_compiler() -> bool {
    let compiler = std::env::var("RUSTC").unwrap_or_else(|_| "rustc".to_owned());
    Command::new(compiler).arg("--version").output().unwrap().stdout.starts_with(b"rustc 1.95.")
}

fn workspace() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// A library outside the workspace that depends on `dispatch-core` alone.
pub struct Scratch {
    folder: PathBuf,
}

impl Scratch {
    /// Writes the crate below `temporary`. It knows `dispatch-core` as `dependency`, and passes on
    /// its features.
    pub fn new(temporary: &str, name: &str, edition: &str, dependency: &str, source: &str) -> Self {
        let folder = Path::new(temporary).join("scratch").join(name);
        let core = workspace().join("dispatch-core");
        let manifest = format!(
            r#"[package]
name = "{name}"
edition = "{edition}"

[features]
std = ["{dependency}/std"]
serde = ["{dependency}/serde"]

[dependencies]
{dependency} = {{ package = "dispatch-core", path = {core:?}, default-features = false }}

[workspace]
"#
        );
        fs::create_dir_all(folder.join("src")).unwrap();
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        fs::write(folder.join("src/lib.rs"), source).unwrap();
        fs::copy(workspace().join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
        Self { folder }
    }

    /// Adds a file to the crate, such as an integration test.
    pub fn add(&self, file: &str, source: &str) {
        let path = self.folder.join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, source).unwrap();
    }

    /// Runs Cargo on the crate. All scratch crates share one build of their dependencies.
    pub fn run(&self, arguments: &[&str], environment: &[(&str, &str)]) -> Output {
        let mut command = cargo();
        command.current_dir(&self.folder).env("CARGO_TARGET_DIR", self.folder.with_file_name("target"));
        command
            .envs(environment.iter().copied())
            .env("CARGO_NET_OFFLINE", "true")
            .env("CARGO_TERM_QUIET", "true")
            .args(arguments)
            .output()
            .unwrap()
    }
}
