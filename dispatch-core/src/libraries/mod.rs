//! The libraries that a table's `derive(..)` knows by name. Each is one macro on [`crate::hook`].
//!
//! The macros name the user's own dependency, so this crate needs none of them. What needs no
//! library's types is ordinary Rust, in `command_line`, `schema` and `sql`.

pub mod command_line;
pub mod schema;
pub mod sql;

mod clap;
mod diesel;
mod rusqlite;
mod schemars;
mod sqlx;
mod utoipa;

pub use self::diesel::without_backends;
pub use self::sqlx::without_postgres;
pub use crate::{
    __clap as clap, __diesel as diesel, __rusqlite as rusqlite, __schemars as schemars, __sqlx as sqlx,
    __utoipa as utoipa,
};

/// Keeps items if a table has the direction that they need.
#[doc(hidden)]
#[macro_export]
macro_rules! __when {
    (true { $($items:tt)* }) => { $($items)* };
    (false { $($items:tt)* }) => {};
}
