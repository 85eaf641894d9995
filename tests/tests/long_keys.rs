//! A constant among many long keys is checked for doubles within the compiler's allowance of steps.

use dispatch_tests::Scratch;

fn check(constant: &str) -> String {
    let keys: Vec<String> = (0..700).map(|number| format!("\"{}{number:04}\"", "k".repeat(996))).collect();
    let source = format!(
        "const KEY: &str = {constant:?};
        #[derive(dispatch_core::EnumMapping)]
        #[mapping(wire: str, ignore_case)]
        pub enum Long {{ #[mapping(wire = KEY)] Named, #[mapping(wire = {})] Listed }}",
        keys.join("\n| ")
    );
    let scratch = Scratch::new(env!("CARGO_TARGET_TMPDIR"), "long-keys", "2024", "dispatch-core", &source);
    String::from_utf8_lossy(&scratch.run(&["check"], &[]).stderr).into_owned()
}

#[test]
fn a_constant_among_long_keys_builds_unless_it_is_doubled() {
    assert_eq!(check(&format!("{}0700", "K".repeat(996))), "");
    assert!(check(&format!("{}0699", "K".repeat(996))).contains("is claimed twice in table `wire`"));
}
