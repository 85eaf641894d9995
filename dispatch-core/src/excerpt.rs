//! The part of a refused string that an error keeps.

use core::fmt::{self, Debug, Display, Formatter};
use core::ops::Deref;

/// With the table's address and two bytes of bookkeeping, an error is 64 bytes.
const CAPACITY: usize = 54;

/// The start of a string that a table refused: at most 54 bytes, cut on a character boundary.
///
/// It is stored inline, so the error borrows nothing and allocates nothing. It dereferences to
/// `str`. When shown, control characters are escaped and `…` marks a cut.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Excerpt {
    /// What follows the first `len` bytes depends only on them, so equality can be derived.
    bytes: [u8; CAPACITY],
    len: u8,
    cut: bool,
}

impl Excerpt {
    /// Copies words and calls nothing, not even `memcpy`. The optimiser can then drop it with an
    /// error that nobody reads, and need not save registers on the way to a hit.
    #[doc(hidden)]
    #[inline]
    pub const fn new(input: &str) -> Self {
        let (kept, cut) = match input.as_bytes().split_at_checked(CAPACITY) {
            Some((kept, rest)) => (kept, !rest.is_empty()),
            None => (input.as_bytes(), false),
        };
        let tail = tail_word(kept);
        let mut bytes = [0; CAPACITY];
        let mut start = 0;
        while start < CAPACITY {
            let word = match kept.split_at_checked(start) {
                Some((_, &[b0, b1, b2, b3, b4, b5, b6, b7, ..])) => {
                    u64::from_le_bytes([b0, b1, b2, b3, b4, b5, b6, b7])
                }
                _ => tail,
            };
            let word = word.to_le_bytes();
            let mut at = 0;
            while at < 8 && start + at < CAPACITY {
                bytes[start + at] = word[at];
                at += 1;
            }
            start += 8;
        }
        Self { bytes, len: kept.len() as u8, cut }
    }

    /// The kept text, unescaped.
    pub fn as_str(&self) -> &str {
        let kept = self.bytes.get(..usize::from(self.len)).unwrap_or_default();
        kept.utf8_chunks().next().map_or("", |chunk| chunk.valid())
    }

    /// Whether the input was longer than the kept text.
    pub const fn is_cut(&self) -> bool {
        self.cut
    }

    const fn ellipsis(&self) -> &'static str {
        if self.cut { "…" } else { "" }
    }
}

/// The bytes after the last whole word of `text`, in the low end.
#[inline]
const fn tail_word(text: &[u8]) -> u64 {
    let bits = 8 * (text.len() % 8) as u32;
    match (text, text) {
        (&[.., b0, b1, b2, b3, b4, b5, b6, b7], _) => {
            u64::from_le_bytes([b0, b1, b2, b3, b4, b5, b6, b7]).rotate_left(bits)
        }
        (&[b0, b1, b2, b3, ..], &[.., b4, b5, b6, b7]) => {
            u32::from_le_bytes([b0, b1, b2, b3]) as u64
                | (u32::from_le_bytes([b4, b5, b6, b7]) as u64) << (bits - 32)
        }
        (&[b0, b1, ..], &[.., b2]) => u32::from_le_bytes([b0, b1, b2, 0]) as u64,
        (&[only], _) => only as u64,
        _ => 0,
    }
}

impl Deref for Excerpt {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl AsRef<str> for Excerpt {
    fn as_ref(&self) -> &str {
        self
    }
}

impl PartialEq<str> for Excerpt {
    fn eq(&self, other: &str) -> bool {
        self.as_str() == other
    }
}

impl PartialEq<&str> for Excerpt {
    fn eq(&self, other: &&str) -> bool {
        self == *other
    }
}

impl Display for Excerpt {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.escape_debug(), self.ellipsis())
    }
}

impl Debug for Excerpt {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}{}", self.as_str(), self.ellipsis())
    }
}
