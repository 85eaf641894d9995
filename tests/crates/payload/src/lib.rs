//! `payload(..)`, which needs the `serde` feature.
#![deny(warnings)]

#[cfg(test)]
mod against_serde;
#[cfg(test)]
mod generics;
#[cfg(test)]
mod sections;

/// The manual's page, so that its Rust blocks run as doctests.
#[cfg(doctest)]
#[doc = include_str!("../../../../docs/payloads.md")]
struct Manual;
