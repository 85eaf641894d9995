//! Reads the patterns after `table =` and `reject =`, by the type of the table.

use proc_macro2::{Delimiter, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use support::diagnostics::{Errors, error_at};
use support::text::text;
use support::tokens::{enclose, is_punct};
use syn::parse::Parser;
use syn::{Expr, ExprLit, ExprRange, Lit, Pat, PatIdent, RangeLimits};

use super::external::{ExternalPattern, not_a_pattern};
use super::pattern::{Constant, Form, Integer, Pattern, Range};
use super::table::Declaration;
use crate::number::{IntType, Interval, Number};
use crate::type_syntax::{self, TableType};
use crate::value_set::{Length, Scalar, ValueSet};

/// Reads the rows of one table.
pub(crate) struct RowReader<'t> {
    table: &'t Declaration,
    /// How many expressions have been given a `const`.
    named_expressions: usize,
}

impl<'t> RowReader<'t> {
    pub(crate) fn new(table: &'t Declaration) -> Self {
        Self { table, named_expressions: 0 }
    }

    /// The alternatives of a row, without those that it reports.
    pub(crate) fn read(&mut self, row: &TokenStream, errors: &mut Errors) -> Vec<Pattern> {
        if self.table.table_type != TableType::External {
            return self.read_values(row.clone(), errors);
        }
        let parse = Pat::parse_multi_with_leading_vert;
        match parse.parse2(row.clone()).or_else(|_| parse.parse2(with_ranges_enclosed(row.clone()))) {
            Ok(pattern) => self.read_external(pattern, errors),
            Err(_) => {
                errors.push(not_a_pattern(row));
                Vec::new()
            }
        }
    }

    fn read_external(&self, syntax: Pat, errors: &mut Errors) -> Vec<Pattern> {
        match syntax {
            Pat::Or(or) => {
                let mut patterns: Vec<Pattern> = Vec::new();
                for case in or.cases {
                    patterns.append(&mut self.read_external(case, errors));
                }
                patterns
            }
            Pat::Paren(inner) => self.read_external(*inner.pat, errors),
            Pat::Ident(PatIdent {
                ident, subpat: Some((_, inner)), by_ref: None, mutability: None, ..
            }) => bound_to(&ident, self.read_external(*inner, errors)),
            Pat::Wild(wild) => vec![Pattern::catch_all(wild.into_token_stream())],
            syntax => Vec::from_iter(errors.keep(self.read_one_external(syntax))),
        }
    }

    fn read_one_external(&self, syntax: Pat) -> syn::Result<Pattern> {
        let tokens: TokenStream = syntax.to_token_stream();
        let (external, mut values) = ExternalPattern::parse(syntax, self.table.type_name.as_deref())?;
        if let ValueSet::Sequence(elements) = &mut values {
            if type_syntax::is_array(&self.table.ty) {
                elements.length = Length::Fixed;
            }
        }
        Ok(Pattern::new(tokens, Form::External(Box::new(external)), values))
    }

    /// Strings and integers are expressions, between which `|` still means "or", as in a pattern.
    fn read_values(&mut self, row: TokenStream, errors: &mut Errors) -> Vec<Pattern> {
        let tokens: Vec<TokenTree> = row.clone().into_iter().collect();
        let alternatives: Vec<&[TokenTree]> = split_at_bars(&tokens);
        let mut patterns: Vec<Pattern> = Vec::new();
        if alternatives.iter().any(|alternative| alternative.is_empty()) {
            errors.at(&row, "a value is missing here; write `A | B`");
            return patterns;
        }
        for alternative in alternatives {
            patterns.append(&mut match alternative {
                [TokenTree::Ident(binder), at, value @ ..] if is_punct(at, '@') && !value.is_empty() => {
                    bound_to(binder, self.read_alternative(value, errors))
                }
                value => self.read_alternative(value, errors),
            });
        }
        patterns
    }

    /// One value, or several in parentheses.
    fn read_alternative(&mut self, value: &[TokenTree], errors: &mut Errors) -> Vec<Pattern> {
        match value {
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis && !is_tuple(value) => {
                self.read_values(group.stream(), errors)
            }
            _ => Vec::from_iter(errors.keep(self.read_value(value))),
        }
    }

