//! The run-time half: from an input to its row.
//!
//! An optimised build inlines all of it, and a table's constant shape and hasher then remove the
//! loops and every path that the table does not need. A debug build shares one copy.

use super::hasher::scale;
use super::shape::MAX_LANES;
use super::text::{same_text, short_word};
use super::{Entries, Hasher, Keys, Shape, Slots};

/// A view of one table's finished parts.
#[derive(Debug)]
pub struct Index<'a> {
    shape: &'a Shape,
    hasher: &'a Hasher,
    words: &'a [u64],
    lengths: &'a [u16],
    rows: &'a [u16],
    positions: &'a [u16],
    pilots: &'a [u16],
    texts: &'a Keys<'a>,
}

impl<'a> Index<'a> {
    /// Joins parts that were built from the same keys.
    #[inline]
    #[must_use]
    pub const fn new<const KEYS: usize, const WORDS: usize, const SLOTS: usize, const PILOTS: usize>(
        shape: &'a Shape,
        hasher: &'a Hasher,
        entries: &'a Entries<KEYS, WORDS>,
        slots: &'a Slots<'a, SLOTS, PILOTS>,
    ) -> Self {
        Self {
            shape,
            hasher,
            words: &entries.words,
            lengths: &entries.lengths,
            rows: &entries.rows,
            positions: &slots.positions,
            pilots: &slots.pilots,
            texts: &slots.texts,
        }
    }

    /// The row of the key that `input` matches.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub const fn find(&self, input: &str) -> Option<u16> {
        let (shape, input) = (self.shape, input.as_bytes());
        let len = input.len();
        if len < shape.refuse_below || len > shape.refuse_above {
            return None;
        }
        if self.hasher.gave_up {
            return scan(input, self.texts, shape.ignore_case);
        }

        let lanes = read_lanes(shape, input);
        let position = self.position(if self.hasher.whole_text && len > shape.reach {
            self.hasher.hash_text(shape, input)
        } else {
            self.hasher.hash_lanes(shape, &lanes, 0, len)
        });
        if position >= shape.keys {
            return None;
        }
        // A difference among the exclusive ors keeps LLVM from splitting them into a branch for each word.
        let mut different = 0;
        if shape.refuse_below < shape.refuse_above || shape.lanes > 1 {
            different = (self.lengths[position] as u32).wrapping_sub(len as u32) as u64;
        }
        let mut lane = 0;
        while lane < shape.lanes {
            let at = position * shape.stride + lane;
            let letters = if shape.ignore_case { self.word(at + shape.lanes) } else { 0 };
            different |= (lanes[lane] | letters) ^ self.word(at);
            lane += 1;
        }
        if len > shape.reach && different == 0 && !self.gap_matches(input, position) {
            return None;
        }
        let row = if shape.rows_are_positions { position as u16 } else { self.rows[position] };
        if different == 0 { Some(row) } else { None }
    }

    /// Never out of range, but a build for size keeps the loop and cannot prove that.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn word(&self, at: usize) -> u64 {
        if at < self.words.len() { self.words[at] } else { 0 }
    }

    /// Compares what a long input has between its last two pieces.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn gap_matches(&self, input: &[u8], position: usize) -> bool {
        let start = self.shape.reach - self.shape.width;
        if position >= self.texts.len() {
            return false;
        }
        let key = self.texts[position].0.as_bytes();
        match (input.split_at_checked(start), key.split_at_checked(start)) {
            (Some((_, input)), Some((_, key))) => same_text(input, key, self.shape.ignore_case),
            _ => false,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn position(&self, hash: u64) -> usize {
        let hash = match self.shape.pilots {
            0 => hash,
            pilots => hash.wrapping_mul(self.pilots[scale!(hash, pilots)] as u64),
        };
        self.positions[scale!(hash, self.shape.slots)] as usize
    }
}

/// Pieces that would pass the end slide back, so no branch depends on the length.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn read_lanes(shape: &Shape, input: &[u8]) -> [u64; MAX_LANES] {
    let mut lanes = [0; MAX_LANES];
    if input.len() < shape.width {
        lanes[0] = short_word(input);
        return lanes;
    }
    let mut piece = 0;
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

const fn scan(input: &[u8], mut keys: Keys<'_>, ignore_case: bool) -> Option<u16> {
    while let [(key, row), rest @ ..] = keys {
        if same_text(input, key.as_bytes(), ignore_case) {
            return Some(*row);
        }
        keys = rest;
    }
    None
}
