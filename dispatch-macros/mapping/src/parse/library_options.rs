//! What stands in parentheses after a library's name, as in `Sqlx(version = "0.8", type_name = "status")`.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use support::diagnostics::{Errors, suggestion};
use support::options::{Entry, entries};
use support::text::text;
use syn::{LitStr, Path};

use super::derives::Derive;

/// The SQL types that every table of their kind serves, under all the names that diesel has for them.
const DIESEL_SERVES_ANYWAY: [&str; 19] = [
    "Text", "VarChar", "Varchar", "Char", "Bpchar", "Tinytext", "Mediumtext", "Longtext", "SmallInt",
    "Smallint", "Int2", "SmallSerial", "Integer", "Int4", "Serial", "BigInt", "Bigint", "Int8", "BigSerial",
];

pub(crate) struct LibraryOption {
    pub(crate) name: Ident,
    pub(crate) value: TokenStream,
}

/// `name = value,`, as the library's macro reads it.
impl ToTokens for LibraryOption {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { name, value } = self;
        tokens.extend(quote!(#name = #value,));
    }
}

/// The options of a library, in the order in which its macro expects them.
fn known_options(derive: Derive) -> &'static [&'static str] {
    match derive {
        Derive::Sqlx => &["version", "type_name"],
        Derive::Rusqlite => &["version"],
        Derive::Diesel => &["sql_type"],
        Derive::Postgres => &["type_name"],
        Derive::ToSchema => &["name"],
        _ => &[],
    }
}

pub(super) fn read(
    derive: Derive,
    token: &Ident,
    written: TokenStream,
    errors: &mut Errors,
) -> Vec<LibraryOption> {
    let known: &[&str] = known_options(derive);
    let mut options: Vec<LibraryOption> = Vec::new();
    if known.is_empty() {
        errors.at(token, format!("`{token}` takes no options; write `{token}`, then a comma"));
        return options;
    }
    let mut seen: Vec<String> = Vec::new();
    for entry in entries(written, errors) {
        let word: &str = &entry.word;
        if word == "version" && !known.contains(&word) {
            errors.at(
                &entry.name,
                format!("`{token}` has one impl for all versions that it serves; remove `version`"),
            );
        } else if !known.contains(&word) {
            errors.at(
                &entry.name,
                format!("unknown option `{word}` of `{token}`; {}", suggestion(word, known)),
            );
        } else if word == "sql_type" || !entry.is_repeated(&mut seen, errors) {
            let Some(value) = read_value(derive, &entry, errors) else { continue };
            if options.iter().any(|earlier| earlier.name == word && text(&earlier.value) == text(&value)) {
                errors.at(&value, format!("`{}` is given twice; keep one", text(&value)));
            } else {
                options.push(LibraryOption { name: entry.name.clone(), value });
            }
        }
    }
    options.sort_by_key(|option| known.iter().position(|word| option.name == word));
    options
}

/// Gives nothing for a mistake, and for a value that asks for nothing new.
fn read_value(derive: Derive, entry: &Entry, errors: &mut Errors) -> Option<TokenStream> {
    match entry.word.as_str() {
        "version" if derive == Derive::Sqlx => read_version(entry, ["0.8", "0.9"], errors),
        "version" => read_version(entry, ["0.43", "0.44"], errors),
        "sql_type" => {
            let path: Path = entry.path("sql_types::Status", errors)?;
            let last: &Ident = &path.segments.last()?.ident;
            let is_new: bool = !DIESEL_SERVES_ANYWAY.iter().any(|served| last == served);
            is_new.then(|| path.to_token_stream())
        }
        "name" => Some(entry.string("OrderStatus", errors)?.to_token_stream()),
        _ => Some(entry.string("status", errors)?.to_token_stream()),
    }
}

fn read_version(entry: &Entry, [older, newer]: [&str; 2], errors: &mut Errors) -> Option<TokenStream> {
    let written: LitStr = entry.string(newer, errors)?;
    let version: String = written.value();
    if version != older && version != newer {
        errors.at(&written, format!("version {version:?} is not served; write {older:?} or {newer:?}"));
        return None;
    }
    // The macro compares tokens, so a raw string is written anew.
    Some(version.to_token_stream())
}
