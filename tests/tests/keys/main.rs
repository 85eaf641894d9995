//! From a key to its handler: kinds and sets.
#![deny(warnings)]

mod attributes;
mod kinds;
mod routes;
mod sets;
mod subsets;
