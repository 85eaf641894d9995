//! Variants of any shape.

use std::pin::Pin;

use dispatch_core::{HasKind, Subset, dispatch_enum};

#[dispatch_enum(plain, kind(Kind))]
#[mapping(name: str, rename_all = "kebab-case", derive(Display))]
#[derive(Debug, PartialEq)]
enum Event {
    Paid(u32),
    #[mapping(name = "failed!")]
    Failed {
        order: u32,
        reason: String,
    },
    Pair(u8, u8),
    NoBody,
}

/// It would clash with a `From` of the macro's.
impl From<u32> for Event {
    fn from(order: u32) -> Self {
        Self::Failed { order, reason: String::new() }
    }
}

#[test]
fn a_plain_enum_keeps_its_variants_and_has_a_kind() {
    let events = [Event::Paid(1), 2.into(), Event::Pair(3, 4), Event::NoBody];
    assert_eq!(events.each_ref().map(Event::kind), Kind::ALL);
    assert_eq!(events.map(|event| event.kind().to_name()), ["paid", "failed!", "pair", "no-body"]);
}

#[test]
fn a_kind_alone_needs_no_plain() {
    #[dispatch_enum(kind(Kind))]
    enum Any {
        One(u8),
        Two(u8, u8),
    }
    assert_eq!(Any::from(1).kind(), Kind::One);
    assert!(matches!(u8::try_from(Any::Two(1, 2)), Err(Any::Two(1, 2))));
}

#[test]
fn generic_code_finds_the_kind() {
    fn sorted<T: HasKind>(all: &[T]) -> String {
        let mut kinds: Vec<T::Kind> = all.iter().map(T::kind_of).collect();
        kinds.sort();
        format!("{kinds:?}")
    }
    assert_eq!(sorted(&[Event::NoBody, Event::Paid(1)]), "[Paid, NoBody]");
    assert!(Subset::from_iter([Kind::Pair]).get(&Event::Pair(0, 0)).is_ok());
}

#[test]
fn a_missing_handler_is_spelt_as_the_table_displays_it() {
    let error = Subset::from_iter([Event::NoBody, Event::Paid(1)]).get(Kind::Failed).unwrap_err();
    assert_eq!(error.to_string(), "no handler for `failed!`; available: `paid`, `no-body`");
    assert_eq!(error.name(), "Failed");
}

#[test]
fn a_glob_import_takes_no_name_from_a_users_trait() {
    use dispatch_core::*;
    trait Own {
        const NAMES: u8 = 1;
        fn slot(&self) -> u8 {
            2
        }
    }
    impl Own for Event {}
    impl Own for Kind {}
    assert_eq!((Event::NAMES, Event::NoBody.slot(), Kind::slot(&Kind::Paid.kind_of())), (1, 2, 2));
}

#[dispatch_enum]
trait Count {
    fn get(&self) -> u8;
    fn pinned(self: Pin<&Self>) -> u8 {
        self.get()
    }
    fn finish(self) -> u8
    where
        Self: Sized,
    {
        self.get()
    }
}

#[dispatch_enum]
trait Bump {
    fn bump(&mut self);
}

impl Count for u8 {
    fn get(&self) -> u8 {
        *self
    }
}

impl Bump for u8 {
    fn bump(&mut self) {
        *self += 1;
    }
}

#[test]
fn a_marked_field_is_the_handler() {
    #[dispatch_enum(Count, Bump, kind(Kind), set(Set))]
    #[derive(Debug, PartialEq)]
    enum Any {
        Named {
            other: u8,
            #[dispatch(handler)]
            count: u8,
        },
        Second(#[cfg(any())] char, u8, #[cfg_attr(all(), dispatch(handler))] u8, u8),
        #[dispatch(deref)]
        Boxed(#[dispatch(handler)] Box<u8>, u8),
    }
    let mut all = [Any::Named { other: 1, count: 10 }, Any::Second(2, 20, 3), Any::Boxed(Box::new(30), 4)];
    all.iter_mut().for_each(Bump::bump);
    assert_eq!(all[1], Any::Second(2, 21, 3));
    assert_eq!(all.each_ref().map(|one| Pin::new(one).pinned()), [11, 21, 31]);
    assert_eq!(all.map(Count::finish), [11, 21, 31]);
    assert_eq!(Set { named: 1, second: 2, boxed: Box::new(3) }.get(Kind::Boxed), 3);
}

#[test]
fn a_constant_handler_ignores_the_fields() {
    #[dispatch_enum(Count, plain)]
    #[derive(Debug, PartialEq)]
    enum Any {
        #[dispatch(handler = 1_u8)]
        Named {
            count: u8,
        },
        #[dispatch(handler = 2_u8)]
        Single(u8),
        Own(u8),
    }
    assert_eq!([Any::Named { count: 9 }, Any::Single(9), Any::Own(9)].map(|one| one.get()), [1, 2, 9]);
}
