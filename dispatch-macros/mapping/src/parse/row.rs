//! Reads what follows `table =`, by the kind of the table.

use proc_macro2::{Delimiter, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::Parser;
use syn::{Expr, ExprLit, ExprRange, Lit, Pat, RangeLimits};

use super::external::{External, not_a_pattern};
use super::pattern::{Constant, End, Form, Pattern};
use super::table::Declaration;
use crate::number::{IntType, Number};
use crate::spelling::{self, Kind};
use crate::tree::{Scalar, Tree};
use support::diagnostics::{Errors, error_at};
use support::text::text;
use support::tokens::{enclose, is_punct};

/// Reads the rows of one table.
pub(crate) struct RowReader<'t> {
    table: &'t Declaration,
    /// How many expressions have been given a `const`.
    items: usize,
}

impl<'t> RowReader<'t> {
    pub(crate) fn new(table: &'t Declaration) -> Self {
        Self { table, items: 0 }
    }

    /// The alternatives of a row, without those that it reports.
    pub(crate) fn read(&mut self, row: TokenStream, errors: &mut Errors) -> Vec<Pattern> {
        let mut patterns: Vec<Pattern> = Vec::new();
        if self.table.kind != Kind::External {
            self.read_values(row, None, &mut patterns, errors);
            return patterns;
        }
        let parse = Pat::parse_multi_with_leading_vert;
        match parse.parse2(row.clone()).or_else(|_| parse.parse2(with_ranges_enclosed(row.clone()))) {
            Ok(pattern) => self.read_external(pattern, None, &mut patterns, errors),
            Err(_) => errors.push(not_a_pattern(&row)),
        }
        patterns
    }

    fn read_external(
        &self,
        syntax: Pat,
        binder: Option<&Ident>,
        out: &mut Vec<Pattern>,
        errors: &mut Errors,
    ) {
        let tokens = syntax.to_token_stream();
        let pattern = match syntax {
            Pat::Or(or) => {
                return or.cases.into_iter().for_each(|case| self.read_external(case, binder, out, errors));
            }
            Pat::Paren(inner) => return self.read_external(*inner.pat, binder, out, errors),
            Pat::Ident(syn::PatIdent {
                ident,
                subpat: Some((_, inner)),
                by_ref: None,
                mutability: None,
                ..
            }) => {
                return self.read_external(*inner, Some(&ident), out, errors);
            }
            Pat::Wild(_) => Ok(Pattern::new(tokens, Form::Fallback, Tree::Any)),
            syntax => External::parse(syntax, self.table.type_name.as_deref()).map(|(external, mut tree)| {
                if let Tree::Sequence(elements) = &mut tree {
                    elements.is_slice &= !spelling::is_array(&self.table.ty);
                }
                Pattern::new(tokens, Form::External(Box::new(external)), tree)
            }),
        };
        out.extend(errors.keep(pattern).map(|pattern| Pattern { binder: binder.cloned(), ..pattern }));
    }

    /// Strings and integers are expressions, between which `|` still means "or", as in a pattern.
    fn read_values(
        &mut self,
        row: TokenStream,
        binder: Option<&Ident>,
        out: &mut Vec<Pattern>,
        errors: &mut Errors,
    ) {
        let tokens: Vec<TokenTree> = row.clone().into_iter().collect();
        let alternatives = alternatives(&tokens);
        if alternatives.iter().any(|alternative| alternative.is_empty()) {
            return errors.at(&row, "a value is missing here; write `A | B`");
        }
        for alternative in alternatives {
            let (binder, value) = match alternative {
                [TokenTree::Ident(name), TokenTree::Punct(at), value @ ..]
                    if at.as_char() == '@' && !value.is_empty() =>
                {
                    (Some(name), value)
                }
                _ => (binder, alternative),
            };
            match value {
                [TokenTree::Group(group)]
                    if group.delimiter() == Delimiter::Parenthesis && !is_list(value) =>
                {
                    self.read_values(group.stream(), binder, out, errors);
                }
                _ => {
                    let pattern = errors.keep(self.read_value(value));
                    out.extend(pattern.map(|pattern| Pattern { binder: binder.cloned(), ..pattern }));
                }
            }
        }
    }

    fn read_value(&mut self, value: &[TokenTree]) -> syn::Result<Pattern> {
        let written: TokenStream = value.iter().cloned().collect();
        let (expr, tokens) = match value {
            // Most values are literals, which need no parser.
            [TokenTree::Literal(literal)] => {
                (Expr::Lit(ExprLit { attrs: Vec::new(), lit: Lit::new(literal.clone()) }), written)
            }
            _ if value.iter().any(|token| is_punct(token, '#')) => return Err(self.mismatch(&written)),
            _ => {
                let expr = syn::parse2::<Expr>(written.clone()).map_err(|_| self.mismatch(&written))?;
                let tokens = expr.to_token_stream();
                (expr, tokens)
            }
        };
        match (&expr, self.table.kind) {
            (Expr::Infer(_), _) => Ok(Pattern::new(tokens, Form::Fallback, Tree::Any)),
            (Expr::Array(list), _) => Err(bars_were_meant(&tokens, &list.elems, &self.table.word)),
            (Expr::Tuple(list), _) => Err(bars_were_meant(&tokens, &list.elems, &self.table.word)),
            (Expr::Lit(ExprLit { lit: Lit::Str(key), .. }), Kind::Str) if key.suffix().is_empty() => {
                Ok(Pattern::key(tokens, key.value(), self.table.options.ignore_case.is_some()))
            }
            (Expr::Range(range), Kind::Int(ty)) => self.read_range(range, ty),
            (_, Kind::Int(ty)) => Ok(match self.read_integer(&expr, ty)? {
                End::Number(number) => Pattern::number(tokens, number),
                End::Constant(constant) => Pattern::opaque(tokens, Form::Constant(constant)),
            }),
            _ => Ok(Pattern::opaque(tokens, Form::Constant(self.read_constant(&expr)?))),
        }
    }

