//! Writes a variant's path in place of `Each`.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ExprMatch;

use crate::parse::each::EACH;
use support::spans::{generated_at, respan};
use support::tokens::{is_punct, mentions};

/// Writes `path` for each `Each` that is not the end of another path, as in `Mode::Each`.
pub(super) fn replace_each(code: TokenStream, path: &TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = code.into_iter().collect();
    let mut replaced = TokenStream::new();
    for (position, token) in tokens.iter().enumerate() {
        let before = &tokens[..position];
        let ends_path =
            matches!(before, [.., first, second] if is_punct(first, ':') && is_punct(second, ':'));
        match token {
            TokenTree::Ident(word) if word == EACH && !ends_path => {
                replaced.extend(respan(path, generated_at(word.span())))
            }
            TokenTree::Group(group) if mentions(group, EACH) => {
                let contents = match nested_call(before, group) {
                    Some(nested) => replace_around_own_arms(nested, path),
                    None => replace_each(group.stream(), path),
                };
                let mut copy = Group::new(group.delimiter(), contents);
                copy.set_span(group.span());
                copy.to_tokens(&mut replaced);
            }
            other => other.to_tokens(&mut replaced),
        }
    }
    replaced
}

/// The `match` in `name!(match ..)`, which is taken for another `each` macro. If it is not, an `Each` is left
/// over, and the build fails.
fn nested_call(before: &[TokenTree], input: &Group) -> Option<ExprMatch> {
    const STANDARD_MACROS: [&str; 4] = ["assert", "debug_assert", "dbg", "vec"];
    let [.., TokenTree::Ident(name), bang] = before else { return None };
    let is_word = syn::parse2::<Ident>(name.to_token_stream()).is_ok();
    if !is_word || !is_punct(bang, '!') || STANDARD_MACROS.iter().any(|standard| name == standard) {
        return None;
    }
    syn::parse2(input.stream()).ok()
}

/// An arm of a nested call whose pattern has `Each` is that call's own.
fn replace_around_own_arms(nested: ExprMatch, path: &TokenStream) -> TokenStream {
    let mut arms = TokenStream::new();
    for arm in &nested.arms {
        let is_its_own = mentions(&arm.pat, EACH);
        arms.extend(if is_its_own {
            arm.to_token_stream()
        } else {
            replace_each(arm.to_token_stream(), path)
        });
    }
    let keyword = nested.match_token;
    let scrutinee = replace_each(nested.expr.into_token_stream(), path);
    quote!(#keyword #scrutinee { #arms })
}
