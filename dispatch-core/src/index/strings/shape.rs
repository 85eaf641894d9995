//! What the keys' number and lengths decide: how an input is read, and how large the arrays are.

use super::Keys;
use crate::index::Layout;

/// The most 64-bit lanes that hold one key.
pub(super) const MAX_LANES: usize = 8;
const MAX_PIECES: usize = 8;
const MAX_REACH: usize = MAX_LANES * 8;

// Rough costs in instructions. Only their proportions matter.
const PIECE_COST: u64 = 6;
const SHORT_KEY_COST: u64 = 4;
const LONG_KEY_COST: u64 = 60;
const BLEND_COST: u64 = 11;
const BRANCH_COST: u64 = 2;
const WRONG_BRANCH_COST: u64 = 56;

/// The keys aim to take no more than this many bytes each, and the text of those above two words.
const BYTES_A_KEY: usize = 22;
/// What any table may take on top of that.
const FREE_BYTES: usize = 256;

/// How a table reads its input and how much room it needs.
///
/// An input is read as `pieces` overlapping pieces of `width` bytes, packed into `lanes` words.
/// A key below `width` bytes is *short*, and one above `reach` is *long*. Both take a branch.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// Whether ASCII letters match in either case.
    pub ignore_case: bool,
    /// The least length that is read into lanes. No key is shorter.
    pub shortest_read: usize,
    /// The greatest length that is read into lanes. Only long keys are longer.
    pub longest_read: usize,
    /// The length of the longest key.
    pub longest: usize,
    /// Bytes in a piece: 1, 2, 4 or 8.
    pub width: usize,
    /// Pieces read from an input.
    pub pieces: usize,
    /// The greatest length that the pieces cover without a gap.
    pub reach: usize,
    /// Words that the pieces fill.
    pub lanes: usize,
    /// Words stored for a key: its lanes, then under `ignore_case` a mask for each.
    pub stride: usize,
    /// Whether short keys of four bytes or more are read without a branch, at a cost to all keys.
    pub blends: bool,
    /// The number of keys.
    pub keys: usize,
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
        let lengths = Lengths::of(keys);
        let Lengths { count, shortest, longest, .. } = lengths;
        assert!(count < u16::MAX as usize, "the table is too large to index");

        let Reading { width, pieces, blends } = lengths.cheapest_reading();
        let reach = width * pieces;
        // An input just outside the keys' lengths is cheaper to compare than to branch on.
        let (shortest_read, longest_read) = if shortest > reach {
            (reach, reach)
        } else if shortest < longest && longest < width {
            (shortest, width - 1)
        } else if shortest < longest {
            (if shortest < width { shortest } else { shortest - shortest % width }, reach)
        } else {
            (shortest, longest)
        };
        let lanes = reach.div_ceil(8);
        let stride = if ignore_case { 2 * lanes } else { lanes };
        let layout = Layout::new(count, longest_read - shortest_read);
        Self {
            ignore_case,
            shortest_read,
            longest_read,
            longest,
            width,
            pieces,
            reach,
            lanes,
            stride,
            blends,
            keys: count,
            long_keys: count - lengths.up_to(reach),
            stores_rows: !lengths.rows_are_positions,
            bytes: layout.bytes + if lengths.rows_are_positions { 0 } else { 2 * count },
            words: count * stride,
            layout,
        }
    }
}

struct Reading {
    width: usize,
    pieces: usize,
    blends: bool,
}

/// What one pass over the keys finds.
struct Lengths {
    count: usize,
    shortest: usize,
    longest: usize,
    total_bytes: usize,
    rows_are_positions: bool,
    /// For each length below `longest`, the number of keys that are no longer, and their bytes.
    running: [(usize, usize); MAX_REACH + 1],
}

impl Lengths {
    const fn of(keys: Keys<'_>) -> Self {
        let count = keys.len();
        let mut of_length = [0; MAX_REACH + 1];
        let (mut shortest, mut longest, mut total_bytes) = (usize::MAX, 0, 0);
        let mut rows_are_positions = true;
        let mut position = 0;
        while position < count {
            let (key, row) = keys[position];
            let len = key.len();
            if len <= MAX_REACH {
                of_length[len] += 1;
            }
            if len < shortest {
                shortest = len;
            }
            if len > longest {
                longest = len;
            }
            total_bytes += len;
            rows_are_positions &= row as usize == position;
            position += 1;
        }

        let mut running = [(count, total_bytes); MAX_REACH + 1];
        let (mut len, mut keys, mut bytes) = (0, 0, 0);
        while len <= MAX_REACH && len < longest {
            keys += of_length[len];
            bytes += of_length[len] * len;
            running[len] = (keys, bytes);
            len += 1;
        }
        Self { count, shortest, longest, total_bytes, rows_are_positions, running }
    }

    const fn up_to(&self, len: usize) -> usize {
        self.running[len].0
    }

    /// The bytes of the lanes, and of the long keys with their addresses.
    const fn bytes_for(&self, reach: usize) -> usize {
        let (covered, covered_bytes) = self.running[reach];
        self.count * reach.div_ceil(8) * 8 + (self.count - covered) * 16 + self.total_bytes - covered_bytes
    }

    /// Weighs more pieces for every key against a branch for the keys that they would not cover.
    const fn cheapest_reading(&self) -> Reading {
        let count = self.count as u64;
        let allowance = FREE_BYTES + self.count * BYTES_A_KEY + self.total_bytes - self.running[16].1;
        let (mut best, mut best_cost) = (Reading { width: 8, pieces: 1, blends: false }, u64::MAX);
        let mut width = 8;
        while width > 0 {
            let short = self.up_to(width - 1) as u64;
            // Short keys branch once more, on whether they have four bytes.
            let tiny = if width > 4 { self.up_to(3) as u64 } else { 0 };
            let branching = branch_cost(short, count, SHORT_KEY_COST) + branch_cost(tiny, short, 0);
            let blending = count * BLEND_COST + branch_cost(tiny, count, SHORT_KEY_COST);
            let blends = width == 8 && blending < branching;
            let short_cost = if blends { blending } else { branching };
            let (mut pieces, mut long) = (1, 1);
            while long > 0 && pieces <= MAX_PIECES {
                let reading_cost = short_cost + count * pieces as u64 * PIECE_COST;
                if reading_cost >= best_cost {
                    break;
                }
                let reach = pieces * width;
                long = count - self.up_to(reach) as u64;
                let excess = if reach > 24 { self.bytes_for(reach).saturating_sub(allowance) } else { 0 };
                let cost = reading_cost + branch_cost(long, count, LONG_KEY_COST) + 8 * excess as u64;
                if cost < best_cost {
                    (best, best_cost) = (Reading { width, pieces, blends }, cost);
                }
                pieces += 1;
            }
            width /= 2;
        }
        best
    }
}

/// The cost of a side path that `taking` of `count` keys take, in an order that nothing predicts.
const fn branch_cost(taking: u64, count: u64, path_cost: u64) -> u64 {
    let rarer = if 2 * taking < count { taking } else { count - taking };
    let testing = if rarer > 0 { count } else { 0 };
    testing * BRANCH_COST + rarer * WRONG_BRANCH_COST + taking * path_cost
}
