//! Payloads that borrow, and generic ones.

use std::borrow::Cow;
use std::marker::PhantomData;

use dispatch_core::dispatch_enum;
use serde::{Deserialize, Serialize};
use serde_json::{Deserializer, json};

#[derive(Debug, Default, PartialEq)]
struct NoSerde;

#[dispatch_enum(plain, kind(Kind), payload(Deserialize, Serialize))]
#[derive(Debug, PartialEq)]
enum Message<'a, 'owned, T: Clone, Local = NoSerde> {
    Text(&'a str),
    Borrowed(#[serde(borrow)] Cow<'a, str>),
    Copied(Cow<'owned, str>),
    List {
        #[serde(default)]
        items: Vec<T>,
        #[serde(skip)]
        local: Local,
    },
}

#[test]
fn a_payload_borrows_from_the_input_where_serde_would() {
    let input = String::from(r#""abc""#);
    let read =
        |kind| Message::<'_, 'static, u8>::from_payload(kind, &mut Deserializer::from_str(&input)).unwrap();
    assert_eq!(read(Kind::Text), Message::Text("abc"));
    assert!(matches!(read(Kind::Borrowed), Message::Borrowed(Cow::Borrowed("abc"))));
    assert!(matches!(read(Kind::Copied), Message::Copied(Cow::Owned(_))));
}

#[test]
fn only_the_parameters_that_are_read_need_serde() {
    let message = Message::<u8>::from_payload(Kind::List, json!({ "items": [1] })).unwrap();
    assert_eq!(message, Message::List { items: vec![1], local: NoSerde });
    assert_eq!(json!(message.payload()), json!({ "items": [1] }));
}

#[test]
fn a_bound_of_the_users_replaces_the_inferred_one() {
    trait Schema {
        type Id;
    }
    impl Schema for NoSerde {
        type Id = u8;
    }
    #[dispatch_enum(plain, kind(Kind), payload(Deserialize, Serialize))]
    #[serde(bound(serialize = "S::Id: Serialize", deserialize = "S::Id: Deserialize<'de>"))]
    enum Row<S: Schema> {
        Ids(Vec<S::Id>, PhantomData<S>),
    }
    assert_eq!(
        json!(Row::<NoSerde>::from_payload(Kind::Ids, json!([[1], null])).unwrap().payload()),
        json!([[1], null])
    );
}

#[test]
fn self_in_an_option_is_the_enum() {
    trait Counted {}
    #[dispatch_enum(plain, kind(Kind), payload(Deserialize, Serialize))]
    #[derive(Serialize)]
    enum Count<'a, T> {
        Of {
            #[serde(skip_serializing_if = "Self::is_zero", rename = "Self")]
            number: u8,
            #[serde(bound(serialize = "T: Serialize, Self: Counted"))]
            unit: T,
            label: &'a str,
        },
    }
    impl Counted for Count<'_, char> {}
    impl<T> Count<'_, T> {
        fn is_zero(number: &u8) -> bool {
            *number == 0
        }
    }
    let written = |number| json!(Count::Of { number, unit: 'm', label: "a" }.payload());
    assert_eq!(written(0), json!({ "unit": "m", "label": "a" }));
    assert_eq!(written(1), json!({ "Self": 1, "unit": "m", "label": "a" }));
}
