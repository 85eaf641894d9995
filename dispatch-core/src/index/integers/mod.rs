//! The index of an integer table, and of an enum's discriminants.
//!
//! A `match` on sparse numbers becomes a jump table or a tree of comparisons, and the processor
//! mispredicts either. The index computes the row instead: by a subtraction, from an array or
//! through a perfect hash, whichever [`Form`] is the fastest that fits.
//!
//! A key is a [`Span`], which is a *single* number or a *range* of several. A range that the array
//! or the hash does not hold in full is *loose*. The few loose ranges are tested after a miss.
//!
//! A `const fn` cannot be generic over integer types, so every number stands here as its bits in a
//! `u128`, with the sign extended. A lookup on a narrower type computes in 64 bits.

mod build;
mod lookup;
mod numbers;
mod shape;

pub use lookup::Index;
pub use numbers::{Span, Type};
pub use shape::{Form, Shape};

pub use crate::{__find_integer as find, __position_of as position};

/// Looks `$input`, of the integer type `$type`, up among the constant `&[(low, high, row)]` in
/// `$spans`. It gives the row of the first span that holds it, or a number above every row.
#[doc(hidden)]
#[macro_export]
macro_rules! __find_integer {
    ($input:expr, $type:ty, $spans:expr) => {{
        $crate::__integer_index!($type, $spans.len(), |__at| $spans[__at], may_miss = true);
        __INDEX.find(&__SHAPE, __SEED, $input as ::core::primitive::u128)
    }};
}

/// The position of `$input` in the constant `&[$type]` in `$numbers`, which must hold it.
#[doc(hidden)]
#[macro_export]
macro_rules! __position_of {
    ($input:expr, $type:ty, $numbers:expr) => {{
        $crate::__integer_index!(
            $type,
            $numbers.len(),
            |__at| ($numbers[__at], $numbers[__at], __at as ::core::primitive::u16),
            may_miss = false
        );
        __INDEX.position(&__SHAPE, __SEED, $input as ::core::primitive::u128)
    }};
}

/// The items of one index, of `$count` spans. `$span` gives the `(low, high, row)` at position `$at`.
///
/// The shape and the seed are constants because the optimiser cannot see into another crate's static.
#[doc(hidden)]
#[macro_export]
macro_rules! __integer_index {
    ($type:ty, $count:expr, |$at:ident| $span:expr, may_miss = $may_miss:expr) => {
        use $crate::index::integers as __index;
        const __SPANS: &[__index::Span] = &{
            let mut __spans = [__index::Span::BLANK; $count];
            let mut $at = 0;
            while $at < __spans.len() {
                let __span = $span;
                __spans[$at] = __index::Span {
                    low: __span.0 as ::core::primitive::u128,
                    high: __span.1 as ::core::primitive::u128,
                    row: __span.2,
                };
                $at += 1;
            }
            __spans
        };
        const __SHAPE: __index::Shape = __index::Shape::new(
            __SPANS,
            __index::Type::new(<$type>::MIN as ::core::primitive::u128, <$type>::BITS),
            $may_miss,
        );
        static __INDEX: __index::Index<{ __SHAPE.bytes }> = __index::Index::new(__SPANS, &__SHAPE);
        const __SEED: ::core::option::Option<::core::primitive::u64> = __INDEX.seed;
    };
}
