//! A variant of the wrapper, in a pattern or an expression.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Member;

use crate::parse::handler::Storage;
use crate::plan::code::Location;

/// ```text
/// Self::Circle(handler)        Self::Text { text: handler }        Self::Basic
/// ```
pub(super) fn holding(location: &Location, handler: &dyn ToTokens) -> TokenStream {
    let Location { owner, variant, storage } = location;
    match storage {
        Storage::OnlyField(Member::Unnamed(_)) => quote!(#owner::#variant(#handler)),
        Storage::OnlyField(field) => quote!(#owner::#variant { #field: #handler }),
        Storage::Constant(_) => quote!(#owner::#variant),
    }
}
