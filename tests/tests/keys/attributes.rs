//! Attributes and visibilities for the kind and the set.

use dispatch_core::dispatch_enum;
use serde::{Deserialize, Serialize};

#[test]
fn attributes_go_where_they_are_sent() {
    #[dispatch_enum(
        std::fmt::Display,
        kind(Kind, derive(Serialize), #[serde(rename_all = "UPPERCASE")] #[repr(u16)]),
        set(Set, #[derive(Deserialize)], #[serde(deny_unknown_fields)])
    )]
    #[derive(Serialize)]
    #[serde(rename_all = "lowercase")]
    enum Any {
        #[dispatch(kind(#[serde(rename = "n")]), set(#[serde(default)], #[serde(alias = "n")]))]
        Number(u8),
        #[cfg_attr(test, dispatch(set(#[serde(rename = "t")])))]
        Text(String),
    }
    assert_eq!(
        serde_json::to_string(&(Kind::ALL, Any::Number(1))).unwrap(),
        r#"[["n","TEXT"],{"number":1}]"#
    );
    assert_eq!(size_of::<Kind>(), 2);
    let set: Set = serde_json::from_str(r#"{"t":"a"}"#).unwrap();
    assert_eq!((set.number, &*set.text), (0, "a"));
    assert!(serde_json::from_str::<Set>(r#"{"t":"a","x":1}"#).is_err());
}

#[test]
fn a_methods_variant_takes_them_too() {
    struct Api;
    #[dispatch_enum(kind(Method, derive(Deserialize), #[serde(rename_all = "snake_case")]), route(call))]
    impl Api {
        fn get_all(&self) -> u8 {
            1
        }
        #[dispatch(kind(#[serde(other)]))]
        fn unknown(&self) -> u8 {
            2
        }
    }
    let methods: [Method; 2] = serde_json::from_str(r#"["get_all", "what"]"#).unwrap();
    assert_eq!(methods.map(|method| Api.call(method)), [1, 2]);
}

mod hidden {
    #[dispatch_core::dispatch_enum(kind(pub Size), set(pub Sizes), enum Private { Byte(u8), Word(u16) })]
    pub trait Width {
        const BITS: u32 = 0;
        fn value(&self) -> u32;
    }
    impl Width for u8 {
        const BITS: u32 = 8;
        fn value(&self) -> u32 {
            (*self).into()
        }
    }
    impl Width for u16 {
        fn value(&self) -> u32 {
            (*self).into()
        }
    }
}

#[test]
fn the_kind_and_the_set_may_be_more_visible_than_the_wrapper() {
    use hidden::{Size, Sizes};
    assert_eq!((Size::Byte.bits(), Sizes { byte: 1, word: 2 }.value(Size::Word)), (8, 2));
}

#[test]
fn a_generic_caller_asks_for_into() {
    fn value(key: impl Into<hidden::Size>) -> u32 {
        hidden::Sizes { byte: 1, word: 2 }.value(key)
    }
    assert_eq!(value(hidden::Size::Byte), 1);
}

#[test]
#[deny(deprecated)]
fn generated_code_may_use_what_is_deprecated() {
    #[dispatch_enum]
    trait Size {
        fn size(&self) -> u8 {
            1
        }
    }
    impl Size for u8 {}
    #[dispatch_enum(Size, kind(Kind), set(Set, derive(Default)))]
    enum Any {
        #[dispatch(kind(#[deprecated]), set(#[deprecated]))]
        Old(u8),
    }
    #[dispatch_enum(kind(Method), route(call))]
    impl Set {
        #[dispatch(kind(#[deprecated]))]
        fn first(&self) -> u8 {
            self.size(Kind::ALL[0])
        }
    }
    assert_eq!(Set::default().call(Method::ALL[0]), 1);
}
