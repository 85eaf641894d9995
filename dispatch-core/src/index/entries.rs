//! The keys in the form that a lookup compares against.

use super::text::{letter_bits, short_word};
use super::{Keys, Shape};

/// The lanes, length and row of each key, in the order of the list.
///
/// `KEYS` and `WORDS` are at least the [`Shape`]'s fields of those names.
#[derive(Debug)]
pub struct Entries<const KEYS: usize, const WORDS: usize> {
    pub(super) words: [u64; WORDS],
    pub(super) lengths: [u16; KEYS],
    pub(super) rows: [u16; KEYS],
}

impl<const KEYS: usize, const WORDS: usize> Entries<KEYS, WORDS> {
    /// Reads every key as a lookup would read it.
    #[must_use]
    pub const fn new(keys: Keys<'_>, shape: &Shape) -> Self {
        let mut entries = Self { words: [0; WORDS], lengths: [0; KEYS], rows: [0; KEYS] };
        let mut position = 0;
        while position < shape.keys {
            let (key, row) = keys[position];
            let key = key.as_bytes();
            let len = key.len();
            write_lanes(&mut entries.words, position * shape.stride, key, len, shape);
            entries.lengths[position] = len as u16;
            entries.rows[position] = row;
            position += 1;
        }
        entries
    }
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
