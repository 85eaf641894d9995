//! The `where` clause that an impl needs.
//!
//! A handler of a known type gets no bound where a call to it is the check: a wrapper whose impl
//! has no false bound causes no further errors where it is used.

use std::collections::HashSet;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{GenericParam, Generics, Lifetime, Signature, TypeParamBound};

use crate::model::{Dispatch, Implemented, Item, Lending, Returned, Source};
use crate::parse::handler::Handler;
use crate::parse::traits::Declaration;
use crate::spelling::{DERIVED_TRAITS, Pointer, ends_in, has_trait, holds, trait_name};
use crate::syntax::generics::{bounds_on, is_relaxed, mentions_parameter, parameter_name};
use crate::syntax::signature::{Access, access, arguments, output};
use support::spans::respan;
use support::text::text;
use support::tokens::mentions;

/// What the impl of a trait asks, besides the enum's own `where` clause.
pub(super) fn of_trait(dispatch: &Dispatch, implemented: &Implemented) -> Vec<TokenStream> {
    let mut bounds = implemented.binding.predicates.clone();
    match &dispatch.options.bounds {
        Some(given) => bounds.extend(given.iter().map(ToTokens::to_token_stream)),
        None => bounds.extend(inferred(dispatch, implemented, dispatch.traits.len())),
    }
    bounds.extend(sized_parameters(dispatch, implemented));
    let mut seen: HashSet<String> = HashSet::new();
    bounds.retain(|bound| seen.insert(text(bound)));
    bounds
}

