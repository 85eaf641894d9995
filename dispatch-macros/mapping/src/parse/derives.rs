//! The list in a table's `derive(..)`.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::ParseStream;
use syn::{Path, parenthesized, token};

use support::diagnostics::{Errors, error_at, nearest, suggestion};
use support::names::plain;
use support::options::{Entry, entries, list};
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
    /// A `macro_rules!` of the user's.
    Macro,
}

const DERIVES: [(&str, Derive); 12] = [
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
];

impl Derive {
    /// Whether it is nothing without the way in.
    pub(crate) fn needs_way_in(self) -> bool {
        matches!(self, Self::FromStr | Self::Deserialize | Self::ValueEnum)
    }

    pub(crate) fn needs_way_out(self) -> bool {
        matches!(self, Self::Display | Self::Serialize | Self::AsRef)
    }

    /// Whether the string that it reads does not outlive the call, if the table has a way in.
    pub(crate) fn reads_temporary_text(self) -> bool {
        self.needs_way_in() || matches!(self, Self::String | Self::Sqlx | Self::Diesel | Self::Rusqlite)
    }

    pub(crate) fn needs_text(self) -> bool {
        matches!(self, Self::AsRef | Self::String | Self::ValueEnum)
    }

    /// Whether its macro reads the table's `DESCRIPTION`. One that none reads would be dead code.
    pub(crate) fn reads_description(self) -> bool {
        !matches!(self, Self::Sqlx | Self::Diesel | Self::Rusqlite)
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
}

#[derive(Default)]
pub(crate) struct Derives(pub(crate) Vec<Request>);

impl Derives {
    pub(crate) fn token(&self, wanted: Derive) -> Option<&Ident> {
        self.0.iter().find(|request| request.derive == wanted).map(|request| &request.token)
    }

    /// A misspelt trait is noted as what it was meant to be, so that its users report nothing more.
    pub(super) fn read(&mut self, entry: &Entry, table: &str, errors: &mut Errors) {
        for (path, options) in list(entry.list("FromStr, Display", errors), errors, read_element) {
            let Some(token) = path.segments.last().map(|last| last.ident.clone()) else { continue };
            let errors_before: usize = errors.count();
            let Some(derive) = identify(&path, &token, table, errors) else { continue };
            let is_same = |earlier: &Request| {
                earlier.derive == derive && (derive != Derive::Macro || text(&earlier.path) == text(&path))
            };
            if self.0.iter().any(is_same) {
                if errors.count() == errors_before {
                    errors.at(&path, format!("`{token}` is given twice; keep one"));
                }
                continue;
            }
            let options = options.map(|options| read_options(derive, &token, options, errors));
            self.0.push(Request { derive, path, token, options: options.unwrap_or_default() });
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
    let names: [&str; 12] = DERIVES.map(|(name, _)| name);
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

fn read_options(derive: Derive, token: &Ident, options: TokenStream, errors: &mut Errors) -> TokenStream {
    match derive {
        Derive::Macro => options,
        Derive::Sqlx => read_type_name(options, errors),
        _ => {
            errors.at(token, format!("`{token}` takes no options; write `{token}`, then a comma"));
            TokenStream::new()
        }
    }
}

fn read_type_name(options: TokenStream, errors: &mut Errors) -> TokenStream {
    let mut seen: Vec<String> = Vec::new();
    let mut read = TokenStream::new();
    for entry in entries(options, errors) {
        if entry.word != "type_name" {
            let hint = suggestion(&entry.word, &["type_name"]);
            errors.at(&entry.name, format!("unknown option `{}` of `Sqlx`; {hint}", entry.word));
        } else if !entry.is_repeated(&mut seen, errors) {
            let name = entry.name.clone();
            read = entry.string("status", errors).map(|value| quote!(#name = #value)).into_token_stream();
        }
    }
    read
}
