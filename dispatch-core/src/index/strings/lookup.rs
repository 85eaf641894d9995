//! The run-time half: a finished index, and the way from an input to its row.

use super::hasher::Hasher;
use super::keys::{Keys, MAX_LANES};
use super::lanes::LONG_KEY_TAG;
use super::shape::Shape;
use super::text::{same_text, short_word};
use crate::index::packed::{self, U16_WIDTH};
use crate::index::perfect_hash::base_slot;
use crate::index::rows::MISS;

/// The data of one index. Its parameters are at least the [`Shape`]'s fields of those names.
#[derive(Debug)]
pub struct Index<'k, const WORDS: usize, const BYTES: usize, const LONG_KEYS: usize> {
    /// The hasher that the search settled on.
    pub hasher: Hasher,
    /// The lanes of each key, in the order of the list.
    pub(super) words: [u64; WORDS],
    /// Packed arrays: the slots, the pilots, and then the rows if they are stored.
    pub(super) data: [u8; BYTES],
    /// The same strings as the way out and the metadata have, so the binary holds them once.
    pub(super) long_keys: [&'k str; LONG_KEYS],
    /// Empty unless the search gave up, so that the text otherwise stays out of the binary.
    pub(super) keys_to_scan: Keys<'k>,
}

impl<const WORDS: usize, const BYTES: usize, const LONG_KEYS: usize> Index<'_, WORDS, BYTES, LONG_KEYS> {
    /// The row of the key that `input` matches, or [`MISS`].
    ///
    /// `hasher` is the index's own, passed as a constant so that the optimiser sees it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub const fn find(&self, shape: &Shape, hasher: &Hasher, input: &str) -> u16 {
        if hasher.gave_up {
            return scan(input.as_bytes(), self.keys_to_scan, shape.ignore_case);
        }
        let Self { words, data, long_keys, .. } = self;
        View { shape, hasher, words, data, long_keys }.find(input.as_bytes())
    }
}

/// An index without its sizes, so that a debug build has one copy of the lookup for all tables.
struct View<'a> {
    shape: &'a Shape,
    hasher: &'a Hasher,
    words: &'a [u64],
    data: &'a [u8],
    long_keys: &'a [&'a str],
}

impl View<'_> {
    /// No length is stored or compared. It is the slot's offset instead: an input that has a key's
    /// lanes has its digest too, so it reaches that key's slot only if it also has its length.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn find(&self, input: &[u8]) -> u16 {
        let shape = self.shape;
        let len = input.len();
        if len > shape.longest_read {
            return if shape.long_keys > 0 && len <= shape.longest_key {
                self.find_long(input)
            } else {
                MISS
            };
        }
        if len < shape.shortest_read {
            return MISS;
        }

        let lanes = read_lanes(shape, input);
        let digest = self.hasher.digest_lanes(shape, &lanes, 0);
        let position = self.candidate(digest, len - shape.shortest_read);
        if position >= shape.key_count {
            return MISS;
        }

        let mut different_bits = 0;
        let mut lane = 0;
        while lane < shape.lane_count {
            let at = position * shape.stride + lane;
            // The key is stored in lower case, and its mask lowers the input where it has letters.
            let letters = if shape.ignore_case { self.word(at + shape.lane_count) } else { 0 };
            let difference = (lanes[lane] | letters) ^ self.word(at);
            // The rotation keeps LLVM from splitting the comparison into a branch for each word.
            different_bits |= if lane == 0 { difference.rotate_left(1) } else { difference };
            lane += 1;
        }
        let row = self.row(position);
        if different_bits == 0 { row } else { MISS }
    }

    /// Confirms an input that the chunks would not cover against the key's own text.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn find_long(&self, input: &[u8]) -> u16 {
        let shape = self.shape;
        let position = self.candidate(self.hasher.digest_text(shape, input), 0);
        if position >= shape.key_count {
            return MISS;
        }
        // For a key that is not long, this sets the tag instead of removing it, and is out of range.
        let long_key = self.word(position * shape.stride) ^ LONG_KEY_TAG;
        if long_key < shape.long_keys as u64
            && same_text(input, self.long_keys[long_key as usize].as_bytes(), shape.ignore_case)
        {
            self.row(position)
        } else {
            MISS
        }
    }

    /// The position of the only key that the input can be, or a number above every position.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn candidate(&self, digest: u64, offset: usize) -> usize {
        let layout = &self.shape.layout;
        let slot = base_slot(layout, self.hasher.seed, self.data, digest) + offset;
        packed::read(self.data, 0, layout.slot_width, slot) as usize
    }

    /// A stored word. It is never out of range, but a build for size keeps the loop and cannot prove that.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn word(&self, at: usize) -> u64 {
        if at < self.words.len() { self.words[at] } else { 0 }
    }

    /// The row of the key at `position`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn row(&self, position: usize) -> u16 {
        if self.shape.stores_rows {
            packed::read(self.data, self.shape.layout.bytes, U16_WIDTH, position) as u16
        } else {
            position as u16
        }
    }
}

/// Reads the input's chunks into lanes, exactly as `lanes::lanes` has read each key's.
///
/// Chunks that would pass the end slide back, so no branch depends on the length.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn read_lanes(shape: &Shape, mut input: &[u8]) -> [u64; MAX_LANES] {
    let mut lanes = [0; MAX_LANES];
    let mut chunk = 0;
    if shape.blends && input.len() >= 4 {
        // Read in two halves, the first lane is the first chunk of an input that has one, and the
        // `short_word` of a short input. The optimiser makes both choices here without a branch.
        let end = if input.len() < 8 { input.len() } else { 8 };
        lanes[0] = chunk_before(input, 4, 4) | (chunk_before(input, end, 4) << 32);
        // The other lanes of a short input are zero.
        input = if input.len() < 8 { &[0; 8] } else { input };
        chunk = 1;
    } else if input.len() < shape.width {
        lanes[0] = short_word(input);
        return lanes;
    }
    while chunk < shape.chunk_count {
        let start = chunk * shape.width;
        let full_end = start + shape.width;
        // The last chunk always ends where the input does. The first test tells the optimiser so.
        let end = if full_end < shape.covered_len && full_end < input.len() { full_end } else { input.len() };
        lanes[start / 8] |= chunk_before(input, end, shape.width) << (start % 8 * 8);
        chunk += 1;
    }
    lanes
}

/// The `width` bytes of `input` that stand before `end`.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn chunk_before(input: &[u8], end: usize, width: usize) -> u64 {
    let Some((head, _)) = input.split_at_checked(end) else {
        return 0;
    };
    // Patterns, because `last_chunk` leaves a check for null in the optimised code.
    match (width, head) {
        (8, &[.., b0, b1, b2, b3, b4, b5, b6, b7]) => u64::from_le_bytes([b0, b1, b2, b3, b4, b5, b6, b7]),
        (4, &[.., b0, b1, b2, b3]) => u32::from_le_bytes([b0, b1, b2, b3]) as u64,
        (2, &[.., b0, b1]) => u16::from_le_bytes([b0, b1]) as u64,
        (1, &[.., b0]) => b0 as u64,
        _ => 0,
    }
}

/// A linear search, for a table whose search gave up.
const fn scan(input: &[u8], mut keys: Keys<'_>, ignore_case: bool) -> u16 {
    while let [(key, row), rest @ ..] = keys {
        if same_text(input, key.as_bytes(), ignore_case) {
            return *row;
        }
        keys = rest;
    }
    MISS
}
