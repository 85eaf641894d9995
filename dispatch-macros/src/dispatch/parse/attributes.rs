//! `cfg`, `cfg_attr` and helper attributes.
//!
//! An attribute macro sees an item before the `cfg`s inside it are resolved. A first pass only
//! collects their predicates. If there are any, the item is expanded again below one
//! `#[cfg_attr(predicate, dispatch_cfg = "predicate")]` each, which the compiler resolves first.
//! So every later step works without `cfg`, and by the features of the crate that wrote the item.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::Parser;
use syn::{Attribute, LitStr, Meta};

use crate::support::text::text;
use crate::support::tokens::{flatten, is_punct, is_word, split, stream};

const MARKER: &str = "dispatch_cfg";

#[derive(Default)]
pub(crate) struct Cfg {
    /// The predicates that hold, in the second pass.
    answers: Option<Vec<String>>,
    questions: Vec<(String, TokenStream)>,
}

impl Cfg {
    /// Takes the markers of a second pass off an item's attributes.
    pub(crate) fn take_answers(attributes: &mut Vec<Attribute>) -> Self {
        let mut cfg = Self::default();
        attributes.retain(|attribute| {
            if !attribute.path().is_ident(MARKER) {
                return true;
            }
            let answers = cfg.answers.get_or_insert_default();
            if let Meta::NameValue(marker) = &attribute.meta {
                answers.extend(
                    syn::parse2::<LitStr>(marker.value.to_token_stream()).map(|answer| answer.value()),
                );
            }
            false
        });
        cfg
    }

