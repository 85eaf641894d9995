//! `with(Name = Type)` where `Into` alone would not do.

use std::cell::Cell;
use std::collections::HashMap;
use std::fmt::Display;
use std::future::ready;
use std::io::{Cursor, Empty, Read};
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use dispatch_core::dispatch_enum;

#[dispatch_enum]
trait Rows {
    type Error;
    fn rows(&self) -> Box<dyn Iterator<Item = Result<u8, Self::Error>> + '_>;
    fn errors(&self) -> Option<Box<dyn DoubleEndedIterator<Item = Self::Error> + Send>>;
}

impl<T: Copy + Send + 'static> Rows for [T; 2] {
    type Error = T;
    fn rows(&self) -> Box<dyn Iterator<Item = Result<u8, T>> + '_> {
        Box::new([Ok(1), Err(self[0])].into_iter())
    }
    fn errors(&self) -> Option<Box<dyn DoubleEndedIterator<Item = T> + Send>> {
        Some(Box::new((*self).into_iter()))
    }
}

#[test]
fn the_items_of_a_boxed_iterator_are_converted() {
    #[dispatch_enum(Rows, with(Error = u64), kind(Kind), set(Set))]
    enum Any<T> {
        Small([u8; 2]),
        Other(T),
    }
    let set = Set { small: [2, 3], other: [400_u16, 500] };
    assert_eq!(Vec::from_iter(set.rows(Kind::Small)), [Ok(1), Err(2_u64)]);
    assert_eq!(Vec::from_iter(Any::Other(set.other).errors().unwrap().rev()), [500_u64, 400]);
}

#[dispatch_enum]
trait Items {
    type Item;
    fn items(&self) -> Box<dyn Iterator<Item = Self::Item>>;
    #[allow(clippy::type_complexity)]
    fn later(&self) -> Pin<Box<dyn Future<Output = Box<dyn Iterator<Item = Self::Item>>>>>;
}

/// Hands out the boxes that it was given.
struct Ready<T>(Cell<Option<Box<dyn Iterator<Item = T>>>>, Cell<Option<Later<T>>>);

type Later<T> = Pin<Box<dyn Future<Output = Box<dyn Iterator<Item = T>>>>>;

impl<T: 'static> Ready<T> {
    fn new(items: impl Iterator<Item = T> + Clone + 'static) -> Self {
        let boxed: Box<dyn Iterator<Item = T>> = Box::new(items.clone());
        Self(Cell::new(Some(Box::new(items))), Cell::new(Some(Box::pin(ready(boxed)))))
    }
}

impl<T> Items for Ready<T> {
    type Item = T;
    fn items(&self) -> Box<dyn Iterator<Item = T>> {
        self.0.take().unwrap()
    }
    fn later(&self) -> Later<T> {
        self.1.take().unwrap()
    }
}

fn output<T>(mut future: Later<T>) -> Box<dyn Iterator<Item = T>> {
    let Poll::Ready(items) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) else { panic!() };
    items
}

#[test]
fn a_box_of_the_given_type_is_passed_on() {
    #[derive(Clone)]
    struct Skips;
    impl Iterator for Skips {
        type Item = u64;
        fn next(&mut self) -> Option<u64> {
            None
        }
        fn nth(&mut self, n: usize) -> Option<u64> {
            Some(n as u64)
        }
    }
    #[dispatch_enum(Items, with(Item = u64))]
    enum Any {
        Same(Ready<u64>),
        Other(Ready<u8>),
    }
    let same = Any::Same(Ready::new(Skips));
    assert_eq!((same.items().nth(7), output(same.later()).nth(8)), (Some(7), Some(8)));
    let other = Any::Other(Ready::new(1..4));
    assert_eq!((other.items().nth(1), output(other.later()).nth(2)), (Some(2), Some(3)));
}

