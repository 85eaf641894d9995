//! What stands in `#[dispatch_enum(..)]`.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Expr, Path, Token, Type, WherePredicate, token};

use super::companion::Companion;
use super::imports::Imports;
use super::listed::Listed;
use support::diagnostics::{Errors, error_at, nearest, suggestion};
use support::names::plain;
use support::options::{Argument, Entry, crate_path, list};
use support::text::text;
use support::tokens::is_punct;

const OPTIONS: [&str; 11] =
    ["kind", "set", "route", "with", "bound", "no_from", "no_try_from", "unsafe", "use", "remote", "crate"];

#[derive(Default)]
pub(crate) struct Arguments {
    pub(crate) traits: Vec<Listed>,
    pub(crate) kind: Option<Companion>,
    pub(crate) set: Option<Companion>,
    pub(crate) route: Option<Companion>,
    pub(crate) overrides: Vec<Override>,
    /// What replaces the bounds that the macro infers.
    pub(crate) bounds: Option<Vec<WherePredicate>>,
    pub(crate) no_from: bool,
    pub(crate) no_try_from: bool,
    pub(crate) imports: Imports,
    pub(crate) remote: Option<Path>,
    pub(crate) root: Option<Path>,
    /// The enum that is written in place, on a trait.
    pub(crate) inline_enum: Option<TokenStream>,
    /// The first token of each entry that concerns an enum, and of each that concerns a trait.
    pub(crate) for_enum: Vec<TokenTree>,
    pub(crate) for_trait: Vec<Ident>,
    /// The options as written, less those that list traits.
    options: Vec<TokenStream>,
}

/// `item = path` or `Trait::item = path` in `with(..)`.
pub(crate) struct Override {
    pub(crate) owner: Option<Ident>,
    pub(crate) item: Ident,
    pub(crate) value: TokenStream,
}

enum Element {
    Trait(Listed),
    /// With its tokens.
    Option(Entry, TokenStream),
}

