//! The sizes at which a table is refused, or gets other code.

/// Within these two, the index of a string table builds without a compiler warning.
pub(crate) const MAX_KEYS: usize = 20_000;
pub(crate) const MAX_KEY_BYTES: usize = 1_024;

/// From this many arms on, a `match` gives way to an array. The optimiser would reach the same code,
/// but in a time that grows with the square of the arms.
pub(crate) const ARRAY_THRESHOLD: usize = 1_000;

/// The optimiser tells fewer numbers than this apart without an array.
pub(crate) const FEWEST_INDEXED: usize = 4;

/// Whether `count` numbers fill less than the two fifths of their extent from which the optimiser makes an array.
pub(crate) fn is_sparse(count: usize, extent: u128) -> bool {
    extent >= count as u128 * 5 / 2
}
