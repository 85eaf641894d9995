//! A table's `newtype(Name, derive(..), #[..])`.

use proc_macro2::{Ident, TokenStream};
use support::diagnostics::{Errors, error_at};
use support::options::{Entry, list};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Path, Token, parenthesized};

pub(crate) struct Newtype {
    pub(crate) name: Ident,
    /// The struct's ordinary derives.
    pub(crate) derives: Vec<Path>,
    pub(crate) attributes: Vec<Attribute>,
}

enum Part {
    Name(Ident),
    Derives(TokenStream),
    Attributes(Vec<Attribute>),
}

impl Newtype {
    pub(super) fn read(entry: &Entry, errors: &mut Errors) -> Option<Self> {
        let errors_before: usize = errors.count();
        let mut parts = list(entry.list("Name", errors), errors, read_part).into_iter();
        let Some(Part::Name(name)) = parts.next() else {
            if errors.count() == errors_before {
                errors.at(
                    &entry.name,
                    "`newtype` starts with the name of the struct; write `newtype(Name, ..)`",
                );
            }
            return None;
        };
        let mut newtype = Self { name, derives: Vec::new(), attributes: Vec::new() };
        for part in parts {
            match part {
                Part::Name(second) => {
                    errors.at(
                        &second,
                        format!("a newtype has one name; for a trait, write `derive({second})`"),
                    );
                }
                Part::Derives(derives) => {
                    newtype.derives.extend(list(derives, errors, Path::parse_mod_style))
                }
                Part::Attributes(attributes) => newtype.attributes.extend(attributes),
            }
        }
        Some(newtype)
    }
}

fn read_part(input: ParseStream<'_>) -> syn::Result<Part> {
    let written: TokenStream = input.parse()?;
    let read = |input: ParseStream<'_>| {
        if input.peek(Token![#]) {
            return Attribute::parse_outer(input).map(Part::Attributes);
        }
        let name: Ident = input.parse()?;
        if name != "derive" {
            return Ok(Part::Name(name));
        }
        let derives;
        parenthesized!(derives in input);
        derives.parse().map(Part::Derives)
    };
    read.parse2(written.clone()).map_err(|_| {
        let message = "this is no part of a newtype; write `newtype(Name, derive(Debug), #[attribute])`";
        error_at(&written, message.to_owned())
    })
}
