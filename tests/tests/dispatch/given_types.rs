//! `with(Name = Type)` where `Into` alone would not do.

use std::collections::HashMap;
use std::fmt::Display;
use std::io::{Cursor, Empty, Read};
use std::rc::Rc;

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