impl Element {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let ahead = input.fork();
        let is_option = ahead.call(Ident::parse_any).is_ok_and(|name| {
            let is_word = ahead.is_empty() && name.to_string().starts_with(char::is_lowercase);
            is_word || ahead.peek(token::Paren) || ahead.peek(Token![=])
        });
        if !is_option {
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

fn is_value(tokens: &TokenStream) -> bool {
    syn::parse2::<Expr>(tokens.clone()).is_ok() || syn::parse2::<Type>(tokens.clone()).is_ok()
}

impl Arguments {
    pub(crate) fn parse(tokens: TokenStream, errors: &mut Errors) -> Self {
        let (options, inline_enum) = split_off_enum(tokens, errors);
        let mut arguments = Self { inline_enum, ..Self::default() };
        let mut seen: Vec<String> = Vec::new();
        for element in list(options, errors, Element::parse) {
            match element {
                Element::Trait(listed) => {
                    arguments.for_enum.extend(listed.written.clone().into_iter().next());
                    arguments.list_trait(listed, errors);
                }
                Element::Option(entry, tokens) => {
                    arguments.options.extend((entry.word != "unsafe").then_some(tokens));
                    arguments.read_option(entry, &mut seen, errors);
                }
            }
        }
        arguments
    }

    pub(crate) fn root(&self) -> TokenStream {
        crate_path(self.root.as_ref())
    }

    /// The arguments for the next stage to read, with the traits that are listed now.
    pub(crate) fn relayed(&self) -> TokenStream {
        let traits = self.traits.iter().map(|Listed { written, vouched, .. }| match vouched {
            Some(keyword) => quote!(#keyword(#written)),
            None => written.clone(),
        });
        let options = &self.options;
        quote!(#(#traits,)* #(#options,)*)
    }

    fn read_option(&mut self, entry: Entry, seen: &mut Vec<String>, errors: &mut Errors) {
        let before = errors.count();
        match entry.word.as_str() {
            "kind" | "set" | "route" | "no_from" | "no_try_from" | "remote" | "crate"
                if entry.is_repeated(seen, errors) => {}
            "kind" => self.kind = Companion::parse(&entry, errors),
            "set" => self.set = Companion::parse(&entry, errors),
            "route" => self.route = Companion::parse(&entry, errors),
            "no_from" | "no_try_from" => {
                entry.flag(errors);
                *if entry.word == "no_from" { &mut self.no_from } else { &mut self.no_try_from } = true;
            }
            "bound" => {
                // An empty list says that there are none.
                let written = if let Argument::List(written) = &entry.argument {
                    written.clone()
                } else {
                    entry.list("T: Trait", errors)
                };
                self.bounds.get_or_insert_default().extend(list(written, errors, predicate));
            }
            "crate" => self.root = entry.path("path::to::dispatch_core", errors),
            "remote" => self.remote = entry.path("other::Trait", errors),
            "with" => {
                for given in list(entry.list("method = path::to::function", errors), errors, Override::parse)
                {
                    self.add_override(given, errors);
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
        match entry.word.as_str() {
            "use" | "remote" => self.for_trait.push(entry.name),
            "crate" | "route" => {}
            _ => self.for_enum.extend((errors.count() == before).then(|| entry.name.into())),
        }
    }

    fn list_trait(&mut self, listed: Listed, errors: &mut Errors) {
        let name = text(&listed.written);
        if self.traits.iter().any(|earlier| text(&earlier.written) == name) {
            return errors.at(&listed.written, format!("`{name}` is listed twice; keep one"));
        }
        self.traits.push(listed);
    }

    fn add_override(&mut self, given: Override, errors: &mut Errors) {
        if self
            .overrides
            .iter()
            .any(|earlier| plain(&earlier.item) == plain(&given.item) && earlier.owner == given.owner)
        {
            return errors.at(&given.item, format!("`{}` is given twice; keep one", given.item));
        }
        self.overrides.push(given);
    }
}

/// Cuts the arguments at the comma before `enum`. That enum may hold commas of its own, and be half-typed.
fn split_off_enum(tokens: TokenStream, errors: &mut Errors) -> (TokenStream, Option<TokenStream>) {
    let mut tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let is_comma = |token: &TokenTree| is_punct(token, ',');
    let is_keyword = |token: &TokenTree| matches!(token, TokenTree::Ident(word) if word == "enum");
    let is_body =
        |token: &TokenTree| matches!(token, TokenTree::Group(body) if body.delimiter() == Delimiter::Brace);
    let Some(keyword) = tokens.iter().position(is_keyword) else {
        return (TokenStream::from_iter(tokens), None);
    };
    let mut item =
        tokens.split_off(tokens[..keyword].iter().rposition(is_comma).map_or(0, |comma| comma + 1));
    let after = item.split_off(item.iter().rposition(is_body).map_or(item.len(), |body| body + 1));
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
        "handler" => "`handler` goes on a variant; write `#[dispatch(handler = ..)]` there".to_owned(),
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

impl Override {
    pub(crate) fn names(&self, listed: &Listed, item: &Ident) -> bool {
        plain(&self.item) == plain(item)
            && self.owner.as_ref().is_none_or(|owner| plain(owner) == listed.name())
    }

    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let invalid =
            error_at(&input.cursor().token_stream(), "expected `method = path::to::function`".to_owned());
        let read = || {
            let (mut owner, mut item): (Option<Ident>, Ident) = (None, input.parse()?);
            if input.parse::<Option<Token![::]>>()?.is_some() {
                owner = Some(std::mem::replace(&mut item, input.parse()?));
            }
            input.parse::<Token![=]>()?;
            syn::Result::Ok(Self { owner, item, value: input.parse()? })
        };
        read().ok().filter(|given| is_value(&given.value)).ok_or(invalid)
    }
}
