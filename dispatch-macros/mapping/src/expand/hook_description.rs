//! A table as a `dispatch_core::hook::Description`.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Attribute, Expr, ExprLit, Lit, Meta};

use super::newtype::Target;
use super::writer::Writer;
use crate::model::{Fill, Output, Row};
use crate::parse::pattern::{Form, Pattern};
use crate::parse::variant::Variant;
use crate::spelling::Kind;
use support::docs::is_made_up;
use support::spans::generated;

impl Writer<'_> {
    pub(super) fn hook_description(&self, target: &Target) -> TokenStream {
        let (root, name, doc) = (self.root, &target.name, doc_text(&self.mapping.input.attrs));
        let (mut entries, mut rejects): (Vec<TokenStream>, Vec<TokenStream>) = (Vec::new(), Vec::new());
        if !self.declared.broken {
            let rows = self.table.rows.iter().zip(&self.mapping.variants);
            entries.extend(rows.map(|(row, variant)| self.hook_entry(row, variant)));
            rejects.extend(self.table.rejects.iter().map(|pattern| self.key(pattern)));
        }
        let ty = &self.ty;
        let domain = match self.declared.kind {
            Kind::Str => quote!(__Key::Any),
            _ => {
                quote!(__Key::Range(<#ty>::MIN as ::core::primitive::i128, <#ty>::MAX as ::core::primitive::i128))
            }
        };
        let ignoring_case = self.options.ignore_case.as_ref().map(|_| quote!(.ignoring_case()));
        let trimming = self.options.trim.as_ref().map(|_| quote!(.trimming()));
        quote!({
            use #root::hook::{Description as __Description, Entry as __Entry, Key as __Key, Output as __Output};
            __Description::new(#name, #doc, #domain, &[#(#entries),*], &[#(#rejects),*]) #ignoring_case #trimming
        })
    }

    fn hook_entry(&self, row: &Row, variant: &Variant<'_>) -> TokenStream {
        let (name, doc) = (&variant.name, doc_text(&variant.syntax.attrs));
        let accepts = row.arms.iter().map(|arm| self.key(&arm.pattern));
        let output = match (row.plain_output(), &row.output) {
            (Some(pattern), _) => {
                let key = self.key(pattern);
                quote!(Constant(#key))
            }
            // The description has no generic parameters.
            (None, Some(Output::Written(written))) if written.constant && !self.is_generic(&written.expr) => {
                let key = self.single_key(&self.outside_impl(&written.expr));
                quote!(Constant(#key))
            }
            (None, Some(Output::Captured(_))) => quote!(Captured),
            (None, Some(_)) => quote!(Computed),
            (None, None) => quote!(Missing),
        };
        let captures = row.arms.iter().any(|arm| {
            arm.takes_input() || arm.fills.iter().any(|fill| matches!(fill, Fill::InputOrDefault))
        });
        let capturing = captures.then(|| quote!(.capturing()));
        quote!(__Entry::new(#name, #doc, &[#(#accepts),*], __Output::#output) #capturing)
    }

    fn key(&self, pattern: &Pattern) -> TokenStream {
        match &pattern.form {
            Form::Fallback => quote!(__Key::Any),
            Form::Range { .. } => {
                let (low, high) = self.ends(pattern);
                let (low, high) = (self.as_i128(&low), self.as_i128(&high));
                quote!(__Key::Range(#low, #high))
            }
            _ => self.single_key(&self.value(pattern)),
        }
    }

    fn single_key(&self, value: &TokenStream) -> TokenStream {
        if self.declared.kind == Kind::Str {
            return quote!(__Key::Text(#value));
        }
        let number = self.as_i128(value);
        quote!(__Key::Number(#number))
    }

    /// The value first takes the table's type, in which `!0` or `1 << 31` has its meaning.
    fn as_i128(&self, value: &TokenStream) -> TokenStream {
        let (ty, value) = (&self.ty, generated(value));
        quote!(::core::convert::identity::<#ty>(#value) as ::core::primitive::i128)
    }
}

/// A doc comment as a constant expression, without its common indentation and outer blank lines.
fn doc_text(attributes: &[Attribute]) -> TokenStream {
    let mut lines: Vec<Line<'_>> = Vec::new();
    for attribute in attributes {
        match &attribute.meta {
            Meta::NameValue(doc) if doc.path.is_ident("doc") => match &doc.value {
                Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) if is_made_up(text) => {}
                Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => {
                    lines.extend(text.value().split('\n').map(|line| Line::Text(line.trim_end().to_owned())));
                }
                other => lines.push(Line::Macro(other)),
            },
            _ => {}
        }
    }
    let start = lines.iter().position(|line| !line.is_blank()).unwrap_or(0);
    let end = lines.iter().rposition(|line| !line.is_blank()).map_or(0, |last| last + 1);
    let indent = lines.iter().filter_map(Line::indent).min().unwrap_or(0);

    let (mut parts, mut text): (Vec<TokenStream>, String) = (Vec::new(), String::new());
    for (position, line) in lines[start..end].iter().enumerate() {
        if position > 0 {
            text.push('\n');
        }
        match line {
            Line::Text(line) => text.push_str(line.get(indent..).unwrap_or_default()),
            Line::Macro(call) => {
                let before = std::mem::take(&mut text);
                parts.push(quote!(#before, #call));
            }
        }
    }
    if parts.is_empty() { quote!(#text) } else { quote!(::core::concat!(#(#parts,)* #text)) }
}

enum Line<'a> {
    Text(String),
    /// Such as `include_str!(..)`, whose text only the compiler knows.
    Macro(&'a Expr),
}

impl Line<'_> {
    fn is_blank(&self) -> bool {
        matches!(self, Self::Text(text) if text.is_empty())
    }

    fn indent(&self) -> Option<usize> {
        let Self::Text(text) = self else { return None };
        text.find(|letter: char| letter != ' ' && letter != '\t')
    }
}
