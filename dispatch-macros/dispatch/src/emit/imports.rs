//! The imports beside a trait.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{Attribute, ItemTrait, Path};

use crate::parse::imports::Imports;
use crate::syntax::attributes::docs;
use support::spans::{generated, generated_visibility};

/// Gives a foreign trait the name of its description, unless it has that name here already.
///
/// ```text
/// pub use std::fmt::LowerHex::{self as Hex};
/// ```
pub(crate) fn remote(path: &Path, description: &ItemTrait, attributes: &[Attribute]) -> TokenStream {
    let name = &description.ident;
    if path.is_ident(name) {
        return TokenStream::new();
    }
    let leading = &path.leading_colon;
    let segments = path.segments.iter().map(|segment| &segment.ident);
    // `self` imports the trait alone, and not a derive macro of its name.
    let import = generated(&quote!(#leading #(#segments)::*::{self as #name}));
    let docs = docs(attributes);
    let visibility = generated_visibility(&description.vis);
    quote!(#docs #visibility use #import;)
}

/// Makes a wrong path in `use(..)` an error here, where it was written.
///
/// ```text
/// const _: () = { use std::time::Duration as _; };
/// ```
pub(crate) fn trial(imports: &Imports) -> TokenStream {
    let mut paths: Vec<TokenStream> = Vec::new();
    for (name, path) in &imports.names {
        paths.push(quote_spanned!(name.span()=> #path as _));
    }
    paths.extend_from_slice(&imports.unnamed);
    if paths.is_empty() { TokenStream::new() } else { generated(&quote!(const _: () = { #(use #paths;)* };)) }
}
