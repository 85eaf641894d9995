//! The patterns of a row: `A | B`, `"key"`, `1..=9`, `Failed { reason }`, `code @ 500..`, `_`.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use syn::{ExprPath, Lit, LitChar};

use super::number::{IntType, Number};
use super::table::{Declaration, Kind};
use crate::mapping::MAX_KEYS;
use crate::support::diagnostics::{Errors, error_at};
use crate::support::names::{identifier, plain};
use crate::support::text::text;
use crate::support::tokens::{find_outside_angles, flatten, is_operator, is_punct, is_word, split, stream};

/// One alternative of a pattern.
pub(crate) struct Pattern {
    /// As the user wrote it; for an automatic row, as they would have.
    pub(crate) tokens: TokenStream,
    pub(crate) form: Form,
    /// The name in `name @ pattern`.
    pub(crate) binder: Option<Ident>,
}

pub(crate) enum Form {
    Fallback,
    Key(String),
    Number(Number),
    /// A string or integer whose value only the compiler knows.
    Constant,
    /// A discriminant that only the compiler can compute: `offset` variants after `base`.
    Discriminant {
        base: TokenStream,
        offset: usize,
    },
    Range {
        start: Option<End>,
        end: Option<End>,
        inclusive: bool,
    },
    External(Shape),
}

pub(crate) enum End {
    Number(Number),
    Constant(TokenStream),
}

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

impl Pattern {
    pub(crate) fn new(tokens: TokenStream, form: Form) -> Self {
        Self { tokens, form, binder: None }
    }

    /// Whether this is one value, which can also go out.
    pub(crate) fn is_plain(&self) -> bool {
        match &self.form {
            Form::Fallback | Form::Range { .. } => false,
            Form::External(shape) => !shape.open,
            _ => true,
        }
    }

    /// The lowest and highest number, if both are literals. They cross if the range is empty.
    pub(crate) fn bounds(&self, ty: IntType) -> Option<(Number, Number)> {
        let literal = |end: &End| if let End::Number(number) = end { Some(*number) } else { None };
        match &self.form {
            Form::Number(number) => Some((*number, *number)),
            Form::Range { start, end, inclusive } => {
                let low = start.as_ref().map_or(Some(ty.min()), literal)?;
                let high = end.as_ref().map_or(Some(ty.max()), literal)?;
                Some((low, if *inclusive || end.is_none() { high } else { high.previous()? }))
            }
            _ => None,
        }
    }

    /// The bounds of a literal or a range of literals, in a table of `char` or of an integer alias.
    pub(crate) fn literal_bounds(&self) -> Option<(Number, Number)> {
        let tokens = flatten(self.tokens.clone());
        let (start, end, inclusive) = split_range(&tokens).unwrap_or((&tokens, &tokens, true));
        let read = |end: &[TokenTree], open: Number| match end {
            [] => Some(open),
            [TokenTree::Literal(literal)] if literal.to_string().starts_with('\'') => {
                let letter = syn::parse2::<LitChar>(stream(end)).ok()?;
                Some(Number::Natural(u128::from(letter.value())))
            }
            _ => Number::parse(end).map(|(number, _)| number),
        };
        let (low, high) = (read(start, Number::Negative(i128::MIN))?, read(end, Number::Natural(u128::MAX))?);
        Some((low, if inclusive { high } else { high.previous()? }))
    }

    /// Every number within the bounds, unless there are too many to list.
    pub(crate) fn numbers(&self, ty: IntType) -> Option<Vec<Number>> {
        let (low, high) = self.bounds(ty)?;
        let numbers = std::iter::successors(Some(low), |number| number.next());
        let numbers: Vec<Number> = numbers.take_while(|number| *number <= high).take(MAX_KEYS + 1).collect();
        (numbers.len() <= MAX_KEYS).then_some(numbers)
    }
}

/// Reads the alternatives of a pattern, leaving out those that it reports.
pub(crate) fn parse_patterns(tokens: TokenStream, table: &Declaration, errors: &mut Errors) -> Vec<Pattern> {
    let mut patterns: Vec<Pattern> = Vec::new();
    let tokens = flatten(tokens);
    for alternative in errors.keep(alternatives(&tokens)).unwrap_or_default() {
        let (binder, rest) = match alternative {
            [TokenTree::Ident(name), at, rest @ ..] if is_punct(Some(at), '@') && !rest.is_empty() => {
                (Some(name), rest)
            }
            _ => (None, alternative),
        };
        let start = patterns.len();
        match rest {
            [TokenTree::Group(group)] if is_parenthesised(group) => {
                patterns.extend(parse_patterns(group.stream(), table, errors));
            }
            _ => patterns
                .extend(errors.keep(parse_form(rest, table)).map(|form| Pattern::new(stream(rest), form))),
        }
        for pattern in &mut patterns[start..] {
            pattern.binder = pattern.binder.take().or(binder.cloned());
        }
    }
    patterns
}

fn is_parenthesised(group: &Group) -> bool {
    let inner = flatten(group.stream());
    group.delimiter() == Delimiter::Parenthesis
        && !inner.is_empty()
        && find_outside_angles(&inner, &|at| is_punct(inner.get(at), ',')).is_none()
}

