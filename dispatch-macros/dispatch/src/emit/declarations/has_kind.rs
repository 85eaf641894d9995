//! `HasKind`, and what a `Subset` needs to know about the kind.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::plan::code::ImplHeader;
use crate::plan::declarations::has_kind::{HasKind, Proxy};
use support::names::plain;
use support::spans::generated;

/// The kind has the trait too, and is its own kind.
pub(super) fn impls(plan: &HasKind, wrapper: &ImplHeader) -> TokenStream {
    let kind = &plan.kind;
    let of_kind = ImplHeader { ty: kind.clone(), ..ImplHeader::default() };
    let mut impls = slotted(plan);
    impls.extend(has_kind(plan, &of_kind, kind, &quote!(*self)));
    let from_self = quote!(::core::convert::From::from(self));
    match &plan.proxy {
        None => impls.extend(has_kind(plan, wrapper, kind, &from_self)),
        Some(options) => {
            let proxy = proxy(plan, options);
            let has_kind = has_kind(plan, wrapper, &quote!(__Kind), &from_self);
            impls.extend(quote!(const _: () = { #proxy #has_kind };));
        }
    }
    impls
}

/// ```text
/// impl HasKind for AnyNotifier {
///     type Kind = Channel;
///     type __Slots = [Option<Self>; 2];
///     fn kind_of(&self) -> Channel { From::from(self) }
/// }
/// ```
fn has_kind(plan: &HasKind, header: &ImplHeader, kind: &TokenStream, body: &TokenStream) -> TokenStream {
    let ImplHeader { parameters, ty, where_clause } = header;
    let root = &plan.root;
    let count = Literal::usize_unsuffixed(plan.variants.len());
    quote! {
        #[automatically_derived]
        impl #parameters #root::HasKind for #ty #where_clause {
            type Kind = #kind;
            type __Slots = [::core::option::Option<Self>; #count];
            #[inline]
            fn kind_of(&self) -> #kind { #body }
        }
    }
}

/// ```text
/// impl Slotted for Channel {
///     const SPELLING: &Spelling = &Spelling { names: &["Email", "Chat"], display: None };
///     fn slot(kind: Self) -> usize { match kind { Self::Email => 0, Self::Chat => 1 } }
/// }
/// ```
fn slotted(plan: &HasKind) -> TokenStream {
    let HasKind { kind, variants, root, .. } = plan;
    let private = quote!(#root::__private);
    let names: Vec<String> = variants.iter().map(plain).collect();
    let slots: Vec<Literal> = (0..variants.len()).map(Literal::usize_unsuffixed).collect();
    let display = if plan.derives_display {
        generated(&quote!({ use #private::NoDisplay as _; #private::DisplayOf::<Self>::FUNCTION }))
    } else {
        quote!(::core::option::Option::None)
    };
    quote! {
        #[automatically_derived]
        impl #private::Slotted for #kind {
            const SPELLING: &'static #private::Spelling = &#private::Spelling { names: &[#(#names),*], display: #display };
            #[inline]
            fn slot(__kind: Self) -> ::core::primitive::usize {
                match __kind { #(Self::#variants => #slots,)* }
            }
        }
    }
}

/// ```text
/// pub struct __Kind(Channel);
/// impl<Key: Into<Channel>> From<Key> for __Kind { .. }
/// impl Slotted for __Kind { .. }
/// ```
fn proxy(plan: &HasKind, options: &Proxy) -> TokenStream {
    let HasKind { kind, root, .. } = plan;
    let serde = options.has_serde.then(
        || quote!(#root::__private::if_serde!({ #root::__private::proxy_serde!(__Kind, #kind); } else {});),
    );
    quote! {
        #[derive(
            ::core::clone::Clone, ::core::marker::Copy, ::core::cmp::PartialEq, ::core::cmp::Eq,
            ::core::cmp::PartialOrd, ::core::cmp::Ord, ::core::hash::Hash,
        )]
        pub struct __Kind(#kind);
        #root::__private::proxy!(__Kind, #kind);
        #serde
    }
}
