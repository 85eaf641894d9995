//! Follows `docs/guide.md` as a reader would: writes each file, runs each command, and compares what it shows.

use std::fs;
use std::path::{Path, PathBuf};

use dispatch_tests::{Scratch, is_snapshot_compiler};

const GUIDE: &str = include_str!("../../docs/guide.md");

struct Reader {
    scratch: Scratch,
    folder: PathBuf,
    commands: usize,
}

impl Reader {
    fn write(&self, code: &str) {
        let name = code.lines().next().and_then(|line| line.strip_prefix("// ")).expect("a file's name");
        fs::write(self.folder.join(name), code).unwrap();
    }

    /// Changes one line of `src/status.rs`.
    fn patch(&self, diff: &str) {
        let [old, new] =
            ['-', '+'].map(|mark| diff.lines().find_map(|line| line.strip_prefix(mark)).unwrap());
        self.write(&fs::read_to_string(self.folder.join("src/status.rs")).unwrap().replace(old, new));
    }

    fn run(&mut self, session: &str) {
        for step in session.split("$ cargo ").skip(1) {
            let (command, expected) = step.split_once('\n').unwrap();
            let output = self.scratch.run(&command.split(' ').collect::<Vec<&str>>(), &[]);
            let shown = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
            if !expected.starts_with("error[") {
                assert_eq!(shown, expected, "cargo {command}");
            } else if is_snapshot_compiler() {
                assert!(squeezed(&shown).starts_with(&squeezed(expected)), "{shown}");
            } else {
                assert!(!output.status.success(), "cargo {command}");
            }
            self.commands += 1;
        }
    }

    fn expand(&mut self, excerpt: &str) {
        let arguments = ["rustc", "--bin", "payments", "--profile", "check", "--", "-Zunpretty=expanded"];
        let output = self.scratch.run(&arguments, &[("RUSTC_BOOTSTRAP", "payments")]);
        let expanded = String::from_utf8(output.stdout).unwrap();
        assert!(squeezed(&expanded).contains(&squeezed(excerpt)), "{expanded}");
        self.commands += 1;
    }
}

fn squeezed(text: &str) -> String {
    text.replace(char::is_whitespace, "")
}

#[test]
fn each_step_gives_what_the_guide_shows() {
    let temporary = env!("CARGO_TARGET_TMPDIR");
    let scratch = Scratch::new(temporary, "payments", "2024", "dispatch-core", "");
    let mut reader = Reader { scratch, folder: Path::new(temporary).join("scratch/payments"), commands: 0 };
    for block in GUIDE.split("```").skip(1).step_by(2) {
        match block.split_once('\n').unwrap() {
            ("rust", code) => reader.write(code),
            ("diff", diff) => reader.patch(diff),
            ("console", session) => reader.run(session),
            ("rust,ignore", excerpt) => reader.expand(excerpt),
            (language, _) => assert_eq!(language, "sh"),
        }
    }
    assert_eq!(reader.commands, 7);
}
