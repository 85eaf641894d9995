//! The index of a string table.
//!
//! A `match` on strings compares the input with one key after another. The index finds the only key
//! that the input can be, and compares once:
//!
//! 1. It reads the input as a fixed number of *chunks* of 1, 2, 4 or 8 bytes, and packs them into
//!    64-bit *lanes*. A chunk that would pass the end slides back, so no branch depends on the length.
//! 2. The [`Hasher`] digests the lanes that tell the keys apart.
//! 3. The perfect hash leads from the digest and the length to a key.
//! 4. It compares the input's lanes with that key's, which were read in the same way at compile time.
//!
//! ```text
//! three chunks of 4 bytes    "in_review"  ->  in_r evie view
//!                            "closed"     ->  clos osed osed
//!                                             '-------' '--'
//!                                               lane 0  lane 1
//! ```
//!
//! Two kinds of key take a branch of their own. A *short* key is below one chunk, and is read into
//! the first lane in another way. A *long* key is more than the chunks cover. It has no lanes, and
//! is digested and compared as text.

mod build;
mod chunking;
mod hasher;
mod keys;
mod lanes;
mod lookup;
mod search;
mod shape;
mod text;

pub use hasher::Hasher;
pub use keys::Keys;
pub use lanes::lanes;
pub use lookup::Index;
pub use shape::Shape;
