//! The `where` clause that an impl needs.
//!
//! A handler of a known type gets no bound where a call to it is the check: a wrapper whose impl
//! has no false bound causes no further errors where it is used.

use std::collections::HashSet;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{GenericParam, Generics, Lifetime, TypeParamBound};

use super::returned::Returned;
use super::types::{Dispatch, Implemented, Item, Source};
use crate::generics::{bounds_on, parameter_name};
use crate::parse::signature::{Access, access};
use crate::parse::traits::Declaration;
use crate::parse::variant::Variant;
use crate::spelling::{DERIVED_TRAITS, Pointer, has_trait, holds, trait_name};
use support::spans::respan;
use support::text::text;
use support::tokens::mentions;

impl Dispatch {
    pub(crate) fn bounds(&self, implemented: &Implemented) -> Vec<TokenStream> {
        let mut bounds = implemented.binding.predicates.clone();
        match &self.arguments.bounds {
            Some(given) => bounds.extend(given.iter().map(ToTokens::to_token_stream)),
            None => self.add_bounds(implemented, &mut bounds, self.traits.len()),
        }
        let mut seen: HashSet<String> = HashSet::new();
        bounds.retain(|bound| seen.insert(text(bound)));
        bounds
    }

    /// What one item asks of the generic handlers beyond its trait: `Unpin`, or its `where Self: ..`.
    pub(crate) fn item_bounds(&self, item: &Item) -> Vec<TokenStream> {
        let mut bounds: Vec<TokenStream> = Vec::new();
        let is_inferred = self.arguments.bounds.is_none() && !self.wrapper.parameters().is_empty();
        let Some(signature) = item.signature().filter(|_| is_inferred) else {
            return bounds;
        };
        let is_pinned = matches!(access(signature), Some(Access::PinnedShared | Access::PinnedExclusive));
        let is_local = |bound: &TypeParamBound| {
            let mut own = signature.generics.params.iter().map(parameter_name);
            mentions(bound, "Self") || own.any(|name| mentions(bound, &name.to_string()))
        };
        let mut needs = bounds_on("Self", &signature.generics);
        needs.retain(|bound| matches!(bound, TypeParamBound::Trait(_)) && !is_local(bound));
        needs.retain(|bound| !(item.reborrows && has_trait([bound], "Sized")));
        for variant in self.boundable().filter(|variant| self.wrapper.is_generic(&variant.handler)) {
            let unpin = (is_pinned && variant.pointer != Some(Pointer::Pinned))
                .then(|| quote!(::core::marker::Unpin));
            let (handler, needs) =
                (&variant.handler, needs.iter().map(ToTokens::to_token_stream).chain(unpin));
            bounds.extend(needs.map(|need| quote_spanned!(variant.span=> #handler: #need)));
        }
        bounds
    }

    /// A trait object has its traits anyway, and a bound on a handler that holds the wrapper would
    /// depend on itself.
    fn boundable(&self) -> impl Iterator<Item = &Variant> {
        let variants = self.wrapper.variants.iter();
        variants.filter(|variant| !variant.is_dyn && !holds(&variant.handler, &self.wrapper.name))
    }

    /// `depth` ends the walk if traits of one name seem to be each other's supertrait.
    fn add_bounds(&self, implemented: &Implemented, bounds: &mut Vec<TokenStream>, depth: usize) {
        let trait_is_generic = implemented.binding.is_generic(&self.wrapper);
        let forwarded: Vec<&Item> =
            implemented.items.iter().filter(|item| matches!(item.source, Source::Handlers)).collect();
        let is_unchecked = self.never_calls_handlers(implemented);
        for variant in self.boundable() {
            let is_generic = trait_is_generic || self.wrapper.is_generic(&variant.handler);
            let (lifetimes, equalities) = self.equalities(implemented, variant, &forwarded, is_generic);
            if is_generic || is_unchecked || !equalities.is_empty() {
                let binder = (!lifetimes.is_empty()).then(|| quote!(for<#(#lifetimes),*>));
                let (handler, path) = (&variant.handler, implemented.path_with(&equalities));
                bounds.push(respan(&quote!(#binder #handler: #path), variant.span));
            }
            if is_generic {
                bounds.extend(self.conversions(implemented, variant));
            }
            // Rust cannot say "for every lifetime that the handler outlives".
            if !lifetimes.is_empty() && is_generic && forwarded.iter().any(|item| lends(item)) {
                let names = self.wrapper.generics.type_params().map(|parameter| &parameter.ident);
                bounds.extend(names.map(|name| quote!(#name: 'static)));
            }
        }
        bounds.extend(forwarded.iter().flat_map(|item| self.item_bounds(item)));
        if trait_is_generic || !self.wrapper.parameters().is_empty() {
            for supertrait in &implemented.supertraits {
                self.add_supertrait(implemented, supertrait, bounds, depth);
            }
        }
    }

    /// `Handler::Error: Into<Given>`, for each type that the trait's results convert.
    fn conversions(&self, implemented: &Implemented, variant: &Variant) -> Vec<TokenStream> {
        let is_converted = |name: &&Ident| {
            let mut called = implemented.items.iter().filter(|item| !item.excused);
            called.any(|item| {
                item.returned.any(&|part| matches!(part, Returned::Converted(own) if own == *name))
            })
        };
        let bound = |name: &Ident| {
            let ((owner, path), handler) = (self.declaring(implemented, name), &variant.handler);
            let given = owner.given_type(name)?;
            Some(quote!(<#handler as #path>::#name: ::core::convert::Into<#given>))
        };
        implemented.converted.iter().filter(is_converted).filter_map(bound).collect()
    }

    /// Whether this is an associated type that an assertion outside the impl can compare.
    pub(crate) fn asserts_agreement(&self, implemented: &Implemented, item: &Item) -> bool {
        let is_plain_type =
            matches!(&item.declaration, Declaration::Type(generics) if generics.params.is_empty());
        is_plain_type && matches!(item.source, Source::Handlers) && self.parameters(implemented).is_empty()
    }

    /// Whether any code names the type of a variant's constant handler. All calls then do, so that they
    /// cannot infer another, as `Flat<i32>` for a `Flat(30)` whose parameter has a default.
    pub(crate) fn names_type(&self, variant: &Variant) -> bool {
        self.traits.iter().any(|implemented| self.needs_type(implemented, variant))
    }

    fn needs_type(&self, implemented: &Implemented, variant: &Variant) -> bool {
        let names_it = |item: &Item| match item.source {
            _ if item.is_static() && self.arguments.kind.is_some() => true,
            Source::Handlers => !item.has_receiver(),
            Source::Primary => variant.helper.primary.is_some(),
            _ => false,
        };
        implemented.items.iter().any(names_it)
            || self.never_calls_handlers(implemented)
            || implemented.binding.is_generic(&self.wrapper)
            || self.wrapper.is_generic(&variant.handler)
    }

    fn add_supertrait(
        &self,
        implemented: &Implemented,
        supertrait: &TypeParamBound,
        bounds: &mut Vec<TokenStream>,
        depth: usize,
    ) {
        let is_open_here = |parameter: &GenericParam| {
            implemented.binding.open.iter().any(|own| parameter_name(own) == parameter_name(parameter))
        };
        let name = trait_name(supertrait).unwrap_or_else(|| text(supertrait));
        match self.listed_as(supertrait).filter(|listed| !std::ptr::eq(*listed, implemented)) {
            // Its own bounds, since `Self: Supertrait` would hide what its associated types are.
            Some(listed) if depth > 0 && listed.binding.open.iter().all(is_open_here) => {
                self.add_bounds(listed, bounds, depth - 1)
            }
            _ if implemented.by_kind_only => {}
            _ if name == "'static" => bounds.push(quote!(Self: 'static)),
            // A generic enum has these only for some arguments. Other names may not resolve beside it.
            _ => bounds.extend(DERIVED_TRAITS.iter().find(|(_, derived)| *derived == name).map(
                |(module, name)| {
                    let [module, name] = [module, name].map(|word| Ident::new(word, Span::call_site()));
                    quote!(Self: ::core::#module::#name)
                },
            )),
        }
    }

    /// Whether only a bound can show that each handler has the trait. One that `with` serves in
    /// their place may go without it, unless it is unsafe.
    fn never_calls_handlers(&self, implemented: &Implemented) -> bool {
        let settles_it = |item: &Item| match item.source {
            Source::With(_) => !implemented.is_unsafe,
            Source::Refused(_) => true,
            Source::Handlers => item.has_receiver(),
            Source::Primary | Source::Default => {
                item.is_static() && !item.excused && self.arguments.kind.is_some()
            }
        };
        !implemented.items.iter().any(settles_it)
    }

    /// Each `Name = <Reference as Trait>::Name` that no forwarded call checks or that a generic
    /// handler must promise, after the lifetimes that they range over.
    fn equalities(
        &self,
        implemented: &Implemented,
        variant: &Variant,
        forwarded: &[&Item],
        is_generic: bool,
    ) -> (Vec<Lifetime>, Vec<TokenStream>) {
        let (mut lifetimes, mut equalities): (Vec<Lifetime>, Vec<TokenStream>) = (Vec::new(), Vec::new());
        for item in forwarded {
            let (Declaration::Type(generics), name) = (&item.declaration, &item.name) else { continue };
            let Some(reference) = self.reference().map(|reference| &reference.handler) else { continue };
            let is_used = || forwarded.iter().any(|other| mentions(&other.signature(), &name.to_string()));
            let is_needed = is_generic
                || self.wrapper.is_generic(reference)
                || !(is_used() || self.asserts_agreement(implemented, item));
            if is_needed
                && generics.lifetimes().count() == generics.params.len()
                && text(reference) != text(&variant.handler)
            {
                let first = lifetimes.len();
                lifetimes.extend(
                    (first..first + generics.params.len())
                        .map(|at| Lifetime::new(&format!("'__any{at}"), Span::call_site())),
                );
                let (own, path) = (&lifetimes[first..], implemented.path());
                let arguments = (!own.is_empty()).then(|| quote!(<#(#own),*>));
                equalities.push(quote!(#name #arguments = <#reference as #path>::#name #arguments));
            }
        }
        (lifetimes, equalities)
    }
}

/// Whether the item is like `type View<'a> where Self: 'a`.
fn lends(item: &Item) -> bool {
    matches!(&item.declaration, Declaration::Type(Generics { where_clause: Some(_), .. }))
}
