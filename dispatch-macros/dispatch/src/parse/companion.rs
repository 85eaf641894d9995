//! `kind(..)`, `set(..)` and `route(..)`: what the attribute adds under a name of the user's.

use proc_macro2::{Ident, TokenStream};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Meta, Path, Visibility};

use super::attributes::Annotated;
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
    pub(super) fn parse(entry: &Entry, errors: &mut Errors) -> Option<Self> {
        let word = entry.word.as_str();
        let example = if word == "route" { "name" } else { "Name" };
        let parts: Vec<Annotated> = list(entry.list(example, errors), errors, |input| input.parse());
        let first = &parts.first()?.rest;
        let read_name = |input: ParseStream<'_>| Ok((input.parse::<Visibility>()?, input.parse::<Ident>()?));
        let Ok((visibility, name)) = read_name.parse2(first.clone()) else {
            errors.at(
                &parts[0],
                format!("expected a name; write `{word}({example})` or `{word}(pub {example})`"),
            );
            return None;
        };
        let mut companion = Self { name, visibility, derives: Vec::new(), attributes: Vec::new() };
        for (position, Annotated { attributes, rest }) in parts.into_iter().enumerate() {
            for attribute in attributes {
                match attribute.meta {
                    Meta::List(derive) if derive.path.is_ident("derive") => {
                        companion.derive(derive.tokens, errors)
                    }
                    _ => companion.attributes.push(attribute),
                }
            }
            match Entry::parse(&Vec::from_iter(rest.clone())) {
                _ if position == 0 || rest.is_empty() => {}
                Ok(derive) if derive.word == "derive" => {
                    companion.derive(derive.list("Trait", errors), errors)
                }
                _ => errors.at(
                    &rest,
                    format!("only `derive(..)` and `#[attributes]` can follow the name in `{word}(..)`"),
                ),
            }
        }
        Some(companion)
    }

    fn derive(&mut self, paths: TokenStream, errors: &mut Errors) {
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
        generated_visibility(if let Visibility::Inherited = self.visibility {
            inherited
        } else {
            &self.visibility
        })
    }
}
