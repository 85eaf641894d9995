//! `with(Error = ..)` in boxed streams.

use std::pin::Pin;

use dispatch_core::dispatch_enum;
use futures_util::stream::{BoxStream, iter};
use futures_util::{FutureExt, Stream, StreamExt};

#[dispatch_enum(with(Error = u64), enum Any { Small((u8,)), Large((u32,)) })]
trait Source {
    type Error;
    fn aliased(&self) -> BoxStream<'_, Result<(), Self::Error>>;
    fn pinned(&self) -> Pin<Box<dyn Stream<Item = Self::Error>>>;
    fn unpinned(&self) -> Box<dyn Stream<Item = Self::Error> + Unpin>;
}

impl<T: Copy + Send + Into<u32> + 'static> Source for (T,) {
    type Error = T;
    fn aliased(&self) -> BoxStream<'_, Result<(), T>> {
        Box::pin(iter([Err(self.0)]))
    }
    fn pinned(&self) -> Pin<Box<dyn Stream<Item = T>>> {
        Box::pin(iter([self.0]))
    }
    fn unpinned(&self) -> Box<dyn Stream<Item = T> + Unpin> {
        Box::new(iter([self.0]))
    }
}

#[test]
fn the_items_of_each_sort_of_box_are_converted() {
    assert_eq!(Any::Small((7,)).aliased().next().now_or_never(), Some(Some(Err(7_u64))));
    assert_eq!(Any::Large((8,)).pinned().next().now_or_never(), Some(Some(8_u64)));
    assert_eq!(Any::Small((9,)).unpinned().next().now_or_never(), Some(Some(9_u64)));
}

#[test]
fn a_box_of_the_given_type_need_not_hold_a_real_stream() {
    trait Stream {
        type Item;
        fn first(&self) -> Self::Item;
    }
    struct Row<K: Into<char>>(K);
    #[dispatch_enum(with(Error = u8), enum AnyTable { Byte(u8) })]
    trait Table {
        type Key: Into<char>;
        type Error;
        #[allow(clippy::type_complexity)]
        fn open(&self) -> Box<dyn Stream<Item = Result<Row<Self::Key>, Self::Error>> + '_>;
    }
    impl Stream for u8 {
        type Item = Result<Row<u8>, u8>;
        fn first(&self) -> Self::Item {
            Ok(Row(*self))
        }
    }
    impl Table for u8 {
        type Key = u8;
        type Error = u8;
        fn open(&self) -> Box<dyn Stream<Item = Result<Row<u8>, u8>> + '_> {
            Box::new(*self)
        }
    }
    assert_eq!(AnyTable::Byte(4).open().first().map(|row| row.0), Ok(4));
}
