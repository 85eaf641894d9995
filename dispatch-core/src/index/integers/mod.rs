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
