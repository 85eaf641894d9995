use std::borrow::Cow;
use std::sync::Arc;

use dispatch_core::{EnumMapping, dispatch_enum};

use crate::Refusal;

#[derive(Debug, PartialEq, EnumMapping)]
#[mapping(wire: str, rename_all = "lowercase", ignore_case, trim, derive(AsRef, String))]
enum Plan {
    Free,
    #[mapping(wire = _)]
    Other(String),
}

#[test]
fn as_ref_lends_the_outgoing_value() {
    assert_eq!([Plan::Free.as_ref(), Plan::Other("Gold".into()).as_ref()], ["free", "Gold"]);
}

#[test]
fn a_string_converts_as_a_str_does() {
    for input in ["free", " FREE ", " Gold ", ""] {
        assert_eq!(Plan::from(input.to_owned()), Plan::from(input));
        assert_eq!(Plan::from(&input.to_owned()), Plan::from(input));
        assert_eq!(String::from(&Plan::from(input)), Plan::from(input).to_wire());
        assert_eq!(String::from(Plan::from(input)), Plan::from(input).to_wire());
    }
}

/// Whether the same buffer comes out that went in.
fn moves<T: TryFrom<String> + TryInto<String>>(input: &str) -> bool {
    let text = input.to_owned();
    let address = text.as_ptr();
    let back = T::try_from(text).ok().unwrap().try_into().ok().unwrap();
    assert_eq!(back, input);
    back.as_ptr() == address
}

#[test]
fn a_captured_string_moves_in_and_out() {
    #[derive(EnumMapping)]
    #[mapping(wire: str, reject = "none", error = Refusal, newtype(Wire), derive(String))]
    enum Guarded<T: Default> {
        #[mapping(wire = name @ ("a" | "b"))]
        Letter { name: Box<str> },
        #[mapping(wire = text @ _)]
        Other(Cow<'static, str>, #[mapping(default)] T),
        #[expect(dead_code)]
        Secret,
    }

    impl<T: Default> Drop for Guarded<T> {
        fn drop(&mut self) {}
    }

    assert!(moves::<Plan>("gold"));
    assert!(moves::<Wire<u8>>("b"));
    assert!(moves::<Wire<u8>>("gold"));
    assert_eq!(Wire::<u8>::try_from("none".to_owned()).err(), Some(Refusal::Unknown));
}

#[test]
fn any_other_field_gets_a_copy() {
    #[derive(EnumMapping)]
    #[mapping(wire: str, derive(String))]
    enum Shared {
        #[mapping(wire = _)]
        Other(Arc<str>),
    }

    assert_eq!(String::from(Shared::from("gold".to_owned())), "gold");
}

#[test]
fn what_can_fail_is_try_from() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(wire: str, derive(String))]
    enum Light {
        #[mapping(wire = "red")]
        Red,
        Off,
    }

    assert_eq!(Light::try_from("red".to_owned()), Ok(Light::Red));
    assert_eq!(Light::try_from(&"blue".to_owned()), Light::try_from_wire("blue"));
    assert_eq!(String::try_from(Light::Red).as_deref(), Ok("red"));
    assert_eq!(String::try_from(&Light::Off).unwrap_err().value(), "Off");
}

#[test]
fn each_direction_can_stand_alone() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(old: str, from_only, derive(String))]
    #[mapping(label: str, to_only, newtype(Label), derive(String, AsRef))]
    enum Light {
        #[mapping(old = "r", label = "Red")]
        Red,
    }

    assert_eq!(Light::try_from("r".to_owned()), Ok(Light::Red));
    assert_eq!(String::from(Label(Light::Red)), Label(Light::Red).as_ref());
}

#[test]
fn both_work_on_a_kind() {
    #[dispatch_enum(kind(Width))]
    #[mapping(name: str, rename_all = "lowercase", derive(AsRef, String))]
    enum Number {
        Narrow(u8),
    }

    assert_eq!(Width::try_from("narrow".to_owned()), Ok(Number::from(1).kind()));
    assert_eq!(Width::Narrow.as_ref(), "narrow");
}
