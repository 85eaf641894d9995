//! Small operations on tokens of any syntax.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::Type;

use crate::spans::respan;

pub fn first_span(tokens: &dyn ToTokens) -> Span {
    tokens.to_token_stream().into_iter().next().map_or_else(Span::call_site, |token| token.span())
}

pub fn is_punct(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

pub fn enclose(delimiter: Delimiter, contents: TokenStream, span: Span) -> TokenTree {
    let mut group = Group::new(delimiter, contents);
    group.set_span(span);
    group.into()
}

/// A type without the parentheses around it.
pub fn bare(ty: &Type) -> &Type {
    if let Type::Paren(parenthesised) = ty { bare(&parenthesised.elem) } else { ty }
}

/// The first token, at any depth, that `wanted` accepts.
pub fn find_token(tokens: TokenStream, wanted: &dyn Fn(&TokenTree) -> bool) -> Option<TokenTree> {
    for token in tokens {
        let found: Option<TokenTree> = match &token {
            TokenTree::Group(group) => find_token(group.stream(), wanted),
            _ => wanted(&token).then_some(token),
        };
        if found.is_some() {
            return found;
        }
    }
    None
}

/// Whether an identifier or lifetime of this name occurs at any depth.
pub fn mentions(tokens: &dyn ToTokens, name: &str) -> bool {
    find_token(tokens.to_token_stream(), &|token| matches!(token, TokenTree::Ident(ident) if ident == name))
        .is_some()
}

/// Writes `owner` for each `Self`, except in an `impl` block or a trait, which has its own.
pub fn replace_self(tokens: TokenStream, owner: &dyn ToTokens) -> TokenStream {
    let mut out = TokenStream::new();
    let mut starts_statement: bool = true;
    // Whether the tokens are those of such a block or trait, up to the end of its braces.
    let mut in_item: bool = false;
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
                enclose(group.delimiter(), replace_self(group.stream(), owner), group.span())
                    .to_tokens(&mut out);
            }
            _ => token.to_tokens(&mut out),
        }
        starts_statement = matches!(token, TokenTree::Group(_)) || is_punct(&token, ';');
    }
    out
}
