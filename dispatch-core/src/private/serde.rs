//! The visitors behind `derive(Deserialize)` on a table.

use core::fmt::{self, Debug, Display, Formatter};
use core::marker::PhantomData;

use serde_core::de::{self, Unexpected, Visitor};
pub use serde_core::ser::Error;
pub use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use crate::error::Accepted;
use crate::{Table, UnknownValue};

/// Reads a string or byte string and hands it to `read`.
#[inline]
pub fn read_str<'de, D: Deserializer<'de>, T, E: Display>(
    deserializer: D,
    table: &'static Table,
    read: impl Fn(&str) -> Result<T, E>,
) -> Result<T, D::Error> {
    deserializer.deserialize_str(StrVisitor { table, read })
}

/// Reads an integer of any width and hands it to `read`.
#[inline]
pub fn read_int<'de, D: Deserializer<'de>, I: Integer, T, E: Display>(
    deserializer: D,
    table: &'static Table,
    read: impl Fn(I) -> Result<T, E>,
) -> Result<T, D::Error> {
    I::request(deserializer, IntVisitor { table, read, integer: PhantomData })
}

fn expecting(f: &mut Formatter<'_>, what: &str, table: &'static Table) -> fmt::Result {
    write!(f, "{what} for `{}` ({})", table.owner, Accepted(table))
}

/// Keeps the writing of a message out of the way of a hit.
#[cold]
fn refuse<F: de::Error>(error: impl Display) -> F {
    F::custom(error)
}

struct StrVisitor<R> {
    table: &'static Table,
    read: R,
}

impl<T, E: Display, R: Fn(&str) -> Result<T, E>> Visitor<'_> for StrVisitor<R> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        expecting(f, "a string", self.table)
    }

    #[inline]
    fn visit_str<F: de::Error>(self, text: &str) -> Result<T, F> {
        (self.read)(text).map_err(refuse)
    }

    fn visit_bytes<F: de::Error>(self, bytes: &[u8]) -> Result<T, F> {
        match core::str::from_utf8(bytes) {
            Ok(text) => self.visit_str(text),
            Err(_) => Err(F::invalid_value(Unexpected::Other("bytes that are not UTF-8"), &self)),
        }
    }
}

struct IntVisitor<I, R> {
    table: &'static Table,
    read: R,
    integer: PhantomData<I>,
}

impl<I, T, E: Display, R: Fn(I) -> Result<T, E>> IntVisitor<I, R> {
    #[inline]
    fn visit<Wide: Copy + Debug + TryInto<I>, F: de::Error>(self, number: Wide) -> Result<T, F> {
        match number.try_into() {
            Ok(number) => (self.read)(number).map_err(refuse),
            Err(_) => Err(refuse(UnknownValue::new(self.table, number))),
        }
    }
}

impl<I: Integer, T, E: Display, R: Fn(I) -> Result<T, E>> Visitor<'_> for IntVisitor<I, R> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        expecting(f, "an integer", self.table)
    }

    #[inline]
    fn visit_i64<F: de::Error>(self, number: i64) -> Result<T, F> {
        self.visit(i128::from(number))
    }

    #[inline]
    fn visit_u64<F: de::Error>(self, number: u64) -> Result<T, F> {
        self.visit(u128::from(number))
    }

    fn visit_i128<F: de::Error>(self, number: i128) -> Result<T, F> {
        self.visit(number)
    }

    fn visit_u128<F: de::Error>(self, number: u128) -> Result<T, F> {
        self.visit(number)
    }
}

/// The type of an integer table.
pub trait Integer: TryFrom<i128> + TryFrom<u128> {
    /// Asks for this width, which a format that does not describe itself must be told.
    fn request<'de, D: Deserializer<'de>, V: Visitor<'de>>(from: D, visitor: V)
    -> Result<V::Value, D::Error>;
}

macro_rules! integers {
    ($($integer:ty => $method:ident,)*) => {$(
        impl Integer for $integer {
            fn request<'de, D: Deserializer<'de>, V: Visitor<'de>>(
                from: D,
                visitor: V,
            ) -> Result<V::Value, D::Error> {
                from.$method(visitor)
            }
        }
    )*};
}

integers! {
    i8 => deserialize_i8, i16 => deserialize_i16, i32 => deserialize_i32,
    i64 => deserialize_i64, i128 => deserialize_i128, isize => deserialize_i64,
    u8 => deserialize_u8, u16 => deserialize_u16, u32 => deserialize_u32,
    u64 => deserialize_u64, u128 => deserialize_u128, usize => deserialize_u64,
}
