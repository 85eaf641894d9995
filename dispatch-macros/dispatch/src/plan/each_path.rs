//! Writes a variant's path in place of `Each`.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Expr, Pat};

use crate::parse::each::{EACH, Form};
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

/// The input of `name!(..)` if it has either form, and so is taken for that of another `each` macro. If it is not,
/// an `Each` is left over, and the build fails.
fn nested_call(before: &[TokenTree], input: &Group) -> Option<Form> {
    const STANDARD_MACROS: [&str; 4] = ["assert", "debug_assert", "dbg", "vec"];
    let [.., TokenTree::Ident(name), bang] = before else { return None };
    let is_word = syn::parse2::<Ident>(name.to_token_stream()).is_ok();
    if !is_word || !is_punct(bang, '!') || STANDARD_MACROS.iter().any(|standard| name == standard) {
        return None;
    }
    syn::parse2(input.stream()).ok()
}

/// An arm of a nested call whose pattern has `Each` is that call's own, as the arm of the short form always is.
fn replace_around_own_arms(nested: Form, path: &TokenStream) -> TokenStream {
    let replaced = |code: &dyn ToTokens| replace_each(code.to_token_stream(), path);
    match nested {
        Form::Short(scrutinee, comma, arm) => {
            let scrutinee = replaced(&scrutinee);
            quote!(#scrutinee #comma #arm)
        }
        Form::Long(mut whole, comma) => {
            *whole.expr = Expr::Verbatim(replaced(&whole.expr));
            for arm in &mut whole.arms {
                let pattern = if let Pat::Guard(guarded) = &arm.pat { &guarded.pat } else { &arm.pat };
                if !mentions(pattern, EACH) {
                    arm.pat = Pat::Verbatim(replaced(&arm.pat));
                    *arm.body = Expr::Verbatim(replaced(&arm.body));
                }
            }
            quote!(#whole #comma)
        }
    }
}
