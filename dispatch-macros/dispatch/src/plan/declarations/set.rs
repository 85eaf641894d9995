//! The definition of the set. Its methods follow in the second stage.

use std::collections::HashSet;

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Generics, Type};

use crate::parse::companion::Companion;
use crate::parse::wrapper::Wrapper;
use crate::syntax::attributes::docs_or;
use support::names::plain;

pub(crate) struct Set {
    pub(crate) attributes: TokenStream,
    /// Also that of each field.
    pub(crate) visibility: TokenStream,
    pub(crate) name: Ident,
    pub(crate) generics: Generics,
    pub(crate) fields: Vec<SetField>,
}

pub(crate) struct SetField {
    pub(crate) attributes: TokenStream,
    pub(crate) name: Ident,
    pub(crate) ty: Type,
}

pub(super) fn set(option: &Companion, wrapper: &Wrapper) -> Set {
    let Companion { name, derives, attributes: given, .. } = option;
    let summary =
        format!(" One handler for each variant of `{}`. Its methods pick one by key.", wrapper.name);
    let mut attributes = docs_or(given, &[], &summary);
    attributes.extend(wrapper.allows());
    if !derives.is_empty() {
        attributes.extend(quote!(#[derive(#(#derives),*)]));
    }
    attributes.extend(quote!(#(#given)*));
    Set {
        attributes,
        visibility: option.visibility_or(&wrapper.visibility),
        name: name.clone(),
        generics: wrapper.generics.clone(),
        fields: fields(wrapper),
    }
}

fn fields(wrapper: &Wrapper) -> Vec<SetField> {
    let mut fields: Vec<SetField> = Vec::new();
    let mut taken: HashSet<String> = HashSet::new();
    for handler in &wrapper.handlers {
        let Some(name) = handler.set_field() else { continue };
        // A name that comes twice has been reported.
        if !taken.insert(plain(&name)) {
            continue;
        }
        let variant = &wrapper.variants[handler.position];
        let given = &variant.helper.set.attributes;
        let docs = docs_or(given, &variant.attributes, &format!(" The handler for `{}`.", variant.name));
        fields.push(SetField { attributes: quote!(#docs #(#given)*), name, ty: handler.stored.clone() });
    }
    fields
}
