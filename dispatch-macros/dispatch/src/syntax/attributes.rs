//! Picks attributes out of a list.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Attribute, Meta};

use support::docs::made_up;

pub(crate) fn is_named(attribute: &Attribute, names: &[&str]) -> bool {
    names.iter().any(|name| attribute.path().is_ident(name))
}

/// Those that have one of these names.
pub(crate) fn named<'a>(attributes: &'a [Attribute], names: &[&str]) -> Vec<&'a Attribute> {
    attributes.iter().filter(|attribute| is_named(attribute, names)).collect()
}

/// The same, as tokens to put on a generated item.
pub(crate) fn copied(attributes: &[Attribute], names: &[&str]) -> TokenStream {
    let found = named(attributes, names);
    quote!(#(#found)*)
}

pub(crate) fn has_attribute(attributes: &[Attribute], name: &str) -> bool {
    !named(attributes, &[name]).is_empty()
}

/// Whether this is the attribute macro `name`, whatever its path.
pub(crate) fn is_macro(attribute: &Attribute, name: &str) -> bool {
    attribute.path().segments.last().is_some_and(|last| last.ident == name)
}

/// The doc comments, without `#[doc(..)]` options other than `hidden`.
pub(crate) fn docs(attributes: &[Attribute]) -> TokenStream {
    let mut docs = TokenStream::new();
    for doc in named(attributes, &["doc"]) {
        let is_option = matches!(&doc.meta, Meta::List(list) if list.tokens.to_string() != "hidden");
        if !is_option {
            docs.extend(quote!(#doc));
        }
    }
    docs
}

/// The docs to add to a generated item: none if the attributes `given` for it have some, else those of the
/// item that it is made from, else `summary`.
pub(crate) fn docs_or(given: &[Attribute], origin: &[Attribute], summary: &str) -> TokenStream {
    for doc in named(given, &["doc"]) {
        if let Meta::NameValue(_) = doc.meta {
            return TokenStream::new();
        }
    }
    let inherited = docs(origin);
    if inherited.is_empty() { made_up(summary) } else { inherited }
}
