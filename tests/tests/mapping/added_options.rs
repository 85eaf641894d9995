//! `#[mapping(table, ..)]`, which adds options and derives to a table.

use dispatch_core::{EnumMapping, dispatch_enum};

#[test]
fn a_second_attribute_adds_options_and_derives() {
    #[allow(clippy::duplicated_attributes)]
    #[derive(Debug, PartialEq, EnumMapping)]
    #[cfg_attr(test, mapping(wire, ignore_case, derive(FromStr)))]
    #[mapping(wire: str, rename_all = "snake_case", derive(Display), code: u8)]
    #[mapping(code, by_discriminant, wire, trim, derive(AsRef))]
    #[cfg_attr(not(test), mapping(wire, prefix = "never"))]
    enum Status {
        OnHold,
    }
    assert_eq!(" ON_HOLD".parse(), Ok(Status::OnHold));
    assert_eq!((Status::OnHold.to_string().as_str(), Status::OnHold.as_ref()), ("on_hold", "on_hold"));
    assert_eq!(Status::OnHold.to_code(), 0);
}

#[test]
fn a_table_may_be_named_like_an_option() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(values: str, by_name, values)]
    #[mapping(values, ignore_case)]
    enum Side {
        Left,
    }
    assert_eq!(Side::try_from_values("LEFT").unwrap().values_values(), ["Left"]);
}

#[test]
fn the_added_options_move_to_a_kind() {
    #[dispatch_enum(kind(Channel))]
    #[mapping(name: str, rename_all = "lowercase")]
    #[cfg_attr(test, mapping(name, derive(Display)))]
    enum Any {
        Email(u8),
    }
    assert_eq!(Any::Email(1).kind().to_string(), "email");
}
