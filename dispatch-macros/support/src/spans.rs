//! The user's tokens in generated code: errors should point at them, and lints pass over them.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Attribute, Meta, Visibility};

/// A span at the user's token that counts as generated code: the compiler's errors point there,
/// and style lints pass over it.
pub fn generated_at(span: Span) -> Span {
    Span::call_site().located_at(span)
}

pub fn respan(tokens: &dyn ToTokens, span: Span) -> TokenStream {
    map_spans(tokens.to_token_stream(), &|_| span)
}

/// The user's names or types as generated code, which lints pass over. They stay where they were.
pub fn generated(tokens: &dyn ToTokens) -> TokenStream {
    map_spans(tokens.to_token_stream(), &generated_at)
}

/// `$crate` keeps its span, which is its meaning. `gen` becomes raw, as this crate's edition needs.
pub fn map_spans(tokens: TokenStream, change: &dyn Fn(Span) -> Span) -> TokenStream {
    let mut moved: Vec<TokenTree> = Vec::new();
    for mut token in tokens {
        let span: Span = change(token.span());
        match &token {
            TokenTree::Group(group) => {
                token = Group::new(group.delimiter(), map_spans(group.stream(), change)).into();
                token.set_span(span);
            }
            TokenTree::Ident(ident) if ident == "$crate" => {}
            TokenTree::Ident(ident) if ident == "gen" => token = Ident::new_raw("gen", span).into(),
            _ => token.set_span(span),
        }
        moved.push(token);
    }
    moved.into_iter().collect()
}

/// A visibility for generated items, which lints must not take for the user's own code.
pub fn generated_visibility(visibility: &Visibility) -> TokenStream {
    respan(visibility, Span::call_site())
}

/// The user's `allow`s, for the code that repeats their tokens. An `expect` becomes an `allow`.
pub fn allows(attributes: &[Attribute]) -> TokenStream {
    let mut out = TokenStream::new();
    for attribute in attributes {
        match &attribute.meta {
            Meta::List(list) if list.path.is_ident("allow") || list.path.is_ident("expect") => {
                let lints = respan(&list.tokens, Span::call_site());
                out.extend(quote!(#[allow(#lints)]));
            }
            _ => {}
        }
    }
    out
}

/// The `allow`s in all these lists, and one for `deprecated` if that is among them.
pub fn allows_of_all(lists: &[&[Attribute]]) -> TokenStream {
    let mut is_deprecated: bool = false;
    let mut out = TokenStream::new();
    for attributes in lists {
        out.extend(allows(attributes));
        is_deprecated |= attributes.iter().any(|attribute| attribute.path().is_ident("deprecated"));
    }
    out.extend(is_deprecated.then(|| quote!(#[allow(deprecated)])));
    out
}

/// Items under these lint attributes, which need a block to apply to all of them.
pub fn scoped(allows: &TokenStream, items: TokenStream) -> TokenStream {
    if allows.is_empty() || items.is_empty() { items } else { quote!(#allows const _: () = { #items };) }
}