#[test]
fn a_box_that_is_passed_on_asks_for_no_lifetime() {
    #[dispatch_enum(Items, with(Item = u8))]
    enum Bound<H: Items<Item = u8>> {
        Only(H),
    }
    #[dispatch_enum(Items, with(Item = T))]
    enum Open<T, H: Items<Item = T>> {
        Only(H),
    }
    #[dispatch_enum(Items, with(Item = &'a str))]
    enum Borrowed<'a> {
        Only(Ready<&'a str>),
    }
    fn count<'a, H: Items<Item = u8>, T>(
        bound: Bound<H>,
        open: Open<T, Ready<T>>,
        borrowed: Borrowed<'a>,
    ) -> [usize; 3] {
        [bound.items().count(), open.items().count(), borrowed.items().count()]
    }
    let borrowed = Borrowed::Only(Ready::new(["a"].into_iter()));
    assert_eq!(count(Bound::Only(Ready::new(0..3)), Open::Only(Ready::new(0..2)), borrowed), [3, 2, 1]);
}

#[test]
fn a_box_that_is_not_forwarded_asks_for_no_conversion() {
    #[dispatch_enum]
    trait Lines {
        type Line;
        fn lines() -> Box<dyn Iterator<Item = Self::Line>>;
    }
    impl Lines for () {
        type Line = String;
        fn lines() -> Box<dyn Iterator<Item = String>> {
            Box::new(std::iter::empty())
        }
    }
    impl Lines for u8 {
        type Line = u8;
        fn lines() -> Box<dyn Iterator<Item = u8>> {
            Box::new(0..1)
        }
    }
    #[dispatch_enum(Lines, with(Line = u8))]
    #[allow(dead_code)]
    enum Any<H> {
        #[dispatch(primary)]
        First(u8),
        Other(H),
    }
    assert_eq!(<Any<()>>::lines().count(), 1);
}

#[dispatch_enum]
trait Source {
    type Reader;
    type Label;
    fn open(&self) -> Self::Reader;
    fn both(&self) -> Option<(Self::Reader, Self::Label)>;
}

impl Source for &'static str {
    type Reader = Box<Cursor<&'static str>>;
    type Label = Rc<char>;
    fn open(&self) -> Self::Reader {
        Box::new(Cursor::new(self))
    }
    fn both(&self) -> Option<(Self::Reader, Self::Label)> {
        Some((self.open(), Rc::new('t')))
    }
}

impl Source for () {
    type Reader = Box<Empty>;
    type Label = Rc<dyn Display>;
    fn open(&self) -> Self::Reader {
        Box::default()
    }
    fn both(&self) -> Option<(Self::Reader, Self::Label)> {
        Some((self.open(), Rc::new(0)))
    }
}

#[test]
fn a_pointer_is_coerced_to_one_of_a_trait_object() {
    type Label = Rc<dyn Display>;
    #[dispatch_enum(Source, with(Reader = Box<dyn Read>, Label = Label))]
    enum Any {
        Text(&'static str),
        Null(()),
    }
    assert_eq!(std::io::read_to_string(Any::Text("a").open()).unwrap(), "a");
    let (reader, label) = Any::Null(()).both().unwrap();
    assert_eq!((std::io::read_to_string(reader).unwrap(), label.to_string()), (String::new(), "0".into()));
    assert_eq!(Any::Text("").both().unwrap().1.to_string(), "t");
}

#[test]
fn out_of_reach_a_handler_with_the_given_type_will_do() {
    #[dispatch_enum(with(Error = u8), enum Any { Byte(u8) })]
    trait Log {
        type Error;
        fn by_name(&self, error: Self::Error) -> HashMap<&str, Self::Error>;
    }
    impl Log for u8 {
        type Error = u8;
        fn by_name(&self, error: u8) -> HashMap<&str, u8> {
            HashMap::from([("sum", self + error)])
        }
    }
    assert_eq!(Any::Byte(1).by_name(2)["sum"], 3);
}

#[test]
fn an_unsized_parameter_that_is_passed_by_value_is_sized_in_the_impl() {
    #[dispatch_enum(remote = std::ops::Index)]
    trait At<K: ?Sized> {
        type Output: ?Sized;
        fn index(&self, key: K) -> &Self::Output;
    }
    #[dispatch_enum(At<_>)]
    enum Bytes {
        Long(Vec<u8>),
        Short([u8; 2]),
    }
    assert_eq!(Bytes::Short([1, 2])[1], 2);
    assert_eq!(Bytes::Long(vec![1, 2, 3])[1..], [2, 3]);
}
