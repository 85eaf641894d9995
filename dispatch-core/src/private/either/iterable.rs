//! Joins `impl IntoIterator`. `Either` cannot, since as an iterator it has that trait already.
//!
//! A handler's `into_iter` runs when the caller's does, so `Clone` and `Send` are those of what the
//! handler returned, and not those of its iterator.

use core::fmt::{self, Debug, Formatter};
use core::iter::Map;

pub use self::Iterable::{Left, Right};
use super::Either;
use crate::dispatch_enum;

/// One of two collections.
#[dispatch_enum(core::fmt::Debug, crate = crate)]
#[derive(Clone, Copy)]
pub enum Iterable<L, R> {
    /// From a handler in the first half.
    Left(L),
    /// From a handler in the second half.
    Right(R),
}

impl<L: IntoIterator, R: IntoIterator<Item = L::Item>> IntoIterator for Iterable<L, R> {
    type Item = L::Item;
    type IntoIter = Either<L::IntoIter, R::IntoIter>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        match self {
            Left(items) => Either::Left(items.into_iter()),
            Right(items) => Either::Right(items.into_iter()),
        }
    }
}

/// A collection whose items pass through a function as they come out.
#[derive(Clone, Copy)]
pub struct Mapped<I, F> {
    items: I,
    convert: F,
}

/// What `Iterator::map` is to an iterator.
#[inline]
pub fn map<I: IntoIterator, T, F: FnMut(I::Item) -> T>(items: I, convert: F) -> Mapped<I, F> {
    Mapped { items, convert }
}

impl<I: IntoIterator, T, F: FnMut(I::Item) -> T> IntoIterator for Mapped<I, F> {
    type Item = T;
    type IntoIter = Map<I::IntoIter, F>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.items.into_iter().map(self.convert)
    }
}

impl<I: Debug, F> Debug for Mapped<I, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.items.fmt(f)
    }
}