/// A trait may take or give a `?Sized` parameter by value, as `Index` does, but no function's body can.
fn sized_parameters(dispatch: &Dispatch, implemented: &Implemented) -> Vec<TokenStream> {
    let mut bounds: Vec<TokenStream> = Vec::new();
    let mut generics = dispatch.wrapper.generics.clone();
    generics.params.extend(implemented.binding.open.clone());
    for parameter in generics.type_params() {
        let name = &parameter.ident;
        let is_moved = |item: &Item| {
            !matches!(item.source, Source::Default)
                && item.signature().is_some_and(|signature| moves(signature, name))
        };
        if bounds_on(&name.to_string(), &generics).iter().any(is_relaxed)
            && implemented.items.iter().any(is_moved)
        {
            bounds.push(quote!(#name: ::core::marker::Sized));
        }
    }
    bounds
}

/// Whether a function takes or gives the type `name` by value, and does not itself ask that it is `Sized`.
fn moves(signature: &Signature, name: &Ident) -> bool {
    let is_taken = arguments(signature).iter().any(|(_, ty)| ends_in(ty, name));
    let is_given = output(signature).is_some_and(|ty| ends_in(ty, name));
    (is_taken || is_given) && !has_trait(&bounds_on(&name.to_string(), &signature.generics), "Sized")
}

/// What one item asks of the generic handlers beyond its trait: `Unpin`, or its `where Self: ..`.
pub(super) fn of_item(dispatch: &Dispatch, item: &Item) -> Vec<TokenStream> {
    let mut bounds: Vec<TokenStream> = Vec::new();
    let Some(signature) = item.signature() else { return bounds };
    if dispatch.options.bounds.is_some() || dispatch.wrapper.parameters.is_empty() {
        return bounds;
    }
    let mut needs = bounds_on("Self", &signature.generics);
    needs.retain(|bound| {
        let is_local = mentions(bound, "Self") || mentions_parameter(bound, &signature.generics);
        let is_met_by_reborrow = item.lending == Lending::Reborrowed && has_trait([bound], "Sized");
        matches!(bound, TypeParamBound::Trait(_)) && !is_local && !is_met_by_reborrow
    });
    let is_pinned = matches!(access(signature), Some(Access::PinnedShared | Access::PinnedExclusive));
    for Handler { ty, span, pointer, .. } in boundable(dispatch) {
        if !dispatch.wrapper.is_generic(ty) {
            continue;
        }
        for need in &needs {
            bounds.push(quote_spanned!(*span=> #ty: #need));
        }
        if is_pinned && *pointer != Some(Pointer::Pinned) {
            bounds.push(quote_spanned!(*span=> #ty: ::core::marker::Unpin));
        }
    }
    bounds
}

/// A trait object has its traits anyway, and a bound on a handler that holds the wrapper would
/// depend on itself.
fn boundable(dispatch: &Dispatch) -> Vec<&Handler> {
    let wrapper = &dispatch.wrapper;
    wrapper.handlers.iter().filter(|handler| !handler.is_dyn && !holds(&handler.ty, &wrapper.name)).collect()
}

fn forwarded(implemented: &Implemented) -> Vec<&Item> {
    implemented.items.iter().filter(|item| matches!(item.source, Source::Handlers)).collect()
}

/// `depth` ends the walk if traits of one name seem to be each other's supertrait.
fn inferred(dispatch: &Dispatch, implemented: &Implemented, depth: usize) -> Vec<TokenStream> {
    let mut bounds: Vec<TokenStream> = Vec::new();
    for handler in boundable(dispatch) {
        bounds.extend(on_handler(dispatch, implemented, handler));
    }
    for item in forwarded(implemented) {
        bounds.extend(of_item(dispatch, item));
    }
    if implemented.binding.is_generic(&dispatch.wrapper) || !dispatch.wrapper.parameters.is_empty() {
        for supertrait in &implemented.supertraits {
            bounds.extend(for_supertrait(dispatch, implemented, supertrait, depth));
        }
    }
    bounds
}

/// Whether the handler's impl of the trait depends on a generic parameter.
fn is_generic(dispatch: &Dispatch, implemented: &Implemented, handler: &Handler) -> bool {
    implemented.binding.is_generic(&dispatch.wrapper) || dispatch.wrapper.is_generic(&handler.ty)
}

fn on_handler(dispatch: &Dispatch, implemented: &Implemented, handler: &Handler) -> Vec<TokenStream> {
    let mut bounds: Vec<TokenStream> = Vec::new();
    let is_generic = is_generic(dispatch, implemented, handler);
    let Equalities { lifetimes, equalities } = equalities(dispatch, implemented, handler);
    if is_generic || !equalities.is_empty() || never_calls_handlers(dispatch, implemented) {
        let binder = (!lifetimes.is_empty()).then(|| quote!(for<#(#lifetimes),*>));
        let ty = &handler.ty;
        let path = implemented.path_with(&equalities);
        bounds.push(respan(&quote!(#binder #ty: #path), handler.span));
    }
    if !is_generic {
        return bounds;
    }
    for given in &implemented.converted {
        bounds.extend(conversion(dispatch, implemented, handler, &given.name));
    }
    // Rust cannot say "for every lifetime that the handler outlives".
    let lends_for_any_lifetime =
        !lifetimes.is_empty() && forwarded(implemented).into_iter().any(borrows_from_self);
    if lends_for_any_lifetime {
        for parameter in dispatch.wrapper.generics.type_params() {
            let name = &parameter.ident;
            bounds.push(quote!(#name: 'static));
        }
    }
    bounds
}

/// `Handler::Error: Into<Given>`, if one of the trait's results converts the type `name`, and
/// `Handler::Error: 'static` if that takes a box without a lifetime. Both hold for a handler that has the given type.
fn conversion(
    dispatch: &Dispatch,
    implemented: &Implemented,
    handler: &Handler,
    name: &Ident,
) -> Option<TokenStream> {
    let is_this_type = |part: &Returned| matches!(part, Returned::Converted(own) if own.name == *name);
    let is_static_box = |part: &Returned| matches!(part, Returned::BoxedItems(boxed) if boxed.is_static && part.any(&is_this_type));
    let mut is_converted = false;
    let mut fills_static_box = false;
    for item in implemented.items.iter().filter(|item| !item.is_excused) {
        is_converted |= item.returned.converts_unboxed(&|own| own.name == *name);
        if reaches(dispatch, item, handler) {
            is_converted |= item.returned.any(&is_this_type);
            fills_static_box |= item.returned.any(&is_static_box);
        }
    }
    if !is_converted {
        return None;
    }
    let declaring = dispatch.declaring(implemented, name)?;
    let given = declaring.given_type(name)?;
    let may_borrow = mentions(given, "Self")
        || dispatch
            .parameters(implemented)
            .iter()
            .any(|own| mentions(given, &parameter_name(own).to_string()));
    let outlives = (fills_static_box && !may_borrow).then(|| quote!(+ 'static));
    let path = declaring.path();
    let ty = &handler.ty;
    Some(quote!(<#ty as #path>::#name: ::core::convert::Into<#given> #outlives))
}

/// Whether the wrapper or its kind forwards the item to this handler.
fn reaches(dispatch: &Dispatch, item: &Item, handler: &Handler) -> bool {
    match item.source {
        _ if item.is_static() && dispatch.options.kind.is_some() => true,
        Source::Handlers => true,
        Source::Primary => handler.is_primary,
        _ => false,
    }
}

fn for_supertrait(
    dispatch: &Dispatch,
    implemented: &Implemented,
    supertrait: &TypeParamBound,
    depth: usize,
) -> Vec<TokenStream> {
    let is_open_here = |parameter: &GenericParam| {
        implemented.binding.open.iter().any(|own| parameter_name(own) == parameter_name(parameter))
    };
    if let Some(listed) = dispatch.listed_as(supertrait) {
        if depth > 0 && !std::ptr::eq(listed, implemented) && listed.binding.open.iter().all(is_open_here) {
            // Its own bounds, since `Self: Supertrait` would hide what its associated types are.
            return inferred(dispatch, listed, depth - 1);
        }
    }
    if implemented.is_by_kind_only {
        return Vec::new();
    }
    let name = trait_name(supertrait).unwrap_or_else(|| text(supertrait));
    if name == "'static" {
        return vec![quote!(Self: 'static)];
    }
    // A generic enum has these only for some arguments. Other names may not resolve beside it.
    let Some((module, name)) = DERIVED_TRAITS.iter().find(|(_, derived)| *derived == name) else {
        return Vec::new();
    };
    let module = Ident::new(module, Span::call_site());
    let name = Ident::new(name, Span::call_site());
    vec![quote!(Self: ::core::#module::#name)]
}

/// Whether this is an associated type that an assertion outside the impl can compare.
pub(super) fn asserts_agreement(dispatch: &Dispatch, implemented: &Implemented, item: &Item) -> bool {
    let is_plain_type =
        matches!(&item.declaration, Declaration::Type(generics) if generics.params.is_empty());
    is_plain_type && matches!(item.source, Source::Handlers) && dispatch.parameters(implemented).is_empty()
}

/// Whether any code names the type of a constant handler. All calls then do, so that they cannot infer
/// another, as `Flat<i32>` for a `Flat(30)` whose parameter has a default.
pub(super) fn names_type(dispatch: &Dispatch, handler: &Handler) -> bool {
    let names_it = |item: &Item| !item.has_receiver() && reaches(dispatch, item, handler);
    dispatch.traits.iter().any(|implemented| {
        implemented.items.iter().any(names_it)
            || never_calls_handlers(dispatch, implemented)
            || is_generic(dispatch, implemented, handler)
    })
}

/// Whether only a bound can show that each handler has the trait. One that `with` serves in
/// their place may go without it, unless it is unsafe.
fn never_calls_handlers(dispatch: &Dispatch, implemented: &Implemented) -> bool {
    let settles_it = |item: &Item| match item.source {
        Source::With(_) => !implemented.is_unsafe,
        Source::Refused(_) => true,
        Source::Handlers => item.has_receiver(),
        Source::Primary | Source::Default => {
            item.is_static() && !item.is_excused && dispatch.options.kind.is_some()
        }
    };
    !implemented.items.iter().any(settles_it)
}

/// Each `Name = <Representative as Trait>::Name` that no forwarded call checks, or that a generic handler
/// must promise.
#[derive(Default)]
struct Equalities {
    /// Those that the generic associated types among them range over.
    lifetimes: Vec<Lifetime>,
    equalities: Vec<TokenStream>,
}

fn equalities(dispatch: &Dispatch, implemented: &Implemented, handler: &Handler) -> Equalities {
    let mut found = Equalities::default();
    let Some(Handler { ty: representative, .. }) = dispatch.representative() else { return found };
    let forwarded = forwarded(implemented);
    for item in &forwarded {
        let Declaration::Type(generics) = &item.declaration else { continue };
        let name = &item.name;
        let is_shown = forwarded.iter().any(|other| mentions(&other.signature(), &name.to_string()));
        let is_checked = is_shown || asserts_agreement(dispatch, implemented, item);
        let must_promise =
            is_generic(dispatch, implemented, handler) || dispatch.wrapper.is_generic(representative);
        let has_only_lifetimes = generics.lifetimes().count() == generics.params.len();
        if (is_checked && !must_promise) || !has_only_lifetimes || text(representative) == text(&handler.ty) {
            continue;
        }
        let first = found.lifetimes.len();
        for number in first..first + generics.params.len() {
            found.lifetimes.push(Lifetime::new(&format!("'__any{number}"), Span::call_site()));
        }
        let own = &found.lifetimes[first..];
        let arguments = (!own.is_empty()).then(|| quote!(<#(#own),*>));
        let path = implemented.path();
        found.equalities.push(quote!(#name #arguments = <#representative as #path>::#name #arguments));
    }
    found
}

/// Whether the item is like `type View<'a> where Self: 'a`.
fn borrows_from_self(item: &Item) -> bool {
    matches!(&item.declaration, Declaration::Type(Generics { where_clause: Some(_), .. }))
}
