//! What a `Subset` needs to know about the wrapper.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::plan::code::ImplHeader;
use crate::plan::declarations::slots::Slots;
use support::names::plain;

/// ```text
/// impl HasKind for AnyNotifier {
///     type Kind = Channel;
///     type Slots = [Option<Self>; 2];
///     ..
/// }
/// ```
pub(super) fn slots(slots: &Slots, header: &ImplHeader) -> TokenStream {
    let Slots { kind, variants, root, .. } = slots;
    let ImplHeader { parameters: generics, ty, where_clause } = header;
    let names: Vec<String> = variants.iter().map(plain).collect();
    let count = Literal::usize_unsuffixed(variants.len());
    let positions: Vec<Literal> = (0..variants.len()).map(Literal::usize_unsuffixed).collect();
    let from = quote!(::core::convert::From);
    let primitive = quote!(::core::primitive);
    let implement = |key: &TokenStream, scrutinee: TokenStream| {
        quote! {
            #[automatically_derived]
            impl #generics #root::__private::HasKind for #ty #where_clause {
                type Kind = #key;
                type Slots = [::core::option::Option<Self>; #count];
                const NAMES: &'static [&'static #primitive::str] = &[#(#names),*];
                #[inline]
                fn kind(wrapper: &Self) -> #key { #from::from(wrapper) }
                #[inline]
                fn slot(__kind: #key) -> #primitive::usize { match #scrutinee { #(#kind::#variants => #positions,)* } }
            }
        }
    };
    if !slots.needs_proxy {
        return implement(kind, quote!(__kind));
    }
    // An associated type must be as visible as the wrapper, so a public one stands in for the kind.
    let implemented = implement(&quote!(__Kind), quote!(__kind.0));
    quote! {
        const _: () = {
            pub struct __Kind(#kind);
            impl<__Key: ::core::convert::Into<#kind>> #from<__Key> for __Kind {
                #[inline]
                fn from(key: __Key) -> Self { Self(::core::convert::Into::into(key)) }
            }
            #implemented
        };
    }
}
