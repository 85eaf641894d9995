//! Lifetimes that a type leaves out.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use super::tokens::{find_outside_angles, flatten, is_punct, is_word, mentions, stream};

/// Writes `lifetime` for each `&` and `'_`, for places where Rust would not fill them in.
pub(crate) fn name_elided(ty: &TokenStream, lifetime: &TokenStream) -> TokenStream {
    let tokens = flatten(ty.clone());
    let mut rest: &[TokenTree] = &tokens;
    let mut out = TokenStream::new();
    while let [token, after @ ..] = rest {
        let mut taken: usize = 1;
        match token {
            // A function type has elision rules of its own.
            _ if ["fn", "Fn", "FnMut", "FnOnce"].iter().any(|word| is_word(Some(token), word)) => {
                taken = find_outside_angles(rest, &|at| is_punct(rest.get(at), ',')).unwrap_or(rest.len());
                out.extend(stream(&rest[..taken]));
            }
            TokenTree::Group(group) => {
                Group::new(group.delimiter(), name_elided(&group.stream(), lifetime)).to_tokens(&mut out)
            }
            _ if is_punct(Some(token), '&') && !is_punct(after.first(), '\'') => {
                out.extend(quote!(&#lifetime))
            }
            _ if is_punct(Some(token), '\'') && is_word(after.first(), "_") => {
                taken = 2;
                lifetime.to_tokens(&mut out);
            }
            _ => token.to_tokens(&mut out),
        }
        rest = &rest[taken..];
    }
    out
}

pub(crate) fn has_elided(ty: &TokenStream) -> bool {
    mentions(&name_elided(ty, &quote!('__elided)), "__elided")
}
