//! The definition of the kind.

use proc_macro2::TokenStream;
use quote::quote;

use crate::plan::declarations::kind::{Kind, KindVariant};

/// ```text
/// #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, EnumMapping)]
/// #[mapping(all)]
/// pub enum Channel { Email, Chat }
/// ```
pub(crate) fn kind(kind: &Kind) -> TokenStream {
    let mut variants = TokenStream::new();
    for KindVariant { attributes, name, discriminant } in &kind.variants {
        let discriminant = discriminant.as_ref().map(|value| quote!(= #value));
        variants.extend(quote!(#attributes #name #discriminant,));
    }
    let Kind { docs, allows, derives, attributes, visibility, name, root, .. } = kind;
    quote! {
        #docs
        #allows
        #[derive(
            ::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy, ::core::cmp::PartialEq,
            ::core::cmp::Eq, ::core::cmp::PartialOrd, ::core::cmp::Ord, ::core::hash::Hash,
            #root::EnumMapping,
        )]
        // Apart, because `EnumMapping` sees only the derives below it, and warns of some.
        #[derive(#(#derives),*)]
        #attributes
        #visibility enum #name { #variants }
    }
}
