//! What the keys' number and lengths decide: how an input is read, and how large the arrays are.

use super::chunking::Chunking;
use super::keys::{Keys, Summary};
use crate::index::packed::U16_WIDTH;
use crate::index::perfect_hash::Layout;

/// How a table reads its input and how much room it needs.
///
/// An input is read as `chunk_count` chunks of `width` bytes, packed into `lane_count` lanes.
/// A key below `width` bytes is *short*, and one above `covered_len` is *long*. Both take a branch.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// Whether ASCII letters match in either case.
    pub ignore_case: bool,
    /// The least length that is read into lanes. No key is shorter.
    pub shortest_read: usize,
    /// The greatest length that is read into lanes. Only long keys are longer.
    pub longest_read: usize,
    /// The length of the longest key.
    pub longest_key: usize,
    /// Bytes in a chunk: 1, 2, 4 or 8.
    pub width: usize,
    /// Chunks read from an input.
    pub chunk_count: usize,
    /// The greatest length that the chunks cover without a gap.
    pub covered_len: usize,
    /// Lanes that the chunks fill.
    pub lane_count: usize,
    /// Words stored for a key: its lanes, then under `ignore_case` a mask of each one's letters.
    pub stride: usize,
    /// Whether short keys of four bytes or more are read without a branch, at a cost to all keys.
    pub blends: bool,
    /// The number of keys.
    pub key_count: usize,
    /// The number of long keys.
    pub long_keys: usize,
    /// Whether some key's row is not its position in the list.
    pub stores_rows: bool,
    /// Bytes in the perfect hash and the rows.
    pub bytes: usize,
    /// Words stored for all keys.
    pub words: usize,
    /// The room for the perfect hash.
    pub layout: Layout,
}

impl Shape {
    /// Chooses the shape that is cheapest when all keys are asked for equally often.
    ///
    /// # Panics
    /// If there are more keys than a `u16` can count.
    #[must_use]
    pub const fn new(keys: Keys<'_>, ignore_case: bool) -> Self {
        let summary = Summary::of(keys);
        let key_count = summary.key_count;
        assert!(key_count < u16::MAX as usize, "the table is too large to index");

        let Chunking { width, chunk_count, blends } = Chunking::cheapest(&summary);
        let covered_len = width * chunk_count;
        let lane_count = covered_len.div_ceil(8);
        let stride = if ignore_case { 2 * lane_count } else { lane_count };
        let ReadLengths { shortest_read, longest_read } = ReadLengths::new(&summary, width, covered_len);
        let layout = Layout::new(key_count, longest_read - shortest_read);
        let stores_rows = !summary.rows_are_positions;
        let row_bytes = if stores_rows { key_count * U16_WIDTH } else { 0 };
        Self {
            ignore_case,
            shortest_read,
            longest_read,
            longest_key: summary.longest,
            width,
            chunk_count,
            covered_len,
            lane_count,
            stride,
            blends,
            key_count,
            long_keys: key_count - summary.keys_up_to[covered_len],
            stores_rows,
            bytes: layout.bytes + row_bytes,
            words: key_count * stride,
            layout,
        }
    }
}

/// The lengths of input that are read into lanes.
struct ReadLengths {
    shortest_read: usize,
    longest_read: usize,
}

impl ReadLengths {
    /// An input just outside the keys' lengths is cheaper to compare than to branch on, so the bounds
    /// are widened to whole chunks.
    const fn new(keys: &Summary, width: usize, covered_len: usize) -> Self {
        let Summary { shortest, longest, .. } = *keys;
        if shortest > covered_len {
            // Every key is long, or there is none.
            Self { shortest_read: covered_len, longest_read: covered_len }
        } else if shortest == longest {
            Self { shortest_read: shortest, longest_read: longest }
        } else if longest < width {
            // Every key is short.
            Self { shortest_read: shortest, longest_read: width - 1 }
        } else if shortest < width {
            // Some keys are short.
            Self { shortest_read: shortest, longest_read: covered_len }
        } else {
            Self { shortest_read: shortest - shortest % width, longest_read: covered_len }
        }
    }
}
