//! The kind's methods, and the way from the wrapper to its kind.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::Visibility;

use super::inherent::{Method, Place, members};
use crate::model::{Dispatch, Implemented, Item};
use crate::parse::companion::Companion;
use support::names::plain;
use support::spans::generated;
use support::text::text;

pub(super) fn methods(dispatch: &Dispatch, implemented: &Implemented) -> TokenStream {
    let items = members(dispatch, implemented, Item::is_static);
    let Some(kind) = name(dispatch).filter(|_| !items.is_empty()) else { return TokenStream::new() };
    let methods = items.into_iter().map(|item| {
        let method = Method::new(dispatch, implemented, item, Item::is_static);
        let body = method.forward.matching(&quote!(self), &|variant| {
            let name = &variant.name;
            (quote!(Self::#name), None)
        });
        let doc = if item.signature().is_some() {
            " Calls {} of this kind's handler."
        } else {
            " The {} of this kind's handler."
        };
        method.write(doc, Place::Kind, &body)
    });
    quote!(impl #kind { #(#methods)* })
}

pub(super) fn name(dispatch: &Dispatch) -> Option<TokenStream> {
    dispatch.arguments.kind.as_ref().map(|kind| generated(&kind.name))
}

/// `wrapper.kind()`, `From<&Wrapper>`, and what a `Subset` needs.
pub(super) fn from_wrapper(dispatch: &Dispatch) -> TokenStream {
    let (Some(option), wrapper) = (&dispatch.arguments.kind, &dispatch.wrapper) else {
        return TokenStream::new();
    };
    let kind = generated(&option.name);
    let (generics, where_clause) = wrapper.impl_generics();
    let (ty, visibility) = (wrapper.ty(), option.visibility_or(&wrapper.visibility));
    let matching = |scrutinee: TokenStream, owner: TokenStream| {
        let names = wrapper.variants.iter().map(|variant| &variant.name).chain(&wrapper.malformed);
        let arms = names.map(|name| quote!(#owner::#name { .. } => #kind::#name,));
        quote!(match *#scrutinee { #(#arms)* })
    };
    let mut items = dispatch.traits.iter().flat_map(|implemented| &implemented.items);
    let (method, body) = if items.any(|item| item.name == "kind") {
        (None, matching(quote!(wrapper), wrapper.path()))
    } else {
        let body = matching(quote!(self), quote!(Self));
        let method = quote! {
            impl #generics #ty #where_clause {
                /// Which variant this is.
                #[inline]
                #visibility const fn kind(&self) -> #kind { #body }
            }
        };
        (Some(method), quote!(<#ty>::kind(wrapper)))
    };
    let slots = slots(dispatch, option);
    quote! {
        #method
        impl #generics ::core::convert::From<&#ty> for #kind #where_clause {
            #[inline]
            fn from(wrapper: &#ty) -> Self { #body }
        }
        #slots
    }
}

/// `impl HasKind`.
fn slots(dispatch: &Dispatch, option: &Companion) -> TokenStream {
    let (wrapper, root, kind) = (&dispatch.wrapper, dispatch.arguments.root(), generated(&option.name));
    let ((generics, where_clause), ty) = (wrapper.impl_generics(), wrapper.ty());
    let variants = wrapper.variants.iter().map(|variant| &variant.name).chain(&wrapper.malformed);
    let (names, count) = (variants.clone().map(plain), Literal::usize_unsuffixed(variants.clone().count()));
    let positions = (0..).map(Literal::usize_unsuffixed);
    let (from, primitive) = (quote!(::core::convert::From), quote!(::core::primitive));
    let implement = |key: &TokenStream, scrutinee: TokenStream| {
        quote! {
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
    let is_as_visible = matches!(option.visibility, Visibility::Inherited | Visibility::Public(_))
        || text(&option.visibility) == text(&wrapper.visibility);
    if is_as_visible {
        return implement(&kind, quote!(__kind));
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
