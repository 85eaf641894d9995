//! The type that joins what different handlers return as `impl Trait`.

use core::iter::FusedIterator;

use crate::dispatch_enum;

pub mod iterable;
#[cfg(feature = "stream")]
pub mod stream;

/// One of two values. It has each trait here that both of them have.
#[dispatch_enum(
    core::iter::Iterator,
    core::iter::DoubleEndedIterator,
    core::iter::ExactSizeIterator,
    core::future::Future,
    core::fmt::Display,
    core::fmt::Debug,
    core::fmt::Write,
    core::error::Error,
    core::convert::AsRef,
    crate = crate
)]
#[cfg_attr(feature = "std", dispatch_enum(std::io::Read, std::io::Write, std::io::BufRead, std::io::Seek))]
#[derive(Clone, Copy)]
pub enum Either<L, R> {
    /// From a handler in the first half.
    Left(L),
    /// From a handler in the second half.
    Right(R),
}

impl<L: FusedIterator, R: FusedIterator<Item = L::Item>> FusedIterator for Either<L, R> {}

/// Expands to its first block with the `stream` feature, and to its second without.
#[cfg(feature = "stream")]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_stream {
    ({ $($with:tt)* } else { $($without:tt)* }) => { $($with)* };
}

#[cfg(not(feature = "stream"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_stream {
    ({ $($with:tt)* } else { $($without:tt)* }) => { $($without)* };
}