    fn read_value(&mut self, value: &[TokenTree]) -> syn::Result<Pattern> {
        let expr: Expr = self.read_expression(value)?;
        let tokens: TokenStream = expr.to_token_stream();
        match (&expr, self.table.table_type) {
            (Expr::Infer(_), _) => Ok(Pattern::catch_all(tokens)),
            (Expr::Array(list), _) => Err(bars_were_meant(&tokens, &list.elems, &self.table.word)),
            (Expr::Tuple(list), _) => Err(bars_were_meant(&tokens, &list.elems, &self.table.word)),
            (Expr::Lit(ExprLit { lit: Lit::Str(key), .. }), TableType::Str) if key.suffix().is_empty() => {
                Ok(Pattern::key(tokens, key.value(), self.table))
            }
            (Expr::Range(range), TableType::Integer(ty)) => self.read_range(range, ty),
            (_, TableType::Integer(ty)) => Ok(match self.read_integer(&expr, ty)? {
                Integer::Literal(number) => Pattern::number(tokens, number),
                Integer::Constant(constant) => Pattern::unknown(tokens, Form::Constant(constant)),
            }),
            _ => Ok(Pattern::unknown(tokens, Form::Constant(self.read_constant(&expr)?))),
        }
    }

    fn read_expression(&self, value: &[TokenTree]) -> syn::Result<Expr> {
        // Most values are literals, which need no parser.
        if let [TokenTree::Literal(literal)] = value {
            return Ok(Expr::Lit(ExprLit { attrs: Vec::new(), lit: Lit::new(literal.clone()) }));
        }
        let written: TokenStream = quote!(#(#value)*);
        let has_attribute: bool = value.iter().any(|token| is_punct(token, '#'));
        match syn::parse2::<Expr>(written.clone()) {
            Ok(expr) if !has_attribute => Ok(expr),
            _ => Err(self.mismatch(&written)),
        }
    }

    fn read_range(&mut self, syntax: &ExprRange, ty: IntType) -> syn::Result<Pattern> {
        if syntax.start.is_none() && syntax.end.is_none() {
            return Err(self.mismatch(syntax));
        }
        let includes_end: bool = matches!(syntax.limits, RangeLimits::Closed(_));
        let mut range = Range { start: None, end: None, includes_end };
        if let Some(start) = &syntax.start {
            range.start = Some(self.read_integer(start, ty)?);
        }
        if let Some(end) = &syntax.end {
            range.end = Some(self.read_integer(end, ty)?);
        }
        let tokens: TokenStream = syntax.to_token_stream();
        Ok(match literal_interval(&range, ty) {
            Some(interval) => {
                Pattern::new(tokens, Form::Range(range), ValueSet::Scalars(Scalar::Integer, interval))
            }
            None => Pattern::unknown(tokens, Form::Range(range)),
        })
    }

    fn read_integer(&mut self, expr: &Expr, ty: IntType) -> syn::Result<Integer> {
        if let Expr::Paren(inner) = expr {
            return self.read_integer(&inner.expr, ty);
        }
        let Some((number, suffix)) = Number::parse(expr) else {
            return self.read_constant(expr).map(Integer::Constant);
        };
        if ty.holds(number) && (suffix.is_empty() || suffix == ty.name || ty.is_alias()) {
            return Ok(Integer::Literal(number));
        }
        let message = format!(
            "`{}` is no `{}`; write a number from {} to {}, or change the table's type",
            text(expr),
            ty.name,
            ty.min(),
            ty.max()
        );
        Err(error_at(expr, message))
    }

    fn read_constant(&mut self, expr: &Expr) -> syn::Result<Constant> {
        let item: Option<Ident> = match expr {
            Expr::Lit(_) | Expr::Range(_) | Expr::Infer(_) | Expr::Assign(_) | Expr::Let(_) => {
                return Err(self.mismatch(expr));
            }
            Expr::Path(path) if path.attrs.is_empty() => None,
            _ => {
                self.named_expressions += 1;
                let name = format!("__VALUE{}_{}", self.named_expressions, self.table.word);
                Some(Ident::new(&name, Span::call_site()))
            }
        };
        Ok(Constant { expr: expr.to_token_stream(), item })
    }

    fn mismatch(&self, found: &dyn ToTokens) -> syn::Error {
        let word: &str = &self.table.word;
        let source: String = text(found);
        let message = if self.table.table_type.is_integer() {
            format!(
                "table `{word}` holds integers, and `{source}` is not one; write a number, a range, a constant or `_`"
            )
        } else {
            format!(
                "table `{word}` holds strings, and `{source}` is not one; write a string literal, a constant or `_`"
            )
        };
        error_at(found, message)
    }
}

/// The patterns under `binder @`. One that has a binder of its own keeps it.
fn bound_to(binder: &Ident, mut patterns: Vec<Pattern>) -> Vec<Pattern> {
    for pattern in &mut patterns {
        pattern.binder.get_or_insert_with(|| binder.clone());
    }
    patterns
}

/// The numbers of a range, unless the compiler must work them out. Only it knows where an alias ends.
fn literal_interval(range: &Range, ty: IntType) -> Option<Interval> {
    let low: Number = match &range.start {
        Some(Integer::Literal(number)) => *number,
        None if !ty.is_alias() => ty.min(),
        _ => return None,
    };
    let high: Number = match &range.end {
        Some(Integer::Literal(number)) if range.includes_end => *number,
        Some(Integer::Literal(number)) => number.previous()?,
        None if !ty.is_alias() => ty.max(),
        _ => return None,
    };
    Some(Interval { low, high })
}

/// The tokens between the bars, of which one may lead. `||` is no bar.
fn split_at_bars(tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    let bar = |at: usize| match tokens.get(at) {
        Some(TokenTree::Punct(punct)) if punct.as_char() == '|' => Some(punct.spacing()),
        _ => None,
    };
    let starts_pair = |at: usize| bar(at) == Some(Spacing::Joint) && bar(at + 1).is_some();
    let mut parts: Vec<&[TokenTree]> = Vec::new();
    let mut start = usize::from(bar(0).is_some());
    for at in 1..tokens.len() {
        if bar(at).is_some() && !starts_pair(at) && !starts_pair(at - 1) {
            parts.push(&tokens[start..at]);
            start = at + 1;
        }
    }
    parts.push(&tokens[start..]);
    parts
}

/// `[..=0, rest]` as `[(..=0), rest]`. The compiler takes both, and syn only the second.
fn with_ranges_enclosed(tokens: TokenStream) -> TokenStream {
    let mut out = TokenStream::new();
    for token in tokens {
        let TokenTree::Group(group) = &token else {
            token.to_tokens(&mut out);
            continue;
        };
        let mut contents: TokenStream = with_ranges_enclosed(group.stream());
        if group.delimiter() == Delimiter::Bracket {
            contents = with_elements_enclosed(contents);
        }
        enclose(group.delimiter(), contents, group.span()).to_tokens(&mut out);
    }
    out
}

fn with_elements_enclosed(list: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = list.into_iter().collect();
    let mut elements: Vec<TokenStream> = Vec::new();
    for element in tokens.split(|token| is_punct(token, ',')) {
        elements.push(match element {
            [dot, _, _, ..] if is_punct(dot, '.') => quote!((#(#element)*)),
            _ => quote!(#(#element)*),
        });
    }
    quote!(#(#elements),*)
}

fn is_tuple(value: &[TokenTree]) -> bool {
    matches!(syn::parse2(quote!(#(#value)*)), Ok(Expr::Tuple(_)))
}

/// The error for `[a, b]`, `(a, b)` or `a, b`.
pub(crate) fn bars_were_meant<T: ToTokens>(
    place: &dyn ToTokens,
    values: impl IntoIterator<Item = T>,
    word: &str,
) -> syn::Error {
    let mut sources: Vec<String> = Vec::new();
    for value in values {
        sources.push(text(&value));
    }
    let row: String = if sources.is_empty() { "A | B".to_owned() } else { sources.join(" | ") };
    error_at(place, format!("alternatives are separated by `|`; write `{word} = {row}`"))
}
