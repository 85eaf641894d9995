//! The run-time half: from an input to its row.

use super::lanes::LONG;
use super::shape::MAX_LANES;
use super::text::{same_text, short_word};
use super::{Hasher, Index, Keys, Shape};
use crate::index::{MISS, cells, slots};

impl<const WORDS: usize, const BYTES: usize, const LONG_KEYS: usize> Index<'_, WORDS, BYTES, LONG_KEYS> {
    /// The row of the key that `input` matches, or [`MISS`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub const fn find(&self, shape: &Shape, hasher: &Hasher, input: &str) -> u16 {
        if hasher.gave_up {
            return scan(input.as_bytes(), self.all_keys, shape.ignore_case);
        }
        let Self { words, cells, long_keys, .. } = self;
        View { shape, hasher, words, cells, long_keys }.find(input.as_bytes())
    }
}

/// An index without its sizes, so that a debug build has one copy of the lookup for all tables.
struct View<'a> {
    shape: &'a Shape,
    hasher: &'a Hasher,
    words: &'a [u64],
    cells: &'a [u8],
    long_keys: &'a [&'a str],
}

impl View<'_> {
    /// No length is stored or compared. It is the slot's offset instead: an input that has a key's
    /// lanes has its digest too, so it reaches that key's slot only if it also has its length.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn find(&self, input: &[u8]) -> u16 {
        let (shape, len) = (self.shape, input.len());
        if len > shape.longest_read {
            return if shape.long_keys > 0 && len <= shape.longest { self.find_long(input) } else { MISS };
        }
        if len < shape.shortest_read {
            return MISS;
        }

        let lanes = read_lanes(shape, input);
        let position = self.position(self.hasher.digest_lanes(shape, &lanes, 0), len - shape.shortest_read);
        if position >= shape.keys {
            return MISS;
        }
        let (mut lane, mut different) = (0, 0);
        while lane < shape.lanes {
            let at = position * shape.stride + lane;
            let letters = if shape.ignore_case { self.word(at + shape.lanes) } else { 0 };
            let (read, stored) = (lanes[lane] | letters, self.word(at));
            // The rotation keeps LLVM from splitting the comparison into a branch for each word.
            different |= if lane == 0 { (read ^ stored).rotate_left(1) } else { read ^ stored };
            lane += 1;
        }
        let row = self.row(position);
        if different == 0 { row } else { MISS }
    }

    /// Confirms an input that the pieces would not cover against the key's own text.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn find_long(&self, input: &[u8]) -> u16 {
        let shape = self.shape;
        let position = self.position(self.hasher.digest_text(shape, input), 0);
        if position >= shape.keys {
            return MISS;
        }
        let number = self.word(position * shape.stride) ^ LONG;
        if number < shape.long_keys as u64
            && same_text(input, self.long_keys[number as usize].as_bytes(), shape.ignore_case)
        {
            self.row(position)
        } else {
            MISS
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn position(&self, digest: u64, offset: usize) -> usize {
        let layout = &self.shape.layout;
        let slot = slots::first_slot(layout, self.hasher.seed, self.cells, digest) + offset;
        cells::read(self.cells, 0, layout.width, slot) as usize
    }

    /// Never out of range, but a build for size keeps the loop and cannot prove that.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn word(&self, at: usize) -> u64 {
        if at < self.words.len() { self.words[at] } else { 0 }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn row(&self, position: usize) -> u16 {
        let Shape { stores_rows, layout, .. } = self.shape;
        if *stores_rows { cells::read(self.cells, layout.bytes, 2, position) as u16 } else { position as u16 }
    }
}

/// Pieces that would pass the end slide back, so no branch depends on the length.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn read_lanes(shape: &Shape, input: &[u8]) -> [u64; MAX_LANES] {
    let mut lanes = [0; MAX_LANES];
    let (mut input, mut piece) = (input, 0);
    if shape.blends && input.len() >= 4 {
        // The first lane is read in halves, and the others are zero for a short input, as below.
        let end = if input.len() < 8 { input.len() } else { 8 };
        lanes[0] = piece_before(input, 4, 4) | piece_before(input, end, 4) << 32;
        (input, piece) = (if input.len() < 8 { &[0; 8] } else { input }, 1);
    } else if input.len() < shape.width {
        lanes[0] = short_word(input);
        return lanes;
    }
    while piece < shape.pieces {
        let start = piece * shape.width;
        let next = start + shape.width;
        let end = if next < shape.reach && next < input.len() { next } else { input.len() };
        lanes[start / 8] |= piece_before(input, end, shape.width) << (start % 8 * 8);
        piece += 1;
    }
    lanes
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn piece_before(input: &[u8], end: usize, width: usize) -> u64 {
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

const fn scan(input: &[u8], mut keys: Keys<'_>, ignore_case: bool) -> u16 {
    while let [(key, row), rest @ ..] = keys {
        if same_text(input, key.as_bytes(), ignore_case) {
            return *row;
        }
        keys = rest;
    }
    MISS
}
