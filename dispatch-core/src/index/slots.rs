//! The search for a hasher, and for pilots, that give every key a slot of its own.

use super::hasher::scale;
use super::shape::MAX_LANES;
use super::text::{CASE_BITS, same_text};
use super::{Entries, Hasher, Keys, Shape};

/// Ends a bucket's chain of keys.
const END: u16 = u16::MAX;

/// A fuller bucket is a sign of a poor seed, and would rarely find a pilot.
const MAX_BUCKET: usize = 12;
const PILOT_TRIES: u32 = 4096;

/// After hashing this many keys in vain, stop looking for the cheapest hasher.
const PATIENCE: usize = 12_000;

/// Leads from a hash to the only key that the input can be.
///
/// `SLOTS` and `PILOTS` are at least the [`Shape`]'s fields of those names.
#[derive(Debug)]
pub struct Slots<'k, const SLOTS: usize, const PILOTS: usize> {
    /// The hasher that the search settled on.
    pub hasher: Hasher,
    /// A free slot names the first key, which the comparison then refuses without a branch.
    pub(super) positions: [u16; SLOTS],
    pub(super) pilots: [u16; PILOTS],
    /// Empty unless a lookup needs the text, which otherwise stays out of the binary.
    pub(super) texts: Keys<'k>,
}

impl<'k, const SLOTS: usize, const PILOTS: usize> Slots<'k, SLOTS, PILOTS> {
    /// Places the keys. Of equal keys, the first wins.
    #[must_use]
    pub const fn new<const KEYS: usize, const WORDS: usize>(
        keys: Keys<'k>,
        shape: &Shape,
        entries: &Entries<KEYS, WORDS>,
    ) -> Self {
        let mut search = Search {
            keys,
            shape,
            words: &entries.words,
            lengths: &entries.lengths,
            hashes: &mut [0; KEYS],
            next: &mut [END; KEYS],
            hasher: Hasher::FIRST,
            seeds_left: shape.seeds,
            hashed: 0,
        };
        while search.seeds_left > 0 {
            let mut heads = [END; SLOTS];
            let (mut positions, mut pilots) = ([0; SLOTS], [0; PILOTS]);
            if search.fill_buckets(&mut heads, &mut positions)
                && search.find_pilots(&heads, &mut [false; SLOTS], &mut positions, &mut pilots)
            {
                return Self {
                    hasher: search.hasher,
                    positions,
                    pilots,
                    texts: if shape.refuse_above > shape.reach { keys } else { &[] },
                };
            }
        }
        Self {
            hasher: Hasher { gave_up: true, ..Hasher::FIRST },
            positions: [0; SLOTS],
            pilots: [0; PILOTS],
            texts: keys,
        }
    }
}

/// Every attempt that fails either spends a seed or hashes more of the text, so the search ends.
struct Search<'a> {
    keys: Keys<'a>,
    shape: &'a Shape,
    words: &'a [u64],
    lengths: &'a [u16],
    hashes: &'a mut [u64],
    /// For each key, the next one in its bucket.
    next: &'a mut [u16],
    hasher: Hasher,
    seeds_left: u32,
    hashed: usize,
}

