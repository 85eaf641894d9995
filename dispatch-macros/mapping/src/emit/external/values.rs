//! External values on the way out: a pattern as the expression that it matches, and the user's own expressions.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use support::walk::{self, Parts, Visitor};
use syn::punctuated::Punctuated;
use syn::{Expr, Pat, PatReference, PatSlice, Path, Token};

use super::host;
use super::patterns::{QuietPaths, with_head};
use crate::emit::outcomes::passed;
use crate::parse::external::is_binding;
use crate::plan::arms::Passed;
use crate::plan::external::Head;
use crate::plan::way_out::{Brackets, ExternalValue};

/// `__Event::Failed { reason: Into::into(reason) }`, from the pattern `Failed { reason }`.
pub(crate) fn value(ExternalValue { pattern, fields, brackets }: &ExternalValue<'_>) -> TokenStream {
    let mut syntax: Pat = pattern.syntax.clone();
    walk::pattern(&mut QuietPaths, &mut syntax);
    match (&pattern.head, &syntax) {
        (Head::AsWritten, Pat::Slice(_)) if *brackets == Brackets::Reference => {
            let array: TokenStream = part(&syntax, fields, *brackets);
            quote!(&#array)
        }
        (Head::Hosted(name), Pat::TupleStruct(tuple)) => {
            let values: Vec<Option<TokenStream>> =
                parts(&tuple.elems, fields, *brackets).into_iter().map(Some).collect();
            host::tuple(name, &values)
        }
        (head, Pat::Ident(name)) => borrowed_if_needed(head, with_head(head, name.to_token_stream())),
        (head, _) => borrowed_if_needed(head, with_head(head, part(&syntax, fields, *brackets))),
    }
}

/// `const { &Source::Local }`, in a table of `&Source`.
fn borrowed_if_needed(head: &Head, value: TokenStream) -> TokenStream {
    if matches!(head, Head::Bare { is_behind_reference: true, .. }) {
        quote!(const { &#value })
    } else {
        value
    }
}

/// A part of the pattern as a value. What it leaves out with `..` is left out here too.
fn part(pattern: &Pat, fields: &[(Ident, Passed)], brackets: Brackets) -> TokenStream {
    match pattern {
        Pat::Ident(name) if is_binding(name) => {
            match fields.iter().find(|(binding, _)| *binding == name.ident) {
                Some((_, field)) => passed(field),
                None => name.ident.to_token_stream(),
            }
        }
        Pat::Paren(inner) => part(&inner.pat, fields, brackets),
        Pat::Reference(PatReference { mutability, pat, .. }) => {
            let inner: TokenStream = part(pat, fields, Brackets::Array);
            quote!(&#mutability #inner)
        }
        Pat::Tuple(tuple) => {
            let values: Vec<TokenStream> = parts(&tuple.elems, fields, brackets);
            quote_spanned!(tuple.paren_token.span=> (#(#values,)*))
        }
        Pat::Slice(slice) => elements(slice, fields, brackets),
        Pat::TupleStruct(tuple) => {
            let path: &Path = &tuple.path;
            let values: Vec<TokenStream> = parts(&tuple.elems, fields, brackets);
            quote_spanned!(tuple.paren_token.span=> #path(#(#values),*))
        }
        Pat::Struct(record) => {
            let path: &Path = &record.path;
            let mut members: Vec<TokenStream> = Vec::new();
            for field in &record.fields {
                let member = &field.member;
                let value: TokenStream = part(&field.pat, fields, brackets);
                members.push(quote_spanned!(record.brace_token.span=> #member: #value));
            }
            quote_spanned!(record.brace_token.span=> #path { #(#members),* })
        }
        _ => pattern.to_token_stream(),
    }
}

fn parts(
    patterns: &Punctuated<Pat, Token![,]>,
    fields: &[(Ident, Passed)],
    brackets: Brackets,
) -> Vec<TokenStream> {
    let mut values: Vec<TokenStream> = Vec::new();
    for pattern in patterns {
        if !matches!(pattern, Pat::Rest(_)) {
            values.push(part(pattern, fields, brackets));
        }
    }
    values
}

/// `[1, 2]`, or `Elements::pick([1, 2], const { &[1, 2] })`.
fn elements(slice: &PatSlice, fields: &[(Ident, Passed)], brackets: Brackets) -> TokenStream {
    let values: Vec<TokenStream> = parts(&slice.elems, fields, Brackets::Array);
    let array: TokenStream = quote_spanned!(slice.bracket_token.span=> [#(#values),*]);
    let is_constant = |element: &Pat| match element {
        Pat::Ident(name) => !is_binding(name),
        _ => matches!(element, Pat::Lit(_) | Pat::Path(_)),
    };
    if brackets == Brackets::Inferred && slice.elems.iter().all(is_constant) {
        return quote!(__::Elements::pick(#array, const { &#array }));
    }
    array
}

/// `__Event::Code(*_0)`, from the user's `Code(*_0)`.
pub(crate) fn expression(expr: &Expr, head: &Head) -> TokenStream {
    let mut expr: Expr = expr.clone();
    walk::expr(&mut QuietLongPaths, &mut expr);
    if let (Head::Hosted(name), Expr::Call(call)) = (head, &expr) {
        let arguments: Vec<Option<TokenStream>> =
            call.args.iter().map(|argument| Some(quote!(#argument))).collect();
        return host::tuple(name, &arguments);
    }
    let qualified: TokenStream = with_head(head, expr.to_token_stream());
    if matches!(expr, Expr::Path(_) | Expr::Call(_) | Expr::Struct(_)) {
        borrowed_if_needed(head, qualified)
    } else {
        qualified
    }
}

/// In an expression, a lone name may be a local, whose span is its meaning.
struct QuietLongPaths;

impl Visitor for QuietLongPaths {
    fn path(&mut self, path: &mut Path) -> Parts {
        if path.segments.len() > 1 { QuietPaths.path(path) } else { Parts::Skip }
    }
}
