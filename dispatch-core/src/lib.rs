#![doc = include_str!("crate.md")]
#![no_std]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

#[cfg(feature = "std")]
extern crate std;

mod error;
mod excerpt;
pub mod hook;
mod key;
mod kind;
#[cfg(all(doc, not(doctest)))]
pub mod manual;
mod missing_handler;
mod subset;
mod table;
mod variants;

#[doc(hidden)]
#[path = "private/mod.rs"]
pub mod __private;
#[doc(hidden)]
pub mod index;

#[doc = include_str!("enum_mapping.md")]
pub use dispatch_macros::EnumMapping;
#[doc = include_str!("dispatch_enum.md")]
pub use dispatch_macros::dispatch_enum;

pub use crate::error::{MissingValue, UnknownValue};
pub use crate::excerpt::Excerpt;
pub use crate::key::IntoKind;
pub use crate::kind::HasKind;
pub use crate::missing_handler::MissingHandler;
pub use crate::subset::Subset;
pub use crate::table::{EnumMapping, Row, Table, Value};
pub use crate::variants::Variants;
