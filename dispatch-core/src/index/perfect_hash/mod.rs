//! The perfect hash that strings and integers share: from a key's digest to its position in the list.
//!
//! The caller sums each key up in a 64-bit *digest*. A perfect hash sends each digest to a *slot*
//! of its own, and the slot holds the key's position. Any other input reaches some slot too, so the
//! caller must compare the input with the key that it finds there.
//!
//! ```text
//! hash   = digest × seed
//! bucket = the high bits of hash                        (large tables only)
//! slot   = the high bits of (hash × pilots[bucket]) + offset
//! ```
//!
//! A small table tries one *seed* after another until no two keys share a slot. For a large table
//! that would take too long, so its keys are split into *buckets* of a few keys each. Every bucket
//! gets a *pilot*: a second multiplier, chosen so that the bucket's keys land in slots that are
//! still free.
//!
//! The *offset* is a small number of the caller's. Strings put their length there, and integers zero.

mod digests;
mod layout;
mod search;
mod slot;

pub(super) use digests::{Digests, NO_KEY};
pub use layout::Layout;
pub(super) use search::PerfectHash;
pub(super) use slot::base_slot;
