//! What both macros need.
#![forbid(unsafe_code)]

pub mod diagnostics;
pub mod docs;
pub mod fragments;
pub mod lifetimes;
pub mod names;
pub mod options;
pub mod spans;
pub mod text;
pub mod tokens;
pub mod walk;
