//! The perfect hash that strings and integers share: from a key's digest to its position in the list.
//!
//! A key's slot is the high bits of `digest × seed × pilot`, plus a small offset of the caller's.

use super::cells::{self, write_cell};
use super::twins::{LEFT_OUT, Twins};

/// Ends a chain of keys.
pub(super) const END: u16 = u16::MAX;
pub(super) const FIRST_SEED: u64 = 0x9e37_79b9_7f4a_7c15;

/// Without pilots the slots grow with the square of the keys.
const MAX_SLOTS_WITHOUT_PILOTS: usize = 1024;
const MAX_SLOTS_A_KEY: usize = 14;
const PILOT_TRIES: u32 = 4096;

/// How much room a perfect hash takes.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    /// The number of slots that a hash can name, a power of two. Offsets reach a few more.
    pub slots: usize,
    /// The number of pilots: a power of two, or zero where a seed alone parts the keys.
    pub pilots: usize,
    /// Bytes in a slot.
    pub width: usize,
    /// Bytes in all slots. The pilots follow them.
    pub slot_bytes: usize,
    /// Bytes in the slots and the pilots. It is never less than the number of keys.
    pub bytes: usize,
    /// Seeds to try before giving up.
    pub seeds: u32,
}

impl Layout {
    /// Room for `keys` keys. Pilots cost a lookup four instructions, so a small table does without.
    pub(super) const fn new(keys: usize, greatest_offset: usize) -> Self {
        // About one seed in fifty, or more, then leaves every key alone in its slot.
        let square = (keys.saturating_mul(keys) / 8 + 4 - keys / 8).next_power_of_two();
        let (slots, pilots, seeds) =
            if square <= MAX_SLOTS_WITHOUT_PILOTS && square <= MAX_SLOTS_A_KEY * (keys + 1) {
                (square, 0, 2048)
            } else {
                let slots = (keys + keys / 2 + 8).next_power_of_two();
                (slots, slots / 4, 16)
            };
        let width = cells::width_for(keys as u128);
        let slot_bytes = (slots + greatest_offset) * width;
        Self { slots, pilots, width, slot_bytes, bytes: slot_bytes + 2 * pilots, seeds }
    }
}

/// Maps a hash, by its high bits, to a number below `$count`. A macro saves the interpreter a call.
macro_rules! scale {
    ($hash:expr, $count:expr) => {
        (($hash as u64 as u128 * $count as u128) >> 64) as usize
    };
}

/// The slot of `digest` at offset zero.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn first_slot(layout: &Layout, seed: u64, cells: &[u8], digest: u64) -> usize {
    let mut hash = digest.wrapping_mul(seed);
    if layout.pilots > 0 {
        hash =
            hash.wrapping_mul(cells::read(cells, layout.slot_bytes, 2, scale!(hash, layout.pilots)) as u64);
    }
    scale!(hash, layout.slots)
}

/// A finished search. `BYTES` is at least the [`Layout`]'s field of that name.
pub(super) struct Placement<const BYTES: usize> {
    pub(super) seed: u64,
    pilots: [u16; BYTES],
    /// For each slot its key's position, or [`END`] if it is free.
    pub(super) owners: [u16; BYTES],
}

impl<const BYTES: usize> Placement<BYTES> {
    /// Gives each key a slot of its own, if one of the layout's seeds can.
    pub(super) const fn search(layout: &Layout, count: usize, keys: &Twins<BYTES>) -> Option<Self> {
        let (mut seed, mut tried) = (FIRST_SEED, 0);
        while tried < layout.seeds {
            let mut placement = Self { seed, pilots: [1; BYTES], owners: [END; BYTES] };
            let placed = if layout.pilots == 0 {
                placement.place_directly(layout, count, keys)
            } else {
                placement.place_by_bucket(layout, count, keys)
            };
            if placed {
                return Some(placement);
            }
            let product = seed as u128 * 0xd134_2543_de82_ef95;
            seed = (product ^ product >> 64) as u64 | 1;
            tried += 1;
        }
        None
    }

