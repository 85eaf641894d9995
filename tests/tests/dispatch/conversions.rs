use std::fmt::Debug;

use dispatch_core::dispatch_enum;

#[dispatch_enum(std::fmt::Debug)]
#[derive(PartialEq)]
enum Value<T> {
    Number(u8),
    Named {
        text: String,
    },
    Width(u32),
    Height(u32),
    #[dispatch(no_from)]
    Flag(bool),
    Any(T),
    Boxed(Box<T>),
    Many(Vec<T>),
    Bytes(Vec<u8>),
}

// Each of these would clash with a generated impl.
impl<T> From<u32> for Value<T> {
    fn from(value: u32) -> Self {
        if value > 9 { Self::Height(value) } else { Self::Width(value) }
    }
}

impl<T> From<bool> for Value<T> {
    fn from(value: bool) -> Self {
        Self::Flag(!value)
    }
}

fn shown<T: Debug>(value: impl Into<Value<T>>) -> String {
    format!("{:?}", value.into())
}

#[test]
fn handlers_convert_in_and_out() {
    assert_eq!(Value::<()>::from(1_u8), Value::Number(1));
    assert_eq!(String::try_from(Value::<()>::from("a".to_owned())), Ok("a".to_owned()));
    assert_eq!(u8::try_from(Value::Any('x')), Err(Value::Any('x')));
    assert_eq!(Value::from(Box::new('x')), Value::Boxed(Box::new('x')));
}

#[test]
fn ambiguous_types_work_without_a_conversion() {
    assert_eq!([shown::<()>(1_u32), shown::<()>(10_u32), shown::<()>(true)], ["1", "10", "false"]);
    assert_eq!([shown::<u8>(Value::Many(vec![1])), shown::<u8>(Value::Bytes(vec![2]))], ["[1]", "[2]"]);
}
