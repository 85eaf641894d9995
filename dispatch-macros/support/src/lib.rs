//! What both macros need: diagnostics, option lists, names, spans and walks over syntax.
#![forbid(unsafe_code)]

pub mod diagnostics;
pub mod docs;
pub mod fragments;
pub mod lifetimes;
pub mod names;
pub mod options;
mod place;
pub mod spans;
pub mod text;
pub mod tokens;
pub mod walk;
