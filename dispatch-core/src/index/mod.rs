//! The indexes behind string and integer tables, which are built while the user's crate compiles.
//!
//! The derive lists a table's *keys*, each with the number of the *row* that it leads to. An index
//! takes an input and gives that number, which a generated `match` turns into a variant. Several
//! keys may share a row, so a key's *position* in the list need not be its row.
//!
//! [`strings`] and [`integers`] work in the same three steps:
//!
//! 1. `Shape::new` looks at the keys, chooses a strategy and sizes the arrays.
//! 2. `Index::new` fills the arrays, which takes the sizes as constant parameters.
//! 3. `Index::find` looks an input up. Only this step runs in the user's program.
//!
//! The first two steps run in the compiler's interpreter, which is slow and counts every call and
//! every turn of a loop against a limit. That is why the code that runs once for each key prefers
//! operators and macros to functions. A product there is often taken in `u128` and cut to 64 bits,
//! which is `wrapping_mul` without the call.
//!
//! An optimised build inlines all of a lookup, and the table's constants then remove the loops and
//! every path that the table does not need. A debug build shares one copy.
//!
//! `docs/lookup.md` explains the design as a whole.

pub mod integers;
mod packed;
mod perfect_hash;
mod rows;
pub mod strings;

pub use perfect_hash::Layout;
pub use rows::{MISS, narrowed, pick};
