//! The indexes behind string and integer tables, which are built while the user's crate compiles.
//!
//! `docs/lookup.md` explains the design. The builders run in the compiler's interpreter, which is
//! slow and counts every call against a limit, so they prefer operators to the methods of `core`.
//!
//! An optimised build inlines all of a lookup, and the table's constants then remove the loops and
//! every path that the table does not need. A debug build shares one copy.

mod cells;
pub mod integers;
mod slots;
pub mod strings;
mod twins;

pub use slots::Layout;

/// What a lookup gives for a value that no row has.
pub const MISS: u16 = u16::MAX;
