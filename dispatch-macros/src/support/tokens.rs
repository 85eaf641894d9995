//! Small operations on tokens of any syntax.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::ToTokens;

use super::spans::respan;

pub(crate) fn first_span(tokens: &dyn ToTokens) -> Span {
    tokens.to_token_stream().into_iter().next().map_or_else(Span::call_site, |token| token.span())
}

pub(crate) fn is_punct(token: Option<&TokenTree>, mark: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == mark)
}

/// The first token, at any depth, that `wanted` accepts.
pub(crate) fn find_token(tokens: TokenStream, wanted: &dyn Fn(&TokenTree) -> bool) -> Option<TokenTree> {
    tokens.into_iter().find_map(|token| match &token {
        TokenTree::Group(group) => find_token(group.stream(), wanted),
        _ => wanted(&token).then_some(token),
    })
}

/// Whether an identifier or lifetime of this name occurs at any depth.
pub(crate) fn mentions(tokens: &dyn ToTokens, name: &str) -> bool {
    find_token(tokens.to_token_stream(), &|token| matches!(token, TokenTree::Ident(ident) if ident == name))
        .is_some()
}

/// Writes `owner` for each `Self`, except in an `impl` block or a trait, which has its own.
pub(crate) fn replace_self(tokens: TokenStream, owner: &dyn ToTokens) -> TokenStream {
    let mut out = TokenStream::new();
    let (mut starts_statement, mut in_item) = (true, false);
    for token in tokens {
        match &token {
            TokenTree::Ident(word) if word == "trait" || (word == "impl" && starts_statement) => {
                in_item = true;
                token.to_tokens(&mut out);
            }
            TokenTree::Ident(word) if word == "Self" && !in_item => out.extend(respan(owner, word.span())),
            TokenTree::Group(group) if in_item => {
                in_item = group.delimiter() != Delimiter::Brace;
                token.to_tokens(&mut out);
            }
            TokenTree::Group(group) => {
                let mut inner = Group::new(group.delimiter(), replace_self(group.stream(), owner));
                inner.set_span(group.span());
                inner.to_tokens(&mut out);
            }
            _ => token.to_tokens(&mut out),
        }
        starts_statement = matches!(token, TokenTree::Group(_)) || is_punct(Some(&token), ';');
    }
    out
}
