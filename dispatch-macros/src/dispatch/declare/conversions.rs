//! `From<Handler>` and `TryFrom<Wrapper>`, wherever coherence allows them.

use std::collections::HashMap;

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::Type;

use crate::dispatch::parse::types::{Pointer, applied, bare, pointee};
use crate::dispatch::parse::wrapper::Wrapper;
use crate::support::spans::scoped;
use crate::support::tokens::{flatten, is_lifetime, is_punct, mentions};

pub(super) fn declare(wrapper: &Wrapper) -> TokenStream {
    let parameters = wrapper.parameters();
    let mut candidates: Vec<_> = wrapper.variants.iter().collect();
    candidates.retain(|variant| !variant.no_from && !is_open(&variant.field, &parameters));
    let spellings: Vec<Vec<String>> =
        candidates.iter().map(|variant| spelling(variant.field.to_token_stream())).collect();
    let mut counts: HashMap<String, usize> = HashMap::new();
    for spelling in &spellings {
        *counts.entry(spelling.join(" ")).or_default() += 1;
    }
    let (generics, where_clause) = wrapper.impl_generics();
    let (ty, path) = (wrapper.ty(), wrapper.path());
    let mut impls = TokenStream::new();
    for (variant, own) in candidates.iter().zip(&spellings) {
        let overlaps = !parameters.is_empty()
            && spellings.iter().any(|other| other != own && may_be_equal(own, other, &parameters));
        if counts[&own.join(" ")] > 1 || overlaps {
            continue;
        }
        let field = &variant.field;
        let (wrapped, pattern) =
            (variant.holding(&quote!(Self), &quote!(handler)), variant.holding(&path, &quote!(handler)));
        impls.extend(quote! {
            impl #generics ::core::convert::From<#field> for #ty #where_clause {
                #[inline]
                fn from(handler: #field) -> Self { #wrapped }
            }
        });
        impls.extend(can_unwrap(field, wrapper, &parameters).then(|| {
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

/// Whether the type could be any type at all: `T`, `T::Item` or `<T as Trait>::Item`.
fn is_open(ty: &Type, parameters: &[String]) -> bool {
    let Type::Path(path) = bare(ty) else { return false };
    parameters.iter().any(|parameter| match &path.qself {
        Some(_) => mentions(ty, parameter),
        None => path.path.segments.first().is_some_and(|first| first.ident == parameter),
    })
}

/// Not for `&T` and `Box<T>`, which the orphan rule forbids, nor where the standard library already
/// converts the wrapper: into `Box<Wrapper>`, `Option<Wrapper>` or `Box<dyn Error>`.
fn can_unwrap(field: &Type, wrapper: &Wrapper, parameters: &[String]) -> bool {
    let is_wrapper = |ty: &Type| applied(ty).is_some_and(|(name, _)| wrapper.name == name);
    match (pointee(field), applied(field)) {
        (Some((_, target)), _) if is_wrapper(target) => false,
        (Some((Pointer::Box, target @ Type::TraitObject(_))), _) => !mentions(target, "Error"),
        (Some((pointer, target)), _) if pointer != Pointer::Counted => {
            !is_open(target, parameters) && can_unwrap(target, wrapper, parameters)
        }
        (_, Some((name, arguments))) if name == "Option" => !arguments.into_iter().any(is_wrapper),
        _ => true,
    }
}

/// A type as a flat list of words and marks, without the lifetimes that coherence ignores.
fn spelling(ty: TokenStream) -> Vec<String> {
    let tokens = flatten(ty);
    let mut words: Vec<String> = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        match token {
            _ if is_punct(Some(token), '\'') || is_lifetime(&tokens, at) => {}
            TokenTree::Group(group) => {
                let open = if group.delimiter() == Delimiter::Bracket { "[" } else { "(" };
                words.extend(
                    [open.to_owned()].into_iter().chain(spelling(group.stream())).chain([")".to_owned()]),
                );
            }
            _ => words.push(token.to_string()),
        }
    }
    words
}

/// Whether some choice of parameters makes two types one, as with `Vec<T>` and `Vec<u8>`.
fn may_be_equal<'a>(mut left: &'a [String], mut right: &'a [String], parameters: &[String]) -> bool {
    while let (Some(a), Some(b)) = (left.first(), right.first()) {
        if a != b && !parameters.contains(a) {
            if !parameters.contains(b) {
                return false;
            }
            (left, right) = (right, left);
        }
        let length = if a == b { 1 } else { type_length(right) };
        if a != b && right[..length].contains(&left[0]) {
            return false;
        }
        (left, right) = (&left[1..], &right[length..]);
    }
    left.is_empty() && right.is_empty()
}

/// How many words the first type has.
fn type_length(words: &[String]) -> usize {
    let mut depth: usize = 0;
    for (at, word) in words.iter().enumerate() {
        match word.as_str() {
            "<" | "(" | "[" => depth += 1,
            ">" | ")" | "," | ";" if depth == 0 => return at,
            ">" | ")" => depth -= 1,
            _ => {}
        }
    }
    words.len()
}
