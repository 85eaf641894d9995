//! The user's doc comments, as text for `--help` and for schemas.

use proc_macro2::TokenStream;
use quote::quote;
use support::docs::is_made_up;
use syn::{Attribute, Expr, ExprLit, Lit, Meta};

enum Line<'a> {
    Text(String),
    /// Such as `include_str!(..)`, whose text only the compiler knows.
    Macro(&'a Expr),
}

/// A doc comment as a constant expression, without its common indentation and outer blank lines.
///
/// `"First line.\nSecond line."` or `concat!("First line.\n", include_str!("more.md"), "")`
pub(super) fn text(attributes: &[Attribute]) -> TokenStream {
    let all_lines: Vec<Line<'_>> = lines(attributes);
    let start: usize = all_lines.iter().position(is_filled).unwrap_or(0);
    let end: usize = all_lines.iter().rposition(is_filled).map_or(0, |last| last + 1);
    let lines: &[Line<'_>] = &all_lines[start..end];
    let indentation: usize = lines.iter().filter_map(indentation).min().unwrap_or(0);

    let mut parts: Vec<TokenStream> = Vec::new();
    let mut text = String::new();
    for (position, line) in lines.iter().enumerate() {
        if position > 0 {
            text.push('\n');
        }
        match line {
            Line::Text(line) => text.push_str(line.get(indentation..).unwrap_or_default()),
            Line::Macro(call) => {
                parts.push(quote!(#text, #call));
                text.clear();
            }
        }
    }
    if parts.is_empty() { quote!(#text) } else { quote!(::core::concat!(#(#parts,)* #text)) }
}

fn lines(attributes: &[Attribute]) -> Vec<Line<'_>> {
    let mut lines: Vec<Line<'_>> = Vec::new();
    for attribute in attributes {
        let Meta::NameValue(doc) = &attribute.meta else { continue };
        match &doc.value {
            _ if !doc.path.is_ident("doc") => {}
            Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) if is_made_up(text) => {}
            Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => {
                for line in text.value().split('\n') {
                    lines.push(Line::Text(line.trim_end().to_owned()));
                }
            }
            call => lines.push(Line::Macro(call)),
        }
    }
    lines
}

fn indentation(line: &Line<'_>) -> Option<usize> {
    let Line::Text(text) = line else { return None };
    text.find(|letter: char| letter != ' ' && letter != '\t')
}

fn is_filled(line: &Line<'_>) -> bool {
    !matches!(line, Line::Text(text) if text.is_empty())
}
