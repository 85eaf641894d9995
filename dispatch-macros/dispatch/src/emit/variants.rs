//! A variant of the wrapper, in a pattern or an expression.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Member;

use crate::parse::handler::Storage;
use crate::plan::code::Location;

/// ```text
/// Self::Circle(handler)      Self::Text { text: handler }      Self::Link { target: handler, .. }      Self::Basic
/// ```
pub(super) fn holding(location: &Location, handler: &dyn ToTokens) -> TokenStream {
    let Location { owner, variant, storage, has_other_fields } = location;
    match (storage, has_other_fields) {
        (Storage::Field(Member::Unnamed(_)), false) => quote!(#owner::#variant(#handler)),
        (Storage::Field(field), false) => quote!(#owner::#variant { #field: #handler }),
        (Storage::Field(field), true) => quote!(#owner::#variant { #field: #handler, .. }),
        (Storage::Constant(_), false) => quote!(#owner::#variant),
        (Storage::Constant(_), true) => quote!(#owner::#variant { .. }),
    }
}
