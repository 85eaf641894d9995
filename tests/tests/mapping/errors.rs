use std::error::Error;

use dispatch_core::EnumMapping;

#[derive(Debug, PartialEq, EnumMapping)]
#[mapping(wire: str, rename_all = "lowercase")]
#[mapping(code: u8)]
enum Light {
    #[mapping(code = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20 | 21)]
    Red,
    Green,
}

fn message(input: &str) -> String {
    Light::try_from_wire(input).unwrap_err().to_string()
}

#[test]
fn a_message_names_the_enum_the_table_the_value_and_the_choices() {
    assert_eq!(
        message("blue"),
        r#"unknown value "blue" for `Light` in table `wire`; accepted: "red", "green""#
    );
}

#[test]
fn a_long_list_is_shortened() {
    assert!(Light::try_from_code(99).unwrap_err().to_string().ends_with("18, 19 and 2 more"));
}

#[test]
fn hostile_input_gives_one_short_line() {
    assert!(message("a\0b\r\n\u{1b}\u{2028}").starts_with(r#"unknown value "a\0b\r\n\u{1b}\u{2028}" for"#));
    assert!(message(&"x".repeat(1 << 20)).len() < 160);
}

#[test]
fn an_excerpt_is_cut_between_characters() {
    for padding in 0..4 {
        let input = "x".repeat(padding) + &"🦀".repeat(40);
        let error = Light::try_from_wire(&input).unwrap_err();
        assert!(
            input.starts_with(error.value().as_str()) && error.value().len() > 50 && error.value().is_cut()
        );
        assert!(error.to_string().contains("🦀\"… for"));
    }
}

#[test]
fn errors_outlive_their_input() {
    fn convert(input: String) -> Result<u8, Box<dyn Error + Send + Sync>> {
        Ok(Light::try_from_wire(&input)?.try_to_code()?)
    }
    assert_eq!(convert("red".into()).unwrap(), 0);
    assert_eq!(convert("blue".into()).unwrap_err().to_string(), message("blue"));
    assert_eq!(
        convert("green".into()).unwrap_err().to_string(),
        "`Light::Green` has no value in table `code`"
    );
}

#[test]
fn a_question_mark_that_a_macro_reads_as_its_own_needs_no_error_type() {
    macro_rules! shown {
        (?$value:expr) => {
            format!("{:?}", $value)
        };
    }
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(code: u16, from_only)]
    enum Code {
        #[mapping(code = n @ _, from(code = Self::Unknown(shown!(?n))))]
        Unknown(String),
    }
    assert_eq!(Code::from_code(1), Code::Unknown("1".into()));
}

#[test]
fn map_err_makes_an_error_that_can_have_no_from() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(code: u8, error = String, map_err = |error| error.to_string(), derive(FromStr))]
    enum Light {
        #[mapping(code = 1)]
        Red,
        Off,
    }
    let unknown = |value| format!("unknown value {value} for `Light` in table `code`; accepted: 1");
    assert_eq!([1, 7].map(Light::try_from), [Ok(Light::Red), Err(unknown("7"))]);
    assert_eq!(["7", "x"].map(str::parse::<Light>), [Err(unknown("7")), Err(unknown("\"x\""))]);
    assert_eq!(u8::try_from(Light::Off), Err("`Light::Off` has no value in table `code`".to_owned()));
}

#[test]
fn map_err_takes_a_function_and_leaves_question_marks_to_from() {
    use std::io::{Error, ErrorKind};
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(wire: str, from_only, reject = "", error = Error, map_err = Error::other, derive(String))]
    enum Port {
        #[mapping(wire = text @ _, from(wire = Self::Number(text.parse().map_err(|_| ErrorKind::InvalidInput)?)))]
        Number(u16),
    }
    let read = |text: &str| Port::try_from(text.to_owned()).map_err(|error| error.kind());
    assert_eq!(
        ["80", "", "x"].map(read),
        [Ok(Port::Number(80)), Err(ErrorKind::Other), Err(ErrorKind::InvalidInput)]
    );
}

#[test]
fn map_err_can_take_the_external_value() {
    #[derive(Debug, PartialEq)]
    enum Theirs {
        Fine,
        Odd(String),
    }
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(theirs: Theirs, by_name, reject = Odd(_), error = Theirs, map_err = |error| error.into_value())]
    enum Ours {
        Fine,
    }
    assert_eq!(Ours::try_from(Theirs::Odd("a".into())), Err(Theirs::Odd("a".into())));
    assert_eq!(Ours::try_from(Theirs::Fine), Ok(Ours::Fine));
}
