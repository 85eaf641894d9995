//! A pattern of an external type, checked and summed up.

use proc_macro2::{Delimiter, Group, Ident, TokenTree};

use super::pattern::{alternatives, is_literal, is_macro_call, is_path, split_range};
use crate::support::diagnostics::error_at;
use crate::support::names::{identifier, plain};
use crate::support::text::text;
use crate::support::tokens::{flatten, is_operator, is_punct, is_word, split, stream};

/// What matters about a pattern of an external type.
#[derive(Default)]
pub(crate) struct Shape {
    /// The variant or constant at its head.
    pub(crate) head: Option<Ident>,
    /// The head stands without a path, so it belongs to the table's type.
    pub(crate) bare: bool,
    pub(crate) braced: bool,
    pub(crate) bindings: Vec<Ident>,
    /// It leaves something open, so it is no value that could go out.
    pub(crate) open: bool,
    /// It tests something below its head, so it may share that head with another pattern.
    pub(crate) tests_fields: bool,
}

impl Shape {
    /// Checks one alternative, and notes what it binds and tests.
    pub(super) fn read(&mut self, tokens: &[TokenTree], is_head: bool) -> syn::Result<()> {
        let is_end = |tokens: &[TokenTree]| tokens.is_empty() || is_literal(tokens) || is_path(tokens);
        if let Some((name, rest)) = binding(tokens).filter(|_| !is_head) {
            self.open = true;
            if !self.bindings.contains(name) {
                self.bindings.push(name.clone());
            }
            return if rest.is_empty() { Ok(()) } else { self.read(rest, false) };
        }
        match tokens {
            [hole] if is_word(Some(hole), "_") => self.open = true,
            _ if !is_head && is_rest(tokens) => self.open = true,
            _ if split_range(tokens).is_some_and(|(start, end, _)| is_end(start) && is_end(end)) => {
                (self.open, self.tests_fields) = (true, true);
            }
            _ if is_literal(tokens) || is_macro_call(tokens) => self.tests_fields = true,
            _ if is_path(tokens) => self.read_path(tokens, is_head),
            [ampersand, rest @ ..]
                if is_punct(Some(ampersand), '&') && split_range(rest).is_none() && !rest.is_empty() =>
            {
                self.read(rest, false)?;
            }
            [TokenTree::Group(list)] if list.delimiter() != Delimiter::Brace => self.read_fields(list)?,
            [path @ .., TokenTree::Group(fields)]
                if fields.delimiter() != Delimiter::Bracket
                    && is_path(path)
                    && !is_punct(path.first(), '<') =>
            {
                self.read_path(path, is_head);
                self.braced |= is_head && fields.delimiter() == Delimiter::Brace;
                self.read_fields(fields)?;
            }
            _ => return Err(not_a_pattern(tokens)),
        }
        Ok(())
    }

    fn read_path(&mut self, path: &[TokenTree], is_head: bool) {
        match path.last() {
            Some(TokenTree::Ident(name)) if is_head => {
                (self.head, self.bare) = (Some(name.clone()), path.len() == 1)
            }
            _ => self.tests_fields = true,
        }
    }

    fn read_fields(&mut self, group: &Group) -> syn::Result<()> {
        let tokens = flatten(group.stream());
        let fields = split(&tokens, ',');
        for (position, field) in fields.iter().enumerate() {
            let ends_list = position + 1 == fields.len() && !is_punct(tokens.last(), ',');
            let pattern = match field {
                [] => return Err(not_a_pattern(&[group.clone().into()])),
                _ if group.delimiter() != Delimiter::Brace => field,
                [member, colon, rest @ ..]
                    if is_punct(Some(colon), ':') && is_member(member) && !rest.is_empty() =>
                {
                    rest
                }
                _ if is_rest(field) && ends_list => field,
                _ if binding(field).is_some_and(|(_, rest)| rest.is_empty()) => field,
                _ => return Err(not_a_pattern(field)),
            };
            let choices = alternatives(pattern)?;
            self.open |= choices.len() > 1 || is_punct(pattern.first(), '|');
            for choice in choices {
                self.read(choice, false)?;
            }
        }
        Ok(())
    }
}

fn is_rest(tokens: &[TokenTree]) -> bool {
    tokens.len() == 2 && is_operator(tokens, 0, ['.', '.'])
}

fn is_member(token: &TokenTree) -> bool {
    syn::parse2::<syn::Member>(token.clone().into()).is_ok()
}

/// Reads `ref mut name @ rest`. As in Rust's own style, a name in upper case is no binding.
fn binding(mut tokens: &[TokenTree]) -> Option<(&Ident, &[TokenTree])> {
    for keyword in ["ref", "mut"] {
        tokens = &tokens[usize::from(is_word(tokens.first(), keyword))..];
    }
    let (name, rest) = match tokens {
        [TokenTree::Ident(name)] => (name, &[][..]),
        [TokenTree::Ident(name), at, rest @ ..] if is_punct(Some(at), '@') && !rest.is_empty() => {
            (name, rest)
        }
        _ => return None,
    };
    let word = plain(name);
    let is_name = identifier(&word, name.span()).is_some_and(|usable| usable == *name || usable == word);
    (is_name && !word.starts_with(char::is_uppercase)).then_some((name, rest))
}

fn not_a_pattern(tokens: &[TokenTree]) -> syn::Error {
    let found = stream(tokens);
    let message = format!(
        "`{}` is not a pattern; write `Name`, `Name(field)`, `Name {{ field }}` or `_`, \
         and put an expression in `to(..)`",
        text(&found)
    );
    error_at(&found, message)
}
