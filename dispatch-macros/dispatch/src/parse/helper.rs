//! What stands in the helper attribute, `#[dispatch(..)]`.

use proc_macro2::{Ident, TokenStream};
use syn::parse::ParseStream;
use syn::{Attribute, Expr};

use support::diagnostics::{Errors, error_at, nearest, suggestion};
use support::options::{Entry, attribute_entries, flags, list};
use support::text::text;

/// Each flag is its token, for errors to point at.
#[derive(Default)]
pub(crate) struct Helper {
    pub(crate) skip: Option<Ident>,
    pub(crate) deref: Option<Ident>,
    pub(crate) no_from: Option<Ident>,
    pub(crate) no_try_from: Option<Ident>,
    pub(crate) primary: Option<Ident>,
    pub(crate) handler: Option<Ident>,
    /// The expression after `handler =`, unless it has been reported.
    pub(crate) constant: Option<Expr>,
    /// For the kind's variant.
    pub(crate) kind: PassedOn,
    /// For the set's field.
    pub(crate) set: PassedOn,
}

/// The attributes in `kind(..)` or `set(..)`.
#[derive(Default)]
pub(crate) struct PassedOn {
    /// The option's name, if it was written.
    pub(crate) option: Option<Ident>,
    pub(crate) attributes: Vec<Attribute>,
}

/// What the attribute stands on, and the options that it takes there.
pub(crate) struct Target {
    name: &'static str,
    options: &'static [&'static str],
}

pub(crate) const ON_VARIANT: Target = Target {
    name: "a variant",
    options: &["deref", "no_from", "no_try_from", "primary", "handler", "kind", "set"],
};
pub(crate) const ON_TRAIT_ITEM: Target = Target { name: "a trait item", options: &["skip"] };
pub(crate) const ON_METHOD: Target = Target { name: "a method", options: &["skip", "kind"] };

/// The word in a field's `#[dispatch(handler)]`, which is all that a field takes.
pub(super) fn handler_mark(attributes: &[Attribute], errors: &mut Errors) -> Option<Ident> {
    let [mark] = flags(attributes, "dispatch", ["handler"], "a field", errors);
    mark
}

impl Helper {
    pub(crate) fn parse(attributes: &[Attribute], target: &Target, errors: &mut Errors) -> Self {
        let mut helper = Self::default();
        let mut seen: Vec<String> = Vec::new();
        for entry in attribute_entries(attributes, "dispatch", errors).iter().flatten() {
            let word = entry.word.as_str();
            if !target.options.contains(&word) {
                let hint = suggestion(word, target.options);
                errors.at(&entry.name, format!("unknown option `{word}` on {}; {hint}", target.name));
                // It counts as what it was meant to be, so that it causes no more errors.
                let meant = nearest(word, target.options).unwrap_or_default();
                helper.read(meant, entry, &mut Errors::default());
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
                self.handler = Some(entry.name.clone());
                let value = entry.value("Flat(30)", errors);
                self.constant = value.and_then(|value| errors.keep(expression(value)));
            }
            "kind" => self.kind.read(entry, errors),
            "set" => self.set.read(entry, errors),
            _ => {}
        }
    }
}

impl PassedOn {
    fn read(&mut self, entry: &Entry, errors: &mut Errors) {
        self.option.get_or_insert_with(|| entry.name.clone());
        for attributes in list(entry.list("#[attribute]", errors), errors, only_attributes) {
            self.attributes.extend(attributes);
        }
    }
}

fn expression(value: TokenStream) -> syn::Result<Expr> {
    let message =
        format!("`{}` is no expression; write the handler as a constant, such as `Flat(30)`", text(&value));
    syn::parse2(value.clone()).map_err(|_| error_at(&value, message))
}

fn only_attributes(input: ParseStream<'_>) -> syn::Result<Vec<Attribute>> {
    let attributes = input.call(Attribute::parse_outer)?;
    let rest: TokenStream = input.parse()?;
    if rest.is_empty() {
        return Ok(attributes);
    }
    Err(error_at(&rest, format!("expected an attribute; write `#[{}]`", text(&rest))))
}
