//! The keys in the form that a lookup compares against.

use super::text::{letter_bits, short_word};
use super::{Keys, Shape};

/// The first lane of a long key is this plus its number among them. No UTF-8 has a byte `0xff`.
pub(super) const LONG: u64 = 0xff << 56;

/// The keys, in the order of the list.
///
/// `WORDS`, `ROWS` and `LONG_KEYS` are at least the [`Shape`]'s fields of those names.
#[derive(Debug)]
pub struct Entries<'k, const WORDS: usize, const ROWS: usize, const LONG_KEYS: usize> {
    /// The lanes of each key.
    pub words: [u64; WORDS],
    pub(super) rows: [u16; ROWS],
    /// The same strings as the way out and the metadata have, so the binary holds them once.
    pub(super) long_keys: [&'k str; LONG_KEYS],
}

impl<'k, const WORDS: usize, const ROWS: usize, const LONG_KEYS: usize> Entries<'k, WORDS, ROWS, LONG_KEYS> {
    /// Reads every key as a lookup would read it.
    #[must_use]
    pub const fn new(keys: Keys<'k>, shape: &Shape) -> Self {
        let mut entries = Self { words: [0; WORDS], rows: [0; ROWS], long_keys: [""; LONG_KEYS] };
        let (mut position, mut long_keys) = (0, 0);
        while position < shape.keys {
            let (key, row) = keys[position];
            let (first, len) = (position * shape.stride, key.len());
            if len > shape.reach {
                entries.words[first] = LONG + long_keys as u64;
                entries.long_keys[long_keys] = key;
                long_keys += 1;
            } else {
                write_lanes(&mut entries.words, first, key.as_bytes(), len, shape);
            }
            if shape.rows > 0 {
                entries.rows[position] = row;
            }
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
