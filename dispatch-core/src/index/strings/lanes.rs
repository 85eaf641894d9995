//! The keys in the form that a lookup compares against: `stride` words for each, in the list's order.
//!
//! ```text
//! a key                     lane 0, lane 1, ...
//! under `ignore_case`       lane 0, lane 1, ... in lower case, then the case bits of each one's letters
//! a long key                LONG_KEY_TAG + its number among the long keys, then zeros
//! ```

use super::keys::Keys;
use super::shape::Shape;
use super::text::{letter_bits, short_word};

/// Marks the first word of a long key. No UTF-8 has a byte `0xff`, so no lane looks like it.
pub(super) const LONG_KEY_TAG: u64 = 0xff << 56;

/// The `$width` bytes of `$key` from `$at` on. A macro saves the interpreter a call.
macro_rules! chunk_at {
    ($key:expr, $at:expr, $width:expr) => {
        match $width {
            8 => u64::from_le_bytes([
                $key[$at],
                $key[$at + 1],
                $key[$at + 2],
                $key[$at + 3],
                $key[$at + 4],
                $key[$at + 5],
                $key[$at + 6],
                $key[$at + 7],
            ]),
            4 => u32::from_le_bytes([$key[$at], $key[$at + 1], $key[$at + 2], $key[$at + 3]]) as u64,
            2 => $key[$at] as u64 | ($key[$at + 1] as u64) << 8,
            _ => $key[$at] as u64,
        }
    };
}

/// Reads every key as a lookup would read it. `WORDS` is at least the [`Shape`]'s field of that name.
///
/// The chunks must be those that `lookup::read_lanes` reads. That function cannot serve here, because
/// its slice methods would cost the interpreter dozens of calls for each key.
#[must_use]
pub const fn lanes<const WORDS: usize>(keys: Keys<'_>, shape: &Shape) -> [u64; WORDS] {
    let Shape { width, covered_len, lane_count, .. } = *shape;
    let mut words = [0; WORDS];
    let mut long_keys = 0;
    let mut position = 0;
    while position < shape.key_count {
        let key = keys[position].0.as_bytes();
        let len = key.len();
        let first = position * shape.stride;
        position += 1;

        if len > covered_len {
            words[first] = LONG_KEY_TAG + long_keys;
            long_keys += 1;
            continue;
        }

        if len < width {
            words[first] = short_word(key);
        } else {
            // The chunks that end before the key does.
            let mut start = 0;
            while start + width < len {
                words[first + start / 8] |= chunk_at!(key, start, width) << (start % 8 * 8);
                start += width;
            }
            // All the others slide back to end where it does.
            let last_start = len - width;
            let last_chunk = chunk_at!(key, last_start, width);
            while start < covered_len {
                words[first + start / 8] |= last_chunk << (start % 8 * 8);
                start += width;
            }
        }

        if shape.ignore_case {
            let mut at = first;
            while at < first + lane_count {
                let letters = letter_bits(words[at]);
                words[at] |= letters;
                words[at + lane_count] = letters;
                at += 1;
            }
        }
    }
    words
}
