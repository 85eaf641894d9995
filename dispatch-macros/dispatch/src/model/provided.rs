//! When the wrapper keeps the default of a standard trait's method, such as `Iterator::max`.
//!
//! Those defaults give what the required methods would, and forwarding them only saves work. So it must
//! never refuse a program, nor bypass a `with`.

use quote::quote;
use syn::Signature;

use super::types::Implemented;
use crate::generics::{bounds_on, non_lifetimes};
use crate::parse::arguments::Override;
use crate::parse::listed::Listed;
use crate::parse::signature::{Access, access};
use crate::parse::wrapper::Wrapper;
use crate::relay::Description;
use crate::spelling::{has_trait, holds};
use crate::standard::standard_path;
use support::names::plain;
use support::tokens::mentions;

/// What `with(..)` does across all listed traits.
#[derive(Default)]
pub(super) struct Replacements {
    /// The standard traits that have a required method replaced.
    standard_traits: Vec<String>,
    /// The replaced provided methods of standard traits, each after its trait's path.
    provided: Vec<(Option<String>, String)>,
    /// The replaced associated types of standard traits.
    types: Vec<String>,
    /// The replaced items of the user's own traits.
    own_items: Vec<String>,
}

impl Replacements {
    pub(super) fn new(overrides: &[Override], traits: &[Listed], descriptions: &[Description]) -> Self {
        let mut found = Self::default();
        for (listed, description) in traits.iter().zip(descriptions) {
            let items = description.described.items.iter();
            for item in items.filter(|item| overrides.iter().any(|given| given.names(listed, &item.name))) {
                if standard_path(listed).is_none() {
                    found.own_items.push(plain(&item.name));
                } else if item.declaration.signature().is_none() {
                    found.types.push(item.name.to_string());
                } else if !item.has_default {
                    found.standard_traits.push(listed.name());
                } else {
                    found.provided.push((standard_path(listed), item.name.to_string()));
                }
            }
        }
        found
    }

    /// Whether `with(find = ..)` means a method of the user's, and so not `Iterator::find` as well.
    pub(super) fn is_meant_elsewhere(&self, given: &Override) -> bool {
        given.owner.is_none() && self.own_items.contains(&plain(&given.item))
    }

    pub(super) fn keeps_default(
        &self,
        implemented: &Implemented,
        signature: &Signature,
        wrapper: &Wrapper,
    ) -> bool {
        let is_replaced =
            |name: &String| *name == implemented.listed.name() || has_trait(&implemented.supertraits, name);
        let path = standard_path(&implemented.listed);
        let would_bypass = (self.standard_traits.iter().any(is_replaced)
            && !matches!(access(signature), Some(Access::Shared)))
            || self.provided.iter().any(|(owner, name)| *owner == path && default_calls(signature, name));
        // An adapter around the wrapper passes `&mut F` down, which would instantiate without end.
        let would_recurse = !non_lifetimes(&signature.generics.params).is_empty()
            && wrapper.variants.iter().any(|variant| holds(&variant.handler, &wrapper.name));
        // Only results are converted.
        let Signature { generics, inputs, .. } = signature;
        let demands = &generics.where_clause;
        let takes_given_type =
            self.types.iter().any(|name| mentions(&quote!(#generics #inputs #demands), name));
        would_bypass || would_recurse || takes_given_type
    }
}

/// Whether a method's default leads to `other`, a provided method of the same trait.
fn default_calls(signature: &Signature, other: &str) -> bool {
    let callers: &[&str] = match other {
        "fold" => return matches!(access(signature), Some(Access::Owned)),
        "for_each" => &["collect"],
        "reduce" => &["max", "max_by", "max_by_key", "min", "min_by", "min_by_key"],
        "max_by" => &["max"],
        "min_by" => &["min"],
        "partial_cmp" => &["lt", "le", "gt", "ge"],
        "eq" => &["ne"],
        "is_sorted_by" => &["is_sorted"],
        "write_all" => &["write_fmt"],
        "source" => &["cause"],
        _ => &[],
    };
    callers.iter().any(|caller| signature.ident == caller)
}

/// Whether a handler that may be unsized must serve this method through a `&mut` to it.
pub(super) fn needs_sized(signature: &Signature) -> bool {
    matches!(access(signature), Some(Access::Owned))
        || has_trait(&bounds_on("Self", &signature.generics), "Sized")
}
