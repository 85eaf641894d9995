//! `-> impl Stream` through the attribute.

use std::pin::pin;

use dispatch_core::dispatch_enum;
use futures_util::{FutureExt, Stream, StreamExt, stream};

fn drain<T>(items: impl Stream<Item = T>) -> Vec<T> {
    pin!(items).collect().now_or_never().unwrap()
}

#[dispatch_enum(kind(Kind), set(Set), #[derive(Debug, Clone, Copy, PartialEq)] enum Any { Count(u8), Flag(bool), Letter(char) })]
trait Feed: Sized + Copy + Send {
    fn numbers(&self) -> impl Stream<Item = u8> + Send {
        stream::empty()
    }
    fn copies(&self) -> Option<impl Stream<Item = Self>> {
        // It is not `Unpin`.
        Some(stream::once(async { *self }))
    }
}

impl Feed for u8 {
    fn numbers(&self) -> impl Stream<Item = u8> + Send {
        stream::iter(0..*self).then(|number| async move { number * 2 })
    }
}
impl Feed for bool {}
impl Feed for char {}

#[test]
fn each_handler_returns_its_own_stream() {
    assert_eq!([Any::Count(3), Any::Flag(true)].map(|any| drain(any.numbers())), [vec![0, 2, 4], vec![]]);
    let set = Set { count: 0, flag: true, letter: 'x' };
    assert_eq!(drain(set.copies(Kind::Letter).unwrap()), [Any::Letter('x')]);
}

#[test]
fn so_does_each_routed_method() {
    struct Log(u8);
    #[dispatch_enum(kind(Query), route(watch))]
    impl Log {
        fn all(&self) -> impl Stream<Item = u8> {
            stream::iter(0..self.0)
        }
        fn last(&self) -> impl Stream<Item = u8> {
            stream::once(async { self.0 })
        }
    }
    assert_eq!(Query::ALL.map(|query| drain(Log(2).watch(query))), [vec![0, 1], vec![2]]);
}
