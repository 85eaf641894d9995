//! What a table derives without another library. The `libraries` workspace tests the rest.
#![deny(warnings)]

mod hook;
mod newtypes;
mod strings;

use dispatch_core::{MissingValue, UnknownValue};

/// For `error = ..`.
#[derive(Debug, PartialEq)]
enum Refusal {
    Unknown,
    Missing,
    Zero,
}

impl<V> From<UnknownValue<V>> for Refusal {
    fn from(_: UnknownValue<V>) -> Self {
        Self::Unknown
    }
}

impl From<MissingValue> for Refusal {
    fn from(_: MissingValue) -> Self {
        Self::Missing
    }
}
