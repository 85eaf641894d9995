//! `payload(..)`, and what stands in `#[serde(..)]`.

use proc_macro2::{Ident, TokenStream};
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{Attribute, LitStr, Token, WherePredicate};

use support::diagnostics::{Errors, suggestion};
use support::options::{Argument, Entry, attribute_lists, entries, entry_runs};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Direction {
    Deserialize,
    Serialize,
}

pub(crate) struct PayloadOption {
    /// The word `payload`.
    pub(crate) option: Ident,
    pub(crate) directions: Vec<Direction>,
}

impl PayloadOption {
    pub(super) fn parse(entry: &Entry, errors: &mut Errors) -> Self {
        let mut directions: Vec<Direction> = Vec::new();
        let mut seen: Vec<String> = Vec::new();
        for name in entries(entry.list("Deserialize, Serialize", errors), errors) {
            let direction = match name.word.as_str() {
                "Deserialize" => Direction::Deserialize,
                "Serialize" => Direction::Serialize,
                other => {
                    let hint = suggestion(other, &["Deserialize", "Serialize"]);
                    errors.at(&name.name, format!("`payload` does not take `{other}`; {hint}"));
                    continue;
                }
            };
            name.flag(errors);
            if !name.is_repeated(&mut seen, errors) {
                directions.push(direction);
            }
        }
        Self { option: entry.name.clone(), directions }
    }
}

/// The entries of the `#[serde(..)]` on one enum, variant or field. Their mistakes are for serde to report.
pub(crate) struct SerdeOptions(pub(crate) Vec<SerdeOption>);

pub(crate) struct SerdeOption {
    /// Nothing if the tokens are no entry.
    entry: Option<Entry>,
    pub(crate) tokens: TokenStream,
}

impl SerdeOption {
    pub(crate) fn word(&self) -> &str {
        self.entry.as_ref().map_or("", |entry| &entry.word)
    }
}

/// The options of an enum that say how a variant is named or tagged. None of them shapes a payload.
pub(crate) const ENUM_TAG_OPTIONS: [&str; 8] = [
    "rename", "rename_all", "tag", "content", "untagged", "expecting", "variant_identifier",
    "field_identifier",
];
/// The same on a variant.
pub(crate) const VARIANT_TAG_OPTIONS: [&str; 4] = ["rename", "alias", "other", "untagged"];
/// The options of an enum that put another type in its place, and the direction in which they do.
pub(crate) const SUBSTITUTING_OPTIONS: [(&str, Option<Direction>); 5] = [
    ("from", Some(Direction::Deserialize)),
    ("try_from", Some(Direction::Deserialize)),
    ("into", Some(Direction::Serialize)),
    ("remote", None),
    ("transparent", None),
];

impl SerdeOptions {
    pub(crate) fn parse(attributes: &[Attribute]) -> Self {
        let mut ignored = Errors::default();
        let mut options: Vec<SerdeOption> = Vec::new();
        for list in attribute_lists(attributes, "serde", &mut ignored) {
            for run in entry_runs(list, &mut ignored) {
                options.push(SerdeOption {
                    entry: Entry::parse(&run).ok(),
                    tokens: TokenStream::from_iter(run),
                });
            }
        }
        Self(options)
    }

    /// What follows the option `word`, if it is there.
    pub(crate) fn argument(&self, word: &str) -> Option<&Argument> {
        Some(&self.0.iter().find(|option| option.word() == word)?.entry.as_ref()?.argument)
    }

    fn has(&self, word: &str) -> bool {
        self.argument(word).is_some()
    }

    pub(crate) fn skips(&self, direction: Direction) -> bool {
        self.has("skip")
            || self.has(match direction {
                Direction::Deserialize => "skip_deserializing",
                Direction::Serialize => "skip_serializing",
            })
    }

    /// Whether a function of the user's does the work.
    pub(crate) fn has_function(&self, direction: Direction) -> bool {
        self.has("with")
            || self.has(match direction {
                Direction::Deserialize => "deserialize_with",
                Direction::Serialize => "serialize_with",
            })
    }

    /// What `bound = ".."` or `bound(serialize = "..")` gives.
    pub(crate) fn bounds(&self, direction: Direction) -> Option<Vec<WherePredicate>> {
        let wanted = match direction {
            Direction::Deserialize => "deserialize",
            Direction::Serialize => "serialize",
        };
        for option in &self.0 {
            let Some(entry) = option.entry.as_ref().filter(|entry| entry.word == "bound") else { continue };
            let Argument::List(list) = &entry.argument else { return predicates(&entry.argument) };
            for inner in entries(list.clone(), &mut Errors::default()) {
                if inner.word == wanted {
                    return predicates(&inner.argument);
                }
            }
        }
        None
    }
}

/// The tokens in the string after `=`.
pub(crate) fn quoted(argument: &Argument) -> Option<TokenStream> {
    let Argument::Value(value) = argument else { return None };
    syn::parse2::<LitStr>(value.clone()).ok()?.parse().ok()
}

fn predicates(argument: &Argument) -> Option<Vec<WherePredicate>> {
    let list = Punctuated::<WherePredicate, Token![,]>::parse_terminated.parse2(quoted(argument)?).ok()?;
    Some(list.into_iter().collect())
}
