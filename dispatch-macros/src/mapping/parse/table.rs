//! A table's declaration: `name: Type`, and the options after it.

use proc_macro2::{Ident, TokenStream};
use syn::Type;

use super::number::IntType;
use super::style::{Naming, parse_style};
use crate::support::diagnostics::{Errors, nearest, suggestion};
use crate::support::options::{Entry, entries};
use crate::support::text::text;
use crate::support::tokens::{flatten, stream};

pub(crate) const OPTIONS: [&str; 16] = [
    "by_name", "rename_all", "prefix", "suffix", "strip_prefix", "strip_suffix", "by_discriminant",
    "ignore_case", "trim", "reject", "two_way", "to_only", "values", "derive", "const", "no_from",
];

/// The options that give each variant a row of its own name.
pub(crate) const NAMING_OPTIONS: &[&str] = OPTIONS.split_at(6).0;

pub(crate) const DERIVES: [&str; 4] = ["FromStr", "Display", "Serialize", "Deserialize"];

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Str,
    Int(IntType),
    /// An enum, a struct with constants, or any other type that patterns can match.
    External,
    /// The declaration has no usable type, which has been reported.
    Unknown,
}

pub(crate) struct Declaration {
    pub(crate) name: Ident,
    pub(crate) word: String,
    pub(crate) ty: TokenStream,
    pub(crate) kind: Kind,
    pub(crate) naming: Naming,
    pub(crate) reject: Option<TokenStream>,
    /// The options and derived traits, each with the token that asked for it.
    options: Vec<(&'static str, Ident)>,
    seen: Vec<String>,
    /// What the variants say about this table, in their order.
    pub(crate) mentions: Vec<Mention>,
    /// A mistake was reported, so the table expands to stand-ins.
    pub(crate) broken: bool,
}

/// What one variant says about one table.
#[derive(Default)]
pub(crate) struct Mention {
    pub(crate) variant: usize,
    pub(crate) pattern: Option<TokenStream>,
    pub(crate) to: Option<TokenStream>,
    pub(crate) skip: Option<Ident>,
}

impl Declaration {
    pub(super) fn new(entry: &Entry, ty: Option<&TokenStream>, errors: &mut Errors) -> Self {
        let word = entry.word.clone();
        let written = flatten(ty.cloned().unwrap_or_default());
        // The longest start that is a type, so that a forgotten comma spoils no more than it must.
        let length = (1..=written.len()).rev().find(|end| {
            syn::parse2::<Type>(stream(&written[..*end]))
                .is_ok_and(|ty| !matches!(ty, Type::TraitObject(_) | Type::ImplTrait(_)))
        });
        let (ty, rest) = written.split_at(length.unwrap_or(0));
        if ty.is_empty() {
            let examples = format!("`{word}: str`, `{word}: u16` or `{word}: TheirEnum`");
            errors.at(&entry.name, format!("table `{word}` needs a type; write {examples}"));
        } else if !rest.is_empty() {
            errors.at(
                &stream(rest),
                format!("this is no part of the type of table `{word}`; put a comma before it"),
            );
        }
        let kind = if ty.is_empty() { Kind::Unknown } else { Kind::External };
        Self {
            name: entry.name.clone(),
            word,
            ty: stream(ty),
            kind,
            naming: Naming::default(),
            reject: None,
            options: Vec::new(),
            seen: Vec::new(),
            mentions: Vec::new(),
            broken: ty.is_empty() || !rest.is_empty(),
        }
    }

    /// The token that asked for an option or a derived trait.
    pub(crate) fn option(&self, name: &str) -> Option<&Ident> {
        self.options.iter().find(|(known, _)| *known == name).map(|(_, token)| token)
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.option(name).is_some()
    }

    pub(crate) fn by_name(&self) -> bool {
        NAMING_OPTIONS.iter().any(|option| self.has(option))
    }

    pub(super) fn read_option(&mut self, entry: &Entry, errors: &mut Errors) {
        let before = errors.count();
        if let Some(option) = self.record(entry, &OPTIONS, "option", errors) {
            match option {
                "rename_all" => {
                    self.naming.style =
                        entry.string("snake_case", errors).and_then(|name| parse_style(&name, errors));
                }
                "prefix" => self.naming.prefix = entry.string("STATUS_", errors),
                "suffix" => self.naming.suffix = entry.string("_STATUS", errors),
                "strip_prefix" => self.naming.strip_prefix = entry.string("Status", errors),
                "strip_suffix" => self.naming.strip_suffix = entry.string("Status", errors),
                "reject" => self.reject = entry.value("A | B", errors),
                "derive" => {
                    for derived in entries(entry.list("FromStr, Display", errors), errors) {
                        if self.record(&derived, &DERIVES, "trait", errors).is_some() {
                            derived.flag(errors);
                        }
                    }
                }
                _ => drop(entry.flag(errors)),
            }
        }
        self.broken |= errors.count() > before;
    }

    /// Notes an entry and gives its name, if it is new and among `known`. A misspelt one is noted
    /// as what it was meant to be, so that code which relies on it reports nothing more.
    fn record(
        &mut self,
        entry: &Entry,
        known: &[&'static str],
        what: &str,
        errors: &mut Errors,
    ) -> Option<&'static str> {
        let exact = known.iter().copied().find(|name| *name == entry.word);
        if exact.is_none() {
            let hint = suggestion(&entry.word, known);
            errors
                .at(&entry.name, format!("unknown {what} `{}` on table `{}`; {hint}", entry.word, self.word));
        } else if entry.is_repeated(&mut self.seen, errors) {
            return None;
        }
        let meant = exact.or_else(|| nearest(&entry.word, known))?;
        self.options.push((meant, entry.name.clone()));
        exact
    }

    /// Tells strings and integers from other types, once the options are known.
    pub(super) fn settle_kind(&mut self, errors: &mut Errors) {
        if self.kind == Kind::Unknown {
            return;
        }
        let written = text(&self.ty);
        let name = written.rsplit_once("::primitive::").map_or(written.as_str(), |(_, name)| name);
        self.kind = match name {
            "str" | "&str" | "&'static str" => Kind::Str,
            "String" if !self.has("to_only") => {
                let message = format!("a string table has the type `str`; write `{}: str`", self.word);
                errors.at(&self.ty, message);
                self.broken = true;
                Kind::Str
            }
            _ => IntType::named(name).map_or(Kind::External, Kind::Int),
        };
    }
}
