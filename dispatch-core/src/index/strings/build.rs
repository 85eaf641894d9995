//! The compile-time half: runs the search, and lays its result out for a lookup.

use super::hasher::Hasher;
use super::keys::Keys;
use super::lanes::LONG_KEY_TAG;
use super::lookup::Index;
use super::search::search;
use super::shape::Shape;
use crate::index::packed::{self, U16_WIDTH};
use crate::index::perfect_hash::{NO_KEY, PerfectHash, base_slot};

impl<'k, const WORDS: usize, const BYTES: usize, const LONG_KEYS: usize> Index<'k, WORDS, BYTES, LONG_KEYS> {
    /// Indexes the keys, given the `words` that `lanes` made of them. Of equal keys, the first wins.
    #[must_use]
    pub const fn new(keys: Keys<'k>, shape: &Shape, words: &[u64; WORDS]) -> Self {
        let mut long_keys = [""; LONG_KEYS];
        let Some((hasher, hash)) = search::<BYTES>(keys, shape, words) else {
            let hasher = Hasher { gave_up: true, ..Hasher::CHEAPEST };
            return Self { hasher, words: *words, data: [0; BYTES], long_keys, keys_to_scan: keys };
        };
        let first_digest = hasher.digest_lanes(shape, words, 0);
        let mut data = pack_hash(shape, &hash, first_digest);

        let mut position = 0;
        while position < shape.key_count {
            let (key, row) = keys[position];
            let first_word = words[position * shape.stride];
            if first_word >= LONG_KEY_TAG {
                long_keys[(first_word - LONG_KEY_TAG) as usize] = key;
            }
            if shape.stores_rows {
                packed::store!(data, start = shape.layout.bytes, width = U16_WIDTH, at = position, row);
            }
            position += 1;
        }
        Self { hasher, words: *words, data, long_keys, keys_to_scan: &[] }
    }
}

/// An index's data with the perfect hash in it. `first_digest` is that of the first key's lanes.
///
/// Free slots name the first key, and a lookup compares no length. But an input of another length may
/// have that key's lanes, as `aaaaa` has those of `aaaa`. So the free slots that those lanes can reach
/// are made to name no key.
const fn pack_hash<const BYTES: usize>(
    shape: &Shape,
    hash: &PerfectHash<BYTES>,
    first_digest: u64,
) -> [u8; BYTES] {
    let layout = &shape.layout;
    let mut data = hash.to_data(layout);
    let mut slot = base_slot(layout, hash.seed, &data, first_digest);
    let last_slot = slot + shape.longest_read - shape.shortest_read;
    while slot <= last_slot {
        if hash.slots[slot] == NO_KEY {
            packed::store!(data, start = 0, width = layout.slot_width, at = slot, NO_KEY);
        }
        slot += 1;
    }
    data
}
