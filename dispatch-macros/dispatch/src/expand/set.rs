//! The set's methods: one `match` on the key each.

use proc_macro2::{Span, TokenStream};
use quote::quote;

use super::inherent::{Method, Place, members};
use super::kind;
use crate::model::{Dispatch, Implemented, Item};
use crate::parse::signature::{Access, access, free_name};
use support::names::{plain, snake_case};
use support::spans::{generated, respan};

fn borrows_self(item: &Item) -> bool {
    matches!(item.signature().and_then(access), Some(Access::Shared | Access::Exclusive))
}

pub(super) fn methods(dispatch: &Dispatch, implemented: &Implemented) -> TokenStream {
    let items = members(dispatch, implemented, borrows_self);
    let (Some(set), false) = (&dispatch.arguments.set, items.is_empty()) else { return TokenStream::new() };
    let methods = items.into_iter().map(|item| method(dispatch, implemented, item));
    let (generics, where_clause) = dispatch.wrapper.impl_generics();
    let (name, arguments) = (generated(&set.name), dispatch.wrapper.generics.split_for_impl().1);
    // Older compilers warn that no key can arrive.
    let lints = dispatch.wrapper.variants.is_empty().then(|| quote!(#[allow(unreachable_code)]));
    quote!(#lints impl #generics #name #arguments #where_clause { #(#methods)* })
}

fn method(dispatch: &Dispatch, implemented: &Implemented, item: &Item) -> Option<TokenStream> {
    let signature = item.signature()?;
    let key = free_name(signature, "key", Span::call_site());
    let method = Method::new(dispatch, implemented, item, borrows_self);
    let Some(kind) = kind::name(dispatch) else {
        // That is an error. The method exists so that its callers add none.
        let place = Place::Set { key: &key, bound: quote!(::core::marker::Sized) };
        return Some(method.write(" Stands in for {}.", place, &quote!(loop {})));
    };
    let borrow = if let Some(Access::Exclusive) = access(signature) { quote!(&mut) } else { quote!(&) };
    let root = dispatch.arguments.root();
    let body = method.forward.matching(&quote!(#root::IntoKind::<#kind>::into_kind(#key)), &|variant| {
        let (name, span) = (&variant.name, variant.span);
        let (field, deref) = (snake_case(&plain(name), span), variant.pointer.map(|_| quote!(*)));
        (quote!(#kind::#name), Some(respan(&quote!(#borrow #deref self.#field), span)))
    });
    let place = Place::Set { key: &key, bound: quote!(#root::IntoKind<#kind>) };
    Some(method.write(&format!(" Calls {{}} on the handler for `{key}`."), place, &body))
}
