//! The ways into the crate. Each calls the other folders in turn.

mod attribute;
mod each;
mod forward;
mod on_enum;
mod on_impl;
mod on_trait;

pub use self::attribute::attribute;
pub use self::each::{each, in_variant};
pub use self::forward::forward;
