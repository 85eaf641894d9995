//! `error`, `from_only`, `from(..)`, and payloads that go back out.

use std::num::TryFromIntError;

use dispatch_core::{EnumMapping, Excerpt, MissingValue, UnknownValue};

#[derive(Debug, PartialEq)]
enum Event {
    Paid { cents: u32, note: String },
    Split(u8, Option<u8>),
    Batch(Vec<u16>),
    Closed,
}

#[derive(Debug, PartialEq)]
enum Trouble {
    Text(String),
    Number(u16),
    Missing(&'static str),
    Range,
}

impl From<UnknownValue<Excerpt>> for Trouble {
    fn from(error: UnknownValue<Excerpt>) -> Self {
        Self::Text(error.value().to_string())
    }
}

impl From<UnknownValue<u16>> for Trouble {
    fn from(error: UnknownValue<u16>) -> Self {
        Self::Number(error.into_value())
    }
}

impl From<MissingValue> for Trouble {
    fn from(error: MissingValue) -> Self {
        Self::Missing(error.value())
    }
}

impl From<TryFromIntError> for Trouble {
    fn from(_: TryFromIntError) -> Self {
        Self::Range
    }
}

#[derive(Debug, PartialEq, EnumMapping)]
#[mapping(wire: str, error = Trouble, code: u16, error = Trouble, derive(FromStr))]
enum Light {
    #[mapping(wire = "red", code = 1)]
    Red,
    Off,
}

#[test]
fn functions_and_impls_fail_with_the_users_error() {
    assert_eq!(Light::try_from_wire("blue"), Err(Trouble::Text("blue".into())));
    assert_eq!([Light::try_from(2), Light::try_from(&1)], [Err(Trouble::Number(2)), Ok(Light::Red)]);
    assert_eq!(
        (Light::Off.try_to_wire(), u16::try_from(Light::Off)),
        (Err(Trouble::Missing("Off")), Err(Trouble::Missing("Off")))
    );
    assert_eq!(
        ["1", "2", "x"].map(str::parse),
        [Ok(Light::Red), Err(Trouble::Number(2)), Err(Trouble::Text("x".into()))]
    );
}

#[test]
fn only_a_direction_that_can_fail_asks_for_its_conversion() {
    #[derive(Debug, PartialEq)]
    struct Refused(bool);
    impl From<UnknownValue<bool>> for Refused {
        fn from(error: UnknownValue<bool>) -> Self {
            Self(error.into_value())
        }
    }
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(flag: bool, reject = false, error = Refused, code: u8, error = Refused)]
    enum Only {
        #[mapping(flag = true, code = 1 | _)]
        Yes,
    }
    const CODE: u8 = Only::from_code(9).to_code();
    assert_eq!((Only::try_from(false), Only::Yes.to_flag(), CODE), (Err(Refused(false)), true, 1));
}

#[test]
fn from_only_maps_variants_of_any_shape_to_their_tags() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(event: Event, by_name, from_only)]
    enum Tag {
        Paid,
        Split,
        Batch,
        Closed,
    }
    // These would clash if the table had a way out.
    impl Tag {
        fn try_to_event(&self) -> u8 {
            7
        }
    }
    impl TryFrom<Tag> for Event {
        type Error = ();
        fn try_from(_: Tag) -> Result<Self, ()> {
            Err(())
        }
    }
    let events = [
        Event::Paid { cents: 1, note: "a".into() },
        Event::Split(1, None),
        Event::Batch(Vec::new()),
        Event::Closed,
    ];
    assert_eq!(
        events.iter().map(Tag::from).collect::<Vec<Tag>>(),
        [Tag::Paid, Tag::Split, Tag::Batch, Tag::Closed]
    );
    assert_eq!((Tag::Paid.try_to_event(), Tag::TABLES[0].rows()[3].output()), (7, None));
}

#[test]
fn two_way_moves_payloads_back_out() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(event: Event, by_name, two_way)]
    enum Ours {
        Paid {
            cents: u32,
            note: Box<str>,
            #[mapping(default)]
            seen: bool,
        },
        #[mapping(event = Split(second, Some(first)))]
        Shared {
            first: u8,
            second: u8,
        },
        #[mapping(event = Split(part, None), to(event = Split(*_0, None)))]
        Whole(u8),
        #[mapping(event = _)]
        Other(Event),
        Closed,
    }
    let events = || {
        let paid = Event::Paid { cents: 5, note: "tea".into() };
        [paid, Event::Split(1, Some(2)), Event::Split(3, None), Event::Batch(vec![4]), Event::Closed]
    };
    assert_eq!(Ours::from(Event::Split(1, Some(2))), Ours::Shared { first: 2, second: 1 });
    assert_eq!(events().map(|event| Ours::from(event).into_event()), events());
    assert_eq!(events().map(|event| Event::from(Ours::from(event))), events());
}

#[test]
fn from_makes_the_variant_and_may_fail() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(event: Event, by_name, error = Trouble)]
    enum Ours {
        #[mapping(from(event = Self::Paid { cents: cents.try_into()?, note: None }))]
        Paid {
            cents: u8,
            note: Option<String>,
        },
        #[mapping(event = Split(_, part), from(event = Split(part.map(u32::from))))]
        Split(Option<u32>),
        #[mapping(from(event = Batch(_0.into_iter().map(Light::try_from).collect::<Result<_, _>>()?)))]
        Batch(Vec<Light>),
        Closed,
    }
    let paid = |cents| Ours::try_from(Event::Paid { cents, note: String::new() });
    assert_eq!([paid(9), paid(900)], [Ok(Ours::Paid { cents: 9, note: None }), Err(Trouble::Range)]);
    assert_eq!(Ours::try_from_event(Event::Split(0, Some(4))), Ok(Ours::Split(Some(4))));
    assert_eq!(Ours::try_from_event(Event::Batch(vec![1])), Ok(Ours::Batch(vec![Light::Red])));
    assert_eq!(Ours::try_from_event(Event::Batch(vec![1, 8])), Err(Trouble::Number(8)));
}

#[test]
fn from_sees_a_string_or_a_number_through_its_binder() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(wire: str, code: u16, error = Trouble)]
    enum Part<'a> {
        #[mapping(wire = text @ _, from(wire = Word(text.trim())))]
        Word(&'a str),
        #[mapping(code = code @ 200..1000, from(code = Small((code - 200).try_into()?)))]
        Small(u8),
    }
    assert_eq!(Part::from_wire(&String::from(" a ")), Part::Word("a"));
    assert_eq!(
        [201, 999, 1].map(Part::try_from_code),
        [Ok(Part::Small(1)), Err(Trouble::Range), Err(Trouble::Number(1))]
    );
}

#[test]
fn from_only_takes_acronyms_for_variants_and_a_style_in_capitals_for_constants() {
    #[allow(clippy::upper_case_acronyms)]
    enum Failure {
        IO(#[allow(dead_code)] u8),
    }
    #[allow(clippy::upper_case_acronyms)]
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(failure: Failure, by_name, from_only)]
    #[mapping(status: http::StatusCode, rename_all = "SCREAMING_SNAKE_CASE", from_only, reject = _)]
    enum Tag {
        #[mapping(skip(status))]
        IO,
        #[mapping(skip(failure))]
        NotFound,
    }
    assert_eq!(
        (Tag::from(Failure::IO(1)), Tag::try_from(http::StatusCode::NOT_FOUND)),
        (Tag::IO, Ok(Tag::NotFound))
    );
}
