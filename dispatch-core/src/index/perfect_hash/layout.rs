//! How many slots and pilots a perfect hash gets, and where they stand in an index's data.

use crate::index::packed::{self, U16_WIDTH};

/// Without pilots the slots grow with the square of the keys. Past either limit, a table gets pilots.
const MAX_SLOTS_WITHOUT_PILOTS: usize = 1024;
const MAX_SLOTS_PER_KEY: usize = 14;

/// How many seeds are tried. With pilots a seed seldom fails, but each try costs far more.
const SEEDS_WITHOUT_PILOTS: u32 = 2048;
const SEEDS_WITH_PILOTS: u32 = 16;

/// How much room a perfect hash takes. Its slots begin an index's data, and its pilots follow them.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    /// The number of slots that a hash can name, a power of two. Offsets reach a few more.
    pub slots: usize,
    /// The number of pilots, and so of buckets: a power of two, or zero where a seed alone does.
    pub pilots: usize,
    /// Bytes in a slot.
    pub slot_width: usize,
    /// The byte at which the slots end and the pilots begin.
    pub pilots_start: usize,
    /// Bytes in the slots and the pilots. It is never less than the number of keys.
    pub bytes: usize,
    /// Seeds to try before giving up.
    pub seeds: u32,
}

impl Layout {
    /// Room for `key_count` keys. Pilots cost a lookup four instructions, so a small table does without.
    pub(in crate::index) const fn new(key_count: usize, greatest_offset: usize) -> Self {
        // With this many slots, about one seed in fifty, or more, leaves every key alone in its slot.
        let mut slots = (key_count.saturating_mul(key_count) / 8 + 4 - key_count / 8).next_power_of_two();
        let mut pilots = 0;
        let mut seeds = SEEDS_WITHOUT_PILOTS;
        if slots > MAX_SLOTS_WITHOUT_PILOTS || slots > MAX_SLOTS_PER_KEY * (key_count + 1) {
            slots = (key_count + key_count / 2 + 8).next_power_of_two();
            pilots = slots / 4;
            seeds = SEEDS_WITH_PILOTS;
        }
        let slot_width = packed::width_for(key_count as u128);
        let pilots_start = (slots + greatest_offset) * slot_width;
        let bytes = pilots_start + pilots * U16_WIDTH;
        Self { slots, pilots, slot_width, pilots_start, bytes, seeds }
    }
}
