//! The definition of the set. Its methods follow in the second stage.

use std::collections::HashMap;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::parse::attributes::docs_or;
use crate::parse::companion::Companion;
use crate::parse::helper::given;
use crate::parse::wrapper::Wrapper;
use support::diagnostics::Errors;
use support::names::{plain, snake_case};

pub(super) fn declare_set(set: &Companion, wrapper: &Wrapper, errors: &mut Errors) -> TokenStream {
    let visibility = set.visibility_or(&wrapper.visibility);
    let mut owners: HashMap<String, &Ident> = HashMap::new();
    let mut fields = TokenStream::new();
    for variant in wrapper.variants.iter().filter(|variant| variant.constant.is_none()) {
        let (name, ty) = (snake_case(&plain(&variant.name), variant.span), &variant.field);
        if let Some(first) = owners.insert(plain(&name), &variant.name) {
            let message = format!(
                "`{first}` and `{}` would both be the field `{name}` of `{}`; rename one",
                variant.name, set.name
            );
            errors.at(&variant.name, message);
            continue;
        }
        let given = given(&variant.helper.set);
        let docs = docs_or(given, &variant.attributes, &format!(" The handler for `{}`.", variant.name));
        fields.extend(quote!(#docs #(#given)* #visibility #name: #ty,));
    }
    let (Companion { name, derives, attributes, .. }, generics) = (set, &wrapper.generics);
    let summary =
        format!(" One handler for each variant of `{}`. Its methods pick one by key.", wrapper.name);
    let (docs, allows, where_clause) =
        (docs_or(attributes, &[], &summary), wrapper.allows(), &generics.where_clause);
    let derives = (!derives.is_empty()).then(|| quote!(#[derive(#(#derives),*)]));
    quote!(#docs #allows #derives #(#attributes)* #visibility struct #name #generics #where_clause { #fields })
}
