//! `kind(..)`, `set(..)`, `route(..)` and `each(..)`: what the attribute adds under a name of the user's.

use proc_macro2::{Ident, TokenStream};
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Attribute, Meta, Path, Visibility};

use super::item::Annotated;
use support::diagnostics::Errors;
use support::options::{Entry, list};
use support::spans::generated_visibility;

pub(crate) struct Companion {
    pub(crate) name: Ident,
    pub(crate) visibility: Visibility,
    pub(crate) derives: Vec<Path>,
    pub(crate) attributes: Vec<Attribute>,
}

impl Companion {
    /// `example` is a name for the messages to show.
    pub(super) fn parse(entry: &Entry, example: &str, errors: &mut Errors) -> Option<Self> {
        let word = entry.word.as_str();
        let parts: Vec<Annotated> = list(entry.list(example, errors), errors, Annotated::parse);
        let (first, later) = parts.split_first()?;
        let Ok(mut companion) = Self::read_name.parse2(first.rest.clone()) else {
            errors
                .at(first, format!("expected a name; write `{word}({example})` or `{word}(pub {example})`"));
            return None;
        };
        companion.add_attributes(&first.attributes, errors);
        for Annotated { attributes, rest } in later {
            companion.add_attributes(attributes, errors);
            match Entry::parse(&Vec::from_iter(rest.clone())) {
                _ if rest.is_empty() => {}
                Ok(derive) if derive.word == "derive" => {
                    companion.add_derives(derive.list("Trait", errors), errors)
                }
                _ => errors.at(
                    rest,
                    format!("only `derive(..)` and `#[attributes]` can follow the name in `{word}(..)`"),
                ),
            }
        }
        Some(companion)
    }

    fn read_name(input: ParseStream<'_>) -> syn::Result<Self> {
        Ok(Self {
            visibility: input.parse()?,
            name: input.parse()?,
            derives: Vec::new(),
            attributes: Vec::new(),
        })
    }

    fn add_attributes(&mut self, attributes: &[Attribute], errors: &mut Errors) {
        for attribute in attributes {
            match &attribute.meta {
                Meta::List(derive) if derive.path.is_ident("derive") => {
                    self.add_derives(derive.tokens.clone(), errors)
                }
                _ => self.attributes.push(attribute.clone()),
            }
        }
    }

    fn add_derives(&mut self, paths: TokenStream, errors: &mut Errors) {
        let read = |input: ParseStream<'_>| {
            Path::parse_mod_style(input)
                .map_err(|error| syn::Error::new(error.span(), "expected a derive macro"))
        };
        self.derives.extend(list(paths, errors, read));
    }

    pub(crate) fn derives(&self, name: &str) -> bool {
        self.derives.iter().any(|derive| derive.segments.last().is_some_and(|last| last.ident == name))
    }

    /// Its own visibility, or else `inherited`, as generated code.
    pub(crate) fn visibility_or(&self, inherited: &Visibility) -> TokenStream {
        match &self.visibility {
            Visibility::Inherited => generated_visibility(inherited),
            own => generated_visibility(own),
        }
    }
}
