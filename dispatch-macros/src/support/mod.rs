//! What both macros need.

pub(crate) mod diagnostics;
pub(crate) mod docs;
pub(crate) mod fragments;
pub(crate) mod lifetimes;
pub(crate) mod names;
pub(crate) mod options;
pub(crate) mod spans;
pub(crate) mod text;
pub(crate) mod tokens;
