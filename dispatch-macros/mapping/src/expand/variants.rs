//! What `#[mapping(all)]` adds: `ALL`, and the trait `Variants`.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::owner::Owner;
use crate::model::Mapping;
use support::spans::generated_at;

/// The variants without fields. One with fields has been reported.
fn listed(mapping: &Mapping<'_>, owner: &Owner) -> Vec<TokenStream> {
    let listed = mapping.variants.iter().filter(|variant| variant.fields.is_empty());
    listed.map(|variant| owner.construct(variant, &[])).collect()
}

pub(super) fn all(mapping: &Mapping<'_>, owner: &Owner) -> TokenStream {
    let Some(token) = &mapping.all else { return TokenStream::new() };
    let variants = listed(mapping, owner);
    let (visibility, count) = (&owner.visibility, Literal::usize_unsuffixed(variants.len()));
    let name = Ident::new("ALL", generated_at(token.span()));
    quote! {
        /// Every variant, in the order of declaration.
        #visibility const #name: [Self; #count] = [#(#variants),*];
    }
}

pub(super) fn trait_impl(mapping: &Mapping<'_>, owner: &Owner) -> TokenStream {
    if mapping.all.is_none() || mapping.variants.iter().any(|variant| !variant.fields.is_empty()) {
        return TokenStream::new();
    }
    let (Owner { parameters, ty, where_clause, .. }, root) = (owner, &mapping.root);
    let variants = listed(mapping, owner);
    let is_hidden = mapping.variants.iter().any(|variant| variant.name == "ALL");
    let list = if is_hidden { quote!([#(#variants),*]) } else { quote!(Self::ALL) };
    let positions = (0..variants.len()).map(Literal::usize_unsuffixed);
    quote! {
        impl #parameters #root::Variants for #ty #where_clause {
            const ALL: &'static [Self] = &#list;
            #[inline]
            fn index(&self) -> ::core::primitive::usize {
                match *self { #(#variants => #positions,)* }
            }
        }
    }
}
