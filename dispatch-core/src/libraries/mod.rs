//! The libraries that a table's `derive(..)` knows by name. Each is one macro on [`crate::hook`].
//!
//! The macros name the user's own dependency, so this crate needs none of them. What needs no
//! library's types is ordinary Rust, in the public modules here. The derive checks a
//! library's options, and passes them on in the order in which the library's macro expects them.

pub mod captured;
pub mod command_line;
pub mod schema;
pub mod sql;
pub mod stand_ins;

mod clap;
mod diesel;
mod meaning;
mod postgres;
mod rusqlite;
mod schemars;
mod sqlx;
mod utoipa;

pub use crate::{
    __clap as clap, __diesel as diesel, __postgres as postgres_types, __rusqlite as rusqlite,
    __schemars as schemars, __sqlx as sqlx, __utoipa as utoipa,
};

/// Keeps items if a table has the direction that they need.
#[doc(hidden)]
#[macro_export]
macro_rules! __when {
    (true { $($items:tt)* }) => { $($items)* };
    (false { $($items:tt)* }) => {};
}

/// Keeps the first block for a string table, and the second for an integer table.
#[doc(hidden)]
#[macro_export]
macro_rules! __if_text {
    (text { $($text:tt)* } else $integer:tt) => { $($text)* };
    (integer $text:tt else { $($integer:tt)* }) => { $($integer)* };
}

/// What a database stores for a value. It leaves the function, whose error is boxed, if nothing can be stored.
#[doc(hidden)]
#[macro_export]
macro_rules! __to_store {
    ($table:ty, $value:expr) => {
        $crate::__private::libraries::captured::unmistakable(
            <$table>::TABLE,
            <$table>::write($value)?,
            |stored| <$table>::is_mistaken($value, stored),
        )?
    };
}
