use std::borrow::Cow;

use dispatch_core::EnumMapping;

const DENIED: &str = "denied";

#[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
#[mapping(wire: str, rename_all = "snake_case", ignore_case, trim, values, two_way, derive(FromStr, Display))]
enum Status {
    InReview,
    #[mapping(wire = "rejected" | DENIED | Self::REFUSED | concat!("de", "clined"))]
    Rejected,
    #[mapping(wire = "k" | "@" | "")]
    Odd,
}

impl Status {
    const REFUSED: &str = "refused";
}

#[test]
fn keys_come_in_whatever_their_case_and_padding() {
    const PARSED: bool = matches!(Status::try_from_wire(" IN_Review\r\n"), Ok(Status::InReview));
    const { assert!(PARSED) };
    for key in ["rejected", "DENIED", "refused", "Declined"] {
        assert_eq!((key.parse(), Status::try_from(key)), (Ok(Status::Rejected), Ok(Status::Rejected)));
    }
    assert_eq!(Status::try_from_wire("  "), Ok(Status::Odd));
    assert_eq!(Status::Rejected.wire_values(), ["rejected", "denied", "refused", "declined"]);
}

#[test]
fn only_ascii_letters_fold() {
    assert_eq!(Status::try_from_wire("K"), Ok(Status::Odd));
    for near in ["\u{212A}", "`", "in\u{7f}review", "\u{a0}k"] {
        assert!(Status::try_from_wire(near).is_err(), "{near:?}");
    }
}

#[test]
fn display_honours_width_and_alignment() {
    assert_eq!(format!("{0:>10}|{0:*<10}|{0:.2}", Status::Rejected), "  rejected|rejected**|re");
    assert_eq!(<&'static str>::from(Status::InReview), "in_review");
}

#[test]
fn the_fallback_is_tried_last_and_default_means_nothing() {
    #[derive(Debug, Default, PartialEq, EnumMapping)]
    #[mapping(wire: str, by_name, derive(FromStr))]
    enum Mode {
        #[mapping(wire = "other" | _)]
        Other,
        #[default]
        Fast,
    }
    assert_eq!(["Fast", "fast", "other"].map(Mode::from_wire), [Mode::Fast, Mode::Other, Mode::Other]);
    let Ok(parsed) = "?".parse::<Mode>();
    assert_eq!(parsed.to_wire(), "other");
}

#[test]
fn a_captured_string_goes_back_out_unchanged() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(wire: str, rename_all = "lowercase", trim, ignore_case, reject = "admin")]
    enum Role {
        Guest,
        #[mapping(wire = _)]
        Other(String),
    }
    assert_eq!(Role::try_from_wire(" GUEST"), Ok(Role::Guest));
    assert_eq!(<&str>::from(&Role::try_from_wire(" Cook ").unwrap()), " Cook ");
    assert_eq!(Role::try_from_wire("Admin").unwrap_err().value(), "Admin");
}

#[test]
fn a_capture_may_borrow() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(wire: str)]
    enum Word<'a> {
        #[mapping(wire = word @ ("a" | "an"))]
        Article(&'a str),
        #[mapping(wire = _)]
        Other { text: Cow<'a, str> },
    }
    let input = String::from("an owl");
    assert_eq!(Word::from(&input[..2]), Word::Article("an"));
    assert!(matches!(Word::from_wire(&input[3..]), Word::Other { text: Cow::Borrowed("owl") }));
    assert_eq!(Word::Article("an").to_wire(), "an");
}

#[test]
fn names_are_stripped_then_cased_then_extended() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(wire: str, strip_prefix = "On", strip_suffix = "Event", rename_all = "kebab-case", prefix = "X_", suffix = ".V1")]
    #[mapping(raw: str, by_name, no_from)]
    #[allow(non_camel_case_types)]
    enum Hook {
        OnHTTPErrorEvent,
        Start,
        r#type,
    }
    for (hook, key) in [
        (Hook::OnHTTPErrorEvent, "X_http-error.V1"),
        (Hook::Start, "X_start.V1"),
        (Hook::r#type, "X_type.V1"),
    ] {
        assert_eq!(hook.to_wire(), key);
        assert_eq!(Hook::try_from_wire(key), Ok(hook));
    }
    assert_eq!((Hook::r#type.to_raw(), Hook::try_from_raw("type")), ("type", Ok(Hook::r#type)));
}
