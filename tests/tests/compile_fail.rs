//! The build errors, one file of cases a topic under `tests/ui`.
//!
//! The snapshots hold the compiler's own wording and layout too, so they are compared whole only on
//! the version that wrote them. On any other, each file must fail and show each of our messages.
//! `TRYBUILD=overwrite cargo test --test compile_fail` writes them anew.

use std::path::{Path, PathBuf};
use std::{env, fs};

use dispatch_tests::is_snapshot_compiler;

#[test]
fn mistakes_are_reported() {
    if is_snapshot_compiler() {
        trybuild::TestCases::new().compile_fail("ui/*/*.rs");
    } else {
        compare_own_messages();
    }
}

fn compare_own_messages() {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui");
    fs::create_dir_all(&scratch).unwrap();
    let mut cases: Vec<(PathBuf, PathBuf)> = Vec::new();
    for topic in fs::read_dir("ui").unwrap() {
        for file in fs::read_dir(topic.unwrap().path()).unwrap() {
            let case = file.unwrap().path();
            if case.extension().is_some_and(|extension| extension == "rs") {
                let copy = scratch.join(format!("case{}.rs", cases.len()));
                fs::copy(&case, &copy).unwrap();
                cases.push((case, copy));
            }
        }
    }
    // SAFETY: this is the only test in its process, and it has started no thread.
    unsafe { env::set_var("TRYBUILD", "overwrite") };
    let runner = trybuild::TestCases::new();
    cases.iter().for_each(|(_, copy)| runner.compile_fail(copy));
    drop(runner);
    for (case, copy) in cases {
        let [expected, actual] =
            [&case, &copy].map(|path| fs::read_to_string(path.with_extension("stderr")).unwrap());
        // Ours have no error code, and say what to do after a semicolon.
        for message in expected.lines().filter(|line| line.starts_with("error: ") && line.contains("; ")) {
            assert!(actual.contains(message), "{} lacks: {message}", case.display());
        }
    }
}
