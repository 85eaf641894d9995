//! The digest of a text, which the builder and the lookup share.

use super::Shape;
use super::text::{CASE_BITS, first_word, last_word, letter_bits, word};

/// Digests only as much of the text, and mixes it only as well, as it takes to tell a table's keys apart.
#[derive(Clone, Copy, Debug)]
pub struct Hasher {
    /// The multiplier that leads from a digest to a slot.
    pub seed: u64,
    /// Mixes words. It has a byte that no UTF-8 has, so that no word can cancel it.
    pub salt: u64,
    /// A bit for each lane that is digested.
    pub lanes: u8,
    /// Whether lanes are mixed by multiplication, because the sums of some are equal.
    pub mixes: bool,
    /// Whether a long key is digested in full, because some begin and end alike.
    pub whole_text: bool,
    /// Whether `ignore_case` must find the letters. Setting the case bit of every byte is
    /// cheaper, and does unless keys differ only as `@` and `` ` `` do.
    pub letters_only: bool,
    /// Whether no seed served, so that the keys are searched one by one.
    pub gave_up: bool,
}

/// A word as it is digested. This and the next are macros to save the interpreter a call.
macro_rules! folded {
    ($hasher:expr, $shape:expr, $word:expr) => {{
        let word: u64 = $word;
        match ($shape.ignore_case, $hasher.letters_only) {
            (false, _) => word,
            (true, false) => word | CASE_BITS,
            (true, true) => word | letter_bits(word),
        }
    }};
}

macro_rules! mixed {
    ($one:expr, $other:expr) => {{
        let product = $one as u128 * $other as u128;
        product as u64 ^ (product >> 64) as u64
    }};
}

impl Hasher {
    pub(super) const FIRST: Self = Self {
        seed: 0,
        salt: 0x243f_6a88_85ff_08d3,
        lanes: 0,
        mixes: false,
        whole_text: false,
        letters_only: false,
        gave_up: false,
    };

    pub(super) const fn change_salt(&mut self) {
        self.salt = mixed!(self.salt, 0xd134_2543_de82_ef95_u64) | 0xff_0001;
    }

    /// Digests the lanes that start at `words[first]`. The length must play no part: see `Index::find`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn digest_lanes(&self, shape: &Shape, words: &[u64], first: usize) -> u64 {
        let (mut digest, mut at, mut lanes) = (0, first, self.lanes);
        while lanes != 0 {
            if lanes & 1 == 1 {
                let word = folded!(self, shape, words[at]);
                digest = if self.mixes {
                    mixed!(digest ^ word, self.salt)
                } else {
                    (2 * digest as u128 + word as u128) as u64
                };
            }
            at += 1;
            lanes >>= 1;
        }
        digest
    }

    /// Digests a long text. The loop makes no call, so that the interpreter gets through megabytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn digest_text(&self, shape: &Shape, text: &[u8]) -> u64 {
        let (first, last) = (folded!(self, shape, first_word(text)), folded!(self, shape, last_word(text)));
        let mut digest = mixed!(first ^ self.salt, last ^ !(self.salt >> 8)) ^ text.len() as u64;
        let (true, [_, _, _, _, _, _, _, _, rest @ ..]) = (self.whole_text, text) else {
            return digest;
        };
        let mut rest = rest;
        while let &[a0, a1, a2, a3, a4, a5, a6, a7, b0, b1, b2, b3, b4, b5, b6, b7, ref more @ ..] = rest {
            let one = folded!(self, shape, word!(a0, a1, a2, a3, a4, a5, a6, a7));
            let other = folded!(self, shape, word!(b0, b1, b2, b3, b4, b5, b6, b7));
            digest = mixed!(one ^ digest, other ^ self.salt);
            rest = more;
        }
        // Up to 15 bytes are left, and the last word held eight of them.
        if let &[.., b0, b1, b2, b3, b4, b5, b6, b7, _, _, _, _, _, _, _, _] = text {
            digest = mixed!(digest ^ folded!(self, shape, word!(b0, b1, b2, b3, b4, b5, b6, b7)), self.salt);
        }
        digest
    }
}
