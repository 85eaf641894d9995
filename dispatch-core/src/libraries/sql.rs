//! How a table meets a database's columns: their types, their widths and their padding.

use core::any::type_name;
use core::error::Error;
use core::fmt::{self, Display, Formatter};

use crate::{Table, UnknownValue, Value};

/// The type of an integer table.
#[diagnostic::on_unimplemented(message = "no SQL integer holds a `{Self}`; use a table of at most 64 bits")]
pub trait Integer: Copy {
    /// The narrowest of `i16`, `i32` and `i64` that holds it, or else `i64`.
    type Column;

    fn widen(self) -> i128;
}

macro_rules! integers {
    ($($column:ty: $($integer:ty),*;)*) => {$($(
        impl Integer for $integer {
            type Column = $column;

            #[inline]
            fn widen(self) -> i128 {
                self as i128
            }
        }
    )*)*};
}

integers! {
    i16: i8, u8, i16;
    i32: u16, i32;
    i64: u32, i64, u64, isize, usize;
}

/// Reads a stored number. One that the table's type cannot hold is unknown like any other.
#[inline]
pub fn read<Stored: Copy, I: Integer + TryFrom<Stored>, T>(
    table: &'static Table,
    stored: Stored,
    read: impl FnOnce(I) -> Result<T, UnknownValue<I>>,
) -> Result<T, UnknownValue<Stored>> {
    I::try_from(stored).ok().and_then(|number| read(number).ok()).ok_or(UnknownValue::new(table, stored))
}

/// An outgoing number as a column's type.
#[inline]
pub fn fit<Column: TryFrom<i128>>(table: &'static Table, number: impl Integer) -> Result<Column, TooLarge> {
    let number = number.widen();
    Column::try_from(number).map_err(|_| TooLarge { table, number, column: type_name::<Column>() })
}

/// An outgoing number that its column cannot hold.
#[derive(Debug)]
pub struct TooLarge {
    table: &'static Table,
    number: i128,
    column: &'static str,
}

impl Display for TooLarge {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { table, number, column } = self;
        let (owner, table) = (table.owner, table.name());
        write!(f, "value {number} of `{owner}` in table `{table}` does not fit a column of `{column}`")
    }
}

impl Error for TooLarge {}

/// The text of a `CHAR(n)` column without the spaces that fill it up, unless they are part of a key.
pub fn unpadded<'a>(table: &Table, stored: &'a str) -> &'a str {
    let text: &str = stored.trim_end_matches(' ');
    if text.len() == stored.len() {
        return stored;
    }
    for row in table.rows() {
        for value in row.accepts() {
            if matches!(value, Value::Str(key) if key.eq_ignore_ascii_case(stored)) {
                return stored;
            }
        }
    }
    text
}

/// Whether a PostgreSQL type may hold integers. Diesel gives the type of a range, and before 2.4 that of
/// an array, for their elements too. A type that a user made may be a domain.
pub fn may_hold_integers(oid: u32) -> bool {
    const INTEGERS: [u32; 4] = [20, 21, 23, 26];
    const ARRAYS: [u32; 4] = [1005, 1007, 1016, 1028];
    const RANGES: [u32; 6] = [3904, 3905, 3926, 3927, 4451, 4536];
    const FIRST_OF_USERS: u32 = 16_384;
    INTEGERS.contains(&oid) || ARRAYS.contains(&oid) || RANGES.contains(&oid) || oid >= FIRST_OF_USERS
}

/// Whether a `type_name`, with or without a schema, names this PostgreSQL type.
pub fn names_type(type_name: &str, schema: &str, name: &str) -> bool {
    type_name == name || type_name.split_once('.') == Some((schema, name))
}
