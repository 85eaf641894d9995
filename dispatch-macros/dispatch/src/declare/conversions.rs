//! `From<Handler>` and `TryFrom<Wrapper>`, wherever coherence allows them.

use std::collections::HashMap;

use proc_macro2::TokenStream;
use quote::quote;

use crate::parse::arguments::Arguments;
use crate::parse::variant::Variant;
use crate::parse::wrapper::Wrapper;
use crate::spelling::{Outline, can_unwrap, is_open};
use support::spans::scoped;

/// The variants whose type tells them from all others.
pub(super) fn convertible<'a>(wrapper: &'a Wrapper, arguments: &Arguments) -> Vec<&'a Variant> {
    if arguments.no_from {
        return Vec::new();
    }
    let parameters = wrapper.parameters();
    let candidates = wrapper.variants.iter().filter(|variant| {
        variant.constant.is_none()
            && variant.helper.no_from.is_none()
            && !is_open(&variant.field, &parameters)
    });
    let outlines: Vec<Outline> =
        candidates.clone().map(|variant| Outline::new(&variant.field, &parameters)).collect();
    let mut counts: HashMap<&Outline, usize> = HashMap::new();
    for outline in &outlines {
        *counts.entry(outline).or_default() += 1;
    }
    let is_distinct = |own: &Outline| {
        counts[own] == 1
            && (parameters.is_empty() || outlines.iter().all(|other| other == own || !other.may_equal(own)))
    };
    candidates.zip(&outlines).filter(|(_, own)| is_distinct(own)).map(|(variant, _)| variant).collect()
}

pub(super) fn declare(wrapper: &Wrapper, arguments: &Arguments, convertible: &[&Variant]) -> TokenStream {
    let (generics, where_clause) = wrapper.impl_generics();
    let (ty, path, parameters) = (wrapper.ty(), wrapper.path(), wrapper.parameters());
    let mut impls = TokenStream::new();
    for variant in convertible {
        let field = &variant.field;
        let (wrapped, pattern) =
            (variant.holding(&quote!(Self), &quote!(handler)), variant.holding(&path, &quote!(handler)));
        impls.extend(quote! {
            impl #generics ::core::convert::From<#field> for #ty #where_clause {
                #[inline]
                fn from(handler: #field) -> Self { #wrapped }
            }
        });
        let is_wanted = !arguments.no_try_from && variant.helper.no_try_from.is_none();
        impls.extend((is_wanted && can_unwrap(field, &wrapper.name, &parameters)).then(|| {
            quote! {
                impl #generics ::core::convert::TryFrom<#ty> for #field #where_clause {
                    type Error = #ty;
                    #[inline]
                    fn try_from(wrapper: #ty) -> ::core::result::Result<Self, #ty> {
                        match wrapper {
                            #pattern => ::core::result::Result::Ok(handler),
                            other => ::core::result::Result::Err(other),
                        }
                    }
                }
            }
        }));
    }
    scoped(&wrapper.allows(), impls)
}
