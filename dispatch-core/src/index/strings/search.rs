//! The search for the cheapest hasher that tells all keys apart.
//!
//! It starts with a hasher that digests nothing. Whenever two unequal keys collide, it makes the
//! cheapest change that may part them, and starts again. Each change either turns something on for
//! good or spends one of a few salts, so the search ends.

use super::hasher::Hasher;
use super::keys::{Keys, MAX_LANES};
use super::shape::Shape;
use super::text::{CASE_BITS, same_text};
use crate::index::perfect_hash::{Digests, PerfectHash};

/// After digesting this many keys in vain, stop adding lanes one by one and take them all.
const MAX_WASTED_DIGESTS: usize = 4_000;
/// Salts to try before giving up.
const SALTS: u32 = 4;

/// A hasher, and a perfect hash of its digests, if any of those tried serves. `words` are the keys' lanes.
pub(super) const fn search<const BYTES: usize>(
    keys: Keys<'_>,
    shape: &Shape,
    words: &[u64],
) -> Option<(Hasher, PerfectHash<BYTES>)> {
    let mut search =
        Search { keys, shape, words, hasher: Hasher::CHEAPEST, salts_left: SALTS, wasted_digests: 0 };
    while search.salts_left > 0 {
        match &search.digest_all::<BYTES>() {
            Err(collision) => search.strengthen(collision),
            Ok(digests) => {
                if let Some(hash) = PerfectHash::search(&shape.layout, shape.key_count, digests) {
                    let hasher = Hasher { seed: hash.seed, ..search.hasher };
                    return Some((hasher, hash));
                }
                if search.hasher.mixes {
                    return None;
                }
                // The digests differ, but may be too regular for any seed.
                search.hasher.lanes = search.every_lane();
                search.hasher.mixes = true;
            }
        }
    }
    None
}

/// The positions of two unequal keys that have the same digest and the same offset.
struct Collision {
    earlier: usize,
    later: usize,
}

/// The keys, and how far the search has come.
struct Search<'a> {
    keys: Keys<'a>,
    shape: &'a Shape,
    words: &'a [u64],
    hasher: Hasher,
    salts_left: u32,
    wasted_digests: usize,
}

impl Search<'_> {
    /// Digests the keys with the present hasher, up to the first collision. Of equal keys, only the
    /// first is kept.
    const fn digest_all<const BYTES: usize>(&self) -> Result<Digests<BYTES>, Collision> {
        let shape = self.shape;
        let mut digests = Digests::new();
        let mut position = 0;
        while position < shape.key_count {
            let key = self.keys[position].0;
            let len = key.len();
            let inserted = if len > shape.covered_len {
                let digest = self.hasher.digest_text(shape, key.as_bytes());
                digests.insert(position, digest, 0)
            } else {
                let digest = self.hasher.digest_lanes(shape, self.words, position * shape.stride);
                digests.insert(position, digest, (len - shape.shortest_read) as u8)
            };
            if let Err(earlier) = inserted {
                if !same_text(key.as_bytes(), self.keys[earlier].0.as_bytes(), shape.ignore_case) {
                    return Err(Collision { earlier, later: position });
                }
            }
            position += 1;
        }
        Ok(digests)
    }

    /// Makes the cheapest change to the hasher that may part the two keys.
    const fn strengthen(&mut self, collision: &Collision) {
        let covered_len = self.shape.covered_len;
        let either_is_long = self.keys[collision.earlier].0.len() > covered_len
            || self.keys[collision.later].0.len() > covered_len;
        let folds_every_byte = self.shape.ignore_case && !self.hasher.letters_only;
        let ignored_bits = if folds_every_byte { CASE_BITS } else { 0 };
        let different_lanes = if either_is_long { 0 } else { self.different_lanes(collision, ignored_bits) };
        let undigested_lanes = different_lanes & !self.hasher.lanes;

        if undigested_lanes != 0 {
            // Take the last, since keys share their beginnings more often than their ends.
            self.hasher.lanes |= 1 << undigested_lanes.ilog2();
        } else if different_lanes != 0 && !self.hasher.mixes {
            self.hasher.mixes = true;
        } else if either_is_long && !self.hasher.whole_text {
            self.hasher.whole_text = true;
        } else if folds_every_byte {
            self.hasher.letters_only = true;
        } else {
            self.hasher.salt = self.hasher.next_salt();
            self.salts_left -= 1;
        }

        self.wasted_digests += collision.later;
        if self.wasted_digests > MAX_WASTED_DIGESTS {
            self.hasher.lanes = self.every_lane();
        }
    }

    /// A bit for each lane that the table has.
    const fn every_lane(&self) -> u8 {
        u8::MAX >> (MAX_LANES - self.shape.lane_count)
    }

    /// A bit for each lane in which the two keys differ outside the `ignored_bits`.
    const fn different_lanes(&self, collision: &Collision, ignored_bits: u64) -> u8 {
        let mut different = 0;
        let mut lane = 0;
        while lane < self.shape.lane_count {
            let earlier = self.words[collision.earlier * self.shape.stride + lane];
            let later = self.words[collision.later * self.shape.stride + lane];
            if (earlier ^ later) & !ignored_bits != 0 {
                different |= 1 << lane;
            }
            lane += 1;
        }
        different
    }
}
