//! Valid Rust that is easy to misread.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::pin::Pin;
use std::sync::Arc;

use dispatch_core::dispatch_enum;

#[test]
fn with_takes_any_expression() {
    #[dispatch_enum(
        with(NAMES = &["x", "y"], LOW = 1 < 2, PICK = |a, b| a + b, Map = BTreeMap<u8, u8>, SIZE = if true { 1 << 2 } else { 0 }),
        enum Any { _Unit(()) }
    )]
    trait Settings {
        type Map;
        const NAMES: &[&str];
        const LOW: bool;
        const PICK: fn(u8, u8) -> u8;
        const SIZE: u8;
    }
    assert_eq!((Any::NAMES, Any::LOW, Any::PICK(1, 2), Any::SIZE), (&["x", "y"][..], true, 3, 4));
    assert!(<Any as Settings>::Map::new().is_empty());
}

#[test]
fn a_type_may_hold_any_expression() {
    struct Width<const N: usize>;
    #[dispatch_enum(enum Any { Two(Width<{ if true { 2 } else { 3 } }>), Three(Width<3>) })]
    trait Measure {
        fn fits<T: AsRef<[u8; if 1 < 2 { 2 } else { 0 }]>>(&self, _: T) -> Width<{ 1 + 1 }> {
            Width
        }
        fn width(&self) -> usize;
    }
    impl<const N: usize> Measure for Width<N> {
        fn width(&self) -> usize {
            N
        }
    }
    let _: Width<2> = Any::from(Width::<2>).fits(Box::new([0; 2]));
    assert_eq!([Any::from(Width::<2>).width(), Any::from(Width::<3>).width()], [2, 3]);
}

mod library {
    use std::time::Duration;

    pub trait Unit {
        type Raw;
    }
    impl Unit for u8 {
        type Raw = u16;
    }

    macro_rules! pair {
        ($ty:ty) => {
            ($ty, $ty)
        };
    }
    pub(crate) use pair;

    #[dispatch_core::dispatch_enum(use(crate::syntax::library::{Unit, pair}, std::time::Duration))]
    pub trait Scale<U: Unit = u8> {
        fn raw(&self, _: U, _: pair!(Duration)) -> Option<<U as Unit>::Raw> {
            None
        }
    }
    impl Scale for () {
        fn raw(&self, unit: u8, _: pair!(Duration)) -> Option<u16> {
            Some(unit.into())
        }
    }
}

#[test]
fn imported_names_are_found_in_every_position() {
    #[dispatch_enum(library::Scale<_>)]
    enum Any<T> {
        Only(T),
    }
    assert_eq!(library::Scale::raw(&Any::Only(()), 3, Default::default()), Some(3));
}

mod hardware {
    pub trait Faulty {
        type Fault;
    }
    pub trait Switch: Faulty {
        fn flip(&mut self) -> Result<(), Self::Fault>;
    }
    impl<const N: usize> Faulty for [u8; N] {
        type Fault = usize;
    }
    impl<const N: usize> Switch for [u8; N] {
        fn flip(&mut self) -> Result<(), usize> {
            Err(N)
        }
    }
}

#[test]
fn a_description_knows_its_supertrait_by_the_real_name() {
    #[dispatch_enum(remote = hardware::Faulty)]
    trait Base {
        type Fault;
    }
    #[dispatch_enum(remote = hardware::Switch)]
    trait Derived: hardware::Faulty {
        fn flip(&mut self) -> Result<(), Self::Fault>;
    }
    #[dispatch_enum(Base, Derived)]
    enum Any<A, B> {
        First(A),
        Second(B),
    }
    assert_eq!([Any::First([0; 1]), Any::Second([0; 2])].map(|mut any| any.flip()), [Err(1), Err(2)]);
}

#[test]
fn a_new_handler_is_pinned_again() {
    #[dispatch_enum(kind(Kind), enum Any {
        #[dispatch(deref)] Boxed(Pin<Box<u8>>),
        #[dispatch(deref)] Shared(Pin<Arc<u8>>),
    })]
    trait Grow: Sized {
        fn seed() -> Option<Self> {
            None
        }
        fn grown(&self) -> Self;
    }
    impl Grow for u8 {
        fn seed() -> Option<Self> {
            Some(1)
        }
        fn grown(&self) -> Self {
            self + 1
        }
    }
    assert!(matches!(Kind::Boxed.seed().unwrap().grown(), Any::Boxed(value) if *value == 2));
    assert!(matches!(Kind::Shared.seed().unwrap().grown(), Any::Shared(value) if *value == 2));
}

#[test]
fn cfg_may_leave_no_variant() {
    #[dispatch_enum]
    #[allow(dead_code)]
    trait Source: Sized {
        fn items(&mut self) -> impl DoubleEndedIterator<Item = Self> + Send;
        fn label(&self) -> Result<(impl Display, impl AsRef<str>), u8>;
        fn later(&self) -> impl Future<Output = Option<impl Iterator<Item = &u8>>>;
        fn boxed(&self) -> Pin<Box<dyn Future<Output = Self> + '_>>;
        async fn eager(self) -> impl Display;
        fn each() -> impl Iterator<Item = u8> {
            0..1
        }
    }
    #[dispatch_enum(Source, kind(Kind), set(Set))]
    enum Any {
        #[cfg(any())]
        Gone,
    }
    assert_eq!((Kind::ALL.len(), size_of::<Any>(), size_of_val(&Set {})), (0, 0, 0));
}

#[rustversion::since(1.87)]
#[test]
fn a_result_captures_only_what_the_trait_says() {
    #[dispatch_enum(kind(Kind), set(Set), enum Any<T> { Own(Vec<u8>), Other(T) })]
    trait Queue {
        fn waiting(&self) -> impl Iterator<Item = u8> + use<Self>;
        fn lengths(_: &str) -> impl Iterator<Item = u8> + use<Self> {
            0..1
        }
        fn add(&mut self, job: u8);
    }
    impl Queue for Vec<u8> {
        fn waiting(&self) -> impl Iterator<Item = u8> + use<> {
            self.clone().into_iter()
        }
        fn add(&mut self, job: u8) {
            self.push(job + 1);
        }
    }
    let (mut any, mut set) = (Any::<Vec<u8>>::Own(vec![1]), Set { own: vec![], other: vec![5] });
    any.waiting().for_each(|job| any.add(job));
    set.waiting(Kind::Other).for_each(|job| set.add(Kind::Own, job));
    let lengths = Kind::Own.lengths::<Vec<u8>>(&String::from("gone"));
    assert_eq!((any.waiting().sum::<u8>(), set.own, lengths.count()), (3, vec![6], 1));
}

#[test]
fn any_expression_may_stand_in_a_signature() {
    #[dispatch_enum(enum Any { Byte(u8) })]
    trait Odd {
        fn sized<T: Into<[u8; [1].len()]>>(&self, _: T) -> [u8; if true { 2 } else { 3 }] {
            [0; 2]
        }
    }
    impl Odd for u8 {
        fn sized<T: Into<[u8; 1]>>(&self, bytes: T) -> [u8; 2] {
            [*self, bytes.into()[0]]
        }
    }
    assert_eq!(Any::Byte(1).sized([2]), [1, 2]);
}
