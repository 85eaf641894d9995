//! The comma-separated lists inside attributes. Each entry parses on its own, so one mistake
//! hides no other.

use proc_macro2::{Delimiter, Ident, Punct, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Expr, LitStr, Meta, Pat, Path, Type};

use crate::diagnostics::{Errors, error_at, nearest, suggestion};
use crate::names::plain;
use crate::text::text;
use crate::tokens::is_punct;

/// `name`, `name: type`, `name = value` or `name(list)`.
pub struct Entry {
    pub name: Ident,
    pub word: String,
    pub argument: Argument,
}

pub enum Argument {
    None,
    Type(TokenStream),
    Value(TokenStream),
    List(TokenStream),
    /// Whatever else follows the name.
    Other(TokenStream),
}

impl Entry {
    pub fn parse(tokens: &[TokenTree]) -> syn::Result<Self> {
        let [TokenTree::Ident(name), rest @ ..] = tokens else {
            let found = stream(tokens);
            return Err(error_at(&found, format!("expected a name, found `{}`", text(&found))));
        };
        let argument = match rest {
            [] => Argument::None,
            [TokenTree::Group(list)] if list.delimiter() == Delimiter::Parenthesis => {
                Argument::List(list.stream())
            }
            [mark, ty @ ..] if is_punct(mark, ':') && !starts_path(rest) => Argument::Type(stream(ty)),
            [mark, value @ ..] if is_punct(mark, '=') && !value.is_empty() => Argument::Value(stream(value)),
            _ => Argument::Other(stream(rest)),
        };
        Ok(Self { name: name.clone(), word: plain(name), argument })
    }

