//! The input of the search: the digest and the offset of each key that needs a slot.
//!
//! Two keys *collide* if both their digests and their offsets are equal. No seed or pilot could give
//! them different slots, so they must be found before the search. To that end the keys are kept in
//! a hash set with separate chaining. A chain links positions, since a `const fn` cannot allocate.

use super::slot::reduce;

/// Stands where a key's position could: at the end of a chain, and in a free slot.
pub(in crate::index) const NO_KEY: u16 = u16::MAX;

/// The offset of a position that was never inserted, and so gets no slot.
pub(super) const ABSENT: u8 = u8::MAX;

/// 2⁶⁴ divided by the golden ratio: a multiplier that spreads similar digests well.
pub(super) const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;

/// A set of keys of which no two collide. `CAPACITY` is at least the number of keys, and above zero.
pub(in crate::index) struct Digests<const CAPACITY: usize> {
    /// For each position, the key's digest.
    pub(super) digests: [u64; CAPACITY],
    /// For each position, what is added to the key's slot, or [`ABSENT`].
    pub(super) offsets: [u8; CAPACITY],
    /// For each chain, its first key.
    heads: [u16; CAPACITY],
    /// For each position, the next key in its chain.
    next: [u16; CAPACITY],
}

impl<const CAPACITY: usize> Digests<CAPACITY> {
    pub(in crate::index) const fn new() -> Self {
        Self {
            digests: [0; CAPACITY],
            offsets: [ABSENT; CAPACITY],
            heads: [NO_KEY; CAPACITY],
            next: [NO_KEY; CAPACITY],
        }
    }

    /// Adds the key at `position`. If it collides with an earlier key, it is left out instead, and the
    /// error is that key's position.
    pub(in crate::index) const fn insert(
        &mut self,
        position: usize,
        digest: u64,
        offset: u8,
    ) -> Result<(), usize> {
        let chain = reduce!(digest as u128 * GOLDEN_RATIO as u128, CAPACITY);
        let mut earlier = self.heads[chain];
        while earlier != NO_KEY {
            if self.digests[earlier as usize] == digest && self.offsets[earlier as usize] == offset {
                return Err(earlier as usize);
            }
            earlier = self.next[earlier as usize];
        }
        self.digests[position] = digest;
        self.offsets[position] = offset;
        self.next[position] = self.heads[chain];
        self.heads[chain] = position as u16;
        Ok(())
    }
}
