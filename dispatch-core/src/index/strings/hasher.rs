//! The digest of a text, which the builder and the lookup share.
//!
//! A general hash function must tell any two texts apart. This one need only tell a table's own keys
//! apart, since a lookup compares the input with the key that it finds. So it has switches, which all
//! start at their cheapest, and `search` turns on only those that the keys need.

use super::shape::Shape;
use super::text::{CASE_BITS, first_word, last_word, letter_bits, word};

/// Digests only as much of the text, and mixes it only as well, as it takes to tell a table's keys apart.
#[derive(Clone, Copy, Debug)]
pub struct Hasher {
    /// The perfect hash's seed, which leads from a digest to a slot.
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

/// A word as it is digested: under `ignore_case`, the same for both cases of its letters.
/// This and the next are macros to save the interpreter a call.
macro_rules! fold_case {
    ($hasher:expr, $shape:expr, $word:expr) => {{
        let word: u64 = $word;
        if !$shape.ignore_case {
            word
        } else if $hasher.letters_only {
            word | letter_bits(word)
        } else {
            word | CASE_BITS
        }
    }};
}

/// Multiplies two words, and joins the halves of the product so that every bit has an effect.
macro_rules! mix {
    ($one:expr, $other:expr) => {{
        let product = $one as u128 * $other as u128;
        product as u64 ^ (product >> 64) as u64
    }};
}

impl Hasher {
    /// Digests no lane at all, and so tells keys apart only by their length.
    pub(super) const CHEAPEST: Self = Self {
        seed: 0,
        salt: 0x243f_6a88_85ff_08d3,
        lanes: 0,
        mixes: false,
        whole_text: false,
        letters_only: false,
        gave_up: false,
    };

    /// Another salt, which is odd and keeps its byte `0xff`.
    pub(super) const fn next_salt(&self) -> u64 {
        mix!(self.salt, 0xd134_2543_de82_ef95_u64) | 0xff_0001
    }

    /// Digests the lanes that start at `words[first]`. The length must play no part: see `View::find`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn digest_lanes(&self, shape: &Shape, words: &[u64], first: usize) -> u64 {
        let mut digest = 0;
        let mut at = first;
        let mut lanes_left = self.lanes;
        while lanes_left != 0 {
            if lanes_left & 1 == 1 {
                let lane = fold_case!(self, shape, words[at]);
                digest = if self.mixes {
                    mix!(digest ^ lane, self.salt)
                } else {
                    // Doubling makes the order of the lanes count.
                    (2 * digest as u128 + lane as u128) as u64
                };
            }
            at += 1;
            lanes_left >>= 1;
        }
        digest
    }

    /// Digests a long text: its length and both its ends, and under `whole_text` all between them.
    ///
    /// The loop takes its bytes by a pattern and makes no call, so that the interpreter gets through
    /// megabytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn digest_text(&self, shape: &Shape, text: &[u8]) -> u64 {
        let first = fold_case!(self, shape, first_word(text));
        let last = fold_case!(self, shape, last_word(text));
        let mut digest = mix!(first ^ self.salt, last ^ !(self.salt >> 8)) ^ text.len() as u64;
        if !self.whole_text {
            return digest;
        }
        let [_, _, _, _, _, _, _, _, after_first_word @ ..] = text else {
            return digest;
        };
        let mut rest = after_first_word;
        while let &[a0, a1, a2, a3, a4, a5, a6, a7, b0, b1, b2, b3, b4, b5, b6, b7, ref more @ ..] = rest {
            let one = fold_case!(self, shape, word!(a0, a1, a2, a3, a4, a5, a6, a7));
            let other = fold_case!(self, shape, word!(b0, b1, b2, b3, b4, b5, b6, b7));
            digest = mix!(one ^ digest, other ^ self.salt);
            rest = more;
        }
        // Up to 15 bytes are left. The last word held eight of them, and the word before it has the rest.
        if let &[.., b0, b1, b2, b3, b4, b5, b6, b7, _, _, _, _, _, _, _, _] = text {
            let before_last = fold_case!(self, shape, word!(b0, b1, b2, b3, b4, b5, b6, b7));
            digest = mix!(digest ^ before_last, self.salt);
        }
        digest
    }
}
