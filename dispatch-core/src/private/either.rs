//! The type that joins what different handlers return as `impl Trait`.

use core::iter::FusedIterator;

use crate::dispatch_enum;

/// One of two values. It has each trait here that both of them have.
#[dispatch_enum(
    core::iter::Iterator,
    core::iter::DoubleEndedIterator,
    core::iter::ExactSizeIterator,
    core::future::Future,
    core::fmt::Display,
    core::fmt::Debug,
    core::error::Error,
    core::convert::AsRef,
    crate = crate
)]
#[derive(Clone, Copy)]
pub enum Either<L, R> {
    /// From a handler in the first half.
    Left(L),
    /// From a handler in the second half.
    Right(R),
}

impl<L: FusedIterator, R: FusedIterator<Item = L::Item>> FusedIterator for Either<L, R> {}
