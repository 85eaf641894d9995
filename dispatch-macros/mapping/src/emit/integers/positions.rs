//! A variant's position, by which the way out indexes an array.

use proc_macro2::{Literal, Span, TokenStream};
use quote::quote;

use super::index;
use crate::emit::variants;
use crate::plan::owner::Owner;
use crate::plan::positions::{DiscriminantValue, Discriminants, Positions};

/// ```text
/// const fn __position(&self) -> usize {
///     let value = match self { Self::Ok => 200, Self::Found => 302 };
///     __position_of(value)
/// }
/// ```
///
/// A cast would need `Copy` and no `Drop`. The optimiser turns this `match` into a load.
pub(crate) fn method(owner: &Owner<'_>, positions: &Positions<'_>) -> TokenStream {
    let mut arms = TokenStream::new();
    for variant in positions.variants {
        let pattern: TokenStream = variants::pattern(owner, variant, &[]);
        let position = Literal::usize_unsuffixed(variant.position);
        let number: TokenStream =
            match positions.discriminants.as_ref().map(|all| &all.values[variant.position]) {
                None => quote!(#position),
                Some(DiscriminantValue::Known(number)) => number.tokens(Span::call_site()),
                Some(DiscriminantValue::After(..)) => quote!(const { __DISCRIMINANTS[#position] }),
            };
        arms.extend(quote!(#pattern => #number,));
    }
    let body: TokenStream = match positions.discriminants {
        Some(_) => quote!(let value = match self { #arms }; __position_of(value)),
        None => quote!(match self { #arms }),
    };
    quote!(#[inline(always)] const fn __position(&self) -> __::usize { #body })
}

/// ```text
/// const __DISCRIMINANTS: &[isize; 2] = &[200, 302];
/// const fn __position_of(value: isize) -> usize { /* the index over __DISCRIMINANTS */ }
/// ```
pub(crate) fn index(Discriminants { ty, values }: &Discriminants) -> TokenStream {
    let ty: TokenStream = quote!(__::#ty);
    let mut listed: Vec<TokenStream> = Vec::new();
    for value in values {
        listed.push(match value {
            DiscriminantValue::Known(number) => number.tokens(Span::call_site()),
            DiscriminantValue::After(expr, 0) => expr.clone(),
            DiscriminantValue::After(expr, places) => quote!(#ty::wrapping_add(#expr, #places as #ty)),
        });
    }
    let count = Literal::usize_unsuffixed(listed.len());
    let items: TokenStream =
        index::items(&quote!(__SPANS), &quote!(__::Integer::<#ty>::shape_without_misses(__SPANS)));
    quote! {
        const __DISCRIMINANTS: &[#ty; #count] = &[#(#listed),*];
        #[inline(always)]
        const fn __position_of(value: #ty) -> __::usize {
            const __SPANS: &[__::Span] = &__::Integer::<#ty>::positions(__DISCRIMINANTS);
            #items
            __INDEX.position(&__SHAPE, __SEED, value as __::u128)
        }
    }
}
