//! What a generated `macro_rules!` needs: a name, and a way to pass data to a procedural macro.

use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro2::{Ident, Span, TokenStream, TokenTree};

use support::names::plain;

/// The macro's own name, from the one that it is imported under. Exported macros share the crate root, so
/// it holds a hash of the place, which tells two of one name apart even when one `macro_rules!` wrote both.
pub(crate) fn unique_name(name: &Ident) -> Ident {
    let mut hasher = DefaultHasher::new();
    format!("{:?} {:?}", Span::call_site(), name.span()).hash(&mut hasher);
    Ident::new(&format!("__dispatch_{}_{:012x}", plain(name), hasher.finish() >> 16), Span::call_site())
}

/// The contents of each group in `{ .. } { .. }`.
pub(crate) fn group_contents(tokens: TokenStream) -> Vec<TokenStream> {
    let mut contents: Vec<TokenStream> = Vec::new();
    for token in tokens {
        if let TokenTree::Group(group) = token {
            contents.push(group.stream());
        }
    }
    contents
}

/// The error for a hidden macro that did not get what ours pass to it.
pub(crate) fn misuse() -> syn::Error {
    syn::Error::new(Span::call_site(), "this macro is internal to `#[dispatch_enum]`")
}
