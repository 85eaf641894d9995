use std::process::Stdio;

use crate::support::{Run, example, run};

const EXAMPLES: [&str; 6] = ["clearance", "notifications", "partners", "payments", "plugins", "settings"];

#[test]
fn help_shows_the_usage() {
    for name in EXAMPLES {
        let help = run(name, &["--help"]);
        assert!(help.code == Some(0) && help.out.starts_with(&format!("usage: {name} ")), "{help:?}");
    }
}

#[test]
fn a_blank_or_unknown_key_gets_the_accepted_values() {
    let accepted = [
        ("notifications", r#""phone", "sms", "pager", "email", "journal""#),
        ("partners", r#""rail", "budget-air", "ocean-air""#),
        ("payments", r#""card", "1", "transfer", "2", "wallet", "3""#),
        ("plugins", "upper, word-count, reverse"),
        ("settings", r#""max-workers", "timeout", "verbose", "format""#),
    ];
    for (name, values) in accepted {
        for key in ["", " ", "pigeon"] {
            let refused = run(name, &[key]);
            refused.fails_with(&format!("accepted: {values}\n"));
            assert!(refused.out.is_empty() && refused.err.contains(key.trim()), "{refused:?}");
        }
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    for name in EXAMPLES {
        // The input of a process that has ended is a pipe with no reader.
        let mut reader =
            example(name, &["--help"]).stdin(Stdio::piped()).stdout(Stdio::null()).spawn().unwrap();
        let pipe = reader.stdin.take().unwrap();
        reader.wait().unwrap();
        let ended = Run::from(example(name, &[""; 0]).stdout(pipe).output().unwrap());
        assert!(ended.code == Some(0) && !ended.err.contains("error"), "{ended:?}");
    }
}

#[cfg(unix)]
#[test]
fn an_argument_that_is_not_utf8_is_an_error() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;

    for name in EXAMPLES {
        let cause = if name == "clearance" { "cannot read" } else { "is not UTF-8" };
        Run::from(example(name, &[OsStr::from_bytes(b"caf\xe9")]).output().unwrap()).fails_with(cause);
    }
}
