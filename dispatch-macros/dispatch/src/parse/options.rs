//! What stands in `#[dispatch_enum(..)]`.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Path, Token, WherePredicate, token};

use super::companion::Companion;
use super::imports::Imports;
use super::listed::Listed;
use super::payload::PayloadOption;
use super::replacement::{Replacement, is_value};
use support::diagnostics::{Errors, error_at, nearest, suggestion};
use support::names::plain;
use support::options::{Argument, Entry, crate_path, list};
use support::text::text;
use support::tokens::is_punct;

const OPTIONS: [&str; 14] = [
    "kind", "set", "route", "plain", "each", "payload", "with", "bound", "no_from", "no_try_from", "unsafe",
    "use", "remote", "crate",
];

/// Those that may be given more than once.
const REPEATABLE: [&str; 4] = ["with", "bound", "unsafe", "use"];

#[derive(Default)]
pub(crate) struct Options {
    pub(crate) traits: Vec<Listed>,
    pub(crate) kind: Option<Companion>,
    pub(crate) set: Option<Companion>,
    pub(crate) route: Option<Companion>,
    pub(crate) plain: Option<Ident>,
    pub(crate) each: Option<Companion>,
    pub(crate) payload: Option<PayloadOption>,
    pub(crate) replacements: Vec<Replacement>,
    /// What stands in place of the bounds that the macro infers.
    pub(crate) bounds: Option<Vec<WherePredicate>>,
    pub(crate) no_from: Option<Ident>,
    pub(crate) no_try_from: Option<Ident>,
    pub(crate) imports: Imports,
    pub(crate) remote: Option<Path>,
    /// The path after `crate =`.
    pub(crate) root: Option<Path>,
    /// The enum that is written in place, on a trait.
    pub(crate) inline_enum: Option<TokenStream>,
    /// The first token of each entry that concerns an enum, and of each that concerns a trait.
    pub(crate) for_enum: Vec<TokenTree>,
    pub(crate) for_trait: Vec<Ident>,
    /// The entries as written, less those that list traits. The second stage reads them again.
    pub(crate) written: Vec<TokenStream>,
}

enum Element {
    Trait(Listed),
    /// With its tokens.
    Option(Entry, TokenStream),
}

impl Element {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        if !starts_option(&input.fork()) {
            return Listed::parse(input).map(Self::Trait);
        }
        let tokens: TokenStream = input.parse()?;
        let entry = Entry::parse(&Vec::from_iter(tokens.clone()))?;
        match &entry.argument {
            Argument::Value(value) if !is_value(value) => Err(error_at(value, "expected a path".to_owned())),
            Argument::Other(_) => {
                Err(error_at(&tokens, format!("expected one option, found `{}`", text(&tokens))))
            }
            _ => Ok(Self::Option(entry, tokens)),
        }
    }
}

/// An option is a word in lower case, or a name before `(` or `=`. All else is a trait.
fn starts_option(input: ParseStream<'_>) -> bool {
    let Ok(name) = input.call(Ident::parse_any) else { return false };
    let is_flag = input.is_empty() && name.to_string().starts_with(char::is_lowercase);
    is_flag || input.peek(token::Paren) || input.peek(Token![=])
}

impl Options {
    pub(crate) fn parse(tokens: TokenStream, errors: &mut Errors) -> Self {
        let (elements, inline_enum) = split_off_enum(tokens, errors);
        let mut options = Self { inline_enum, ..Self::default() };
        let mut seen: Vec<String> = Vec::new();
        for element in list(elements, errors, Element::parse) {
            match element {
                Element::Trait(listed) => {
                    options.for_enum.extend(listed.written.clone().into_iter().next());
                    options.list_trait(listed, errors);
                }
                Element::Option(entry, tokens) => {
                    let word = entry.word.as_str();
                    let errors_before = errors.count();
                    let is_single = OPTIONS.contains(&word) && !REPEATABLE.contains(&word);
                    if !(is_single && entry.is_repeated(&mut seen, errors)) {
                        options.read(&entry, errors);
                    }
                    if word != "unsafe" {
                        options.written.push(tokens);
                    }
                    match word {
                        "use" | "remote" => options.for_trait.push(entry.name),
                        "crate" | "route" => {}
                        _ if errors.count() > errors_before => {}
                        _ => options.for_enum.push(entry.name.into()),
                    }
                }
            }
        }
        options
    }

    /// Whether each variant must have a handler.
    pub(crate) fn needs_handlers(&self) -> bool {
        !self.traits.is_empty() || self.set.is_some()
    }

    /// The path of `dispatch-core`.
    pub(crate) fn root(&self) -> TokenStream {
        crate_path(self.root.as_ref())
    }

