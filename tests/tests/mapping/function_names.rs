//! `names(from = .., to = ..)`.

use dispatch_core::{EnumMapping, dispatch_enum};

#[test]
fn the_functions_and_all_that_calls_them_take_the_names() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(wire: str, rename_all = "lowercase", names(from = parse, to = as_str))]
    #[mapping(wire, derive(FromStr, Display, String))]
    #[mapping(done: bool, to_only, const, names(to = is_final))]
    enum Status {
        #[mapping(done = false)]
        Open,
        #[mapping(done = true)]
        Paid,
    }
    const PAID: &str = Status::Paid.as_str();
    assert_eq!(Status::parse(PAID).map(|status| status.is_final()), Ok(true));
    assert_eq!(("open".parse(), Status::try_from("open".to_owned())), (Ok(Status::Open), Ok(Status::Open)));
    assert_eq!((Status::Open.to_string(), <&str>::from(Status::Open)), ("open".to_owned(), "open"));
}

#[test]
fn a_name_may_be_a_traits_or_a_keyword() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(wire: str, by_name, names(from = from_str, to = r#type), derive(FromStr))]
    #[mapping(code: u8, by_discriminant, names(from = try_from))]
    enum Side {
        Left,
    }
    assert_eq!(<Side as std::str::FromStr>::from_str("Left").unwrap().r#type(), "Left");
    assert_eq!(<Side as TryFrom<&u8>>::try_from(&0).unwrap().to_code(), 0);
}

#[test]
fn a_kind_takes_the_names() {
    #[dispatch_enum(kind(Channel))]
    #[mapping(name: str, rename_all = "lowercase", names(to = as_str))]
    enum Any {
        Email(u8),
    }
    assert_eq!(Any::Email(1).kind().as_str(), "email");
}