    /// The markers for a second pass, if the item needs one.
    pub(crate) fn markers(&self) -> Option<TokenStream> {
        let markers = self
            .questions
            .iter()
            .map(|(key, predicate)| quote!(#[cfg_attr(#predicate, dispatch_cfg = #key)]));
        (!self.questions.is_empty()).then(|| quote!(#[dispatch_cfg] #(#markers)*))
    }

    /// The attributes that apply, or `None` if a `cfg` removes what they stand on.
    pub(crate) fn resolve(&mut self, attributes: &[Attribute]) -> Option<Vec<Attribute>> {
        let mut applied: Vec<Attribute> = Vec::new();
        for attribute in attributes {
            match &attribute.meta {
                Meta::List(list) if list.path.is_ident("cfg") || list.path.is_ident("cfg_attr") => {
                    let tokens = flatten(list.tokens.clone());
                    let parts = split(&tokens, ',');
                    let Some((predicate, inner)) = parts.split_first() else { continue };
                    if self.holds(stream(predicate)) {
                        let inner = inner.iter().map(|part| stream(part));
                        applied.extend(self.resolve(&parse_attributes(quote!(#(#[#inner])*)))?);
                    } else if list.path.is_ident("cfg") {
                        return None;
                    }
                }
                _ => applied.push(attribute.clone()),
            }
        }
        Some(applied)
    }

    fn holds(&mut self, predicate: TokenStream) -> bool {
        let key = text(&predicate);
        if let Some(answers) = &self.answers {
            return answers.contains(&key);
        }
        if self.questions.iter().all(|(asked, _)| *asked != key) {
            self.questions.push((key, predicate));
        }
        true
    }
}

/// Takes off a marker that is still inside its `cfg_attr`, as older versions of rust-analyzer pass
/// them. Gives the `cfg` and the marker for each of the two answers.
pub(crate) fn take_open_question(attributes: &mut Vec<Attribute>) -> Option<[(TokenStream, TokenStream); 2]> {
    let (position, predicate) = attributes.iter().enumerate().find_map(|(position, attribute)| {
        let list = attribute.meta.require_list().ok().filter(|list| list.path.is_ident("cfg_attr"))?;
        let tokens = flatten(list.tokens.clone());
        let [predicate, marker] = split(&tokens, ',')[..] else { return None };
        is_word(marker.first(), MARKER).then(|| (position, stream(predicate)))
    })?;
    attributes.remove(position);
    Some([predicate.clone(), quote!(not(#predicate))].map(|answer| {
        let key = text(&answer);
        (quote!(#[cfg(#answer)]), quote!(#[dispatch_cfg = #key]))
    }))
}

/// Malformed attributes give nothing: the compiler reports them where the item is emitted.
fn parse_attributes(tokens: TokenStream) -> Vec<Attribute> {
    Attribute::parse_outer.parse2(tokens).unwrap_or_default()
}

/// Splits the leading attributes from `tokens`.
pub(crate) fn take_attributes(tokens: &[TokenTree]) -> (Vec<Attribute>, &[TokenTree]) {
    let mut end: usize = 0;
    while is_punct(tokens.get(end), '#') && matches!(tokens.get(end + 1), Some(TokenTree::Group(_))) {
        end += 2;
    }
    (if end == 0 { Vec::new() } else { parse_attributes(stream(&tokens[..end])) }, &tokens[end..])
}

pub(crate) fn named<'a>(attributes: &'a [Attribute], names: &[&str]) -> Vec<&'a Attribute> {
    attributes.iter().filter(|attribute| names.iter().any(|name| attribute.path().is_ident(name))).collect()
}

/// The doc comments, without `#[doc(..)]` options other than `hidden`.
pub(crate) fn docs(attributes: &[Attribute]) -> Vec<&Attribute> {
    let mut docs = named(attributes, &["doc"]);
    docs.retain(|doc| !matches!(&doc.meta, Meta::List(list) if list.tokens.to_string() != "hidden"));
    docs
}

/// An item without the helper attributes of these names, on itself and on its members.
pub(crate) fn strip_helpers(item: TokenStream, helpers: &[&str]) -> TokenStream {
    let mut tokens = strip_level(item, helpers);
    if let Some(TokenTree::Group(body)) = tokens.last_mut() {
        let span = body.span();
        *body = Group::new(body.delimiter(), stream(&strip_level(body.stream(), helpers)));
        body.set_span(span);
    }
    stream(&tokens)
}

fn strip_level(tokens: TokenStream, helpers: &[&str]) -> Vec<TokenTree> {
    let mut kept: Vec<TokenTree> = Vec::new();
    for token in tokens {
        match &token {
            TokenTree::Group(group)
                if group.delimiter() == Delimiter::Bracket && is_punct(kept.last(), '#') =>
            {
                match without_helpers(&flatten(group.stream()), helpers) {
                    None => kept.push(token),
                    Some(rest) if rest.is_empty() => drop(kept.pop()),
                    Some(rest) => kept.extend(quote!([#rest])),
                }
            }
            _ => kept.push(token),
        }
    }
    kept
}

/// What remains of one attribute's contents, or `None` if it holds no helper.
fn without_helpers(meta: &[TokenTree], helpers: &[&str]) -> Option<TokenStream> {
    if helpers.iter().any(|helper| is_word(meta.first(), helper)) && !is_punct(meta.get(1), ':') {
        return Some(TokenStream::new());
    }
    let [name, TokenTree::Group(list)] = meta else { return None };
    let tokens = is_word(Some(name), "cfg_attr").then(|| flatten(list.stream()))?;
    let parts = split(&tokens, ',');
    let (predicate, inner) = parts.split_first()?;
    let stripped: Vec<Option<TokenStream>> =
        inner.iter().map(|part| without_helpers(part, helpers)).collect();
    stripped.iter().flatten().next()?;
    let rest =
        stripped.into_iter().zip(inner).map(|(stripped, part)| stripped.unwrap_or_else(|| stream(part)));
    let rest: Vec<TokenStream> = rest.filter(|part| !part.is_empty()).collect();
    let predicate = stream(predicate);
    Some(if rest.is_empty() { TokenStream::new() } else { quote!(#name(#predicate, #(#rest),*)) })
}
