//! `newtype(Name)`, and the type that a table's `derive(..)` is for.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::conversions::Conversion;
use super::owner::Owner;
use super::writer::Writer;
use crate::model::Mapping;
use crate::parse::newtype::Newtype;
use crate::parse::table::Declaration;
use support::names::plain;
use support::spans::{allows_of_all, generated};

/// The enum, or the newtype around it.
pub(super) struct Target {
    pub(super) name: String,
    pub(super) ty: TokenStream,
    newtype: Option<TokenStream>,
}

impl Target {
    pub(super) fn new(mapping: &Mapping<'_>, table: &Declaration) -> Self {
        let newtype: Option<&Ident> = table.newtype.as_ref().map(|newtype| &newtype.name);
        let name = newtype.unwrap_or(&mapping.input.ident);
        let (_, arguments, _) = mapping.input.generics.split_for_impl();
        Self {
            name: plain(name),
            ty: generated(&quote!(#name #arguments)),
            newtype: newtype.map(|name| generated(name)),
        }
    }

    /// The target, from a value of the enum.
    pub(super) fn wrap(&self, variant: &TokenStream) -> TokenStream {
        match &self.newtype {
            Some(newtype) => quote!(#newtype(#variant)),
            None => variant.clone(),
        }
    }

    /// The same inside a `Result`.
    pub(super) fn wrap_ok(&self, result: &TokenStream) -> TokenStream {
        match &self.newtype {
            Some(newtype) => quote!(::core::result::Result::map(#result, #newtype)),
            None => result.clone(),
        }
    }

    /// The enum in an owned target.
    pub(super) fn inner(&self, target: &TokenStream) -> TokenStream {
        if self.newtype.is_some() { quote!(#target.0) } else { target.clone() }
    }

    /// A reference to the enum, from one to the target.
    pub(super) fn borrow(&self, target: &TokenStream) -> TokenStream {
        if self.newtype.is_some() { quote!(&#target.0) } else { target.clone() }
    }
}

impl Writer<'_> {
    /// The struct, which stands beside the enum.
    pub(super) fn newtype_definition(&self) -> TokenStream {
        let Some(Newtype { name, derives, attributes }) = &self.declared.newtype else {
            return TokenStream::new();
        };
        let (Owner { visibility, ty, where_clause, .. }, input) = (self.owner, self.mapping.input);
        let doc = format!(" `{}`, spelt as in its table `{}`.", plain(&input.ident), self.declared.word);
        let has_doc = attributes.iter().any(|attribute| attribute.path().is_ident("doc"));
        let doc = (!has_doc).then(|| quote!(#[doc = #doc]));
        let derives = (!derives.is_empty()).then(|| quote!(#[derive(#(#derives),*)]));
        let (generics, allows) = (generated(&input.generics), allows_of_all(&[&input.attrs], false));
        quote!(#doc #allows #derives #(#attributes)* #visibility struct #name #generics(pub #ty) #where_clause;)
    }

    pub(super) fn newtype_conversions(&self, target: &Target) -> TokenStream {
        if target.newtype.is_none() {
            return TokenStream::new();
        }
        let (owner, newtype) = (&self.owner.ty, &target.ty);
        let wrap =
            self.conversion(Conversion::new(owner.clone(), newtype.clone(), None, quote!(Self(value))));
        let unwrap = self.conversion(Conversion::new(newtype.clone(), owner.clone(), None, quote!(value.0)));
        quote!(#wrap #unwrap)
    }
}
