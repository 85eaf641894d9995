//! The kind's methods, and the way from the wrapper to its kind.

use proc_macro2::TokenStream;
use quote::quote;

use super::inherent::{Method, Place, members};
use crate::dispatch::model::{Dispatch, Implemented, Item};
use crate::support::spans::{generated, generated_visibility};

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

/// `wrapper.kind()` and `From<&Wrapper>`.
pub(super) fn from_wrapper(dispatch: &Dispatch) -> TokenStream {
    let Some(kind) = name(dispatch) else { return TokenStream::new() };
    let wrapper = &dispatch.wrapper;
    let (generics, where_clause) = wrapper.impl_generics();
    let (ty, visibility) = (wrapper.ty(), generated_visibility(&wrapper.visibility));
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
    quote! {
        #method
        impl #generics ::core::convert::From<&#ty> for #kind #where_clause {
            #[inline]
            fn from(wrapper: &#ty) -> Self { #body }
        }
    }
}
