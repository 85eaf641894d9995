//! The ways in which a table fails: at run time, and while the user's crate compiles.

use core::str::FromStr;

use crate::{Excerpt, MissingValue, Table, UnknownValue};

/// Refuses a number or an external value.
#[inline(always)]
pub const fn unknown<T, V>(table: &'static Table, value: V) -> Result<T, UnknownValue<V>> {
    Err(UnknownValue::new(table, value))
}

/// Refuses a string.
#[inline(always)]
pub const fn unknown_text<T>(table: &'static Table, text: &str) -> Result<T, UnknownValue<Excerpt>> {
    unknown(table, Excerpt::new(text))
}

/// Fails for a variant that has no outgoing value.
#[inline(always)]
pub const fn missing<T>(table: &'static Table, variant: &'static str) -> Result<T, MissingValue> {
    Err(MissingValue::new(table, variant))
}

/// The number that `text` spells, for `FromStr` on an integer table.
#[inline]
pub fn parse<I: FromStr>(table: &'static Table, text: &str) -> Result<I, UnknownValue<Excerpt>> {
    text.parse().or_else(|_| unknown_text(table, text))
}

/// Hands that number to `read`. If either step fails, the error names the text.
#[inline]
pub fn parse_and_read<I: FromStr, T>(
    table: &'static Table,
    text: &str,
    read: impl FnOnce(I) -> Result<T, UnknownValue<I>>,
) -> Result<T, UnknownValue<Excerpt>> {
    read(parse(table, text)?).or_else(|_| unknown_text(table, text))
}

/// In a constant, fails the build at the call unless the condition `holds`.
#[track_caller]
pub const fn require(holds: bool, message: &str) {
    assert!(holds, "{}", message);
}
