//! The keys in the form that a lookup compares against.

use super::text::{letter_bits, short_word};
use super::{Keys, Shape};

/// The first lane of a long key is this plus its number among them. No UTF-8 has a byte `0xff`.
pub(super) const LONG: u64 = 0xff << 56;

/// Reads every key as a lookup would read it. `WORDS` is at least the [`Shape`]'s field of that name.
#[must_use]
pub const fn lanes<const WORDS: usize>(keys: Keys<'_>, shape: &Shape) -> [u64; WORDS] {
    let mut words = [0; WORDS];
    let (mut position, mut long_keys) = (0, 0);
    while position < shape.keys {
        let key = keys[position].0.as_bytes();
        let (first, len) = (position * shape.stride, key.len());
        if len > shape.reach {
            words[first] = LONG + long_keys;
            long_keys += 1;
        } else {
            write_lanes(&mut words, first, key, len, shape);
        }
        position += 1;
    }
    words
}

/// Mirrors `lookup::read_lanes`, whose slice methods would cost the interpreter dozens of calls.
const fn write_lanes(words: &mut [u64], first: usize, key: &[u8], len: usize, shape: &Shape) {
    let width = shape.width;
    if len < width {
        words[first] = short_word(key);
    } else {
        let (mut start, mut piece, mut read_at) = (0, 0, usize::MAX);
        while start < shape.reach {
            let next = start + width;
            let at = if next < shape.reach && next < len { start } else { len - width };
            if at != read_at {
                read_at = at;
                piece = match width {
                    8 => u64::from_le_bytes([
                        key[at],
                        key[at + 1],
                        key[at + 2],
                        key[at + 3],
                        key[at + 4],
                        key[at + 5],
                        key[at + 6],
                        key[at + 7],
                    ]),
                    4 => u32::from_le_bytes([key[at], key[at + 1], key[at + 2], key[at + 3]]) as u64,
                    2 => key[at] as u64 | (key[at + 1] as u64) << 8,
                    _ => key[at] as u64,
                };
            }
            words[first + start / 8] |= piece << (start % 8 * 8);
            start = next;
        }
    }

    let mut lane = first;
    while shape.ignore_case && lane < first + shape.lanes {
        let letters = letter_bits(words[lane]);
        words[lane] |= letters;
        words[lane + shape.lanes] = letters;
        lane += 1;
    }
}
