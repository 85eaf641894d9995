//! The search for a seed, and for pilots, that give each key a slot of its own.

use super::digests::{ABSENT, Digests, GOLDEN_RATIO, NO_KEY};
use super::layout::Layout;
use super::slot::reduce;
use crate::index::packed::{self, U16_WIDTH};

/// Leads from one seed to the next.
const SEED_MULTIPLIER: u128 = 0xd134_2543_de82_ef95;

/// The pilots that a bucket tries are the odd multiples of this, cut to 16 bits.
const FIRST_PILOT: u16 = 0x9e37;
const PILOT_TRIES: u32 = 4096;

/// A slot for each key. `BYTES` is at least the [`Layout`]'s field of that name, and so more than
/// the number of slots, of pilots or of keys.
pub(in crate::index) struct PerfectHash<const BYTES: usize> {
    pub(in crate::index) seed: u64,
    /// For each bucket, its pilot.
    pilots: [u16; BYTES],
    /// For each slot, its key's position, or [`NO_KEY`] if it is free.
    pub(in crate::index) slots: [u16; BYTES],
}

impl<const BYTES: usize> PerfectHash<BYTES> {
    /// Tries the layout's number of seeds, and stops at the first that serves.
    pub(in crate::index) const fn search(
        layout: &Layout,
        key_count: usize,
        keys: &Digests<BYTES>,
    ) -> Option<Self> {
        let mut seed = GOLDEN_RATIO;
        let mut tries = 0;
        while tries < layout.seeds {
            let mut candidate = Self { seed, pilots: [1; BYTES], slots: [NO_KEY; BYTES] };
            let all_placed = if layout.pilots == 0 {
                candidate.place_by_seed(layout, key_count, keys)
            } else {
                candidate.place_by_pilots(layout, &Buckets::new(layout, key_count, keys, seed))
            };
            if all_placed {
                return Some(candidate);
            }
            // A seed is odd, so that multiplying by it loses nothing of a digest.
            let product = seed as u128 * SEED_MULTIPLIER;
            seed = (product ^ (product >> 64)) as u64 | 1;
            tries += 1;
        }
        None
    }

    /// An index's data, with the slots and the pilots packed as a lookup reads them.
    ///
    /// A free slot names the first key, which the caller's comparison then refuses without a branch.
    pub(in crate::index) const fn to_data(&self, layout: &Layout) -> [u8; BYTES] {
        let mut data = [0; BYTES];
        let slot_count = layout.pilots_start / layout.slot_width;
        let mut slot = 0;
        while slot < slot_count {
            if self.slots[slot] != NO_KEY {
                packed::store!(data, start = 0, width = layout.slot_width, at = slot, self.slots[slot]);
            }
            slot += 1;
        }
        let mut bucket = 0;
        while bucket < layout.pilots {
            packed::store!(
                data,
                start = layout.pilots_start,
                width = U16_WIDTH,
                at = bucket,
                self.pilots[bucket]
            );
            bucket += 1;
        }
        data
    }

    /// Puts each key where the seed alone sends it, and tells whether each found its slot free.
    const fn place_by_seed(&mut self, layout: &Layout, key_count: usize, keys: &Digests<BYTES>) -> bool {
        let Digests { digests, offsets, .. } = keys;
        let mut position = 0;
        while position < key_count {
            if offsets[position] != ABSENT {
                let hash = digests[position] as u128 * self.seed as u128;
                let slot = reduce!(hash, layout.slots) + offsets[position] as usize;
                if self.slots[slot] != NO_KEY {
                    return false;
                }
                self.slots[slot] = position as u16;
            }
            position += 1;
        }
        true
    }

    /// Places one bucket after another, and tells whether each found a pilot.
    ///
    /// Large buckets go first, while there is most room. Three passes are as good as a sort: one for
    /// the buckets of five keys or more, one for those of three or four, and one for the rest.
    const fn place_by_pilots(&mut self, layout: &Layout, buckets: &Buckets<'_, BYTES>) -> bool {
        let mut unplaced: [u16; BYTES] = buckets.sizes;
        let mut least_size = 5;
        loop {
            let mut bucket = 0;
            while bucket < layout.pilots {
                if unplaced[bucket] >= least_size {
                    if !self.place_bucket(layout.slots, buckets, bucket) {
                        return false;
                    }
                    unplaced[bucket] = 0;
                }
                bucket += 1;
            }
            if least_size == 1 {
                return true;
            }
            least_size -= 2;
        }
    }

    /// Tries pilots until one sends all keys of the `bucket` to free slots, and tells whether one did.
    const fn place_bucket(&mut self, slot_count: usize, buckets: &Buckets<'_, BYTES>, bucket: usize) -> bool {
        macro_rules! slot_of {
            ($position:expr, $pilot:expr) => {
                reduce!(buckets.hashes[$position as usize] as u128 * $pilot as u128, slot_count)
                    + buckets.offsets[$position as usize] as usize
            };
        }
        let head = buckets.heads[bucket];
        let mut pilot = FIRST_PILOT;
        let mut tries = 1;
        let mut position = head;
        while position != NO_KEY {
            let slot = slot_of!(position, pilot);
            if self.slots[slot] == NO_KEY {
                self.slots[slot] = position;
                position = buckets.next[position as usize];
                continue;
            }

            // The slot is taken. Free the slots that this pilot took, and start again with the next.
            let mut placed = head;
            while placed != position {
                self.slots[slot_of!(placed, pilot)] = NO_KEY;
                placed = buckets.next[placed as usize];
            }
            if tries == PILOT_TRIES {
                return false;
            }
            pilot = ((2 * tries + 1) * FIRST_PILOT as u32) as u16;
            tries += 1;
            position = head;
        }
        self.pilots[bucket] = pilot;
        true
    }
}

/// The keys as one seed splits them into buckets. Each bucket is a chain of positions.
struct Buckets<'k, const CAPACITY: usize> {
    /// For each bucket, its first key.
    heads: [u16; CAPACITY],
    /// For each bucket, its number of keys.
    sizes: [u16; CAPACITY],
    /// For each position, the next key in its bucket.
    next: [u16; CAPACITY],
    /// For each position, the key's digest times the seed.
    hashes: [u64; CAPACITY],
    /// For each position, what is added to the key's slot.
    offsets: &'k [u8; CAPACITY],
}

impl<'k, const CAPACITY: usize> Buckets<'k, CAPACITY> {
    const fn new(layout: &Layout, key_count: usize, keys: &'k Digests<CAPACITY>, seed: u64) -> Self {
        let Digests { digests, offsets, .. } = keys;
        let mut heads = [NO_KEY; CAPACITY];
        let mut sizes = [0; CAPACITY];
        let mut next = [NO_KEY; CAPACITY];
        let mut hashes = [0; CAPACITY];
        let mut position = 0;
        while position < key_count {
            if offsets[position] != ABSENT {
                let hash = (digests[position] as u128 * seed as u128) as u64;
                let bucket = reduce!(hash, layout.pilots);
                hashes[position] = hash;
                next[position] = heads[bucket];
                heads[bucket] = position as u16;
                sizes[bucket] += 1;
            }
            position += 1;
        }
        Self { heads, sizes, next, hashes, offsets }
    }
}
