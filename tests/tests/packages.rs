//! What can only be seen by running Cargo on other packages than the default ones.

use std::collections::BTreeSet;

use dispatch_tests::{Scratch, cargo};

#[test]
fn the_serde_tests_pass() {
    tests_pass("test-serde");
}

#[test]
fn the_stream_tests_pass() {
    tests_pass("test-stream");
}

#[test]
fn the_payload_tests_pass() {
    tests_pass("test-payload");
}

#[test]
fn the_gateway_tests_pass() {
    tests_pass("gateway");
}

fn tests_pass(package: &str) {
    let output = cargo().args(["test", "--package", package]).output().unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success(), "{report}{}", String::from_utf8_lossy(&output.stderr));
    assert!(report.contains(" ... ok"), "{report}");
}

#[test]
fn the_default_members_add_no_dependency_to_the_two_crates() {
    let output = cargo()
        .args(["tree", "--edges", "no-dev", "--prefix", "depth", "--no-dedupe", "--format", " {p}"])
        .output()
        .unwrap();
    let tree = String::from_utf8_lossy(&output.stdout);
    let below = tree.lines().skip_while(|line| !line.starts_with("0 dispatch-examples ")).skip(1);
    let mut names: Vec<&str> = below.map_while(|line| line.split(' ').nth(1)).collect();
    names.sort_unstable();
    names.dedup();
    assert_eq!(
        names,
        [
            "dispatch-core",
            "dispatch-macros",
            "dispatch-macros-dispatch",
            "dispatch-macros-mapping",
            "dispatch-macros-support",
            "heck",
            "proc-macro2",
            "quote",
            "syn",
            "unicode-ident"
        ]
    );
}

fn errors_of(name: &str, source: &str) -> String {
    let output =
        Scratch::new(env!("CARGO_TARGET_TMPDIR"), name, "2024", "dispatch-core", source).run(&["check"], &[]);
    String::from_utf8_lossy(&output.stderr).into_owned()
}

#[test]
fn a_table_past_the_limit_is_refused() {
    let keys: Vec<String> = (0..20_001).map(|number| format!("\"{number}\"")).collect();
    let source = format!(
        "#[derive(dispatch_core::EnumMapping)] #[mapping(wire: str)] pub enum Huge {{ #[mapping(wire = {})] A }}",
        keys.join("\n| ")
    );
    let errors = errors_of("too-many-keys", &source);
    assert!(
        errors.contains("table `wire` has 20001 keys, and a table can have 20000 at most; split it"),
        "{errors}"
    );
}

#[test]
fn io_traits_ask_for_the_std_feature() {
    let errors = errors_of(
        "no-io",
        "#[dispatch_core::dispatch_enum(std::io::Read)] pub enum In { A(std::io::Empty) }",
    );
    assert!(errors.contains("the `std::io` traits need a feature"), "{errors}");
}

#[test]
fn keys_are_text_in_rustdoc() {
    let source = r#"#![deny(warnings)]
        #[derive(dispatch_core::EnumMapping)]
        #[mapping(wire: str, values, raw: &'static [u8], to_only)]
        pub enum Odd {
            #[mapping(wire = "[link]" | "<b>" | "https://example.org" | "a|b\\|" | "`" | "*/ {}")]
            #[mapping(raw = b"\n```\npanic!()\n```")]
            A,
            #[mapping(wire = "\n```\npanic!()\n```\n" | "\r\n\n    panic!()", raw = b"
```
panic!()
```
")]
            B,
        }"#;
    let temporary = env!("CARGO_TARGET_TMPDIR");
    let scratch = Scratch::new(temporary, "odd", "2024", "dispatch-core", source);
    let documented = scratch.run(&["doc", "--no-deps"], &[]);
    assert!(documented.status.success(), "{}", String::from_utf8_lossy(&documented.stderr));
    let page = std::fs::read_to_string(format!("{temporary}/scratch/target/doc/odd/enum.Odd.html")).unwrap();
    let page = page.replace("&quot;", "\"");
    for key in ["[link]", "&lt;b&gt;", "https://example.org", r"a|b\\|", "`", r"\n```\npanic!()\n```\n"] {
        assert!(page.contains(&format!("<code>\"{key}\"</code>")), "{key}");
    }
    let doctests = scratch.run(&["test", "--doc"], &[]);
    assert!(String::from_utf8_lossy(&doctests.stdout).contains("running 0 tests"));
}

/// The features of syn 3 in any of the builds that `cargo tree` shows with these arguments.
fn features_of_syn(arguments: &[&str]) -> BTreeSet<String> {
    let output =
        cargo().args(["tree", "--prefix", "none", "--format", "{p} {f}"]).args(arguments).output().unwrap();
    let tree = String::from_utf8(output.stdout).unwrap();
    let lists =
        tree.lines().filter(|line| line.starts_with("syn v3.")).filter_map(|line| line.split(' ').nth(2));
    lists.flat_map(|list| list.split(',')).filter(|feature| *feature != "default").map(String::from).collect()
}

/// Cargo joins features, so a dev-dependency could give the macros a syn that no user has.
#[test]
fn the_tests_build_the_macros_with_a_users_syn() {
    let users = features_of_syn(&["--package", "dispatch-core", "--edges", "no-dev"]);
    assert!(users.contains("full"), "{users:?}");
    assert_eq!(features_of_syn(&[]), users);
}
