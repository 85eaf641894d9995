//! What the macros write passes under `forbid` of every lint that the compiler has.

use std::process::Command;

use dispatch_tests::Scratch;

const SOURCE: &str =
    concat!(include_str!("../fixtures/strict.rs"), include_str!("../fixtures/strict_tables.rs"));

/// A lint that a library cannot set, and the one that a public trait's hidden macro must allow.
const EXCEPTIONS: [&str; 2] = ["linker_messages", "non_local_definitions"];

fn lints() -> Vec<String> {
    let compiler = std::env::var("RUSTC").unwrap_or_else(|_| "rustc".to_owned());
    let help =
        String::from_utf8(Command::new(compiler).args(["-W", "help"]).output().unwrap().stdout).unwrap();
    let names = help.lines().filter_map(|line| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [name, "allow" | "warn" | "deny", ..] => Some(name.replace('-', "_")),
        _ => None,
    });
    // The list holds unstable lints too, which count as unknown.
    names
        .filter(|name| !EXCEPTIONS.contains(&name.as_str()) && name != "unknown_lints" && name != "warnings")
        .collect()
}

#[test]
fn every_lint_can_be_forbidden() {
    let lints = lints();
    assert!(lints.len() > 200 && lints.contains(&"unused_imports".to_owned()));
    let source =
        format!("//! Strict.\n#![allow(unknown_lints)]\n#![forbid({})]\n{SOURCE}", lints.join(",\n"));
    for edition in ["2021", "2024"] {
        let scratch =
            Scratch::new(env!("CARGO_TARGET_TMPDIR"), "forbidden", edition, "dispatch-core", &source);
        let output = scratch.run(&["check", "--features", "std"], &[]);
        let report = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success() && report.is_empty(), "edition {edition}:\n{report}");
    }
}
