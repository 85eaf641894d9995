//! The run-time half: from a digest to its slot.

use super::layout::Layout;
use crate::index::packed::{self, U16_WIDTH};

/// Maps the low 64 bits of `$hash` to a number below `$count`. Where that is a power of two, the
/// result is the highest of those bits. A macro saves the interpreter a call.
macro_rules! reduce {
    ($hash:expr, $count:expr) => {
        (($hash as u64 as u128 * $count as u128) >> 64) as usize
    };
}
pub(super) use reduce;

/// The slot of `digest` before its offset is added. The search must compute the same.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(in crate::index) const fn base_slot(layout: &Layout, seed: u64, data: &[u8], digest: u64) -> usize {
    let mut hash = digest.wrapping_mul(seed);
    if layout.pilots > 0 {
        let bucket = reduce!(hash, layout.pilots);
        let pilot = packed::read(data, layout.pilots_start, U16_WIDTH, bucket) as u64;
        hash = hash.wrapping_mul(pilot);
    }
    reduce!(hash, layout.slots)
}
