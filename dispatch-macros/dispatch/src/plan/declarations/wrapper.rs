//! The changes to the user's own enum.

use std::collections::{HashMap, HashSet};

use proc_macro2::Ident;
use syn::{Fields, ItemEnum};

use super::conversions::Conversion;
use crate::parse::cfg::Cfg;
use crate::parse::options::Options;
use crate::parse::wrapper::Wrapper;
use support::spans::generated_at;

/// Writes each shorthand `Circle` as `Circle(Circle)`.
pub(super) fn written_out(mut item: ItemEnum, wrapper: &Wrapper) -> ItemEnum {
    let mut shorthands: HashMap<&Ident, &Fields> = HashMap::new();
    for variant in &wrapper.variants {
        if variant.is_shorthand {
            shorthands.insert(&variant.name, &variant.syntax);
        }
    }
    for variant in &mut item.variants {
        if let Some(fields) = shorthands.get(&variant.ident) {
            variant.fields = Fields::clone(fields);
        }
    }
    item
}

/// Takes off the attributes that are ours, those that move to the kind, and the `refused` ones.
pub(super) fn without_helpers(
    mut item: ItemEnum,
    options: &Options,
    wrapper: &Wrapper,
    refused: &[&str],
    cfg: &mut Cfg,
) -> ItemEnum {
    let mut helpers: Vec<&str> = vec!["dispatch"];
    helpers.extend(refused);
    if options.kind.is_some() || !wrapper.may_derive_tables(options) {
        helpers.push("mapping");
    }
    let kind_has_default = options.kind.as_ref().is_some_and(|kind| kind.derives("Default"));
    if kind_has_default && wrapper.derive("Default").is_none() {
        helpers.push("default");
    }
    item.attrs = cfg.without(&item.attrs, &helpers);
    for variant in &mut item.variants {
        variant.attrs = cfg.without(&variant.attrs, &helpers);
        for field in &mut variant.fields {
            field.attrs = cfg.without(&field.attrs, &["dispatch"]);
        }
    }
    item
}

/// A program may use only the kind or the set, for which the enum is just the declaration. So a variant that
/// no `From` builds counts as generated code, which is never reported as dead. An `allow` would clash
/// with `forbid(dead_code)`.
pub(super) fn never_dead(mut item: ItemEnum, conversions: &[Conversion]) -> ItemEnum {
    let built: HashSet<&Ident> = conversions.iter().map(|conversion| &conversion.location.variant).collect();
    for variant in &mut item.variants {
        if !built.contains(&variant.ident) {
            variant.ident.set_span(generated_at(variant.ident.span()));
        }
    }
    item
}
