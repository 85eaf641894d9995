//! The pages under `docs/`, so that their Rust blocks run as doctests. `crates/payload` has those that need `serde`.
#![cfg(doctest)]

#[doc = include_str!("../../docs/mapping.md")]
struct Mapping;

#[doc = include_str!("../../docs/dispatch.md")]
struct Dispatch;

#[doc = include_str!("../../docs/keys.md")]
struct Keys;

#[doc = include_str!("../../docs/each.md")]
struct Each;

#[doc = include_str!("../../docs/migrating.md")]
struct Migrating;

#[doc = include_str!("../../docs/details.md")]
struct Details;