impl Search<'_> {
    /// Chains the keys into buckets. Without pilots a bucket is a slot, and holds one key.
    const fn fill_buckets(&mut self, heads: &mut [u16], positions: &mut [u16]) -> bool {
        let shape = self.shape;
        let (buckets, capacity) = match shape.pilots {
            0 => (shape.slots, 1),
            pilots => (pilots, MAX_BUCKET),
        };
        let mut key = 0;
        while key < shape.keys {
            let len = self.lengths[key] as usize;
            let hash = if self.hasher.whole_text && len > shape.reach {
                self.hasher.hash_text(shape, self.keys[key].0.as_bytes())
            } else {
                self.hasher.hash_lanes(shape, self.words, key * shape.stride, len)
            };
            let bucket = scale!(hash, buckets);
            let (mut other, mut size) = (heads[bucket], 0);
            while other != END && self.hashes[other as usize] != hash {
                other = self.next[other as usize];
                size += 1;
            }
            if other != END {
                if !self.are_equal(key, other as usize) {
                    self.hashed += key;
                    self.tell_apart(key, other as usize);
                    return false;
                }
            } else if size == capacity {
                self.spend_seed();
                return false;
            } else {
                self.hashes[key] = hash;
                self.next[key] = heads[bucket];
                heads[bucket] = key as u16;
                if shape.pilots == 0 {
                    positions[bucket] = key as u16;
                }
            }
            key += 1;
        }
        true
    }

    /// Gives each bucket a pilot that sends its keys to free slots. Half the slots or more stay
    /// free, so a few tries do, and the buckets need no sorting.
    const fn find_pilots(
        &mut self,
        heads: &[u16],
        taken: &mut [bool],
        positions: &mut [u16],
        pilots: &mut [u16],
    ) -> bool {
        let mut claimed = [0; MAX_BUCKET];
        let mut bucket = 0;
        while bucket < self.shape.pilots {
            let (mut key, mut size, mut tries) = (heads[bucket], 0, 1);
            let mut pilot = 0x9e37;
            while key != END {
                let slot = scale!(self.hashes[key as usize] as u128 * pilot as u128, self.shape.slots);
                if !taken[slot] {
                    taken[slot] = true;
                    positions[slot] = key;
                    claimed[size] = slot;
                    size += 1;
                    key = self.next[key as usize];
                } else if tries < PILOT_TRIES {
                    while size > 0 {
                        size -= 1;
                        taken[claimed[size]] = false;
                        positions[claimed[size]] = 0;
                    }
                    tries += 1;
                    pilot = ((2 * tries - 1) * 0x9e37) as u16;
                    key = heads[bucket];
                } else {
                    self.spend_seed();
                    return false;
                }
            }
            pilots[bucket] = pilot;
            bucket += 1;
        }
        true
    }

    const fn are_equal(&self, one: usize, other: usize) -> bool {
        self.lengths[one] == self.lengths[other]
            && self.different_lanes(one, other, 0) == 0
            && (self.lengths[one] as usize <= self.shape.reach
                || same_text(
                    self.keys[one].0.as_bytes(),
                    self.keys[other].0.as_bytes(),
                    self.shape.ignore_case,
                ))
    }

    /// Makes the cheapest change to the hasher that may part two unequal keys of equal hash.
    const fn tell_apart(&mut self, one: usize, other: usize) {
        let Hasher { lanes, whole_text, letters_only, .. } = self.hasher;
        let blurs_case = self.shape.ignore_case && !letters_only;
        let is_long = self.lengths[one] as usize > self.shape.reach;
        let unhashed = self.different_lanes(one, other, if blurs_case { CASE_BITS } else { 0 }) & !lanes;

        if unhashed != 0 && !(is_long && whole_text) {
            // Keys share their beginnings more often than their ends.
            self.hasher.lanes |= 1 << unhashed.ilog2();
        } else if is_long && !whole_text {
            self.hasher.whole_text = true;
        } else if blurs_case {
            self.hasher.letters_only = true;
        } else {
            self.spend_seed();
        }
        if self.hashed > PATIENCE {
            self.hasher.lanes = u8::MAX >> (MAX_LANES - self.shape.lanes);
        }
    }

    /// A bit for each lane in which the two keys differ outside the `ignored` bits.
    const fn different_lanes(&self, one: usize, other: usize, ignored: u64) -> u8 {
        let stride = self.shape.stride;
        let (mut lane, mut different) = (0, 0);
        while lane < self.shape.lanes {
            if (self.words[one * stride + lane] ^ self.words[other * stride + lane]) & !ignored != 0 {
                different |= 1 << lane;
            }
            lane += 1;
        }
        different
    }

    const fn spend_seed(&mut self) {
        self.seeds_left -= 1;
        self.hasher.reseed();
    }
}
