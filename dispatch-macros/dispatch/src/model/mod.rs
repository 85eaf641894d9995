//! An enum together with its traits: every item, and how the enum provides it.

mod binding;
mod bounds;
mod obstacles;
mod plan;
mod provided;
mod returned;
mod route;
mod substitution;
mod types;

pub(super) use self::plan::build;
pub(super) use self::returned::{Boxing, Join, Returned};
pub(super) use self::route::Route;
pub(super) use self::types::{Dispatch, Implemented, Item, Source};
