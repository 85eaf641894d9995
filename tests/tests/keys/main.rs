//! From a key to its handler: kinds and sets.
#![deny(warnings)]

mod kinds;
mod sets;
