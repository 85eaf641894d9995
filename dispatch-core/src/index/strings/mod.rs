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

pub use crate::__find_string as find;

/// Looks `$input` up among `$keys`, a constant [`Keys`], and gives the number beside it or `MISS`.
///
/// Each stage is an item of its own, and so has its own allowance of interpreter steps. The shape
/// and the hasher are constants because the optimiser cannot see into another crate's static.
#[doc(hidden)]
#[macro_export]
macro_rules! __find_string {
    ($input:expr, $keys:expr, ignore_case = $ignore_case:expr) => {{
        use $crate::index::strings as __index;
        const __SHAPE: __index::Shape = __index::Shape::new($keys, $ignore_case);
        const __LANES: [::core::primitive::u64; __SHAPE.words] = __index::lanes($keys, &__SHAPE);
        static __INDEX: __index::Index<{ __SHAPE.words }, { __SHAPE.bytes }, { __SHAPE.long_keys }> =
            __index::Index::new($keys, &__SHAPE, &__LANES);
        const __HASHER: __index::Hasher = __INDEX.hasher;
        __INDEX.find(&__SHAPE, &__HASHER, $input)
    }};
}
