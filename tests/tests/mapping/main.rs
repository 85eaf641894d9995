//! `#[derive(EnumMapping)]`, by topic.
#![deny(warnings)]

mod enums;
mod errors;
mod fields;
mod integers;
mod metadata;
mod properties;
mod real_types;
mod round_trip;
mod shapes;
mod strings;
