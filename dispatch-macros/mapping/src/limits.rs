//! The size limits of a string table, within which its index builds without a compiler warning.

pub(super) const MAX_KEYS: usize = 20_000;
pub(super) const MAX_KEY_BYTES: usize = 1_024;
