//! What must not depend on how a type or a name is spelt.

use std::borrow::Cow;
use std::convert::Infallible;

use dispatch_core::EnumMapping;

#[test]
fn a_default_field_captures_its_own_type_under_any_name() {
    type Label = String;
    type Shared = Cow<'static, str>;
    type Raw = u16;
    type Flag = Option<bool>;
    macro_rules! fallback {
        ($name:ident, $field:ty) => {
            #[derive(Debug, PartialEq, EnumMapping)]
            #[mapping(wire: str, code: u16, flag: Option<bool>)]
            enum $name {
                #[mapping(wire = _, code = _, flag = _)]
                Other(#[mapping(default)] $field),
            }
        };
    }
    fallback!(Text, Label);
    fallback!(Kept, Shared);
    fallback!(Number, Raw);
    fallback!(Flagged, Flag);
    fallback!(List, Vec<String>);
    assert_eq!(
        [Text::from_wire("a"), Text::from_code(7)],
        [Text::Other("a".into()), Text::Other(String::new())]
    );
    assert_eq!(Kept::from_wire(&String::from("a")), Kept::Other("a".into()));
    assert_eq!([Number::from_wire("a"), Number::from_code(7)], [Number::Other(0), Number::Other(7)]);
    assert_eq!(
        [Flagged::from(Some(true)), Flagged::from(&Some(false))],
        [Flagged::Other(Some(true)), Flagged::Other(Some(false))]
    );
    assert_eq!(List::from_wire("a"), List::Other(Vec::new()));
}

#[test]
fn a_static_cow_owns_what_it_captures() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(wire: str, derive(FromStr))]
    enum Tag {
        #[mapping(wire = _)]
        Free(Cow<'static, str>),
    }
    let tag = Tag::from_wire(&String::from("short-lived"));
    assert_eq!(tag.to_wire(), "short-lived");
}

#[test]
fn a_pattern_named_like_its_type_is_the_struct_or_the_variant() {
    #[derive(Debug, PartialEq)]
    struct Port(u16);
    #[derive(Debug, PartialEq)]
    struct Point {
        x: u8,
    }
    #[derive(Debug, PartialEq)]
    enum Message {
        Message(u16),
        Silence,
    }
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(port: Port, reject = _, values, point: Point, reject = _, message: Message, reject = _)]
    enum Service {
        #[mapping(port = Port(80) | Port(8080), point = Point { x: 1 }, message = Message(1))]
        Web,
        #[mapping(point = Point { x }, message = Message(2..), to(port = Port(u16::from(self.number()))))]
        Other(#[mapping(default)] u8),
    }
    impl Service {
        fn number(&self) -> u8 {
            if let Self::Other(number) = self { *number } else { 0 }
        }
    }
    assert_eq!(Service::try_from(&Port(8080)), Ok(Service::Web));
    assert_eq!((Service::Web.to_port(), Service::Other(5).to_port()), (Port(80), Port(5)));
    assert_eq!(Service::Web.port_values(), [Port(80), Port(8080)]);
    assert_eq!(
        [1, 2].map(|x| Service::try_from(Point { x }).ok()),
        [Some(Service::Web), Some(Service::Other(2))]
    );
    assert_eq!(Service::Web.try_to_message(), Ok(Message::Message(1)));
    assert_eq!(
        [Message::Message(1), Message::Silence].map(|message| Service::try_from(message).is_ok()),
        [true, false]
    );
}

#[test]
fn a_variant_that_can_have_no_value_needs_no_row() {
    #[derive(Debug, PartialEq, EnumMapping)]
    #[mapping(result: Result<bool, Infallible>)]
    enum Switch {
        #[mapping(result = Ok(false))]
        Off,
        #[mapping(result = Ok(true))]
        On,
    }
    assert_eq!(
        [Switch::from(&Ok(false)), Switch::from(&Ok(true)), Switch::from(Ok(true))],
        [Switch::Off, Switch::On, Switch::On]
    );
}

#[test]
fn a_discriminant_is_what_a_cast_gives() {
    #[allow(overflowing_literals)]
    #[derive(Debug, Clone, Copy, PartialEq, EnumMapping)]
    #[mapping(all, code: i64, by_discriminant)]
    #[repr(i8)]
    enum Wrapped {
        Low = 0x80,
        Next,
        High = 0x7f,
    }
    assert_eq!(Wrapped::ALL.map(|wrapped| wrapped.to_code()), [-128, -127, 127]);
    assert_eq!(Wrapped::try_from_code(-127), Ok(Wrapped::Next));
}

#[test]
fn a_method_of_the_users_is_never_called_in_place_of_ours() {
    #[derive(Clone, Copy, EnumMapping)]
    #[mapping(wire: str, by_name, code: u8)]
    enum Step {
        #[mapping(code = 1)]
        First,
        Second,
    }
    trait Older: Sized {
        fn to_wire(self) -> &'static str {
            "older"
        }
        fn try_to_code(self) -> Result<u8, dispatch_core::MissingValue> {
            Ok(99)
        }
    }
    impl Older for Step {}
    assert_eq!((Step::Second.to_wire(), Step::First.try_to_code()), ("older", Ok(99)));
    assert_eq!((<&str>::from(Step::Second), u8::try_from(Step::First)), ("Second", Ok(1)));
}
