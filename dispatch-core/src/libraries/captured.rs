//! Keeps a database from storing a captured value that it would read back as another variant.
//!
//! What one table does not know may be a key of another. Without this, outside input could choose a status.

use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};
use core::mem::discriminant;

use super::sql::Integer;
use crate::{Excerpt, Table};

/// An outgoing string or number.
pub trait Outgoing: Copy {
    /// What an error keeps of it.
    type Kept: Debug;

    fn kept(self) -> Self::Kept;

    /// What a column may give back in its place. `CHAR(n)` loses the spaces at the end.
    fn as_read(self) -> Self {
        self
    }
}

impl Outgoing for &str {
    type Kept = Excerpt;

    fn kept(self) -> Excerpt {
        Excerpt::new(self)
    }

    fn as_read(self) -> Self {
        self.trim_end_matches(' ')
    }
}

impl<I: Integer> Outgoing for I {
    type Kept = i128;

    fn kept(self) -> i128 {
        self.widen()
    }
}

/// Whether two values of an enum are different variants.
#[inline]
pub fn differ<T>(written: &T, read: &T) -> bool {
    discriminant(written) != discriminant(read)
}

/// Lets a value through, unless it would be mistaken for another variant when it is read.
#[inline]
pub fn unmistakable<V: Outgoing + PartialEq>(
    table: &'static Table,
    value: V,
    is_mistaken: impl Fn(V) -> bool,
) -> Result<V, Mistakable<V::Kept>> {
    let as_read: V = value.as_read();
    if is_mistaken(value) || (as_read != value && is_mistaken(as_read)) {
        return Err(Mistakable { table, value: value.kept() });
    }
    Ok(value)
}

/// A captured value that is a key of another variant in the table that would store it.
#[derive(Debug)]
pub struct Mistakable<V> {
    table: &'static Table,
    value: V,
}

impl<V: Debug> Display for Mistakable<V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { table, value } = self;
        write!(f, "captured value {value:?} of `{}` is not stored, ", table.owner)?;
        write!(f, "because table `{}` would read it back as another variant", table.name())
    }
}

impl<V: Debug> Error for Mistakable<V> {}
