//! `with(Error = ..)`: each handler's own type goes through `Into`.

use std::task::Poll;

use async_trait::async_trait;
use dispatch_core::dispatch_enum;

#[derive(Debug, PartialEq)]
enum Fault {
    Code(u8),
    Letter(char),
}

impl From<u8> for Fault {
    fn from(code: u8) -> Self {
        Self::Code(code)
    }
}

impl From<char> for Fault {
    fn from(letter: char) -> Self {
        Self::Letter(letter)
    }
}

#[dispatch_enum]
trait Fallible {
    type Error;
    fn error(&self) -> Self::Error;
}

#[dispatch_enum]
trait Job: Fallible + Sized {
    fn run(&self) -> Result<Self, Self::Error> {
        Err(self.error())
    }
    fn poll(&self) -> Poll<Option<(u8, Vec<<Self as Fallible>::Error>)>> {
        Poll::Ready(Some((1, vec![self.error()])))
    }
    fn each(&self) -> impl Iterator<Item = Self::Error> {
        [self.error()].into_iter()
    }
    async fn eager(&self) -> Result<(), Self::Error> {
        Err(self.error())
    }
    fn later(&self) -> impl Future<Output = Result<(), Self::Error>> {
        self.eager()
    }
}

#[dispatch_enum]
#[async_trait]
trait Boxed: Fallible + Sync {
    async fn boxed(&self) -> Result<(), Self::Error> {
        Err(self.error())
    }
}

#[dispatch_enum]
trait Connect: Sized {
    type Refusal;
    fn connect() -> Result<Self, Self::Refusal>;
}

macro_rules! handler {
    ($ty:ty, $refusal:expr) => {
        impl Fallible for $ty {
            type Error = $ty;
            fn error(&self) -> $ty {
                *self
            }
        }
        impl Job for $ty {}
        impl Boxed for $ty {}
        impl Connect for $ty {
            type Refusal = $ty;
            fn connect() -> Result<Self, $ty> {
                Err($refusal)
            }
        }
    };
}
handler!(u8, 0);
handler!(char, '!');

#[dispatch_enum(Job, Fallible, Boxed, Connect, kind(Kind), set(Set), with(Error = Fault, Refusal = Fault))]
#[derive(Debug, PartialEq)]
enum Any<T> {
    Code(u8),
    Other(T),
}

#[tokio::test]
async fn every_result_that_shows_the_type_converts_it() {
    for (any, fault) in
        [(Any::Code(1), (|| Fault::Code(1)) as fn() -> Fault), (Any::Other('x'), || Fault::Letter('x'))]
    {
        assert_eq!((any.error(), any.run()), (fault(), Err(fault())));
        assert_eq!(any.poll(), Poll::Ready(Some((1, vec![fault()]))));
        assert_eq!(any.each().next(), Some(fault()));
        assert_eq!(
            [any.eager().await, any.later().await, any.boxed().await],
            [Err(fault()), Err(fault()), Err(fault())]
        );
    }
}

#[tokio::test]
async fn so_do_the_kind_and_the_set() {
    assert_eq!(Kind::ALL.map(Kind::connect::<char>), [Err(Fault::Code(0)), Err(Fault::Letter('!'))]);
    let set = Set { code: 1, other: 'x' };
    assert_eq!(
        (set.run(Kind::Code), set.boxed(Kind::Other).await),
        (Err(Fault::Code(1)), Err(Fault::Letter('x')))
    );
}

#[test]
fn a_standard_traits_type_converts_too() {
    #[dispatch_enum(std::iter::Iterator, with(Item = u64))]
    enum Numbers {
        Bytes(std::ops::Range<u8>),
        Words(std::iter::Once<u16>),
    }
    assert_eq!(Numbers::from(254..255).chain(Numbers::from(std::iter::once(9))).sum::<u64>(), 263);
}

#[test]
fn where_it_is_out_of_reach_the_handlers_must_have_the_given_type() {
    struct Opaque<T>(T);
    #[dispatch_enum(with(Item = u8), enum Same { Byte(u8), Pair([u8; 2]) })]
    trait Peek {
        type Item;
        fn peek(&self) -> Option<&Self::Item>;
        fn sealed(&self) -> Option<Opaque<Self::Item>> {
            None
        }
    }
    impl Peek for u8 {
        type Item = u8;
        fn peek(&self) -> Option<&u8> {
            Some(self)
        }
    }
    impl Peek for [u8; 2] {
        type Item = u8;
        fn peek(&self) -> Option<&u8> {
            self.last()
        }
    }
    assert_eq!((Same::Pair([1, 2]).peek(), Same::Byte(1).sealed().map(|sealed| sealed.0)), (Some(&2), None));
}

#[test]
fn what_into_cannot_reach_is_coerced() {
    #[dispatch_enum]
    trait Source {
        type Bytes;
        type Shown: ?Sized;
        fn bytes(&self) -> Self::Bytes;
        fn shown(&self) -> Box<Self::Shown>;
    }
    impl Source for u8 {
        type Bytes = &'static [u8; 2];
        type Shown = u8;
        fn bytes(&self) -> Self::Bytes {
            b"ab"
        }
        fn shown(&self) -> Box<u8> {
            Box::new(*self)
        }
    }
    #[dispatch_enum(Source, with(Bytes = &'static [u8], Shown = dyn std::fmt::Display))]
    enum Any {
        Byte(u8),
    }
    assert_eq!((Any::Byte(7).bytes(), &*Any::Byte(7).shown().to_string()), (&b"ab"[..], "7"));
}

#[test]
fn a_copyable_iterator_keeps_the_handlers_items() {
    #[derive(Clone, Copy)]
    struct Ones;
    impl Iterator for Ones {
        type Item = u8;
        fn next(&mut self) -> Option<u8> {
            Some(1)
        }
    }
    #[dispatch_enum(with(Unit = u8), enum Any { Only(()) })]
    trait Source {
        type Unit;
        fn units(&self) -> impl Iterator<Item = Self::Unit> + Copy;
    }
    impl Source for () {
        type Unit = u8;
        fn units(&self) -> impl Iterator<Item = u8> + Copy {
            Ones
        }
    }
    assert_eq!(Any::Only(()).units().next(), Some(1));
}