fn alternatives(tokens: &[TokenTree]) -> syn::Result<Vec<&[TokenTree]>> {
    let parts = split(&tokens[usize::from(is_punct(tokens.first(), '|'))..], '|');
    if parts.is_empty() || parts.iter().any(|part| part.is_empty()) || is_punct(tokens.last(), '|') {
        return Err(error_at(&stream(tokens), "a value is missing here; write `A | B`".to_owned()));
    }
    Ok(parts)
}

fn parse_form(tokens: &[TokenTree], table: &Declaration) -> syn::Result<Form> {
    let mismatch = |holds: &str, write: &str| {
        let (found, word) = (stream(tokens), &table.word);
        error_at(
            &found,
            format!("table `{word}` holds {holds}, and `{}` is not one; write {write}", text(&found)),
        )
    };
    match table.kind {
        _ if tokens.len() == 1 && is_word(tokens.first(), "_") => Ok(Form::Fallback),
        Kind::Str | Kind::Int(_) if is_path(tokens) || is_macro_call(tokens) => Ok(Form::Constant),
        Kind::Str => parse_key(tokens)
            .map(Form::Key)
            .ok_or_else(|| mismatch("strings", "a string literal, a constant or `_`")),
        Kind::Int(ty) => parse_integer(tokens, ty)?
            .ok_or_else(|| mismatch("integers", "a number, a range, a constant or `_`")),
        Kind::External | Kind::Unknown => {
            let mut shape = Shape::default();
            shape.read(tokens, true)?;
            Ok(Form::External(shape))
        }
    }
}

pub(crate) fn parse_key(tokens: &[TokenTree]) -> Option<String> {
    match tokens {
        [TokenTree::Literal(literal)] => match Lit::new(literal.clone()) {
            Lit::Str(key) if key.suffix().is_empty() => Some(key.value()),
            _ => None,
        },
        _ => None,
    }
}

fn parse_integer(tokens: &[TokenTree], ty: IntType) -> syn::Result<Option<Form>> {
    let Some((start, end, inclusive)) = split_range(tokens) else {
        return Ok(parse_number(tokens, ty)?.map(Form::Number));
    };
    let mut ends: [Option<End>; 2] = [None, None];
    for (slot, tokens) in ends.iter_mut().zip([start, end]) {
        *slot = match parse_number(tokens, ty)? {
            Some(number) => Some(End::Number(number)),
            None if is_path(tokens) => Some(End::Constant(stream(tokens))),
            None if tokens.is_empty() => None,
            None => return Ok(None),
        };
    }
    let [start, end] = ends;
    Ok(Some(Form::Range { start, end, inclusive }))
}

fn parse_number(tokens: &[TokenTree], ty: IntType) -> syn::Result<Option<Number>> {
    let Some((number, suffix)) = Number::parse(tokens) else { return Ok(None) };
    if ty.holds(number) && (suffix.is_empty() || suffix == ty.name) {
        return Ok(Some(number));
    }
    let (found, name) = (stream(tokens), ty.name);
    let message = format!(
        "`{}` is no `{name}`; write a number from {} to {}, or change the table's type",
        text(&found),
        ty.min(),
        ty.max()
    );
    Err(error_at(&found, message))
}

/// The two ends of a range, one of which may be empty, and whether it includes the last.
fn split_range(tokens: &[TokenTree]) -> Option<(&[TokenTree], &[TokenTree], bool)> {
    let dots = find_outside_angles(tokens, &|at| is_operator(tokens, at, ['.', '.']))?;
    let inclusive = is_operator(tokens, dots + 1, ['.', '=']);
    let (start, end) = (&tokens[..dots], &tokens[dots + 2 + usize::from(inclusive)..]);
    (!end.is_empty() || (!start.is_empty() && !inclusive)).then_some((start, end, inclusive))
}

pub(crate) fn is_path(tokens: &[TokenTree]) -> bool {
    !is_punct(tokens.first(), '#') && syn::parse2::<ExprPath>(stream(tokens)).is_ok()
}

pub(crate) fn is_literal(tokens: &[TokenTree]) -> bool {
    let unsigned = &tokens[usize::from(is_punct(tokens.first(), '-'))..];
    matches!(unsigned, [TokenTree::Literal(_)]) && syn::parse2::<Lit>(stream(tokens)).is_ok()
        || (tokens.len() == 1 && (is_word(tokens.first(), "true") || is_word(tokens.first(), "false")))
}

fn is_macro_call(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [.., TokenTree::Group(_)]) && syn::parse2::<syn::Macro>(stream(tokens)).is_ok()
}

impl Shape {
    /// Checks one alternative, and notes what it binds and tests.
    fn read(&mut self, tokens: &[TokenTree], is_head: bool) -> syn::Result<()> {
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
            self.open |= choices.len() > 1;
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
        "`{}` is not a pattern; write `Name`, `Name(field)`, `Name {{ field }}` or `_`, and put an expression in `to(..)`",
        text(&found)
    );
    error_at(&found, message)
}
