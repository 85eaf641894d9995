//! When the wrapper keeps the default of a standard trait's method, such as `Iterator::max`.
//!
//! Those defaults give what the required methods would, and forwarding them only saves work. So it must
//! never refuse a program, nor bypass a `with`.

use quote::quote;
use syn::Signature;

use super::dispatch::Implemented;
use crate::parse::replacement::Replacement;
use crate::parse::wrapper::Wrapper;
use crate::relay::standard::standard_path;
use crate::relay::{Arrival, Description};
use crate::spelling::{has_trait, holds};
use crate::syntax::generics::{bounds_on, non_lifetimes};
use crate::syntax::signature::{Access, access};
use support::names::plain;
use support::tokens::mentions;

/// What `with(..)` does across all listed traits.
#[derive(Default)]
pub(super) struct Replaced {
    /// The standard traits that have a required method replaced.
    standard_traits: Vec<String>,
    /// The replaced provided methods of standard traits, each after its trait's path.
    provided: Vec<(Option<String>, String)>,
    /// The replaced associated types of standard traits.
    types: Vec<String>,
    /// The replaced items of the user's own traits.
    own_items: Vec<String>,
}

impl Replaced {
    pub(super) fn new(arrival: &Arrival) -> Self {
        let mut found = Self::default();
        for Description { listed, declared, .. } in &arrival.descriptions {
            for item in &declared.items {
                if !arrival
                    .options
                    .replacements
                    .iter()
                    .any(|replacement| replacement.names(listed, &item.name))
                {
                    continue;
                }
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
    pub(super) fn is_meant_elsewhere(&self, replacement: &Replacement) -> bool {
        replacement.trait_name.is_none() && self.own_items.contains(&plain(&replacement.item))
    }

    pub(super) fn keeps_default(
        &self,
        implemented: &Implemented,
        signature: &Signature,
        wrapper: &Wrapper,
    ) -> bool {
        self.would_bypass(implemented, signature)
            || would_recurse(signature, wrapper)
            || self.takes_replaced_type(signature)
    }

    /// Whether the handler's own method would go round a replacement that the default calls.
    fn would_bypass(&self, implemented: &Implemented, signature: &Signature) -> bool {
        let is_required =
            |name: &String| *name == implemented.listed.name() || has_trait(&implemented.supertraits, name);
        let only_reads = matches!(access(signature), Some(Access::Shared));
        if !only_reads && self.standard_traits.iter().any(is_required) {
            return true;
        }
        let path = standard_path(&implemented.listed);
        self.provided.iter().any(|(owner, name)| *owner == path && default_calls(signature, name))
    }

    /// Only results are converted.
    fn takes_replaced_type(&self, signature: &Signature) -> bool {
        let Signature { generics, inputs, .. } = signature;
        let where_clause = &generics.where_clause;
        self.types.iter().any(|name| mentions(&quote!(#generics #inputs #where_clause), name))
    }
}

/// An adapter around the wrapper passes `&mut F` down, which would instantiate without end.
fn would_recurse(signature: &Signature, wrapper: &Wrapper) -> bool {
    let is_generic = !non_lifetimes(&signature.generics.params).is_empty();
    is_generic && wrapper.handlers.iter().any(|handler| holds(&handler.ty, &wrapper.name))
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
