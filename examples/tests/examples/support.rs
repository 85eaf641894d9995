use std::ffi::OsStr;
use std::process::{Command, Output};
use std::sync::LazyLock;

pub static CLEARANCE_BUILD: LazyLock<Vec<String>> = LazyLock::new(|| build(&["--example", "clearance"]));

/// Builds from the workspace's root, and returns Cargo's JSON line for each target in the build.
fn build(selection: &[&str]) -> Vec<String> {
    let output = Command::new(env!("CARGO"))
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))
        .args(["build", "--message-format=json-render-diagnostics"])
        .args(selection)
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let messages = String::from_utf8(output.stdout).unwrap();
    messages
        .lines()
        .filter(|line| field(line, "reason") == Some("compiler-artifact"))
        .map(Into::into)
        .collect()
}

/// The first string of this name. A JSON crate would be built with every example of this package.
pub fn field<'a>(json: &'a str, name: &str) -> Option<&'a str> {
    json.split_once(&format!(r#""{name}":""#))?.1.split('"').next()
}

pub fn example(name: &str, arguments: &[impl AsRef<OsStr>]) -> Command {
    // Cargo tells a test where binaries are but not examples, and a filtered run does not rebuild them.
    static ARTIFACTS: LazyLock<Vec<String>> = LazyLock::new(|| {
        // A build may replace the executables, so none is left to overlap with a run.
        LazyLock::force(&CLEARANCE_BUILD);
        build(&["--examples"])
    });
    let artifact = ARTIFACTS.iter().find(|artifact| field(artifact, "name") == Some(name)).unwrap();
    let mut command = Command::new(field(artifact, "executable").unwrap().replace(r"\\", r"\"));
    command.args(arguments);
    for (variable, _) in std::env::vars_os() {
        if variable.as_encoded_bytes().starts_with(b"APP_") {
            command.env_remove(variable);
        }
    }
    command
}

#[derive(Debug)]
pub struct Run {
    pub code: Option<i32>,
    pub out: String,
    pub err: String,
}

pub fn run(name: &str, arguments: &[&str]) -> Run {
    example(name, arguments).output().unwrap().into()
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self { code: output.status.code(), out, err }
    }
}

impl Run {
    #[track_caller]
    pub fn prints(&self, lines: &[&str]) {
        assert_eq!(
            (self.code, self.out.lines().collect::<Vec<&str>>()),
            (Some(0), lines.to_vec()),
            "{}",
            self.err
        );
    }

    #[track_caller]
    pub fn fails_with(&self, message: &str) {
        assert!(self.code == Some(1) && self.err.contains(message), "expected {message:?} in {self:#?}");
    }
}
