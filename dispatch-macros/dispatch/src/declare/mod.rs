//! The first stage: what the attribute writes from the one item that it sees.

mod conversions;
mod kind;
mod on_enum;
mod on_impl;
mod on_trait;
mod own_tables;
mod set;
mod site;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Attribute, Meta};

use self::site::Site;
use super::parse::attributes::{Annotated, Cfg, is_macro, named, take_open_question};
use support::diagnostics::error_at;
use support::fragments::{open, open_with_bodies};

pub fn attribute(written: TokenStream, item: TokenStream) -> TokenStream {
    let mut item: Annotated = match syn::parse2(open(item.clone())) {
        Ok(item) => item,
        Err(error) => return TokenStream::from_iter([error.into_compile_error(), item]),
    };
    let mut site = Site::new(join_repeats(open_with_bodies(written), &mut item.attributes));
    // An editor that leaves `cfg_attr` alone still drops whole items by their `cfg`.
    if let Some(answers) = take_open_question(&mut item.attributes) {
        let own = site.attribute();
        return answers.into_iter().map(|(cfg, marker)| quote!(#cfg #own #marker #item)).collect();
    }
    site.cfg = Cfg::take_answers(&mut item.attributes);
    for misplaced in named(&item.attributes, &["dispatch"]) {
        let message = "`#[dispatch(..)]` goes on a variant, a trait item or a method; other options go in `#[dispatch_enum(..)]`";
        site.errors.at(misplaced, message);
    }
    let is_routed = site.arguments.kind.is_some() && site.arguments.inline_enum.is_none();
    let code = match keyword(&item.rest) {
        Some(keyword) if keyword == "trait" => on_trait::declare(&mut site, &item),
        Some(keyword) if keyword == "enum" => {
            on_enum::declare(&mut site, open_with_bodies(item.to_token_stream()), None)
        }
        Some(keyword) if keyword == "impl" && (is_routed || !is_mock(&item.rest)) => {
            on_impl::declare(&mut site, &item)
        }
        _ if is_mock(&item.rest) => Err(syn::Error::new(Span::call_site(), MOCKED)),
        keyword => Err(error_at(
            &keyword,
            "`#[dispatch_enum]` goes on a trait, an enum or an `impl` block".to_owned(),
        )),
    };
    let code = site.errors.keep(code).unwrap_or_else(|| {
        site.cfg.strip(&mut item.attributes, &["dispatch", "mapping"]);
        item.to_token_stream()
    });
    let (own, errors) = (site.attribute(), &site.errors);
    site.cfg.markers().map_or_else(|| quote!(#errors #code), |markers| quote!(#own #markers #item))
}

/// The word that says what sort of item this is.
fn keyword(item: &TokenStream) -> Option<Ident> {
    const KEYWORDS: [&str; 7] = ["trait", "enum", "struct", "union", "fn", "impl", "mod"];
    item.clone().into_iter().find_map(|token| match token {
        TokenTree::Ident(word) if KEYWORDS.iter().any(|keyword| word == keyword) => Some(word),
        _ => None,
    })
}

const MOCKED: &str = "`#[automock]` copies the attributes below it to its mock; swap them, so that `#[dispatch_enum]` comes first";

/// Whether mockall wrote this item.
fn is_mock(item: &TokenStream) -> bool {
    let is_its_name =
        |word: &Ident| ["Mock", "_expectations"].iter().any(|part| word.to_string().contains(part));
    item.clone().into_iter().any(|token| matches!(&token, TokenTree::Ident(word) if is_its_name(word)))
}

/// Several `#[dispatch_enum(..)]` on one item count as one.
fn join_repeats(mut written: TokenStream, attributes: &mut Vec<Attribute>) -> TokenStream {
    while let Some(position) = attributes.iter().position(|attribute| is_macro(attribute, "dispatch_enum")) {
        let ends_open = written.clone().into_iter().last().is_some_and(|last| last.to_string() != ",");
        written.extend(ends_open.then(|| quote!(,)));
        written.extend(match attributes.remove(position).meta {
            Meta::Path(_) => TokenStream::new(),
            Meta::List(list) => list.tokens,
            malformed => quote!(#malformed),
        });
    }
    written
}
