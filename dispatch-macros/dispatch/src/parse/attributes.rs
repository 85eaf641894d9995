//! `cfg`, `cfg_attr` and helper attributes.
//!
//! An attribute macro sees an item before the `cfg`s inside it are resolved. A first pass only
//! collects their predicates. If there are any, the item is expanded again below one
//! `#[cfg_attr(predicate, dispatch_cfg = "predicate")]` each, which the compiler resolves first.
//! So every later step works without `cfg`, and by the features of the crate that wrote the item.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{Attribute, LitStr, Meta, Token};

use support::docs::made_up;
use support::text::text;

const MARKER: &str = "dispatch_cfg";

/// An item's attributes, and the rest of it as written.
pub(crate) struct Annotated {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) rest: TokenStream,
}

impl Parse for Annotated {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        Ok(Self { attributes: input.call(Attribute::parse_outer)?, rest: input.parse()? })
    }
}

impl ToTokens for Annotated {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { attributes, rest } = self;
        tokens.extend(quote!(#(#attributes)* #rest));
    }
}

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

    /// Whether the item has conditions, and this is its second pass.
    pub(crate) fn is_asked(&self) -> bool {
        self.answers.is_some()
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
            match conditional(attribute) {
                None => applied.push(attribute.clone()),
                Some((predicate, inner)) if self.holds(&predicate) => applied.extend(self.resolve(&inner)?),
                Some(_) if attribute.path().is_ident("cfg") => return None,
                Some(_) => {}
            }
        }
        Some(applied)
    }

    /// Takes off the helper attributes of these names, also out of a `cfg_attr`.
    pub(crate) fn strip(&mut self, attributes: &mut Vec<Attribute>, helpers: &[&str]) {
        for attribute in std::mem::take(attributes) {
            match self.resolve(std::slice::from_ref(&attribute)) {
                Some(applied) if !named(&applied, helpers).is_empty() => {
                    attributes.extend(applied.into_iter().filter(|other| !is_named(other, helpers)));
                }
                _ => attributes.push(attribute),
            }
        }
    }

    fn holds(&mut self, predicate: &TokenStream) -> bool {
        let key = text(predicate);
        if let Some(answers) = &self.answers {
            return answers.contains(&key);
        }
        if self.questions.iter().all(|(asked, _)| *asked != key) {
            self.questions.push((key, predicate.clone()));
        }
        true
    }
}

/// The predicate of a `cfg` or `cfg_attr`, and the attributes after it. One that is malformed counts
/// as any other attribute: the compiler reports it where it is emitted.
fn conditional(attribute: &Attribute) -> Option<(TokenStream, Vec<Attribute>)> {
    let read = |input: ParseStream<'_>| {
        let predicate = if input.peek(syn::LitBool) {
            input.parse::<TokenTree>()?.into_token_stream()
        } else {
            input.parse::<Meta>()?.into_token_stream()
        };
        input.parse::<Option<Token![,]>>()?;
        let inner = Punctuated::<Meta, Token![,]>::parse_terminated(input)?.into_iter();
        Ok((predicate, inner.map(|meta| Attribute { meta, ..attribute.clone() }).collect()))
    };
    is_named(attribute, &["cfg", "cfg_attr"]).then(|| attribute.parse_args_with(read).ok())?
}

/// Takes off a marker that is still inside its `cfg_attr`, as older versions of rust-analyzer pass
/// them. Gives the `cfg` and the marker for each of the two answers.
pub(crate) fn take_open_question(attributes: &mut Vec<Attribute>) -> Option<[(TokenStream, TokenStream); 2]> {
    let (position, predicate) = attributes.iter().enumerate().find_map(|(position, attribute)| {
        let (predicate, inner) = conditional(attribute)?;
        (!named(&inner, &[MARKER]).is_empty()).then_some((position, predicate))
    })?;
    attributes.remove(position);
    Some([predicate.clone(), quote!(not(#predicate))].map(|answer| {
        let key = text(&answer);
        (quote!(#[cfg(#answer)]), quote!(#[dispatch_cfg = #key]))
    }))
}

fn is_named(attribute: &Attribute, names: &[&str]) -> bool {
    names.iter().any(|name| attribute.path().is_ident(name))
}

pub(crate) fn named<'a>(attributes: &'a [Attribute], names: &[&str]) -> Vec<&'a Attribute> {
    attributes.iter().filter(|attribute| is_named(attribute, names)).collect()
}

/// Whether this is the attribute macro `name`, whatever its path.
pub(crate) fn is_macro(attribute: &Attribute, name: &str) -> bool {
    attribute.path().segments.last().is_some_and(|last| last.ident == name)
}

/// The doc comments, without `#[doc(..)]` options other than `hidden`.
pub(crate) fn docs(attributes: &[Attribute]) -> Vec<&Attribute> {
    let mut docs = named(attributes, &["doc"]);
    docs.retain(|doc| !matches!(&doc.meta, Meta::List(list) if list.tokens.to_string() != "hidden"));
    docs
}

/// The docs for a generated item, unless those `given` for it have some: those of its origin, or `fallback`.
pub(crate) fn docs_or(given: &[Attribute], origin: &[Attribute], fallback: &str) -> TokenStream {
    let has_text =
        given.iter().any(|doc| matches!(&doc.meta, Meta::NameValue(text) if text.path.is_ident("doc")));
    match docs(origin).as_slice() {
        _ if has_text => TokenStream::new(),
        [] => made_up(fallback),
        docs => quote!(#(#docs)*),
    }
}
