//! The patterns of a row: `A | B`, `"key"`, `1..=9`, `Failed { reason }`, `code @ 500..`, `_`.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use syn::{ExprPath, Lit, LitChar};

use super::external::Shape;
use super::number::{IntType, Number};
use super::table::{Declaration, Kind};
use crate::mapping::MAX_KEYS;
use crate::support::diagnostics::{Errors, error_at};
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

impl Pattern {
    pub(crate) fn new(tokens: TokenStream, form: Form) -> Self {
        Self { tokens, form, binder: None }
    }

    pub(crate) fn is_fallback(&self) -> bool {
        matches!(self.form, Form::Fallback)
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

pub(super) fn alternatives(tokens: &[TokenTree]) -> syn::Result<Vec<&[TokenTree]>> {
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
pub(super) fn split_range(tokens: &[TokenTree]) -> Option<(&[TokenTree], &[TokenTree], bool)> {
    let dots = find_outside_angles(tokens, &|at| is_operator(tokens, at, ['.', '.']))?;
    let inclusive = is_operator(tokens, dots + 1, ['.', '=']);
    let (start, end) = (&tokens[..dots], &tokens[dots + 2 + usize::from(inclusive)..]);
    (!end.is_empty() || (!start.is_empty() && !inclusive)).then_some((start, end, inclusive))
}

pub(crate) fn is_path(tokens: &[TokenTree]) -> bool {
    // Most patterns are literals, which need not pay for a parse that fails.
    !matches!(tokens, [TokenTree::Literal(_)])
        && !is_punct(tokens.first(), '#')
        && syn::parse2::<ExprPath>(stream(tokens)).is_ok()
}

pub(crate) fn is_literal(tokens: &[TokenTree]) -> bool {
    let unsigned = &tokens[usize::from(is_punct(tokens.first(), '-'))..];
    matches!(unsigned, [TokenTree::Literal(_)]) && syn::parse2::<Lit>(stream(tokens)).is_ok()
        || (tokens.len() == 1 && (is_word(tokens.first(), "true") || is_word(tokens.first(), "false")))
}

pub(super) fn is_macro_call(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [.., TokenTree::Group(_)]) && syn::parse2::<syn::Macro>(stream(tokens)).is_ok()
}
