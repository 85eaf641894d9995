//! The list in a table's `derive(..)`.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::parse::ParseStream;
use syn::{Path, parenthesized, token};

use super::library_options::{self, LibraryOption};
use support::diagnostics::{Errors, error_at, nearest, suggestion};
use support::names::plain;
use support::options::{Entry, list};
use support::text::text;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Derive {
    FromStr,
    Display,
    Serialize,
    Deserialize,
    AsRef,
    String,
    ValueEnum,
    JsonSchema,
    ToSchema,
    Sqlx,
    Diesel,
    Rusqlite,
    Postgres,
    /// A `macro_rules!` of the user's.
    Macro,
}

const DERIVES: [(&str, Derive); 13] = [
    ("FromStr", Derive::FromStr),
    ("Display", Derive::Display),
    ("Serialize", Derive::Serialize),
    ("Deserialize", Derive::Deserialize),
    ("AsRef", Derive::AsRef),
    ("String", Derive::String),
    ("ValueEnum", Derive::ValueEnum),
    ("JsonSchema", Derive::JsonSchema),
    ("ToSchema", Derive::ToSchema),
    ("Sqlx", Derive::Sqlx),
    ("Diesel", Derive::Diesel),
    ("Rusqlite", Derive::Rusqlite),
    ("Postgres", Derive::Postgres),
];

/// The traits that users know from a library, and what gives them through a table.
const LIBRARY_TRAITS: [(&[&str], &str); 6] = [
    (&["ToSql", "FromSql"], "`Rusqlite`, `Diesel` or `Postgres`"),
    (&["Type", "Encode", "Decode", "PgHasArrayType"], "`Sqlx`"),
    (&["PartialSchema"], "`ToSchema`"),
    (&["ValueParserFactory"], "`ValueEnum`"),
    (&["EnumString"], "`FromStr`"),
    (&["AsRefStr"], "`AsRef`"),
];

/// Derives that need no table, and belong on the enum or in `newtype(..)`.
const ORDINARY: [&str; 11] = [
    "Debug", "Clone", "Copy", "PartialEq", "Eq", "PartialOrd", "Ord", "Hash", "Default", "AsExpression",
    "FromSqlRow",
];

impl Derive {
    /// What a user writes for it.
    pub(crate) fn name(self) -> &'static str {
        DERIVES.iter().find(|(_, derive)| *derive == self).map_or("a macro", |(name, _)| name)
    }

    pub(crate) fn is_database(self) -> bool {
        matches!(self, Self::Sqlx | Self::Diesel | Self::Rusqlite | Self::Postgres)
    }

    /// Whether it is nothing without the way in.
    pub(crate) fn needs_way_in(self) -> bool {
        matches!(self, Self::FromStr | Self::Deserialize | Self::ValueEnum)
    }

    pub(crate) fn needs_way_out(self) -> bool {
        matches!(self, Self::Display | Self::Serialize | Self::AsRef)
    }

    /// Whether the string that it reads does not outlive the call, if the table has a way in.
    pub(crate) fn reads_temporary_text(self) -> bool {
        self.needs_way_in() || self == Self::String || self.is_database()
    }

    pub(crate) fn needs_text(self) -> bool {
        matches!(self, Self::AsRef | Self::String | Self::ValueEnum)
    }

    /// Whether its macro reads the table's `DESCRIPTION`. One that none reads would be dead code.
    pub(crate) fn reads_description(self) -> bool {
        !self.is_database()
    }

    /// Its macro in `dispatch_core::__private::libraries`.
    pub(crate) fn library(self) -> Option<&'static str> {
        match self {
            Self::ValueEnum => Some("clap"),
            Self::JsonSchema => Some("schemars"),
            Self::ToSchema => Some("utoipa"),
            Self::Sqlx => Some("sqlx"),
            Self::Diesel => Some("diesel"),
            Self::Rusqlite => Some("rusqlite"),
            Self::Postgres => Some("postgres_types"),
            _ => None,
        }
    }

    /// Whether a macro writes its impls.
    pub(crate) fn is_hooked(self) -> bool {
        self == Self::Macro || self.library().is_some()
    }
}

/// One element of the list.
pub(crate) struct Request {
    pub(crate) derive: Derive,
    pub(crate) path: Path,
    /// The last name of the path.
    pub(crate) token: Ident,
    /// What its macro gets as `options`.
    pub(crate) options: TokenStream,
    /// The same one by one, for a library of ours.
    pub(crate) library_options: Vec<LibraryOption>,
}

