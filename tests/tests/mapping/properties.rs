use std::collections::BTreeMap;
use std::time::Duration;

use dispatch_core::EnumMapping;

const SHORT: Duration = Duration::from_secs(1);

#[derive(Debug, EnumMapping)]
#[mapping(timeout: Duration, to_only, const)]
#[mapping(retries: u8, to_only)]
#[mapping(label: str, to_only, rename_all = "lowercase", derive(Display))]
#[mapping(summary: String, to_only)]
#[mapping(combine: fn(u8, u8) -> u8, to_only)]
#[mapping(extra: BTreeMap<u8, u8>, to_only)]
enum Step {
    #[mapping(timeout = SHORT, retries = 3, combine = |a, b| a + b, extra = BTreeMap::<u8, u8>::new())]
    Ping,
    #[mapping(timeout = Duration::from_secs(*seconds), retries = 3, summary = format!("{file} in {seconds} s"), label = file)]
    Upload { file: String, seconds: u64 },
}

#[test]
fn a_property_is_any_expression() {
    let upload = Step::Upload { file: "a.txt".into(), seconds: 9 };
    assert_eq!((Step::Ping.to_timeout(), upload.to_timeout()), (SHORT, Duration::from_secs(9)));
    assert_eq!((Step::Ping.to_retries(), upload.to_retries()), (3, 3));
    assert_eq!((Step::Ping.to_string(), upload.to_label()), ("ping".to_owned(), "a.txt"));
    assert_eq!(upload.try_to_summary().as_deref(), Ok("a.txt in 9 s"));
    assert_eq!(Step::Ping.try_to_combine().map(|combine| combine(1, 2)), Ok(3));
    assert_eq!((Step::Ping.try_to_extra(), upload.try_to_extra().is_err()), (Ok(BTreeMap::new()), true));
}

#[test]
fn the_spelling_of_a_string_type_decides_whether_it_lends() {
    fn class(text: &str) -> &'static str {
        if text.is_empty() { "blank" } else { "named" }
    }
    #[derive(EnumMapping)]
    #[mapping(name: &str, to_only, class: &'static str, to_only)]
    enum User {
        #[mapping(name = if _0.is_empty() { "guest" } else { _0 }, class = class(_0))]
        Named(String),
    }
    let class: &'static str = User::Named("root".into()).to_class();
    assert_eq!((User::Named("root".into()).to_name(), class), ("root", "named"));
}
