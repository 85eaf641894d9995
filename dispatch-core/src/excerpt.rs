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
    bytes: [u8; CAPACITY],
    len: u8,
    cut: bool,
}

impl Excerpt {
    /// Only copies, so that the optimiser can drop it along with an error that nobody reads.
    #[doc(hidden)]
    #[inline]
    pub const fn new(input: &str) -> Self {
        let input = input.as_bytes();
        let cut = input.len() > CAPACITY;
        let len = if cut { CAPACITY } else { input.len() };
        let mut bytes = [0; CAPACITY];
        let mut at: usize = 0;
        while at < len {
            bytes[at] = input[at];
            at += 1;
        }
        Self { bytes, len: len as u8, cut }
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
