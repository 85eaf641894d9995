//! The one hash that the builder and the lookup share.

use super::Shape;
use super::text::{CASE_BITS, last_word, letter_bits};

/// Hashes the length and only as much of the text as it takes to tell a table's keys apart.
#[derive(Clone, Copy, Debug)]
pub struct Hasher {
    /// An odd multiplier below 2<sup>63</sup>, so that a length can be added to it.
    pub seed: u64,
    /// The first state. Were it the seed, a word and a length could trade places.
    pub salt: u64,
    /// A bit for each lane that is hashed.
    pub lanes: u8,
    /// Whether a long key is hashed in full, because some differ only where no piece is read.
    pub whole_text: bool,
    /// Whether `ignore_case` must find the letters. Setting the case bit of every byte is
    /// cheaper, and does unless keys differ only as `@` and `` ` `` do.
    pub letters_only: bool,
    /// Whether no seed served, so that the keys are searched one by one.
    pub gave_up: bool,
}

impl Hasher {
    pub(super) const FIRST: Self = Self {
        seed: 0x4f1b_bcdc_bfa5_3e0b,
        salt: 0x243f_6a88_85a3_08d3,
        lanes: 0,
        whole_text: false,
        letters_only: false,
        gave_up: false,
    };

    pub(super) const fn reseed(&mut self) {
        let product = self.seed as u128 * 0xd134_2543_de82_ef95;
        self.seed = (product ^ product >> 64) as u64 >> 1 | 1;
        self.salt ^= (product >> 32) as u64;
    }

    /// Hashes a text of `len` bytes whose lanes start at `words[first]`. The high bits are the good ones.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn hash_lanes(&self, shape: &Shape, words: &[u64], first: usize, len: usize) -> u64 {
        let multiplier = (self.seed + 2 * len as u64) as u128;
        let mut state = self.salt as u128;
        let mut product = state * multiplier;
        let (mut at, mut lanes) = (first, self.lanes);
        while lanes != 0 {
            if lanes & 1 == 1 {
                let mut word = words[at];
                if shape.ignore_case {
                    word |= if self.letters_only { letter_bits(word) } else { CASE_BITS };
                }
                product = (state as u64 ^ word) as u128 * multiplier;
                state = product ^ product >> 64;
            }
            at += 1;
            lanes >>= 1;
        }
        product as u64
    }

    /// Hashes every byte. The loop makes no call, so that the interpreter gets through megabytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn hash_text(&self, shape: &Shape, text: &[u8]) -> u64 {
        let multiplier = (self.seed + 2 * text.len() as u64) as u128;
        let mut state = self.salt;
        let mut word = last_word(text);
        let mut rest = text;
        loop {
            if shape.ignore_case {
                word |= if self.letters_only { letter_bits(word) } else { CASE_BITS };
            }
            let product = (state ^ word) as u128 * multiplier;
            let &[b0, b1, b2, b3, b4, b5, b6, b7, ref more @ ..] = rest else {
                return product as u64;
            };
            state = (product ^ product >> 64) as u64;
            word = b0 as u64 | (b1 as u64) << 8 | (b2 as u64) << 16 | (b3 as u64) << 24;
            word |= (b4 as u64) << 32 | (b5 as u64) << 40 | (b6 as u64) << 48 | (b7 as u64) << 56;
            rest = more;
        }
    }
}

/// Maps a hash, by its high bits, to a number below `$count`. A macro saves the interpreter a call.
macro_rules! scale {
    ($hash:expr, $count:expr) => {
        (($hash as u64 as u128 * $count as u128) >> 64) as usize
    };
}
pub(super) use scale;