impl Request {
    fn new(
        derive: Derive,
        path: Path,
        token: Ident,
        written: Option<TokenStream>,
        errors: &mut Errors,
    ) -> Self {
        let mut library_options: Vec<LibraryOption> = Vec::new();
        let options: TokenStream = match written {
            Some(written) if derive != Derive::Macro => {
                library_options = library_options::read(derive, &token, written, errors);
                quote!(#(#library_options)*)
            }
            _ => written.unwrap_or_default(),
        };
        Self { derive, path, token, options, library_options }
    }
}

#[derive(Default)]
pub(crate) struct Derives {
    pub(crate) requests: Vec<Request>,
    /// The names that a table cannot derive, although they are no misspelling.
    pub(crate) misplaced: Vec<(Ident, Misplaced)>,
}

/// What is wrong with a well-known name in a table's `derive(..)`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Misplaced {
    /// It needs no table.
    Ordinary,
    /// It is a library's trait, and this is what to write in its place.
    LibraryTrait(&'static str),
}

impl Derives {
    pub(crate) fn token(&self, wanted: Derive) -> Option<&Ident> {
        self.requests.iter().find(|request| request.derive == wanted).map(|request| &request.token)
    }

    /// A misspelt trait is noted as what it was meant to be, so that its users report nothing more.
    pub(super) fn read(&mut self, entry: &Entry, table: &str, errors: &mut Errors) {
        for (path, options) in list(entry.list("FromStr, Display", errors), errors, read_element) {
            let Some(token) = path.segments.last().map(|last| last.ident.clone()) else { continue };
            if let Some(misplaced) = misplaced(&path) {
                self.misplaced.push((token, misplaced));
                continue;
            }
            let errors_before: usize = errors.count();
            let Some(derive) = identify(&path, &token, table, errors) else { continue };
            let is_same = |earlier: &Request| {
                earlier.derive == derive && (derive != Derive::Macro || text(&earlier.path) == text(&path))
            };
            if self.requests.iter().any(is_same) {
                if errors.count() == errors_before {
                    errors.at(&path, format!("`{token}` is given twice; keep one"));
                }
                continue;
            }
            self.requests.push(Request::new(derive, path, token, options, errors));
        }
    }
}

/// `path` or `path(options)`.
fn read_element(input: ParseStream<'_>) -> syn::Result<(Path, Option<TokenStream>)> {
    let written: TokenStream = input.fork().parse()?;
    let refusal = || {
        let message = "write a name such as `Display`, or the path of a macro, and then a comma";
        error_at(&written, format!("`{}` is nothing to derive; {message}", text(&written)))
    };
    let path = Path::parse_mod_style(input).map_err(|_| refusal())?;
    let mut options: Option<TokenStream> = None;
    if input.peek(token::Paren) {
        let inner;
        parenthesized!(inner in input);
        options = Some(inner.parse()?);
    }
    if input.is_empty() { Ok((path, options)) } else { Err(refusal()) }
}

/// One of our names, or a macro. A single name is a macro only if it cannot be a misspelt trait.
fn identify(path: &Path, token: &Ident, table: &str, errors: &mut Errors) -> Option<Derive> {
    let named = |word: &str| DERIVES.iter().find(|(name, _)| *name == word).map(|(_, derive)| *derive);
    let word: String = plain(token);
    let names: [&str; 13] = DERIVES.map(|(name, _)| name);
    // A released program may have a macro called `postgres`, or `ours::Postgres`.
    if word.replace('_', "").eq_ignore_ascii_case("postgres") && may_be_a_macro(path, &word) {
        return Some(Derive::Macro);
    }
    if let Some(derive) = named(&word) {
        return Some(derive);
    }
    let is_like_a_trait = word.starts_with(char::is_uppercase);
    if path.get_ident().is_none() {
        let library = path.segments.first().map(|first| plain(&first.ident)).unwrap_or_default();
        let ours = DERIVES.iter().find(|(_, derive)| is_like_a_trait && derive.library() == Some(&library));
        let Some((name, derive)) = ours else { return Some(Derive::Macro) };
        errors.at(path, format!("`{}` does not read a table; write `{name}`", text(path)));
        return Some(*derive);
    }
    if !is_like_a_trait && !names.iter().any(|name| name.eq_ignore_ascii_case(&word.replace('_', ""))) {
        return Some(Derive::Macro);
    }
    errors.at(token, format!("unknown trait `{word}` on table `{table}`; {}", suggestion(&word, &names)));
    nearest(&word, &names).and_then(named)
}

fn may_be_a_macro(path: &Path, last: &str) -> bool {
    path.get_ident().is_none() || !last.starts_with(char::is_uppercase)
}

fn misplaced(path: &Path) -> Option<Misplaced> {
    let word: String = plain(path.get_ident()?);
    if ORDINARY.contains(&word.as_str()) {
        return Some(Misplaced::Ordinary);
    }
    let (_, ours) = LIBRARY_TRAITS.iter().find(|(traits, _)| traits.contains(&word.as_str()))?;
    Some(Misplaced::LibraryTrait(ours))
}
