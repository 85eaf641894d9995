//! The search for the cheapest hasher that tells all keys apart.

use super::shape::MAX_LANES;
use super::text::{CASE_BITS, same_text};
use super::{Hasher, Keys, Shape};
use crate::index::slots::Placement;
use crate::index::twins::Twins;

/// After digesting this many keys in vain, stop looking for the cheapest hasher.
const PATIENCE: usize = 4_000;
const SALTS: u32 = 4;

/// A hasher and a slot for every key, whose lanes are `words`, if any of those tried serves.
pub(super) const fn search<const BYTES: usize>(
    keys: Keys<'_>,
    shape: &Shape,
    words: &[u64],
) -> Option<(Hasher, Placement<BYTES>)> {
    let mut search = Search { keys, shape, words, hasher: Hasher::FIRST, salts_left: SALTS, digested: 0 };
    while search.salts_left > 0 {
        let mut twins = Twins::<BYTES>::new();
        if !search.digest_all(&mut twins) {
            continue;
        }
        match Placement::search(&shape.layout, shape.keys, &twins) {
            Some(placement) => return Some((Hasher { seed: placement.seed, ..search.hasher }, placement)),
            None if !search.hasher.mixes => search.mix_every_lane(),
            None => break,
        }
    }
    None
}

/// Every pass that fails either makes the hasher stronger or spends a salt, so the search ends.
struct Search<'a> {
    keys: Keys<'a>,
    shape: &'a Shape,
    words: &'a [u64],
    hasher: Hasher,
    salts_left: u32,
    digested: usize,
}

impl Search<'_> {
    /// Whether the hasher tells all unequal keys apart. If not, it is changed.
    const fn digest_all<const BYTES: usize>(&mut self, twins: &mut Twins<BYTES>) -> bool {
        let shape = self.shape;
        let mut key = 0;
        while key < shape.keys {
            let text = self.keys[key].0;
            let len = text.len();
            let (digest, offset) = if len > shape.reach {
                (self.hasher.digest_text(shape, text.as_bytes()), 0)
            } else {
                (self.hasher.digest_lanes(shape, self.words, key * shape.stride), len - shape.shortest_read)
            };
            if let Some(other) = twins.insert(key, digest, offset as u8) {
                if !same_text(text.as_bytes(), self.keys[other].0.as_bytes(), shape.ignore_case) {
                    self.digested += key;
                    self.tell_apart(key, other);
                    return false;
                }
            }
            key += 1;
        }
        true
    }

    /// Makes the cheapest change to the hasher that may part two unequal keys of equal digest.
    const fn tell_apart(&mut self, one: usize, other: usize) {
        let Hasher { lanes, mixes, whole_text, letters_only, .. } = self.hasher;
        let blurs_case = self.shape.ignore_case && !letters_only;
        let is_long =
            self.keys[one].0.len() > self.shape.reach || self.keys[other].0.len() > self.shape.reach;
        let different = if is_long {
            0
        } else {
            self.different_lanes(one, other, if blurs_case { CASE_BITS } else { 0 })
        };

        if different & !lanes != 0 {
            // Keys share their beginnings more often than their ends.
            self.hasher.lanes |= 1 << (different & !lanes).ilog2();
        } else if different != 0 && !mixes {
            self.hasher.mixes = true;
        } else if is_long && !whole_text {
            self.hasher.whole_text = true;
        } else if blurs_case {
            self.hasher.letters_only = true;
        } else {
            self.salts_left -= 1;
            self.hasher.change_salt();
        }
        if self.digested > PATIENCE {
            self.hasher.lanes = self.every_lane();
        }
    }

    const fn mix_every_lane(&mut self) {
        (self.hasher.lanes, self.hasher.mixes) = (self.every_lane(), true);
    }

    const fn every_lane(&self) -> u8 {
        u8::MAX >> (MAX_LANES - self.shape.lanes)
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
}
