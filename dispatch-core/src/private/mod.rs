//! What generated code calls. None of it is public API.

pub use dispatch_macros::forward;

pub use self::either::Either::{self, Left, Right};
pub use self::either::iterable;
#[cfg(feature = "stream")]
pub use self::either::stream;
pub use self::elements::Elements;
pub use self::same_type::same_type;
pub use self::slots::{HasKind, Slots};
pub use crate::__unannotated as unannotated;
pub use crate::{__capture as capture, __if_serde as if_serde, __if_stream as if_stream};

use crate::{Row, Value};

pub mod capture;
pub mod claims;
mod either;
mod elements;
#[path = "../libraries/mod.rs"]
pub mod libraries;
mod same_type;
#[cfg(feature = "serde")]
pub mod serde;
mod slots;
pub mod standard;
mod unannotated;

/// The rows of a table in which each variant has one key, from their names and the index's keys.
pub const fn rows<const N: usize>(variants: &[&'static str; N], keys: &[(&'static str, u16)]) -> [Row; N] {
    let mut rows = [Row::In("", &[]); N];
    let mut at: usize = 0;
    while at < N {
        rows[at] = Row::One(variants[at], Value::Str(keys[at].0));
        at += 1;
    }
    rows
}

/// A number of an `integer` table, described as it would be if the table spelt its type out.
pub const fn aliased_number(bits: u128, signed: bool, width: u32, source: &'static str) -> Value {
    match (width, signed) {
        (65.., _) => Value::Source(source),
        (_, true) => Value::Signed(bits as i64),
        (_, false) => Value::Unsigned(bits as u64),
    }
}

/// Expands to its first block with the `serde` feature, and to its second without.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_serde {
    ({ $($with:tt)* } else { $($without:tt)* }) => { $($with)* };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_serde {
    ({ $($with:tt)* } else { $($without:tt)* }) => { $($without)* };
}
