//! `payload(..)`, which needs the `serde` feature.
#![deny(warnings)]

#[cfg(test)]
mod against_serde;
#[cfg(test)]
mod generics;
#[cfg(test)]
mod migrating;
#[cfg(test)]
mod sections;

/// The pages whose Rust blocks need the feature, so that those run as doctests.
#[cfg(doctest)]
mod pages {
    #[doc = include_str!("../../../../docs/payloads.md")]
    struct Payloads;

    #[doc = include_str!("../../../../docs/recipes.md")]
    struct Recipes;

    #[doc = include_str!("../../../../README.md")]
    struct Readme;
}
