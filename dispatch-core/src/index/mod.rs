//! The key index behind string tables: a perfect hash that is built while the user's crate compiles.
//!
//! `docs/index.md` explains the design. The builder runs in the compiler's interpreter, which is
//! slow and counts every call against a limit, so it prefers operators to the methods of `core`.

mod entries;
mod hasher;
mod lookup;
mod shape;
mod slots;
mod text;

pub use entries::Entries;
pub use hasher::Hasher;
pub use lookup::Index;
pub use shape::Shape;
pub use slots::Slots;

/// Each key with the number of its row.
pub type Keys<'k> = &'k [(&'k str, u16)];

/// Looks `$input` up among `$keys`, a constant `&[(&str, u16)]`, and gives the number beside it.
///
/// Each stage is an item of its own, and so has its own allowance of interpreter steps. The shape
/// and the hasher are constants because the optimiser cannot see into another crate's static.
#[doc(hidden)]
#[macro_export]
macro_rules! __lookup {
    ($input:expr, $keys:expr, ignore_case = $fold:expr) => {{
        use $crate::index as __index;
        const __SHAPE: __index::Shape = __index::Shape::new($keys, $fold);
        static __ENTRIES: __index::Entries<{ __SHAPE.keys }, { __SHAPE.words }> =
            __index::Entries::new($keys, &__SHAPE);
        static __SLOTS: __index::Slots<'static, { __SHAPE.slots }, { __SHAPE.pilots }> =
            __index::Slots::new($keys, &__SHAPE, &__ENTRIES);
        const __HASHER: __index::Hasher = __SLOTS.hasher;
        __index::Index::new(&__SHAPE, &__HASHER, &__ENTRIES, &__SLOTS).find($input)
    }};
}