    fn read_range(&mut self, range: &ExprRange, ty: IntType) -> syn::Result<Pattern> {
        let inclusive = matches!(range.limits, RangeLimits::Closed(_));
        let mut read = |end: Option<&Expr>| end.map(|end| self.read_integer(end, ty)).transpose();
        let (start, end) = (read(range.start.as_deref())?, read(range.end.as_deref())?);
        let literal = |end: &Option<End>, open: Number| match end {
            // Only the compiler knows where an alias ends.
            None => Some(open).filter(|_| !ty.is_alias()),
            Some(End::Number(number)) => Some(*number),
            Some(End::Constant(_)) => None,
        };
        let high = match (&start, &end) {
            (None, None) => return Err(self.mismatch(range)),
            (_, Some(_)) if !inclusive => literal(&end, ty.max()).and_then(Number::previous),
            _ => literal(&end, ty.max()),
        };
        let bounds = literal(&start, ty.min()).zip(high);
        let (tokens, form) = (range.to_token_stream(), Form::Range { start, end, inclusive });
        Ok(match bounds {
            Some((low, high)) => Pattern::new(tokens, form, Tree::Range(Scalar::Integer, low, high)),
            None => Pattern::opaque(tokens, form),
        })
    }

    fn read_integer(&mut self, expr: &Expr, ty: IntType) -> syn::Result<End> {
        if let Expr::Paren(inner) = expr {
            return self.read_integer(&inner.expr, ty);
        }
        let Some((number, suffix)) = Number::parse(expr) else {
            return self.read_constant(expr).map(End::Constant);
        };
        if ty.holds(number) && (suffix.is_empty() || suffix == ty.name || ty.is_alias()) {
            return Ok(End::Number(number));
        }
        let (found, name, min, max) = (text(expr), ty.name, ty.min(), ty.max());
        let message = format!(
            "`{found}` is no `{name}`; write a number from {min} to {max}, or change the table's type"
        );
        Err(error_at(expr, message))
    }

    fn read_constant(&mut self, expr: &Expr) -> syn::Result<Constant> {
        let item = match expr {
            Expr::Lit(_) | Expr::Range(_) | Expr::Infer(_) | Expr::Assign(_) | Expr::Let(_) => {
                return Err(self.mismatch(expr));
            }
            Expr::Path(path) if path.attrs.is_empty() => None,
            _ => {
                self.items += 1;
                Some(Ident::new(&format!("__VALUE{}_{}", self.items, self.table.word), Span::call_site()))
            }
        };
        Ok(Constant { expr: expr.to_token_stream(), item })
    }

    fn mismatch(&self, found: &dyn ToTokens) -> syn::Error {
        let (holds, write) = match self.table.kind {
            Kind::Int(_) => ("integers", "a number, a range, a constant or `_`"),
            _ => ("strings", "a string literal, a constant or `_`"),
        };
        let word = &self.table.word;
        error_at(
            found,
            format!("table `{word}` holds {holds}, and `{}` is not one; write {write}", text(found)),
        )
    }
}

/// The tokens between the bars, of which one may lead. `||` is no bar.
fn alternatives(tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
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
    let enclosed = |element: &[TokenTree]| match element {
        [dot, _, _, ..] if is_punct(dot, '.') => quote!((#(#element)*)),
        _ => quote!(#(#element)*),
    };
    let regrouped = tokens.into_iter().map(|token| {
        let TokenTree::Group(group) = token else { return token };
        let mut contents = with_ranges_enclosed(group.stream());
        if group.delimiter() == Delimiter::Bracket {
            let tokens: Vec<TokenTree> = contents.into_iter().collect();
            let elements = tokens.split(|token| is_punct(token, ',')).map(enclosed);
            contents = quote!(#(#elements),*);
        }
        enclose(group.delimiter(), contents, group.span())
    });
    regrouped.collect()
}

fn is_list(value: &[TokenTree]) -> bool {
    matches!(syn::parse2(value.iter().cloned().collect()), Ok(Expr::Tuple(_)))
}

/// The error for `[a, b]`, `(a, b)` or `a, b`.
pub(crate) fn bars_were_meant<T: ToTokens>(
    place: &dyn ToTokens,
    values: impl IntoIterator<Item = T>,
    word: &str,
) -> syn::Error {
    let values: Vec<String> = values.into_iter().map(|value| text(&value)).collect();
    let row = if values.is_empty() { "A | B".to_owned() } else { values.join(" | ") };
    error_at(place, format!("alternatives are separated by `|`; write `{word} = {row}`"))
}
