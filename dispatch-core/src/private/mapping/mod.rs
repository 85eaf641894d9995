//! All that the code of `#[derive(EnumMapping)]` names, which imports this module as `__`.
//!
//! One short path keeps that code readable, and safe from a user's own `Result`, `From` or `u16`.

pub use core::convert::{AsRef, From, Infallible, Into, TryFrom};
pub use core::default::Default;
pub use core::mem::take;
pub use core::option::Option;
pub use core::primitive::{i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize};
pub use core::result::Result::{self, Ok};
pub use core::str::FromStr;
pub use core::{fmt, matches};

pub use self::claims::{Claim, Rivals, require_no_rival};
pub use self::elements::Elements;
pub use self::errors::{missing, parse, parse_and_read, require, unknown, unknown_text};
pub use self::integer::Integer;
pub use self::remaining::{List, Shadowed, is_shadowed};
pub use super::libraries;
#[cfg(feature = "serde")]
pub use super::serde;
pub use crate::Value::{Fallback, Signed, Source, Str, Unsigned};
pub use crate::hook::{self, Key};
pub use crate::index::integers::{Index, Shape, Span};
pub use crate::index::strings;
pub use crate::index::{narrowed, pick};
pub use crate::{
    __capture as capture, __if_serde as if_serde, EnumMapping, Excerpt, MissingValue, Row, Table,
    UnknownValue, Variants,
};

pub mod capture;
mod claims;
mod elements;
mod errors;
mod integer;
mod remaining;

/// Each key of a string table, with the number of its arm.
pub type Keys = strings::Keys<'static>;

/// The rows of a table in which each variant has one key, from their names and the index's keys.
pub const fn rows<const N: usize>(variants: &[&'static str; N], keys: Keys) -> [Row; N] {
    let mut rows = [Row::In("", &[]); N];
    let mut at: usize = 0;
    while at < N {
        rows[at] = Row::One(variants[at], Str(keys[at].0));
        at += 1;
    }
    rows
}
