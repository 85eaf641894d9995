//! What the tests share.

mod docs;
mod scratch;

pub use self::scratch::{Scratch, cargo, is_snapshot_compiler};
