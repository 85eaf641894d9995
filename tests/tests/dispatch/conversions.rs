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

#[test]
fn options_make_room_for_impls_of_the_users() {
    #[dispatch_enum(std::fmt::Display, no_from)]
    enum Own {
        Byte(u8),
    }
    impl From<u8> for Own {
        fn from(byte: u8) -> Self {
            Self::Byte(byte + 1)
        }
    }
    assert_eq!(Own::from(1).to_string(), "2");

    /// As `anyhow::Error`, it can be made from every error, and so from the wrapper.
    #[derive(Debug)]
    struct Report(String);
    impl<E: std::error::Error> From<E> for Report {
        fn from(error: E) -> Self {
            Self(error.to_string())
        }
    }
    impl std::fmt::Display for Report {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str(&self.0)
        }
    }
    #[dispatch_enum(std::fmt::Display)]
    #[derive(Debug)]
    enum One {
        #[dispatch(no_try_from)]
        Report,
        Byte(u8),
    }
    #[dispatch_enum(std::fmt::Display, no_try_from)]
    #[derive(Debug)]
    enum All {
        Report,
    }
    impl std::error::Error for One {}
    impl std::error::Error for All {}
    assert_eq!(All::from(Report::from(One::from(Report("lost".into())))).to_string(), "lost");
    assert_eq!(u8::try_from(One::from(3)).unwrap(), 3);
}
