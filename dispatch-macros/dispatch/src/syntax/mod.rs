//! Questions about syn's trees, and changes to them. Nothing here knows of wrappers or handlers.

pub(crate) mod attributes;
pub(crate) mod generics;
pub(crate) mod macros;
pub(crate) mod rewrite;
pub(crate) mod signature;
pub(crate) mod visibility;
