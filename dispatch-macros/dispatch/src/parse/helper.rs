//! What stands in `#[dispatch(..)]`.

use proc_macro2::{Ident, TokenStream};
use syn::parse::ParseStream;
use syn::{Attribute, Expr};

use support::diagnostics::{Errors, error_at, nearest, suggestion};
use support::options::{Entry, attribute_entries, list};
use support::text::text;

/// Each flag is its token, for errors to point at.
#[derive(Default)]
pub(crate) struct Helper {
    pub(crate) skip: Option<Ident>,
    pub(crate) deref: Option<Ident>,
    pub(crate) no_from: Option<Ident>,
    pub(crate) no_try_from: Option<Ident>,
    pub(crate) primary: Option<Ident>,
    /// The word `handler`, and its expression unless that has been reported.
    pub(crate) handler: Option<(Ident, Option<Expr>)>,
    /// For the kind's variant and the set's field, after the option's name.
    pub(crate) kind: Option<(Ident, Vec<Attribute>)>,
    pub(crate) set: Option<(Ident, Vec<Attribute>)>,
}

/// Where the attribute stands, and the options that it takes there.
pub(crate) struct Position(&'static str, &'static [&'static str]);

pub(crate) const ON_VARIANT: Position =
    Position("a variant", &["deref", "no_from", "no_try_from", "primary", "handler", "kind", "set"]);
pub(crate) const ON_TRAIT_ITEM: Position = Position("a trait item", &["skip"]);
pub(crate) const ON_METHOD: Position = Position("a method", &["skip", "kind"]);

impl Helper {
    pub(crate) fn parse(attributes: &[Attribute], position: &Position, errors: &mut Errors) -> Self {
        let (mut helper, Position(place, known)) = (Self::default(), position);
        let mut seen: Vec<String> = Vec::new();
        for entry in attribute_entries(attributes, "dispatch", errors).iter().flatten() {
            let word = entry.word.as_str();
            if !known.contains(&word) {
                errors.at(
                    &entry.name,
                    format!("unknown option `{word}` on {place}; {}", suggestion(word, known)),
                );
                // It counts as what it was meant to be, so that it causes no more errors.
                helper.read(nearest(word, known).unwrap_or_default(), entry, &mut Errors::default());
            } else if matches!(word, "kind" | "set") || !entry.is_repeated(&mut seen, errors) {
                helper.read(word, entry, errors);
            }
        }
        helper
    }

    fn read(&mut self, word: &str, entry: &Entry, errors: &mut Errors) {
        match word {
            "skip" => self.skip = Some(entry.flag(errors)),
            "deref" => self.deref = Some(entry.flag(errors)),
            "no_from" => self.no_from = Some(entry.flag(errors)),
            "no_try_from" => self.no_try_from = Some(entry.flag(errors)),
            "primary" => self.primary = Some(entry.flag(errors)),
            "handler" => {
                let value = entry.value("Flat(30)", errors).and_then(|value| errors.keep(expression(value)));
                self.handler = Some((entry.name.clone(), value));
            }
            "kind" | "set" => {
                let given = if word == "kind" { &mut self.kind } else { &mut self.set };
                let (_, attributes) = given.get_or_insert_with(|| (entry.name.clone(), Vec::new()));
                attributes.extend(list(entry.list("#[attribute]", errors), errors, only_attributes).concat());
            }
            _ => {}
        }
    }
}

fn expression(value: TokenStream) -> syn::Result<Expr> {
    let message =
        format!("`{}` is no expression; write the handler as a constant, such as `Flat(30)`", text(&value));
    syn::parse2(value.clone()).map_err(|_| error_at(&value, message))
}

fn only_attributes(input: ParseStream<'_>) -> syn::Result<Vec<Attribute>> {
    let (attributes, rest) = (input.call(Attribute::parse_outer)?, input.parse::<TokenStream>()?);
    if rest.is_empty() {
        return Ok(attributes);
    }
    Err(error_at(&rest, format!("expected an attribute; write `#[{}]`", text(&rest))))
}

/// The attributes that `kind(..)` or `set(..)` gave.
pub(crate) fn given(option: &Option<(Ident, Vec<Attribute>)>) -> &[Attribute] {
    option.as_ref().map_or(&[], |(_, attributes)| attributes)
}
