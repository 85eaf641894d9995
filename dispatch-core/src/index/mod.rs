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

/// Keeps only the bits that tell `rows` rows from a miss, whose low bits are all ones. The optimiser can
/// then give a fallback its place in the array that it makes of a `match`, instead of a branch.
#[inline(always)]
#[must_use]
pub const fn narrowed(row: u16, rows: u16) -> u16 {
    row & ((rows + 1).next_power_of_two() - 1)
}

/// Moves one variant out of a constant array, which indexing could do only for a `Copy` enum.
///
/// The optimiser drops the copy of the array and the write to it, and leaves one load.
#[inline(always)]
pub const fn pick<T, const N: usize>(mut variants: [T; N], row: u16, spare: T) -> T {
    let row = if (row as usize) < N { row as usize } else { 0 };
    let picked = core::mem::replace(&mut variants[row], spare);
    core::mem::forget(variants);
    picked
}
