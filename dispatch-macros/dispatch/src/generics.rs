//! Questions about generic parameters, and lists of them for generated code.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{CapturedParam, GenericParam, Generics, Signature, TypeImplTrait, TypeParamBound, WherePredicate};

use support::spans::generated;
use support::text::text;

/// The name of a generic parameter, without a lifetime's `'`.
pub(super) fn parameter_name(parameter: &GenericParam) -> &Ident {
    match parameter {
        GenericParam::Lifetime(parameter) => &parameter.lifetime.ident,
        GenericParam::Type(parameter) => &parameter.ident,
        GenericParam::Const(parameter) => &parameter.ident,
    }
}

/// The names of the type and const parameters.
pub(super) fn non_lifetimes<'a>(parameters: impl IntoIterator<Item = &'a GenericParam>) -> Vec<&'a Ident> {
    let others = parameters.into_iter().filter(|parameter| !matches!(parameter, GenericParam::Lifetime(_)));
    others.map(parameter_name).collect()
}

pub(super) fn predicates(generics: &Generics) -> impl Iterator<Item = &WherePredicate> {
    generics.where_clause.iter().flat_map(|clause| &clause.predicates)
}

/// The bounds on `Self` or a type parameter, from its declaration and from the `where` clause.
pub(super) fn bounds_on(name: &str, generics: &Generics) -> Vec<TypeParamBound> {
    let declared = generics.type_params().filter(|parameter| parameter.ident == name);
    let later = predicates(generics).filter_map(|predicate| match predicate {
        WherePredicate::Type(on) if on.lifetimes.is_none() && text(&on.bounded_ty) == name => {
            Some(&on.bounds)
        }
        _ => None,
    });
    declared.map(|parameter| &parameter.bounds).chain(later).flatten().cloned().collect()
}

/// Whether the bound is `?Sized`.
pub(super) fn is_relaxed(bound: &TypeParamBound) -> bool {
    matches!(bound, TypeParamBound::Trait(bound) if bound.maybe.is_some())
}

/// `<..>` with these parameters, lifetimes first and without defaults.
pub(super) fn parameter_list<'a>(parameters: impl IntoIterator<Item = &'a GenericParam>) -> TokenStream {
    let generics = Generics { params: parameters.into_iter().cloned().collect(), ..Generics::default() };
    generated(&generics.split_for_impl().0)
}

pub(super) fn where_clause(predicates: &[TokenStream]) -> Option<TokenStream> {
    (!predicates.is_empty()).then(|| quote!(where #(#predicates),*))
}

pub(super) fn written_predicates(generics: &Generics) -> impl Iterator<Item = TokenStream> {
    predicates(generics).map(ToTokens::to_token_stream)
}

/// Spells each `use<..>` in a result with the function's parameters and with `outer`, which stand for
/// `Self` and the trait's. Without `outer` the bound goes, and the result captures everything.
pub(super) fn recapture(signature: &mut Signature, outer: Option<&[&GenericParam]>) {
    Recapture { own: &signature.generics, outer }.visit_return_type_mut(&mut signature.output);
}

struct Recapture<'a> {
    own: &'a Generics,
    outer: Option<&'a [&'a GenericParam]>,
}

impl VisitMut for Recapture<'_> {
    fn visit_type_impl_trait_mut(&mut self, opaque: &mut TypeImplTrait) {
        visit_mut::visit_type_impl_trait_mut(self, opaque);
        if self.outer.is_none() {
            let bounds = std::mem::take(&mut opaque.bounds).into_iter();
            opaque.bounds =
                bounds.filter(|bound| !matches!(bound, TypeParamBound::PreciseCapture(_))).collect();
        }
    }

    fn visit_precise_capture_mut(&mut self, capture: &mut syn::PreciseCapture) {
        let outer = self.outer.unwrap_or_default().iter().copied();
        let is_outer = |name: &Ident| outer.clone().any(|parameter| parameter_name(parameter) == name);
        let is_own =
            |name: &Ident| name == "_" || self.own.lifetimes().any(|own| own.lifetime.ident == *name);
        let kept = std::mem::take(&mut capture.params).into_iter().filter(|captured| {
            matches!(captured, CapturedParam::Lifetime(kept) if is_own(&kept.ident) && !is_outer(&kept.ident))
        });
        let lifetimes = outer.clone().filter_map(|parameter| match parameter {
            GenericParam::Lifetime(parameter) => Some(CapturedParam::Lifetime(parameter.lifetime.clone())),
            _ => None,
        });
        let own = self.own.params.iter().filter(|own| !is_outer(parameter_name(own)));
        let others = non_lifetimes(outer.clone().chain(own)).into_iter().cloned().map(CapturedParam::Ident);
        capture.params = lifetimes.chain(kept).chain(others).collect();
    }
}
