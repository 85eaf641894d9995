//! The indexes against a linear search, built both at compile time and at run time.
#![deny(warnings)]

mod integers;
mod sparse;
mod strings;
