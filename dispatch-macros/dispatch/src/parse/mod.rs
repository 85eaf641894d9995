//! Reads the attribute's options and the item under it. A mistake in their form is reported here.

pub(crate) mod block;
pub(crate) mod cfg;
pub(crate) mod companion;
pub(crate) mod each;
pub(crate) mod handler;
pub(crate) mod helper;
pub(crate) mod imports;
pub(crate) mod item;
pub(crate) mod listed;
pub(crate) mod methods;
pub(crate) mod options;
pub(crate) mod payload;
pub(crate) mod replacement;
mod signature;
pub(crate) mod traits;
pub(crate) mod variant;
pub(crate) mod wrapper;
