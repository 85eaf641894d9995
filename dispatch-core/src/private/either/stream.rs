//! Joins `impl Stream`. `Either` cannot, since it lends a side only if that is `Unpin`.

use core::fmt::{self, Debug, Formatter};
use core::pin::Pin;
use core::task::{Context, Poll};

use futures_core::{FusedStream, Stream};
use pin_project_lite::pin_project;

pin_project! {
    /// One of two streams, which stays pinned where it is.
    #[project = Side]
    #[derive(Clone, Copy)]
    pub enum Joined<L, R> {
        Left { #[pin] stream: L },
        Right { #[pin] stream: R },
    }
}

/// From a handler in the first half. Named like a variant, as the other joins are.
#[allow(non_snake_case)]
#[inline]
pub fn Left<L, R>(stream: L) -> Joined<L, R> {
    Joined::Left { stream }
}

/// From a handler in the second half.
#[allow(non_snake_case)]
#[inline]
pub fn Right<L, R>(stream: R) -> Joined<L, R> {
    Joined::Right { stream }
}

impl<L: Stream, R: Stream<Item = L::Item>> Stream for Joined<L, R> {
    type Item = L::Item;

    #[inline]
    fn poll_next(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Option<L::Item>> {
        match self.project() {
            Side::Left { stream } => stream.poll_next(context),
            Side::Right { stream } => stream.poll_next(context),
        }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        match self {
            Self::Left { stream } => stream.size_hint(),
            Self::Right { stream } => stream.size_hint(),
        }
    }
}

impl<L: FusedStream, R: FusedStream<Item = L::Item>> FusedStream for Joined<L, R> {
    #[inline]
    fn is_terminated(&self) -> bool {
        match self {
            Self::Left { stream } => stream.is_terminated(),
            Self::Right { stream } => stream.is_terminated(),
        }
    }
}

impl<L: Debug, R: Debug> Debug for Joined<L, R> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Left { stream } => stream.fmt(f),
            Self::Right { stream } => stream.fmt(f),
        }
    }
}

pin_project! {
    /// A stream whose items pass through a function.
    #[derive(Clone, Copy)]
    pub struct Mapped<S, F> {
        #[pin]
        stream: S,
        convert: F,
    }
}

/// What `Iterator::map` is to an iterator.
#[inline]
pub fn map<S: Stream, T, F: FnMut(S::Item) -> T>(stream: S, convert: F) -> Mapped<S, F> {
    Mapped { stream, convert }
}

impl<S: Stream, T, F: FnMut(S::Item) -> T> Stream for Mapped<S, F> {
    type Item = T;

    #[inline]
    fn poll_next(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Option<T>> {
        let this = self.project();
        this.stream.poll_next(context).map(|item| item.map(this.convert))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.stream.size_hint()
    }
}

impl<S: FusedStream, T, F: FnMut(S::Item) -> T> FusedStream for Mapped<S, F> {
    #[inline]
    fn is_terminated(&self) -> bool {
        self.stream.is_terminated()
    }
}

impl<S: Debug, F> Debug for Mapped<S, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.stream.fmt(f)
    }
}
