//! How an integer table meets a database's integers, which are signed and 16, 32 or 64 bits wide.

use core::any::type_name;
use core::error::Error;
use core::fmt::{self, Display, Formatter};

use crate::{Table, UnknownValue};

/// The type of an integer table.
#[diagnostic::on_unimplemented(message = "no SQL integer holds a `{Self}`; use a table of at most 64 bits")]
pub trait Integer: Copy + TryFrom<i64> {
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
pub fn read<I: Integer, T>(
    table: &'static Table,
    stored: i64,
    read: impl FnOnce(I) -> Result<T, UnknownValue<I>>,
) -> Result<T, UnknownValue<i64>> {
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
