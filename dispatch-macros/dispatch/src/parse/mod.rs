//! Reads the attribute's arguments and the item under it.

pub(super) mod arguments;
pub(super) mod attributes;
pub(super) mod companion;
pub(super) mod helper;
pub(super) mod imports;
pub(super) mod listed;
pub(super) mod members;
pub(super) mod methods;
pub(super) mod signature;
pub(super) mod traits;
pub(super) mod variant;
pub(super) mod wrapper;
