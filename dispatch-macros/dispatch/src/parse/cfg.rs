//! `cfg` and `cfg_attr`.
//!
//! An attribute macro sees an item before the `cfg`s inside it are resolved. A first pass only
//! collects their predicates. If there are any, the item is expanded again below one
//! `#[cfg_attr(predicate, dispatch_cfg = "predicate")]` each, which the compiler resolves first.
//! So every later step works without `cfg`, and by the features of the crate that wrote the item.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::ParseStream;
use syn::punctuated::Punctuated;
use syn::{Attribute, LitStr, Meta, Token};

use super::item::Annotated;
use crate::syntax::attributes::{has_attribute, is_named, named};
use support::text::text;

const MARKER: &str = "dispatch_cfg";

#[derive(Default)]
pub(crate) struct Cfg {
    /// The predicates that hold, in the second pass.
    answers: Option<Vec<String>>,
    /// The predicates that the first pass has met.
    questions: Vec<TokenStream>,
}

impl Cfg {
    /// Takes the markers of a second pass off an item.
    pub(crate) fn take_answers(item: &mut Annotated) -> Self {
        let mut cfg = Self::default();
        for attribute in std::mem::take(&mut item.attributes) {
            if !attribute.path().is_ident(MARKER) {
                item.attributes.push(attribute);
                continue;
            }
            let answers = cfg.answers.get_or_insert_default();
            let Meta::NameValue(marker) = &attribute.meta else { continue };
            if let Ok(answer) = syn::parse2::<LitStr>(marker.value.to_token_stream()) {
                answers.push(answer.value());
            }
        }
        cfg
    }

    /// Whether the item has conditions, and this is its second pass.
    pub(crate) fn is_second_pass(&self) -> bool {
        self.answers.is_some()
    }

    /// The markers for a second pass, if the item needs one.
    pub(crate) fn markers(&self) -> Option<TokenStream> {
        if self.questions.is_empty() {
            return None;
        }
        let mut markers = quote!(#[dispatch_cfg]);
        for predicate in &self.questions {
            let answer = text(predicate);
            markers.extend(quote!(#[cfg_attr(#predicate, dispatch_cfg = #answer)]));
        }
        Some(markers)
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

    /// The attributes less those of these names, which are also taken out of a `cfg_attr`.
    pub(crate) fn without(&mut self, attributes: &[Attribute], names: &[&str]) -> Vec<Attribute> {
        let mut kept: Vec<Attribute> = Vec::new();
        for attribute in attributes {
            let mut applied = self.resolve(std::slice::from_ref(attribute)).unwrap_or_default();
            if named(&applied, names).is_empty() {
                kept.push(attribute.clone());
            } else {
                applied.retain(|other| !is_named(other, names));
                kept.extend(applied);
            }
        }
        kept
    }

    /// In the first pass every predicate holds, so that all that it guards is met too.
    fn holds(&mut self, predicate: &TokenStream) -> bool {
        let spelling = text(predicate);
        if let Some(answers) = &self.answers {
            return answers.contains(&spelling);
        }
        if self.questions.iter().all(|asked| text(asked) != spelling) {
            self.questions.push(predicate.clone());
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
        let mut inner: Vec<Attribute> = Vec::new();
        for meta in Punctuated::<Meta, Token![,]>::parse_terminated(input)? {
            inner.push(Attribute { meta, ..attribute.clone() });
        }
        Ok((predicate, inner))
    };
    if is_named(attribute, &["cfg", "cfg_attr"]) { attribute.parse_args_with(read).ok() } else { None }
}

/// Takes off a marker that is still inside its `cfg_attr`, as older versions of rust-analyzer pass
/// them, and gives its predicate.
pub(crate) fn take_open_question(item: &mut Annotated) -> Option<TokenStream> {
    for (position, attribute) in item.attributes.iter().enumerate() {
        let Some((predicate, inner)) = conditional(attribute) else { continue };
        if has_attribute(&inner, MARKER) {
            item.attributes.remove(position);
            return Some(predicate);
        }
    }
    None
}

/// The marker that says that `predicate` holds.
pub(crate) fn answer(predicate: &TokenStream) -> TokenStream {
    let spelling = text(predicate);
    quote!(#[dispatch_cfg = #spelling])
}
