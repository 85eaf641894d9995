//! What the keys' number and lengths decide: how an input is read, and how large the arrays are.

use super::Keys;

/// The most 64-bit lanes that hold one key.
pub(super) const MAX_LANES: usize = 8;
const MAX_PIECES: usize = 12;
const MAX_REACH: usize = MAX_LANES * 8;

/// Without pilots the slots grow with the square of the keys, to 4 KiB at this count.
const MAX_KEYS_WITHOUT_PILOTS: usize = 64;

// Rough costs in instructions. Only their proportions matter.
const PIECE_COST: u64 = 6;
const SHORT_KEY_COST: u64 = 8;
const LONG_KEY_COST: u64 = 70;
const BRANCH_COST: u64 = 3;
const WRONG_BRANCH_COST: u64 = 64;

/// How a table reads its input and how much room it needs.
///
/// An input is read as `pieces` overlapping pieces of `width` bytes, packed into `lanes` words.
/// A key below `width` bytes is *short*, and one above `reach` is *long*. Both take a branch.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// Whether ASCII letters match in either case.
    pub ignore_case: bool,
    /// No key is shorter than this.
    pub refuse_below: usize,
    /// No key is longer than this.
    pub refuse_above: usize,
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
    /// Whether every key's row is its position in the list, so that no row need be loaded.
    pub rows_are_positions: bool,
    /// The number of keys.
    pub keys: usize,
    /// Words stored for all keys.
    pub words: usize,
    /// The number of slots, a power of two.
    pub slots: usize,
    /// The number of pilots: a power of two, or zero where a seed alone parts the keys.
    pub pilots: usize,
    /// Seeds to try before settling for a linear search.
    pub seeds: u32,
}

impl Shape {
    /// Chooses the shape that is cheapest when all keys are asked for equally often.
    ///
    /// # Panics
    /// If there are more keys, or more bytes in a key, than a `u16` can count.
    #[must_use]
    pub const fn new(keys: Keys<'_>, ignore_case: bool) -> Self {
        let count = keys.len();

        let mut of_length = [0; MAX_REACH + 2];
        let (mut shortest, mut longest) = (usize::MAX, 0);
        let mut rows_are_positions = true;
        let mut position = 0;
        while position < count {
            let (key, row) = keys[position];
            let len = key.len();
            of_length[if len > MAX_REACH { MAX_REACH + 1 } else { len }] += 1;
            if len < shortest {
                shortest = len;
            }
            if len > longest {
                longest = len;
            }
            rows_are_positions &= row as usize == position;
            position += 1;
        }

        assert!(count < u16::MAX as usize && longest <= u16::MAX as usize, "the table is too large to index");

        let (width, pieces) = cheapest_reading(&of_length, count as u64, longest);
        let reach = width * pieces;
        // An input just outside the keys' lengths is cheaper to compare than to branch on.
        let (refuse_below, refuse_above) = if shortest < longest {
            let step = if shortest < width { 1 } else { width };
            (shortest - shortest % step, if longest < reach { reach } else { longest })
        } else {
            (shortest, longest)
        };
        let lanes = reach.div_ceil(8);
        let stride = if ignore_case { 2 * lanes } else { lanes };
        let (slots, pilots, seeds) = if count <= MAX_KEYS_WITHOUT_PILOTS {
            // At least one seed in three then leaves every key alone in its slot.
            ((count * count / 2).next_power_of_two(), 0, 128)
        } else {
            let slots = (2 * count).next_power_of_two();
            (slots, slots / 4, 16)
        };
        Self {
            ignore_case,
            refuse_below,
            refuse_above,
            width,
            pieces,
            reach,
            lanes,
            stride,
            rows_are_positions,
            keys: count,
            words: count * stride,
            slots,
            pilots,
            seeds,
        }
    }
}

/// Weighs more pieces for every key against a branch for the keys that they would not cover.
const fn cheapest_reading(of_length: &[u64], count: u64, longest: usize) -> (usize, usize) {
    let mut up_to = [count; MAX_REACH + 1];
    let (mut len, mut total) = (0, 0);
    while len <= MAX_REACH && len < longest {
        total += of_length[len];
        up_to[len] = total;
        len += 1;
    }

    let (mut best, mut best_cost) = ((1, 1), u64::MAX);
    let mut width = 8;
    while width > 0 {
        let short = up_to[width - 1];
        // Short keys branch once more, on whether they have four bytes.
        let tiny = if width > 4 { up_to[3] } else { 0 };
        let short_cost = branch_cost(short, count, SHORT_KEY_COST) + branch_cost(tiny, short, 0);
        let (mut pieces, mut long) = (1, 1);
        while long > 0 && pieces <= MAX_PIECES && pieces * width <= MAX_REACH {
            let reading_cost = short_cost + count * pieces as u64 * PIECE_COST;
            if reading_cost >= best_cost {
                break;
            }
            long = count - up_to[pieces * width];
            let cost = reading_cost + branch_cost(long, count, LONG_KEY_COST);
            // With one piece, long keys that end alike would have to be hashed in full.
            if cost < best_cost && (long == 0 || pieces > 1) {
                (best, best_cost) = ((width, pieces), cost);
            }
            pieces += 1;
        }
        width /= 2;
    }
    best
}

/// The cost of a side path that `taking` of `count` keys take, in an order that nothing predicts.
const fn branch_cost(taking: u64, count: u64, path_cost: u64) -> u64 {
    let rarer = if 2 * taking < count { taking } else { count - taking };
    let testing = if rarer > 0 { count } else { 0 };
    testing * BRANCH_COST + rarer * WRONG_BRANCH_COST + taking * path_cost
}
