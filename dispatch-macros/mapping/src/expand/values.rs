//! Patterns as values, and what fills a variant.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::parse::Parser;
use syn::{Block, Expr};

use super::external::bare_head;
use super::rebuild::Builder;
use super::writer::Writer;
use crate::model::{Arm, Fill, Incoming, Written};
use crate::parse::pattern::{Constant, End, Form, Pattern};
use crate::parse::variant::Field;
use crate::spelling::{self, Kind};
use support::fragments::with_turbofish;
use support::names::plain;
use support::spans::{generated, generated_at};
use support::tokens::first_span;

impl Writer<'_> {
    /// A plain pattern as an expression that needs no parentheses. A string or an integer is valid
    /// outside the enum's `impl` too.
    pub(super) fn value(&self, pattern: &Pattern) -> TokenStream {
        match &pattern.form {
            Form::Constant(constant) => self.constant(constant),
            Form::Discriminant { variant, .. } => self.discriminant_name(variant).into_token_stream(),
            Form::External(external) => {
                self.external_value(external, &Builder { root: None, bound: &ToTokens::to_token_stream })
            }
            _ => pattern.tokens.clone(),
        }
    }

    fn constant(&self, constant: &Constant) -> TokenStream {
        constant
            .item
            .as_ref()
            .map_or_else(|| generated(&self.outside_impl(&constant.expr)), ToTokens::to_token_stream)
    }

    pub(super) fn discriminant_name(&self, variant: &Ident) -> Ident {
        self.item_name(&format!("DISCRIMINANT_{}", plain(variant)))
    }

    /// One end of a range, as an expression or a pattern.
    pub(super) fn end(&self, end: &End) -> TokenStream {
        match end {
            End::Number(number) => number.tokens(Span::call_site()),
            End::Constant(constant) => self.constant(constant),
        }
    }

    /// The expression in `to(..)`, or in a `to_only` table.
    pub(super) fn written(&self, written: &Written) -> TokenStream {
        let expr = if self.declared.kind == Kind::External {
            self.external_expression(&written.expr)
        } else {
            written.expr.to_token_stream()
        };
        let (expr, doubtful) = (whole(&written.expr, expr), &written.doubtful);
        if doubtful.is_empty() { expr } else { quote!({ #(let _ = #doubtful;)* #expr }) }
    }

    /// The variant that an arm leads to, made of `value`: the input, or a reference to it.
    pub(super) fn arrival(&self, position: usize, arm: &Arm, by_reference: bool) -> TokenStream {
        if let Some(incoming) = &self.table.rows[position].incoming {
            return self.incoming(incoming, arm);
        }
        let variant = &self.mapping.variants[position];
        let fields =
            variant.fields.iter().zip(&arm.fills).map(|(field, fill)| self.fill(field, fill, by_reference));
        self.owner.construct(variant, &fields.collect::<Vec<TokenStream>>())
    }

    /// The expression in `from(..)`, in which a bare name may be one of the enum's variants.
    fn incoming(&self, Incoming { expr, .. }: &Incoming, arm: &Arm) -> TokenStream {
        let is_variant = |head: &Ident| self.mapping.variants.iter().any(|variant| variant.ident == head);
        let owner = &self.owner.path;
        let expr = if bare_head(expr).is_some_and(is_variant) {
            quote!(#owner::#expr)
        } else {
            whole(expr, quote!(#expr))
        };
        match &arm.pattern.binder {
            Some(binder) => quote!({ let #binder = value; #expr }),
            None => expr,
        }
    }

    fn fill(&self, field: &Field<'_>, fill: &Fill, by_reference: bool) -> TokenStream {
        let (root, span) = (self.root, generated_at(first_span(field.ty)));
        match fill {
            Fill::Input => match spelling::as_path(field.ty) {
                Some(cow) if self.declared.kind == Kind::Str && spelling::is_static_cow(field.ty) => {
                    let (cow, text) =
                        (generated(&with_turbofish(cow.clone())), self.convert(&quote!(value), field.ty));
                    quote!(#cow::Owned(#text))
                }
                _ => self.convert(&quote!(value), field.ty),
            },
            Fill::InputOrDefault => {
                let input = match self.declared.kind {
                    Kind::Str => quote!(Text),
                    _ if by_reference => quote!(Lent),
                    _ => quote!(Owned),
                };
                let ty = generated(field.ty);
                quote!(#root::__private::capture!(#ty, #input(value)))
            }
            Fill::Binding(name) => self.convert(name, field.ty),
            Fill::Default => quote_spanned!(span=> ::core::default::Default::default()),
        }
    }

    /// Converts what fills or leaves a field. A `const fn` cannot call `Into`.
    pub(super) fn convert(&self, value: &dyn ToTokens, field: &dyn ToTokens) -> TokenStream {
        if self.options.constant.is_some() {
            return value.to_token_stream();
        }
        quote_spanned!(generated_at(first_span(field))=> ::core::convert::Into::into(#value))
    }
}

/// The tokens of `expr`, for a place where a leading block would end it, as in `if a { 1 } else { 2 } * 10`.
fn whole(expr: &Expr, tokens: TokenStream) -> TokenStream {
    if matches!(expr, Expr::Lit(_) | Expr::Path(_)) {
        return tokens;
    }
    let statements = Block::parse_within.parse2(expr.to_token_stream());
    if statements.is_ok_and(|statements| statements.len() == 1) { tokens } else { quote!((#tokens)) }
}
