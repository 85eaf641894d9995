//! What is known once the parsed parts are put together: an enum with its traits and where it takes each
//! item from, the one signature that serves the methods of an `impl` block, and the patterns of `each`.

mod binding;
mod build;
mod dispatch;
mod obstacles;
mod pattern;
mod provided;
mod returned;
mod route;
mod source;
mod substitution;

pub(crate) use self::build::build;
pub(crate) use self::dispatch::{Dispatch, Implemented, Item, Lending, Source};
pub(crate) use self::pattern::Pattern;
pub(crate) use self::returned::{BoxedItems, Boxing, GivenType, Join, Returned, given_type};
pub(crate) use self::route::{Callee, Route, Step};
