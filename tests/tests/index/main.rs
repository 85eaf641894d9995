//! The indexes against a linear search, built both at compile time and at run time.

mod integers;
mod strings;
