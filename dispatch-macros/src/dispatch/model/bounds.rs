//! The `where` clause that an impl needs.
//!
//! A handler of a known type gets no bound: each call to it is the check, and a wrapper whose impl
//! has no false bound causes no further errors where it is used.

use std::collections::HashMap;

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{GenericParam, Lifetime, TypeParamBound, WherePredicate};

use super::{Dispatch, Form, Implemented, Item, Source};
use crate::dispatch::parse::signature::{Access, Receiver};
use crate::dispatch::parse::types::{Pointer, parameter_name};
use crate::dispatch::parse::wrapper::Variant;
use crate::support::text::text;
use crate::support::tokens::{flatten, is_punct, is_word, mentions, respan, split};

impl Dispatch {
    pub(crate) fn bounds(&self, implemented: &Implemented) -> Vec<TokenStream> {
        let mut bounds = implemented.binding.predicates.clone();
        self.add_bounds(implemented, &mut bounds, self.traits.len());
        let mut seen: HashMap<String, usize> = HashMap::new();
        bounds.retain(|bound| seen.insert(text(bound), 0).is_none());
        bounds
    }

    /// `depth` ends the walk if traits of one name seem to be each other's supertrait.
    fn add_bounds(&self, implemented: &Implemented, bounds: &mut Vec<TokenStream>, depth: usize) {
        let trait_is_generic = implemented.binding.is_generic(&self.wrapper);
        let forwarded: Vec<&Item> =
            implemented.items.iter().filter(|item| matches!(item.source, Source::Handlers)).collect();
        let is_unchecked = !implemented.by_kind_only
            && implemented.items.iter().all(|item| matches!(item.form, Form::Type(_)));
        for variant in &self.wrapper.variants {
            // A bound on a handler that holds the wrapper would depend on itself.
            if variant.is_dyn || mentions(&variant.handler, &self.wrapper.name.to_string()) {
                continue;
            }
            let is_generic = trait_is_generic || self.wrapper.is_generic(&variant.handler);
            let equalities = self.equalities(implemented, variant, &forwarded, is_generic);
            if is_generic || is_unchecked || !equalities.is_empty() {
                let (lifetimes, equalities): (Vec<TokenStream>, Vec<TokenStream>) =
                    equalities.into_iter().unzip();
                let binder =
                    lifetimes.iter().any(|list| !list.is_empty()).then(|| quote!(for<#(#lifetimes)*>));
                let (handler, path) = (&variant.handler, implemented.path_with(&equalities));
                bounds.push(respan(&quote!(#binder #handler: #path), variant.span()));
            }
            if is_generic {
                let handler = &variant.handler;
                let needs = forwarded.iter().flat_map(|item| needs_of(item, variant));
                bounds.extend(needs.map(|need| quote_spanned!(variant.span()=> #handler: #need)));
            }
        }
        if !trait_is_generic && self.wrapper.parameters().is_empty() {
            return;
        }
        for supertrait in split(&flatten(implemented.supertraits.clone()), '+') {
            match self.listed_as(supertrait).filter(|listed| !std::ptr::eq(*listed, implemented)) {
                // Its own bounds, since `Self: Supertrait` would hide what its associated types are.
                Some(listed) if depth > 0 && listed.binding.open.is_empty() => {
                    self.add_bounds(listed, bounds, depth - 1)
                }
                _ if implemented.by_kind_only || is_word(supertrait.last(), "Sized") => {}
                _ => bounds.push(quote!(Self: #(#supertrait)*)),
            }
        }
    }

    /// The listed trait that a supertrait bound names.
    pub(crate) fn listed_as(&self, bound: &[TokenTree]) -> Option<&Implemented> {
        let end = bound.iter().position(|token| is_punct(Some(token), '<')).unwrap_or(bound.len());
        let name = bound[..end].last()?.to_string();
        self.traits.iter().find(|listed| listed.listed.name() == name || listed.declared_name == name)
    }

    /// Each `Name = <Reference as Trait>::Name` that no forwarded call checks or that a generic
    /// handler must promise, after the lifetimes that it ranges over.
    fn equalities(
        &self,
        implemented: &Implemented,
        variant: &Variant,
        forwarded: &[&Item],
        is_generic: bool,
    ) -> Vec<(TokenStream, TokenStream)> {
        let Some(reference) = self.reference().filter(|reference| reference.name != variant.name) else {
            return Vec::new();
        };
        let is_generic = is_generic || self.wrapper.is_generic(&reference.handler);
        let (reference, path) = (&reference.handler, implemented.path());
        let mut equalities: Vec<(TokenStream, TokenStream)> = Vec::new();
        for item in forwarded {
            let (Form::Type(generics), name) = (&item.form, &item.name) else { continue };
            let is_used = || {
                forwarded.iter().any(|other| {
                    other.signature().is_some_and(|signature| mentions(signature, &name.to_string()))
                })
            };
            let only_lifetimes =
                generics.params.iter().all(|parameter| matches!(parameter, GenericParam::Lifetime(_)));
            if only_lifetimes && (is_generic || !is_used()) {
                let unique = |position: usize| {
                    Lifetime::new(&format!("'__{}_{position}", equalities.len()), Span::call_site())
                };
                let lifetimes: Vec<Lifetime> = (0..generics.params.len()).map(unique).collect();
                let arguments = (!lifetimes.is_empty()).then(|| quote!(<#(#lifetimes),*>));
                equalities.push((
                    quote!(#(#lifetimes,)*),
                    quote!(#name #arguments = <#reference as #path>::#name #arguments),
                ));
            }
        }
        equalities
    }
}

/// What a method asks of a generic handler beyond the trait: `Unpin`, or its `where Self: ..`.
fn needs_of(item: &Item, variant: &Variant) -> Vec<TokenStream> {
    let Some(signature) = item.signature() else { return Vec::new() };
    let pinned = matches!(
        signature.receiver,
        Some(Receiver { access: Access::PinnedShared | Access::PinnedExclusive, .. })
    );
    let mut needs: Vec<TokenStream> = Vec::new();
    needs.extend((pinned && variant.pointer != Some(Pointer::Pinned)).then(|| quote!(::core::marker::Unpin)));
    let is_local = |bound: &TypeParamBound| {
        signature.generics.params.iter().any(|own| mentions(bound, &parameter_name(own).to_string()))
    };
    for predicate in signature.generics.where_clause.iter().flat_map(|clause| &clause.predicates) {
        match predicate {
            WherePredicate::Type(predicate) if text(&predicate.bounded_ty) == "Self" => {
                let bounds =
                    predicate.bounds.iter().filter(|bound| !is_local(bound) && !mentions(bound, "Self"));
                needs.extend(
                    bounds
                        .filter(|bound| matches!(bound, TypeParamBound::Trait(_)))
                        .map(ToTokens::to_token_stream),
                );
            }
            _ => {}
        }
    }
    needs
}
