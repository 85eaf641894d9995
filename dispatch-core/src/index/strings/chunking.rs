//! The cost model that chooses how wide a table's chunks are, and how many.
//!
//! Every chunk costs every lookup a few instructions. A key that is short or long costs a branch
//! instead, which is dear when it is mispredicted. Each width and count gets a cost, summed over one
//! lookup of every key, and the cheapest wins.

use super::keys::Summary;

const MAX_CHUNKS: usize = 8;

// Rough costs in instructions. Only their proportions matter.
const CHUNK_COST: u64 = 6;
const SHORT_KEY_COST: u64 = 4;
const LONG_KEY_COST: u64 = 60;
const BLEND_COST: u64 = 11;
const BRANCH_COST: u64 = 2;
const MISPREDICTION_COST: u64 = 56;
const EXCESS_BYTE_COST: u64 = 8;

/// The keys aim to take no more than this many bytes each, and the text of those above two words.
const BYTES_PER_KEY: usize = 22;
/// What any table may take on top of that.
const FREE_BYTES: usize = 256;
/// Chunks that cover no more than this are never charged for their room.
const FREE_COVERED_LEN: usize = 24;

/// How an input is cut up. The fields are those of the same names in `Shape`.
pub(super) struct Chunking {
    pub(super) width: usize,
    pub(super) chunk_count: usize,
    pub(super) blends: bool,
}

impl Chunking {
    /// Of equal costs, the widest chunks win, and then the fewest.
    pub(super) const fn cheapest(keys: &Summary) -> Self {
        let key_count = keys.key_count as u64;
        let mut best = Self { width: 8, chunk_count: 1, blends: false };
        let mut best_cost = u64::MAX;
        let mut width = 8;
        while width > 0 {
            let short_keys = ShortKeys::cheapest(keys, width);
            let mut chunk_count = 1;
            while chunk_count <= MAX_CHUNKS {
                let reading_cost = short_keys.cost + key_count * chunk_count as u64 * CHUNK_COST;
                if reading_cost >= best_cost {
                    break;
                }
                let covered_len = chunk_count * width;
                let long_keys = key_count - keys.keys_up_to[covered_len] as u64;
                let mut cost = reading_cost + branch_cost(long_keys, key_count, LONG_KEY_COST);
                if covered_len > FREE_COVERED_LEN {
                    cost += excess_bytes(keys, covered_len) as u64 * EXCESS_BYTE_COST;
                }
                if cost < best_cost {
                    best = Self { width, chunk_count, blends: short_keys.blends };
                    best_cost = cost;
                }
                if long_keys == 0 {
                    break;
                }
                chunk_count += 1;
            }
            width /= 2;
        }
        best
    }
}

/// How the keys below one chunk are read, and at what cost.
struct ShortKeys {
    blends: bool,
    cost: u64,
}

impl ShortKeys {
    /// Weighs a branch for the short keys against blending, which all keys pay for.
    const fn cheapest(keys: &Summary, width: usize) -> Self {
        let key_count = keys.key_count as u64;
        let short_keys = keys.keys_up_to[width - 1] as u64;
        let mut branching_cost = branch_cost(short_keys, key_count, SHORT_KEY_COST);
        if width < 8 {
            return Self { blends: false, cost: branching_cost };
        }

        // Either way, a branch sets the keys below four bytes apart.
        let below_four = keys.keys_up_to[3] as u64;
        branching_cost += branch_cost(below_four, short_keys, 0);
        let blending_cost = key_count * BLEND_COST + branch_cost(below_four, key_count, SHORT_KEY_COST);
        if blending_cost < branching_cost {
            Self { blends: true, cost: blending_cost }
        } else {
            Self { blends: false, cost: branching_cost }
        }
    }
}

/// By how many bytes the stored keys would pass their allowance, if the chunks cover `covered_len`.
const fn excess_bytes(keys: &Summary, covered_len: usize) -> usize {
    let text_above_two_words = keys.total_bytes - keys.bytes_up_to[16];
    let allowance = FREE_BYTES + keys.key_count * BYTES_PER_KEY + text_above_two_words;

    let lane_bytes = keys.key_count * covered_len.div_ceil(8) * 8;
    // A long key takes its text and a `&str`, which is counted as 16 bytes on every target.
    let long_keys = keys.key_count - keys.keys_up_to[covered_len];
    let long_key_bytes = long_keys * 16 + keys.total_bytes - keys.bytes_up_to[covered_len];
    (lane_bytes + long_key_bytes).saturating_sub(allowance)
}

/// The cost of a side path that `taking` of `count` keys take, in an order that nothing predicts.
const fn branch_cost(taking: u64, count: u64, path_cost: u64) -> u64 {
    // The processor guesses the commoner way. If all keys go one way, the branch counts as free.
    let mispredicted = if 2 * taking < count { taking } else { count - taking };
    let branches = if mispredicted > 0 { count } else { 0 };
    branches * BRANCH_COST + mispredicted * MISPREDICTION_COST + taking * path_cost
}
