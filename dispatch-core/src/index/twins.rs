//! Finds keys that no perfect hash could part, because their digests are equal.

use super::slots::{END, FIRST_SEED};

/// A set of keys by digest. `ROOM` is at least the number of keys, and above zero.
pub(super) struct Twins<const ROOM: usize> {
    pub(super) digests: [u64; ROOM],
    /// What is added to each key's slot, or [`LEFT_OUT`] for a key that is not in the set.
    pub(super) offsets: [u8; ROOM],
    heads: [u16; ROOM],
    next: [u16; ROOM],
}

pub(super) const LEFT_OUT: u8 = u8::MAX;

impl<const ROOM: usize> Twins<ROOM> {
    pub(super) const fn new() -> Self {
        Self { digests: [0; ROOM], offsets: [LEFT_OUT; ROOM], heads: [END; ROOM], next: [END; ROOM] }
    }

    /// Adds `key`, unless an earlier key has the same digest and offset. That key is then given.
    pub(super) const fn insert(&mut self, key: usize, digest: u64, offset: u8) -> Option<usize> {
        let hash = (digest as u128 * FIRST_SEED as u128) as u64;
        let chain = ((hash as u128 * ROOM as u128) >> 64) as usize;
        let mut other = self.heads[chain];
        while other != END {
            if self.digests[other as usize] == digest && self.offsets[other as usize] == offset {
                return Some(other as usize);
            }
            other = self.next[other as usize];
        }
        self.digests[key] = digest;
        self.offsets[key] = offset;
        self.next[key] = self.heads[chain];
        self.heads[chain] = key as u16;
        None
    }
}
