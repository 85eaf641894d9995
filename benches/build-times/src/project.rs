//! A generated crate, and what one run of Cargo on it costs.

use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

#[derive(Clone, Copy)]
pub struct Cost {
    pub wall_seconds: f64,
    pub cpu_seconds: f64,
    pub peak_megabytes: f64,
}

pub struct Project {
    folder: PathBuf,
    target: PathBuf,
    source: String,
}

impl Project {
    /// Projects that name the same `target` share the build of their dependencies.
    pub fn new(name: &str, target: &str, dependencies: &str, source: String) -> io::Result<Self> {
        let scratch = Path::new(env!("CARGO_MANIFEST_DIR")).join("target/projects");
        let project =
            Self { folder: scratch.join(name), target: scratch.join("targets").join(target), source };
        fs::create_dir_all(project.folder.join("src"))?;
        let manifest = format!(
            "[package]\nname = {name:?}\nedition = \"2024\"\n[workspace]\n[dependencies]\n{dependencies}\n"
        );
        fs::write(project.folder.join("Cargo.toml"), manifest)?;
        project.touch()?;
        project.run(&["fetch"])?;
        Ok(project)
    }

    pub fn touch(&self) -> io::Result<()> {
        fs::write(self.folder.join("src/lib.rs"), &self.source)
    }

    pub fn clean(&self) -> io::Result<()> {
        if self.target.exists() { fs::remove_dir_all(&self.target) } else { Ok(()) }
    }

    /// Fails if Cargo does, or if the compiler prints a warning.
    pub fn run(&self, arguments: &[&str]) -> io::Result<Cost> {
        let start = Instant::now();
        let mut command = Command::new(env!("CARGO"));
        command
            .current_dir(&self.folder)
            .env("CARGO_TARGET_DIR", &self.target)
            .arg("--quiet")
            .args(arguments);
        let mut child = command.stderr(Stdio::piped()).spawn()?;
        let mut report = String::new();
        if let Some(mut stderr) = child.stderr.take() {
            stderr.read_to_string(&mut report)?;
        }
        let mut status: libc::c_int = -1;
        // SAFETY: `rusage` is plain numbers, and both pointers are to live locals.
        let usage: libc::rusage = unsafe {
            let mut usage = std::mem::zeroed();
            libc::wait4(child.id() as libc::pid_t, &mut status, 0, &mut usage);
            usage
        };
        if status != 0 || !report.is_empty() {
            return Err(io::Error::other(format!("{}: {report}", self.folder.display())));
        }
        let seconds = |time: libc::timeval| time.tv_sec as f64 + time.tv_usec as f64 / 1e6;
        let units_per_megabyte = if cfg!(target_os = "macos") { 1_048_576.0 } else { 1_024.0 };
        Ok(Cost {
            wall_seconds: start.elapsed().as_secs_f64(),
            cpu_seconds: seconds(usage.ru_utime) + seconds(usage.ru_stime),
            peak_megabytes: usage.ru_maxrss as f64 / units_per_megabyte,
        })
    }
}
