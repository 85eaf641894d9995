//! Small operations on token lists.
//!
//! Patterns, expressions and trait items stay tokens: parsing them would need syn's `full`
//! feature, which every user would pay for in build time.

use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::ToTokens;

use super::spans::respan;

/// A part of a token list. Its last mark is cut loose, or `0..` and `=>` would join to `0..=`.
pub(crate) fn stream(tokens: &[TokenTree]) -> TokenStream {
    let mut tokens = tokens.to_vec();
    if let Some(TokenTree::Punct(last)) = tokens.last_mut() {
        let span = last.span();
        *last = Punct::new(last.as_char(), Spacing::Alone);
        last.set_span(span);
    }
    tokens.into_iter().collect()
}

/// The tokens, with the invisible groups that `macro_rules!` puts around its arguments opened.
pub(crate) fn flatten(tokens: TokenStream) -> Vec<TokenTree> {
    let mut flat: Vec<TokenTree> = Vec::new();
    for token in tokens {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                flat.extend(flatten(group.stream()))
            }
            token => flat.push(token),
        }
    }
    flat
}

pub(crate) fn first_span(tokens: &dyn ToTokens) -> Span {
    let first = flatten(tokens.to_token_stream()).into_iter().next();
    first.map_or_else(Span::call_site, |token| token.span())
}

pub(crate) fn is_punct(token: Option<&TokenTree>, mark: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == mark)
}

pub(crate) fn is_word(token: Option<&TokenTree>, word: &str) -> bool {
    matches!(token, Some(TokenTree::Ident(ident)) if ident == word)
}

/// Whether the operator `marks`, such as `::` or `->`, starts at `tokens[at]`.
pub(crate) fn is_operator(tokens: &[TokenTree], at: usize, marks: [char; 2]) -> bool {
    matches!(tokens.get(at), Some(TokenTree::Punct(first))
        if first.as_char() == marks[0] && first.spacing() == Spacing::Joint)
        && is_punct(tokens.get(at + 1), marks[1])
}

pub(crate) fn follows_path_separator(tokens: &[TokenTree], at: usize) -> bool {
    at >= 2 && is_operator(tokens, at - 2, [':', ':'])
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
    find_token(tokens.to_token_stream(), &|token| is_word(Some(token), name)).is_some()
}

/// Looks at the identifier `tokens[at]`, and may give what replaces it and how many tokens go.
pub(crate) type Rule<'a> = &'a dyn Fn(&Ident, &[TokenTree], usize) -> Option<(TokenStream, usize)>;

/// Applies `rule` to each identifier, at any depth, that does not continue a path.
pub(crate) fn rewrite(tokens: TokenStream, rule: Rule<'_>) -> TokenStream {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let mut out: Vec<TokenTree> = Vec::new();
    let mut at: usize = 0;
    while let Some(token) = tokens.get(at) {
        let replacement = match token {
            TokenTree::Ident(ident) if !follows_path_separator(&tokens, at) => rule(ident, &tokens, at),
            _ => None,
        };
        at += replacement.as_ref().map_or(1, |(_, taken)| *taken);
        match (replacement, token) {
            (Some((replacement, _)), _) => out.extend(replacement),
            (None, TokenTree::Group(group)) => {
                out.push(regroup(group, rewrite(group.stream(), rule), group.span()))
            }
            (None, _) => out.push(token.clone()),
        }
    }
    out.into_iter().collect()
}

/// Writes `owner` for each `Self`, except in the body of an `impl` or a trait, which has its own.
pub(crate) fn replace_self(tokens: TokenStream, owner: &dyn ToTokens) -> TokenStream {
    let is_body =
        |token: &TokenTree| matches!(token, TokenTree::Group(body) if body.delimiter() == Delimiter::Brace);
    rewrite(tokens, &|ident, tokens, at| {
        if ident == "Self" {
            return Some((respan(owner, ident.span()), 1));
        }
        let starts_statement =
            at == 0 || matches!(&tokens[at - 1], TokenTree::Group(_)) || is_punct(tokens.get(at - 1), ';');
        let item = &tokens[at..];
        let end = ((ident == "impl" && starts_statement) || ident == "trait")
            .then(|| item.iter().position(is_body))??;
        Some((item[..=end].iter().cloned().collect(), end + 1))
    })
}

pub(super) fn regroup(like: &Group, contents: TokenStream, span: Span) -> TokenTree {
    let mut group = Group::new(like.delimiter(), contents);
    group.set_span(span);
    group.into()
}
