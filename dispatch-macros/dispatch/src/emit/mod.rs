//! Turns plans into tokens. Each emitter is a free function that decides nothing, and its comment shows
//! what it writes, with short paths in place of `::core::..` and `::dispatch_core::..`.

mod declarations;
pub(crate) mod each;
mod forwarding;
pub(crate) mod imports;
mod variants;

pub(crate) use self::declarations::{declarations, kind};
pub(crate) use self::forwarding::{forwarding, inherent_impl};
