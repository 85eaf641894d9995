//! Reads the attribute's arguments and the trait or enum under it.

pub(super) mod arguments;
pub(super) mod attributes;
pub(super) mod imports;
pub(super) mod listed;
pub(super) mod signature;
pub(super) mod traits;
pub(super) mod types;
pub(super) mod wrapper;
