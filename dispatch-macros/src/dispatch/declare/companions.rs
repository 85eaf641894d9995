//! The definitions of the kind and the set. Their methods follow in the second stage.

use std::collections::HashMap;

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::Attribute;

use crate::dispatch::parse::arguments::{Arguments, Companion};
use crate::dispatch::parse::attributes::{docs, named};
use crate::dispatch::parse::wrapper::{Variant, Wrapper};
use crate::support::diagnostics::Errors;
use crate::support::names::{integer_representation, plain, snake_case};
use crate::support::options::attribute_entries;
use crate::support::spans::{allows, generated, generated_visibility};

const KIND_DERIVES: [&str; 9] =
    ["Debug", "Clone", "Copy", "PartialEq", "Eq", "PartialOrd", "Ord", "Hash", "EnumMapping"];

pub(super) fn declare(arguments: &Arguments, wrapper: &Wrapper, errors: &mut Errors) -> TokenStream {
    let kind = arguments.kind.as_ref().map(|kind| declare_kind(kind, arguments, wrapper, errors));
    let set = arguments.set.as_ref().map(|set| declare_set(set, wrapper, errors));
    quote!(#kind #set)
}

/// Whether `#[default]` on a variant is meant for the kind.
pub(super) fn kind_has_default(arguments: &Arguments) -> bool {
    let mut derives = arguments.kind.iter().flat_map(|kind| &kind.derives);
    derives.any(|derive| derive.segments.last().is_some_and(|last| last.ident == "Default"))
}

fn declare_kind(
    kind: &Companion,
    arguments: &Arguments,
    wrapper: &Wrapper,
    errors: &mut Errors,
) -> TokenStream {
    let mut derives = kind.derives.clone();
    derives.retain(|derive| {
        let repeated =
            derive.segments.last().filter(|last| KIND_DERIVES.iter().any(|name| last.ident == name));
        repeated
            .map(|last| errors.at(derive, format!("a kind always derives `{}`; remove it here", last.ident)))
            .is_none()
    });
    let moved: &[&str] = if kind_has_default(arguments) {
        &["mapping", "deprecated", "default"]
    } else {
        &["mapping", "deprecated"]
    };
    let variants = wrapper.variants.iter().map(|Variant { attributes, name, discriminant, .. }| {
        let (docs, allows, moved) = (
            docs_or(attributes, &format!(" Stands for `{}::{name}`.", wrapper.name)),
            allows(attributes),
            named(attributes, moved),
        );
        let name = generated(name);
        let discriminant = discriminant.iter();
        quote!(#docs #allows #(#moved)* #name #(= #discriminant)*)
    });
    let representation = integer_representation(&wrapper.attributes)
        .filter(|_| !wrapper.variants.is_empty())
        .map(|ty| quote!(#[repr(#ty)]));
    let given = attribute_entries(&wrapper.attributes, "mapping", &mut Errors::default());
    let is_given = |option: &str| given.iter().flatten().any(|entry| entry.word == option);
    let all = (!is_given("all")).then(|| quote!(#[mapping(all)]));
    let root_option =
        arguments.root.as_ref().filter(|_| !is_given("crate")).map(|root| quote!(#[mapping(crate = #root)]));
    let docs = docs_or(
        &wrapper.attributes,
        &format!(" Names a variant of `{}`, without its handler.", wrapper.name),
    );
    let (moved, allows) =
        (named(&wrapper.attributes, &["mapping", "non_exhaustive"]), allows(&wrapper.attributes));
    let (visibility, name, root, malformed) =
        (generated_visibility(&wrapper.visibility), &kind.name, arguments.root(), &wrapper.malformed);
    quote! {
        #docs
        #allows
        #[derive(
            ::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy, ::core::cmp::PartialEq,
            ::core::cmp::Eq, ::core::cmp::PartialOrd, ::core::cmp::Ord, ::core::hash::Hash,
            #root::EnumMapping, #(#derives),*
        )]
        #representation
        #all
        #root_option
        #(#moved)*
        #visibility enum #name { #(#variants,)* #(#malformed,)* }
    }
}

fn declare_set(set: &Companion, wrapper: &Wrapper, errors: &mut Errors) -> TokenStream {
    let visibility = generated_visibility(&wrapper.visibility);
    let mut owners: HashMap<String, &Ident> = HashMap::new();
    let mut fields = TokenStream::new();
    for variant in &wrapper.variants {
        let (name, ty) = (snake_case(&plain(&variant.name), variant.span), &variant.field);
        if let Some(first) = owners.insert(plain(&name), &variant.name) {
            let message = format!(
                "`{first}` and `{}` would both be the field `{name}` of `{}`; rename one",
                variant.name, set.name
            );
            errors.at(&variant.name, message);
            continue;
        }
        let docs = docs_or(&variant.attributes, &format!(" The handler for `{}`.", variant.name));
        fields.extend(quote!(#docs #visibility #name: #ty,));
    }
    let doc = format!(" One handler for each variant of `{}`. Its methods pick one by key.", wrapper.name);
    let (Companion { name, derives }, generics) = (set, &wrapper.generics);
    let (where_clause, allows) = (&generics.where_clause, wrapper.allows());
    let derives = (!derives.is_empty()).then(|| quote!(#[derive(#(#derives),*)]));
    quote!(#[doc = #doc] #allows #derives #visibility struct #name #generics #where_clause { #fields })
}

fn docs_or(attributes: &[Attribute], fallback: &str) -> TokenStream {
    let docs = docs(attributes);
    if docs.is_empty() { quote!(#[doc = #fallback]) } else { quote!(#(#docs)*) }
}