    fn read(&mut self, entry: &Entry, errors: &mut Errors) {
        match entry.word.as_str() {
            "kind" => self.kind = Companion::parse(entry, "Name", errors),
            "set" => self.set = Companion::parse(entry, "Name", errors),
            "route" => self.route = Companion::parse(entry, "name", errors),
            "plain" => self.plain = Some(entry.flag(errors)),
            "each" => self.each = Companion::parse(entry, "name", errors),
            "payload" => self.payload = Some(PayloadOption::parse(entry, errors)),
            "no_from" => self.no_from = Some(entry.flag(errors)),
            "no_try_from" => self.no_try_from = Some(entry.flag(errors)),
            "bound" => self.bounds.get_or_insert_default().extend(bounds(entry, errors)),
            "crate" => self.root = entry.path("path::to::dispatch_core", errors),
            "remote" => self.remote = entry.path("other::Trait", errors),
            "with" => {
                let entries = entry.list("method = path::to::function", errors);
                for replacement in list(entries, errors, Replacement::parse) {
                    self.add_replacement(replacement, errors);
                }
            }
            "unsafe" => {
                for listed in list(entry.list("Trait", errors), errors, Listed::parse) {
                    self.list_trait(Listed { vouched: Some(entry.name.clone()), ..listed }, errors);
                }
            }
            "use" => self.imports.read(entry.list("std::time::Duration", errors), errors),
            _ => errors.at(&entry.name, unknown_option(&entry.word)),
        }
    }

    fn list_trait(&mut self, listed: Listed, errors: &mut Errors) {
        let name = text(&listed.written);
        if self.traits.iter().any(|earlier| text(&earlier.written) == name) {
            return errors.at(&listed.written, format!("`{name}` is listed twice; keep one"));
        }
        self.traits.push(listed);
    }

    fn add_replacement(&mut self, new: Replacement, errors: &mut Errors) {
        for earlier in &self.replacements {
            if plain(&earlier.item) == plain(&new.item) && earlier.trait_name == new.trait_name {
                return errors.at(&new.item, format!("`{}` is given twice; keep one", new.item));
            }
        }
        self.replacements.push(new);
    }
}

fn bounds(entry: &Entry, errors: &mut Errors) -> Vec<WherePredicate> {
    let written = match &entry.argument {
        // An empty list says that there are none.
        Argument::List(written) => written.clone(),
        _ => entry.list("T: Trait", errors),
    };
    list(written, errors, predicate)
}

/// Cuts the options at the comma before `enum`. That enum may hold commas of its own, and be half-typed.
fn split_off_enum(tokens: TokenStream, errors: &mut Errors) -> (TokenStream, Option<TokenStream>) {
    let mut tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let is_comma = |token: &TokenTree| is_punct(token, ',');
    let is_keyword = |token: &TokenTree| matches!(token, TokenTree::Ident(word) if word == "enum");
    let is_body =
        |token: &TokenTree| matches!(token, TokenTree::Group(body) if body.delimiter() == Delimiter::Brace);
    let Some(keyword) = tokens.iter().position(is_keyword) else {
        return (TokenStream::from_iter(tokens), None);
    };
    let start = tokens[..keyword].iter().rposition(is_comma).map_or(0, |comma| comma + 1);
    let mut item = tokens.split_off(start);
    let end = item.iter().rposition(is_body).map_or(item.len(), |body| body + 1);
    let after = item.split_off(end);
    let late: TokenStream = after.into_iter().skip_while(is_comma).collect();
    if !late.is_empty() {
        errors.at(&late, "traits and options stand before the `enum`; move this there");
    }
    (TokenStream::from_iter(tokens), Some(TokenStream::from_iter(item)))
}

fn predicate(input: ParseStream<'_>) -> syn::Result<WherePredicate> {
    let written = input.cursor().token_stream();
    input.parse().map_err(|_| {
        error_at(&written, "expected a bound as after `where`; write `T: Trait`, without quotes".to_owned())
    })
}

fn unknown_option(word: &str) -> String {
    match word {
        "handler" => "`handler` goes on a variant or a field; write `#[dispatch(handler)]` or `#[dispatch(handler = ..)]` there".to_owned(),
        "deref" | "primary" => {
            format!("`{word}` goes on a variant; write `#[dispatch({word})]` there")
        }
        "skip" => "`skip` goes on a default method; write `#[dispatch(skip)]` there".to_owned(),
        "derive" => {
            "`derive` goes inside `kind(Name, derive(..))` or `set(Name, derive(..))`, or on the enum itself"
                .to_owned()
        }
        _ if nearest(word, &OPTIONS).is_some() => {
            format!("unknown option `{word}`; {}", suggestion(word, &OPTIONS))
        }
        _ => format!("unknown option `{word}`; {}, or a trait", suggestion(word, &OPTIONS)),
    }
}
