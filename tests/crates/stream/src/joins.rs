//! The types that join what handlers return, as generated code builds them.

use std::cell::Cell;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use dispatch_core::__private::{iterable, stream};
use futures_util::stream::{FusedStream, iter, once};
use futures_util::{Stream, StreamExt};

#[test]
fn a_stream_that_must_stay_pinned_is_polled_in_place() {
    let waits_once = || async {
        let (mut waited, number) = (false, 4);
        let borrowed = &number;
        std::future::poll_fn(|_| {
            if std::mem::replace(&mut waited, true) { Poll::Ready(()) } else { Poll::Pending }
        })
        .await;
        *borrowed
    };
    let joined = |left| match left {
        true => stream::Left(stream::map(once(waits_once()), |number| number * 10)),
        false => stream::Right(iter([1, 2]).fuse()),
    };
    for (left, length, polls) in [
        (true, 1, [Poll::Pending, Poll::Ready(Some(40)), Poll::Ready(None)]),
        (false, 2, [Poll::Ready(Some(1)), Poll::Ready(Some(2)), Poll::Ready(None)]),
    ] {
        let mut stream = pin!(joined(left));
        assert_eq!((stream.size_hint(), stream.is_terminated()), ((length, Some(length)), false));
        assert_eq!(
            [(); 3].map(|()| stream.as_mut().poll_next(&mut Context::from_waker(Waker::noop()))),
            polls
        );
        assert!(stream.is_terminated());
    }
}

#[test]
fn a_collection_becomes_an_iterator_only_when_the_caller_asks() {
    #[derive(Clone)]
    struct Counted<'a>(&'a Cell<u8>);
    impl IntoIterator for Counted<'_> {
        type Item = u8;
        type IntoIter = std::ops::Range<u8>;
        fn into_iter(self) -> Self::IntoIter {
            self.0.set(self.0.get() + 1);
            1..3
        }
    }
    let calls = Cell::new(0);
    let [left, right] = [iterable::Left(iterable::map(Counted(&calls), |n| n * 2)), iterable::Right(vec![7])];
    let copy = left.clone();
    assert_eq!(calls.get(), 0);
    assert_eq!(
        left.into_iter().chain(right).chain(copy.into_iter().rev()).collect::<Vec<_>>(),
        [2, 4, 7, 4, 2]
    );
    assert_eq!(calls.get(), 2);
}
