//! Questions about generic parameters, and lists of them for generated code.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::visit_mut::VisitMut;
use syn::{
    CapturedParam, GenericParam, Generics, PreciseCapture, Signature, Token, Type, TypeParamBound,
    WherePredicate,
};

use super::rewrite::{Node, Rewrite, rewrite};
use support::spans::generated;
use support::text::text;
use support::tokens::mentions;

/// The name of a generic parameter, without a lifetime's `'`.
pub(crate) fn parameter_name(parameter: &GenericParam) -> &Ident {
    match parameter {
        GenericParam::Lifetime(parameter) => &parameter.lifetime.ident,
        GenericParam::Type(parameter) => &parameter.ident,
        GenericParam::Const(parameter) => &parameter.ident,
    }
}

pub(crate) fn parameters(generics: &Generics) -> Vec<GenericParam> {
    generics.params.iter().cloned().collect()
}

/// The names of the type and const parameters.
pub(crate) fn non_lifetimes<'a>(parameters: impl IntoIterator<Item = &'a GenericParam>) -> Vec<Ident> {
    let mut names: Vec<Ident> = Vec::new();
    for parameter in parameters {
        if !matches!(parameter, GenericParam::Lifetime(_)) {
            names.push(parameter_name(parameter).clone());
        }
    }
    names
}

pub(crate) fn mentions_any(tokens: &dyn ToTokens, names: &[Ident]) -> bool {
    names.iter().any(|name| mentions(tokens, &name.to_string()))
}

/// Whether the tokens name one of the parameters, which may be a lifetime.
pub(crate) fn mentions_parameter(tokens: &dyn ToTokens, generics: &Generics) -> bool {
    generics.params.iter().any(|parameter| mentions(tokens, &parameter_name(parameter).to_string()))
}

/// What stands in the `where` clause.
pub(crate) fn predicates(generics: &Generics) -> Vec<&WherePredicate> {
    match &generics.where_clause {
        Some(clause) => clause.predicates.iter().collect(),
        None => Vec::new(),
    }
}

/// The same, as tokens.
pub(crate) fn written_predicates(generics: &Generics) -> Vec<TokenStream> {
    predicates(generics).into_iter().map(ToTokens::to_token_stream).collect()
}

/// The bounds on `Self` or a type parameter, from its declaration and from the `where` clause.
pub(crate) fn bounds_on(name: &str, generics: &Generics) -> Vec<TypeParamBound> {
    let mut bounds: Vec<TypeParamBound> = Vec::new();
    for parameter in generics.type_params() {
        if parameter.ident == name {
            bounds.extend(parameter.bounds.clone());
        }
    }
    for predicate in predicates(generics) {
        let WherePredicate::Type(predicate) = predicate else { continue };
        if predicate.lifetimes.is_none() && text(&predicate.bounded_ty) == name {
            bounds.extend(predicate.bounds.clone());
        }
    }
    bounds
}

/// Whether the bound is `?Sized`.
pub(crate) fn is_relaxed(bound: &TypeParamBound) -> bool {
    matches!(bound, TypeParamBound::Trait(bound) if bound.maybe.is_some())
}

/// `<..>` with these parameters, lifetimes first and without defaults.
pub(crate) fn parameter_list(parameters: &[GenericParam]) -> TokenStream {
    let generics = Generics { params: parameters.iter().cloned().collect(), ..Generics::default() };
    generated(&generics.split_for_impl().0)
}

pub(crate) fn where_clause(predicates: &[TokenStream]) -> TokenStream {
    if predicates.is_empty() { TokenStream::new() } else { quote!(where #(#predicates),*) }
}

/// What becomes of a `use<..>` bound in a function that is written anew in another place.
#[derive(Clone, Copy)]
pub(crate) enum Captures<'a> {
    /// It names the function's own parameters and these, which stand for `Self` and the trait's.
    Respelt(&'a [GenericParam]),
    /// It goes, and the result captures everything.
    Dropped,
}

/// The signature with each `use<..>` in its result treated as `captures` says.
pub(crate) fn with_captures(mut signature: Signature, captures: Captures<'_>) -> Signature {
    if mentions(&signature.output, "use") {
        capture_rewrite(&signature.generics, captures).visit_return_type_mut(&mut signature.output);
    }
    signature
}

fn capture_rewrite<'a>(own: &'a Generics, captures: Captures<'a>) -> Rewrite<'a> {
    rewrite(move |node| {
        let Node::Type(Type::ImplTrait(opaque)) = node else { return None };
        let mut opaque = opaque.clone();
        for mut bound in std::mem::take(&mut opaque.bounds) {
            match (&mut bound, captures) {
                (TypeParamBound::PreciseCapture(_), Captures::Dropped) => continue,
                (TypeParamBound::PreciseCapture(capture), Captures::Respelt(outer)) => {
                    capture.params = respelt(capture, own, outer);
                }
                (other, _) => capture_rewrite(own, captures).visit_type_param_bound_mut(other),
            }
            opaque.bounds.push(bound);
        }
        Some(opaque.into_token_stream())
    })
}

/// All of `outer`, the function's own lifetimes that `capture` names, and all of its other parameters.
fn respelt(
    capture: &PreciseCapture,
    own: &Generics,
    outer: &[GenericParam],
) -> Punctuated<CapturedParam, Token![,]> {
    let is_outer = |name: &Ident| outer.iter().any(|parameter| parameter_name(parameter) == name);
    let mut captured = Punctuated::new();
    for parameter in outer {
        if let GenericParam::Lifetime(parameter) = parameter {
            captured.push(CapturedParam::Lifetime(parameter.lifetime.clone()));
        }
    }
    for parameter in &capture.params {
        let CapturedParam::Lifetime(lifetime) = parameter else { continue };
        let name = &lifetime.ident;
        let is_own = name == "_" || own.lifetimes().any(|own| own.lifetime.ident == *name);
        if is_own && !is_outer(name) {
            captured.push(parameter.clone());
        }
    }
    for name in non_lifetimes(outer) {
        captured.push(CapturedParam::Ident(name));
    }
    for name in non_lifetimes(&own.params) {
        if !is_outer(&name) {
            captured.push(CapturedParam::Ident(name));
        }
    }
    captured
}
