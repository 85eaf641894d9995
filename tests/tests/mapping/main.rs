//! `#[derive(EnumMapping)]`, by topic.
#![deny(warnings)]

mod added_options;
mod defaults;
mod descriptions;
mod directions;
mod enums;
mod errors;
mod fields;
mod fragments;
mod function_names;
mod integers;
mod into_only;
mod metadata;
mod otherwise;
mod overlaps;
mod properties;
mod real_types;
mod references;
mod round_trip;
mod several_rows;
mod shapes;
mod spelling;
mod strings;
mod values;
