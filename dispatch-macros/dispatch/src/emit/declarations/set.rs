//! The definition of the set.

use proc_macro2::TokenStream;
use quote::quote;

use crate::plan::declarations::set::{Set, SetField};

/// ```text
/// pub struct Notifiers { pub email: Mailer, pub chat: Bot }
/// ```
pub(super) fn set(set: &Set) -> TokenStream {
    let Set { attributes, visibility, name, generics, .. } = set;
    let mut fields = TokenStream::new();
    for SetField { attributes, name, ty } in &set.fields {
        fields.extend(quote!(#attributes #visibility #name: #ty,));
    }
    let where_clause = &generics.where_clause;
    quote!(#attributes #visibility struct #name #generics #where_clause { #fields })
}
