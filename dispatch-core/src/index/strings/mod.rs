//! The index of a string table.

mod build;
mod hasher;
mod lanes;
mod lookup;
mod search;
mod shape;
mod text;

pub use build::Index;
pub use hasher::Hasher;
pub use lanes::lanes;
pub use shape::Shape;

pub use crate::__find_string as find;

/// Each key with the number of its row.
pub type Keys<'k> = &'k [(&'k str, u16)];

/// Looks `$input` up among `$keys`, a constant [`Keys`], and gives the number beside it or `MISS`.
///
/// Each stage is an item of its own, and so has its own allowance of interpreter steps. The shape
/// and the hasher are constants because the optimiser cannot see into another crate's static.
#[doc(hidden)]
#[macro_export]
macro_rules! __find_string {
    ($input:expr, $keys:expr, ignore_case = $fold:expr) => {{
        use $crate::index::strings as __index;
        const __SHAPE: __index::Shape = __index::Shape::new($keys, $fold);
        const __LANES: [::core::primitive::u64; __SHAPE.words] = __index::lanes($keys, &__SHAPE);
        static __INDEX: __index::Index<{ __SHAPE.words }, { __SHAPE.bytes }, { __SHAPE.long_keys }> =
            __index::Index::new($keys, &__SHAPE, &__LANES);
        const __HASHER: __index::Hasher = __INDEX.hasher;
        __INDEX.find(&__SHAPE, &__HASHER, $input)
    }};
}
