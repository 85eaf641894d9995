//! How a trait's signatures reach an enum, with no state between macro calls.
//!
//! Each trait defines a `macro_rules!` under its own name. It takes the path of the next macro and
//! calls that with its description appended. The enum starts the chain
//! `A! { {B} {forward} {options} {enum} }`, which ends as
//! `forward! { {options} {enum} {description of A} {description of B} }`. For a trait without such a
//! macro, one in `dispatch-core` appends an empty description.
//!
//! What is written here is read back here, so no other folder knows the format.

mod describe;
mod receive;
pub(crate) mod standard;
mod start;

pub(crate) use self::describe::{TraitMacro, define};
pub(crate) use self::receive::{Arrival, Description, receive};
pub(crate) use self::start::start;
