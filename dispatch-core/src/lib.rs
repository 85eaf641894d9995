//! Enum mapping and dispatch, checked at compile time.
#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

#[cfg(feature = "std")]
extern crate std;

mod error;
mod excerpt;
mod table;

#[doc(hidden)]
#[path = "private/mod.rs"]
pub mod __private;
#[doc(hidden)]
pub mod index;

pub use dispatch_macros::{EnumMapping, dispatch_enum};

pub use crate::error::{MissingValue, UnknownValue};
pub use crate::excerpt::Excerpt;
pub use crate::table::{EnumMapping, Row, Table, Value};