    /// The slots and pilots as a lookup reads them. A free slot names the first key, which the comparison then
    /// refuses without a branch.
    pub(super) const fn cells(&self, layout: &Layout) -> [u8; BYTES] {
        let mut cells = [0; BYTES];
        let (mut slot, count) = (0, layout.slot_bytes / layout.width);
        while slot < count {
            if self.owners[slot] != END {
                write_cell!(cells, 0, layout.width, slot, self.owners[slot]);
            }
            slot += 1;
        }
        let mut bucket = 0;
        while bucket < layout.pilots {
            write_cell!(cells, layout.slot_bytes, 2, bucket, self.pilots[bucket]);
            bucket += 1;
        }
        cells
    }

    const fn place_directly(
        &mut self,
        layout: &Layout,
        count: usize,
        Twins { digests, offsets, .. }: &Twins<BYTES>,
    ) -> bool {
        let mut key = 0;
        while key < count {
            if offsets[key] != LEFT_OUT {
                let slot =
                    scale!(digests[key] as u128 * self.seed as u128, layout.slots) + offsets[key] as usize;
                if self.owners[slot] != END {
                    return false;
                }
                self.owners[slot] = key as u16;
            }
            key += 1;
        }
        true
    }

    const fn place_by_bucket(
        &mut self,
        layout: &Layout,
        count: usize,
        Twins { digests, offsets, .. }: &Twins<BYTES>,
    ) -> bool {
        let mut buckets = Buckets { hashes: [0; BYTES], next: [END; BYTES], offsets };
        let (mut heads, mut sizes) = ([END; BYTES], [0_u16; BYTES]);
        let mut key = 0;
        while key < count {
            if offsets[key] != LEFT_OUT {
                buckets.hashes[key] = (digests[key] as u128 * self.seed as u128) as u64;
                let bucket = scale!(buckets.hashes[key], layout.pilots);
                buckets.next[key] = heads[bucket];
                heads[bucket] = key as u16;
                sizes[bucket] += 1;
            }
            key += 1;
        }

        // Full buckets go first, while there is most room. Three passes are as good as a sort.
        let mut least_size = 5;
        loop {
            let mut bucket = 0;
            while bucket < layout.pilots {
                if sizes[bucket] >= least_size {
                    let Some(pilot) = buckets.find_pilot(heads[bucket], layout.slots, &mut self.owners)
                    else {
                        return false;
                    };
                    (self.pilots[bucket], sizes[bucket]) = (pilot, 0);
                }
                bucket += 1;
            }
            if least_size == 1 {
                return true;
            }
            least_size -= 2;
        }
    }
}

struct Buckets<'o, const KEYS: usize> {
    hashes: [u64; KEYS],
    /// For each key, the next one in its bucket.
    next: [u16; KEYS],
    offsets: &'o [u8; KEYS],
}

impl<const KEYS: usize> Buckets<'_, KEYS> {
    /// Finds a pilot that sends the chain from `head` to free slots, and takes them.
    const fn find_pilot(&self, head: u16, slots: usize, owners: &mut [u16]) -> Option<u16> {
        macro_rules! slot {
            ($key:expr, $pilot:expr) => {
                scale!(self.hashes[$key as usize] as u128 * $pilot as u128, slots)
                    + self.offsets[$key as usize] as usize
            };
        }
        let (mut key, mut tries, mut pilot) = (head, 1, 0x9e37);
        while key != END {
            let slot = slot!(key, pilot);
            if owners[slot] == END {
                owners[slot] = key;
                key = self.next[key as usize];
                continue;
            }
            let mut placed = head;
            while placed != key {
                owners[slot!(placed, pilot)] = END;
                placed = self.next[placed as usize];
            }
            if tries == PILOT_TRIES {
                return None;
            }
            tries += 1;
            (key, pilot) = (head, ((2 * tries - 1) * 0x9e37) as u16);
        }
        Some(pilot)
    }
}
