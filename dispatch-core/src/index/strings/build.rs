//! Lays the keys out for a lookup.

use super::lanes::LONG;
use super::search::search;
use super::{Hasher, Keys, Shape};
use crate::index::cells::write_cell;
use crate::index::slots::{self, END, Placement};

/// The data of one index. Its parameters are at least the [`Shape`]'s fields of those names.
#[derive(Debug)]
pub struct Index<'k, const WORDS: usize, const BYTES: usize, const LONG_KEYS: usize> {
    /// The hasher that the search settled on.
    pub hasher: Hasher,
    /// The lanes of each key, in the order of the list.
    pub(super) words: [u64; WORDS],
    /// The slots, the pilots, and then the rows if they are stored.
    pub(super) cells: [u8; BYTES],
    /// The same strings as the way out and the metadata have, so the binary holds them once.
    pub(super) long_keys: [&'k str; LONG_KEYS],
    /// Empty unless the search gave up, so that the text otherwise stays out of the binary.
    pub(super) all_keys: Keys<'k>,
}

impl<'k, const WORDS: usize, const BYTES: usize, const LONG_KEYS: usize> Index<'k, WORDS, BYTES, LONG_KEYS> {
    /// Indexes the keys, given their `lanes`. Of equal keys, the first wins.
    #[must_use]
    pub const fn new(keys: Keys<'k>, shape: &Shape, lanes: &[u64; WORDS]) -> Self {
        let mut index = Self {
            hasher: Hasher { gave_up: true, ..Hasher::FIRST },
            words: *lanes,
            cells: [0; BYTES],
            long_keys: [""; LONG_KEYS],
            all_keys: &[],
        };
        let Some((hasher, placement)) = search::<BYTES>(keys, shape, lanes) else {
            return Self { all_keys: keys, ..index };
        };
        index.hasher = hasher;
        index.fill_slots(shape, &placement);

        let mut position = 0;
        while position < shape.keys {
            let (first_lane, (key, row)) = (lanes[position * shape.stride], keys[position]);
            if first_lane >= LONG {
                index.long_keys[(first_lane - LONG) as usize] = key;
            }
            if shape.stores_rows {
                write_cell!(index.cells, shape.layout.bytes, 2, position, row);
            }
            position += 1;
        }
        index
    }

    const fn fill_slots(&mut self, shape: &Shape, placement: &Placement<BYTES>) {
        let layout = &shape.layout;
        self.cells = placement.cells(layout);
        // Free slots name the first key. Its lanes at another length must not lead to it, and
        // `aaaaa` has those of `aaaa`.
        let digest = self.hasher.digest_lanes(shape, &self.words, 0);
        let mut slot = slots::first_slot(layout, self.hasher.seed, &self.cells, digest);
        let last = slot + shape.longest_read - shape.shortest_read;
        while slot <= last {
            if placement.owners[slot] == END {
                write_cell!(self.cells, 0, layout.width, slot, END);
            }
            slot += 1;
        }
    }
}
