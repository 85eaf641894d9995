//! The enum's generic parameters and bounds, for places that need more of them or another form.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use support::spans::generated;
use support::tokens::{is_punct, replace_self};
use syn::{ConstParam, GenericParam, LifetimeParam, TypeParam};

use crate::plan::owner::Owner;

/// `<'__value, T: Copy>`: the enum's parameters, after one more lifetime.
pub(super) fn parameters_with(owner: &Owner<'_>, lifetime: Option<&TokenStream>) -> TokenStream {
    let Some(lifetime) = lifetime else { return owner.parameters.clone() };
    let rest = owner.parameters.clone().into_iter().skip(1);
    if owner.parameters.is_empty() { quote!(<#lifetime>) } else { quote!(<#lifetime, #(#rest)*) }
}

/// The enum's `where` clause, with one more predicate.
pub(super) fn where_clause_with(owner: &Owner<'_>, predicate: Option<&TokenStream>) -> TokenStream {
    let Some(predicate) = predicate else { return owner.where_clause.clone() };
    let rest = owner.where_clause.clone().into_iter().skip(1);
    quote!(where #predicate, #(#rest)*)
}

/// `generics: [T: Copy,], arguments: [T,], bounds: [T: Send,]`, for a macro that writes impls.
pub(super) fn for_a_macro(owner: &Owner<'_>) -> TokenStream {
    let (_, arguments, _) = owner.syntax.generics.split_for_impl();
    let parameters: TokenStream = outside_impl(owner, &without_angle_brackets(&owner.parameters));
    let arguments: TokenStream = without_angle_brackets(&arguments);
    let bounds: TokenStream = outside_impl(owner, &predicates(owner));
    quote!(generics: [#parameters], arguments: [#arguments], bounds: [#bounds])
}

/// The generics of a function outside the enum's `impl`.
pub(super) struct FunctionGenerics {
    pub(super) parameters: TokenStream,
    pub(super) where_clause: TokenStream,
}

/// `<'__value, T>` and `where T: Copy, T: Send`. All bounds go to the `where` clause, or clippy would
/// object to a parameter that has them in both places.
pub(super) fn for_a_function(owner: &Owner<'_>, lifetime: Option<&TokenStream>) -> FunctionGenerics {
    let mut parameters: Vec<TokenStream> = Vec::from_iter(lifetime.cloned());
    let mut moved_bounds = TokenStream::new();
    for parameter in &owner.syntax.generics.params {
        match parameter {
            GenericParam::Lifetime(LifetimeParam { lifetime, bounds, .. }) => {
                parameters.push(quote!(#lifetime));
                moved_bounds.extend((!bounds.is_empty()).then(|| quote!(#lifetime: #bounds,)));
            }
            GenericParam::Type(TypeParam { ident, bounds, .. }) => {
                parameters.push(quote!(#ident));
                moved_bounds.extend((!bounds.is_empty()).then(|| quote!(#ident: #bounds,)));
            }
            GenericParam::Const(ConstParam { ident, ty, .. }) => parameters.push(quote!(const #ident: #ty)),
        }
    }
    let predicates: TokenStream = predicates(owner);
    FunctionGenerics {
        parameters: outside_impl(owner, &quote!(<#(#parameters),*>)),
        where_clause: outside_impl(owner, &quote!(where #moved_bounds #predicates)),
    }
}

/// What follows `where`, with a comma after each predicate.
fn predicates(owner: &Owner<'_>) -> TokenStream {
    let Some(clause) = &owner.syntax.generics.where_clause else { return TokenStream::new() };
    let predicates = clause.predicates.iter();
    quote!(#(#predicates,)*)
}

fn outside_impl(owner: &Owner<'_>, tokens: &TokenStream) -> TokenStream {
    replace_self(generated(tokens), &owner.ty)
}

/// `<A, B>` as `A, B,`.
fn without_angle_brackets(bracketed: &dyn ToTokens) -> TokenStream {
    let tokens: Vec<TokenTree> = bracketed.to_token_stream().into_iter().collect();
    match tokens.as_slice() {
        [_, inner @ .., comma, _] if is_punct(comma, ',') => quote!(#(#inner)*,),
        [_, inner @ .., _] => quote!(#(#inner)*,),
        _ => TokenStream::new(),
    }
}
