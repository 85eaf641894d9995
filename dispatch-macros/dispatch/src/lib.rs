//! `#[dispatch_enum]`, in two stages.
//!
//! The attribute sees one item, a trait, an enum or an `impl` block, and writes what that item alone
//! decides. An enum then passes through the hidden macro of each trait that it lists, and arrives
//! at [`forward`] with their signatures: see `relay`.
//!
//! In both stages tokens flow one way: `parse`, `model`, `check`, `plan`, `emit`. `stages` calls them in turn.
#![forbid(unsafe_code)]

mod check;
mod emit;
mod fallback;
mod model;
mod parse;
mod plan;
mod relay;
mod spelling;
mod stages;
mod syntax;

pub use self::stages::{attribute, each, forward, in_variant};
