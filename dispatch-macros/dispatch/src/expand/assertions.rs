//! Code that only has the compiler confirm what the macro cannot see.

use proc_macro2::TokenStream;
use quote::quote;

use crate::model::{Dispatch, Implemented};
use crate::parse::variant::Variant;
use support::spans::respan;
use support::text::text;

/// That the handlers agree on their associated types. The calls would fail too, but not say why.
pub(super) fn same_types(dispatch: &Dispatch, implemented: &Implemented) -> Option<TokenStream> {
    let (reference, root, path) = (dispatch.reference()?, dispatch.arguments.root(), implemented.path());
    let first = text(&reference.handler);
    let mut checks = TokenStream::new();
    for item in implemented.items.iter().filter(|item| dispatch.asserts_agreement(implemented, item)) {
        let of = |Variant { handler, span, .. }: &Variant| {
            let name = &item.name;
            respan(&quote!(<#handler as #path>::#name), *span)
        };
        for variant in dispatch.wrapper.variants.iter().filter(|variant| text(&variant.handler) != first) {
            let (own, shared) = (of(variant), of(reference));
            checks.extend(quote!(#root::__private::same_type::<#own, #shared>();));
        }
    }
    (!checks.is_empty()).then(|| quote!(const _: () = { #checks };))
}

/// That constant handlers have the types that were guessed for them, as far as the code names them.
pub(super) fn constant_types(dispatch: &Dispatch) -> Option<TokenStream> {
    let check = |variant: &Variant| {
        let value = variant.constant.as_ref().filter(|_| dispatch.names_type(variant))?;
        let ty = respan(&variant.handler, variant.span);
        Some(quote!(let _: #ty = #value;))
    };
    let checks: Vec<TokenStream> = dispatch.wrapper.variants.iter().filter_map(check).collect();
    let ((generics, where_clause), allows) = (dispatch.wrapper.impl_generics(), dispatch.wrapper.allows());
    (!checks.is_empty()).then(
        || quote!(#allows const _: () = { fn __handler_types #generics() #where_clause { #(#checks)* } };),
    )
}
