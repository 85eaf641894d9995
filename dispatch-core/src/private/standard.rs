//! The standard traits, described as a user would describe any foreign trait.
//!
//! A method with a body here is one that has a default in the standard library. Every method that is
//! stable in our `rust-version` is listed, unless no handler can override it or no wrapper can call it:
//! `docs/dispatch.md` names those.

pub use self::iter::{DoubleEndedIterator, ExactSizeIterator, Iterator};
use crate::dispatch_enum;

mod iter;

#[dispatch_enum(remote = core::fmt::Display)]
pub trait Display {
    fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result;
}

#[dispatch_enum(remote = core::fmt::Debug)]
pub trait Debug {
    fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result;
}

#[dispatch_enum(remote = core::fmt::Write)]
pub trait FmtWrite {
    fn write_str(&mut self, text: &str) -> ::core::fmt::Result;
    fn write_char(&mut self, character: char) -> ::core::fmt::Result {}
    fn write_fmt(&mut self, arguments: ::core::fmt::Arguments<'_>) -> ::core::fmt::Result {}
}

#[dispatch_enum(remote = core::error::Error)]
pub trait Error: ::core::fmt::Debug + ::core::fmt::Display {
    fn source(&self) -> ::core::option::Option<&(dyn ::core::error::Error + 'static)> {}
    #[deprecated]
    fn description(&self) -> &::core::primitive::str {}
    #[deprecated]
    fn cause(&self) -> ::core::option::Option<&dyn ::core::error::Error> {}
}

/// Calls of the deprecated methods, which would warn in the user's crate, where `forbid` may rule out `allow`.
#[allow(deprecated)]
pub mod deprecated {
    use core::error::Error;

    #[inline]
    pub fn description<E: Error + ?Sized>(error: &E) -> &str {
        error.description()
    }

    #[inline]
    pub fn cause<E: Error + ?Sized>(error: &E) -> Option<&dyn Error> {
        error.cause()
    }
}

#[dispatch_enum(remote = core::future::Future)]
pub trait Future {
    type Output;
    fn poll(
        self: ::core::pin::Pin<&mut Self>,
        context: &mut ::core::task::Context<'_>,
    ) -> ::core::task::Poll<Self::Output>;
}

#[dispatch_enum(remote = core::convert::AsRef)]
pub trait AsRef<Target: ?::core::marker::Sized> {
    fn as_ref(&self) -> &Target;
}

#[cfg(feature = "std")]
pub use self::io::{BufRead, Read, Seek, Write};

#[cfg(feature = "std")]
mod io {
    use crate::dispatch_enum;

    #[dispatch_enum(remote = std::io::Read)]
    pub trait Read {
        fn read(&mut self, buffer: &mut [u8]) -> ::std::io::Result<usize>;
        fn read_vectored(&mut self, buffers: &mut [::std::io::IoSliceMut<'_>]) -> ::std::io::Result<usize> {}
        fn read_to_end(&mut self, buffer: &mut ::std::vec::Vec<u8>) -> ::std::io::Result<usize> {}
        fn read_to_string(&mut self, buffer: &mut ::std::string::String) -> ::std::io::Result<usize> {}
        fn read_exact(&mut self, buffer: &mut [u8]) -> ::std::io::Result<()> {}
    }

    #[dispatch_enum(remote = std::io::Write)]
    pub trait Write {
        fn write(&mut self, buffer: &[u8]) -> ::std::io::Result<usize>;
        fn flush(&mut self) -> ::std::io::Result<()>;
        fn write_vectored(&mut self, buffers: &[::std::io::IoSlice<'_>]) -> ::std::io::Result<usize> {}
        fn write_all(&mut self, buffer: &[u8]) -> ::std::io::Result<()> {}
        fn write_fmt(&mut self, arguments: ::core::fmt::Arguments<'_>) -> ::std::io::Result<()> {}
    }

    #[dispatch_enum(remote = std::io::BufRead)]
    pub trait BufRead: ::std::io::Read {
        fn fill_buf(&mut self) -> ::std::io::Result<&[u8]>;
        fn consume(&mut self, amount: usize);
        fn read_until(
            &mut self,
            delimiter: u8,
            buffer: &mut ::std::vec::Vec<u8>,
        ) -> ::std::io::Result<usize> {
        }
        fn skip_until(&mut self, delimiter: u8) -> ::std::io::Result<usize> {}
        fn read_line(&mut self, buffer: &mut ::std::string::String) -> ::std::io::Result<usize> {}
    }

    #[dispatch_enum(remote = std::io::Seek)]
    pub trait Seek {
        fn seek(&mut self, position: ::std::io::SeekFrom) -> ::std::io::Result<u64>;
        fn rewind(&mut self) -> ::std::io::Result<()> {}
        fn stream_position(&mut self) -> ::std::io::Result<u64> {}
        fn seek_relative(&mut self, offset: i64) -> ::std::io::Result<()> {}
    }
}

#[cfg(not(feature = "std"))]
pub use crate::{__needs_std as BufRead, __needs_std as Read, __needs_std as Seek, __needs_std as Write};

#[cfg(not(feature = "std"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __needs_std {
    ($($state:tt)*) => {
        ::core::compile_error!(
            "the `std::io` traits need a feature; \
             add `features = [\"std\"]` to the `dispatch-core` dependency"
        );
    };
}