    /// Checks that nothing follows the name.
    pub fn flag(&self, errors: &mut Errors) -> Ident {
        if let Argument::Type(extra)
        | Argument::Value(extra)
        | Argument::List(extra)
        | Argument::Other(extra) = &self.argument
        {
            let name = &self.name;
            errors.at(
                &quote!(#name #extra),
                format!("`{0}` takes no value; write `{0}`, then a comma", self.word),
            );
        }
        self.name.clone()
    }

    pub fn value(&self, example: &str, errors: &mut Errors) -> Option<TokenStream> {
        if let Argument::Value(value) = &self.argument {
            return Some(value.clone());
        }
        errors.at(&self.name, format!("`{0}` needs a value; write `{0} = {example}`", self.word));
        None
    }

    pub fn string(&self, example: &str, errors: &mut Errors) -> Option<LitStr> {
        let value = self.value(&format!("{example:?}"), errors)?;
        let string = syn::parse2::<LitStr>(value.clone()).ok().filter(|string| string.suffix().is_empty());
        if string.is_none() {
            errors.at(&value, format!("`{0}` takes a string; write `{0} = {example:?}`", self.word));
        }
        string
    }

    pub fn path(&self, example: &str, errors: &mut Errors) -> Option<Path> {
        let value = self.value(example, errors)?;
        let path = syn::parse2::<Path>(value.clone())
            .ok()
            .filter(|path| path.segments.iter().all(|segment| segment.ident != "Self"));
        if path.is_none() {
            errors
                .at(&value, format!("`{0}` takes a path without quotes; write `{0} = {example}`", self.word));
        }
        path
    }

    /// The contents of `name(..)`, which must not be empty.
    pub fn list(&self, example: &str, errors: &mut Errors) -> TokenStream {
        match &self.argument {
            Argument::List(list) if !list.is_empty() => return list.clone(),
            _ => errors.at(&self.name, format!("`{0}` takes a list; write `{0}({example})`", self.word)),
        }
        TokenStream::new()
    }

    /// Reports this entry if one of its name came before.
    pub fn is_repeated(&self, seen: &mut Vec<String>, errors: &mut Errors) -> bool {
        let repeated = seen.contains(&self.word);
        if repeated {
            errors.at(&self.name, format!("`{}` is given twice; keep one", self.word));
        }
        seen.push(self.word.clone());
        repeated
    }
}

/// The contents of each `#[name(..)]` among `attributes`.
pub fn attribute_lists(attributes: &[Attribute], name: &str, errors: &mut Errors) -> Vec<TokenStream> {
    let mut lists: Vec<TokenStream> = Vec::new();
    for attribute in attributes {
        match &attribute.meta {
            meta if !meta.path().is_ident(name) => {}
            Meta::List(list) if !list.tokens.is_empty() => lists.push(list.tokens.clone()),
            meta => errors.at(meta, format!("`{name}` needs options in parentheses: `#[{name}(..)]`")),
        }
    }
    lists
}

/// The entries of each `#[name(..)]` among `attributes`.
pub fn attribute_entries(attributes: &[Attribute], name: &str, errors: &mut Errors) -> Vec<Vec<Entry>> {
    attribute_lists(attributes, name, errors).into_iter().map(|list| entries(list, errors)).collect()
}

/// Reads options without values from each `#[name(..)]`, and gives the token of each `known` one.
/// A misspelt option counts as what it was meant to be, so that it causes no more errors.
pub fn flags<const N: usize>(
    attributes: &[Attribute],
    name: &str,
    known: [&str; N],
    place: &str,
    errors: &mut Errors,
) -> [Option<Ident>; N] {
    let mut given = [const { None }; N];
    let mut seen: Vec<String> = Vec::new();
    for entry in attribute_entries(attributes, name, errors).iter().flatten() {
        let word = entry.word.as_str();
        if !known.contains(&word) {
            errors
                .at(&entry.name, format!("unknown option `{word}` on {place}; {}", suggestion(word, &known)));
        } else if !entry.is_repeated(&mut seen, errors) {
            entry.flag(errors);
        }
        let meant = nearest(word, &known);
        if let Some(position) = known.iter().position(|option| Some(*option) == meant) {
            given[position] = Some(entry.name.clone());
        }
    }
    given
}

/// The entries of a list. A value stays tokens, since only its option knows what it should be.
pub fn entries(tokens: TokenStream, errors: &mut Errors) -> Vec<Entry> {
    let mut entries: Vec<Entry> = Vec::new();
    for run in entry_runs(tokens, errors) {
        entries.extend(errors.keep(Entry::parse(&run)));
    }
    entries
}

/// The tokens of each entry.
pub fn entry_runs(tokens: TokenStream, errors: &mut Errors) -> Vec<Vec<TokenTree>> {
    let is_whole = |run: &[TokenTree]| match Entry::parse(run).map(|entry| entry.argument) {
        Ok(Argument::Type(ty)) => syn::parse2::<Type>(ty).is_ok(),
        Ok(Argument::Value(value)) => {
            syn::parse2::<Expr>(value.clone()).is_ok()
                || syn::parse2::<Type>(value.clone()).is_ok()
                || Pat::parse_multi_with_leading_vert.parse2(value).is_ok()
        }
        _ => false,
    };
    runs(tokens, &is_whole, errors)
}

/// The elements of a list that `read` accepts. It must take all of an element's tokens.
pub fn list<T>(
    tokens: TokenStream,
    errors: &mut Errors,
    read: impl Fn(ParseStream<'_>) -> syn::Result<T>,
) -> Vec<T> {
    let parse = |run: &[TokenTree]| (&read).parse2(stream(run));
    let mut elements: Vec<T> = Vec::new();
    for run in runs(tokens, &|run| parse(run).is_ok(), errors) {
        if let Some(element) = errors.keep(parse(&run)) {
            elements.push(element);
        }
    }
    elements
}

/// Cuts a list into its elements, none of them empty. Whether a comma belongs to an element, as in
/// `Map<K, V>` or `|a, b| a`, is for `is_whole` to say.
fn runs(
    tokens: TokenStream,
    is_whole: &dyn Fn(&[TokenTree]) -> bool,
    errors: &mut Errors,
) -> Vec<Vec<TokenTree>> {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let mut rest: &[TokenTree] = &tokens;
    let mut runs: Vec<Vec<TokenTree>> = Vec::new();
    while let [first, ..] = rest {
        let end: usize = end_of_element(rest, is_whole);
        if end == 0 {
            errors.at(first, "nothing stands before this comma; remove it");
        } else {
            runs.push(rest[..end].to_vec());
        }
        rest = rest.get(end + 1..).unwrap_or_default();
    }
    runs
}

/// The position of the comma that ends the first element, or the length if none does.
fn end_of_element(tokens: &[TokenTree], is_whole: &dyn Fn(&[TokenTree]) -> bool) -> usize {
    let first_comma: usize = tokens.iter().position(|token| is_punct(token, ',')).unwrap_or(tokens.len());
    if !may_hold_comma(&tokens[..first_comma]) {
        return first_comma;
    }
    // The longest start that is one whole element wins.
    for end in (first_comma + 1..=tokens.len()).rev() {
        let can_end: bool = tokens.get(end).is_none_or(|token| is_punct(token, ','));
        if can_end && is_whole(&tokens[..end]) {
            return end;
        }
    }
    first_comma
}

/// Spares the parsers most elements: only `<`, or a `|` that could open a closure, hides a comma.
fn may_hold_comma(start: &[TokenTree]) -> bool {
    start.iter().any(|token| is_punct(token, '<'))
        || start.windows(2).any(|pair| is_punct(&pair[1], '|') && !matches!(pair[0], TokenTree::Literal(_)))
}

/// Whether the tokens start with `::`.
fn starts_path(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [TokenTree::Punct(first), second, ..] if first.spacing() == Spacing::Joint && is_punct(second, ':'))
}

/// A part of a token list. Its last mark is cut loose, or `0..` and `=>` would join to `0..=`.
fn stream(tokens: &[TokenTree]) -> TokenStream {
    let mut tokens = tokens.to_vec();
    if let Some(TokenTree::Punct(last)) = tokens.last_mut() {
        let span = last.span();
        *last = Punct::new(last.as_char(), Spacing::Alone);
        last.set_span(span);
    }
    tokens.into_iter().collect()
}

/// The path of `dispatch-core`, unless `crate = path` gave another.
pub fn crate_path(given: Option<&Path>) -> TokenStream {
    match given {
        None => quote!(::dispatch_core),
        Some(path) if path.leading_colon.is_some() => path.to_token_stream(),
        // In the 2015 edition a `use` would start at the crate's root. Generated code has this crate's edition.
        Some(path) => crate::spans::generated(path),
    }
}
