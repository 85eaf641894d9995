//! The row that a lookup gives, and what generated code does with it to reach a variant.

/// What a lookup gives for an input that is no key.
pub const MISS: u16 = u16::MAX;

/// Keeps only the bits that tell `rows` rows from a miss, whose low bits are all ones. The optimiser can
/// then give a fallback its place in the array that it makes of a `match`, instead of a branch.
#[inline(always)]
#[must_use]
pub const fn narrowed(row: u16, rows: u16) -> u16 {
    row & ((rows + 1).next_power_of_two() - 1)
}

/// Moves one variant out of a constant array, which indexing could do only for a `Copy` enum.
/// `spare` is any variant, and fills the gap.
///
/// The optimiser drops the copy of the array and the write to it, and leaves one load.
#[inline(always)]
pub const fn pick<T, const N: usize>(mut variants: [T; N], row: u16, spare: T) -> T {
    let row = if (row as usize) < N { row as usize } else { 0 };
    let picked = core::mem::replace(&mut variants[row], spare);
    core::mem::forget(variants);
    picked
}
