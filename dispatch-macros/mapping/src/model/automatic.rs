//! The rows that `by_name` and `by_discriminant` give a variant.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::parse::Parser;
use syn::{Fields, Pat};

use super::discriminant::Discriminant;
use super::expression::Incoming;
use crate::number::IntType;
use crate::parse::external::External;
use crate::parse::pattern::{Form, Pattern};
use crate::parse::table::Declaration;
use crate::parse::variant::{Field, Variant};
use crate::spelling::Kind;
use support::diagnostics::{Errors, error_at};
use support::names::identifier;

/// What one table gives one variant that has no row of its own.
pub(super) struct Automatic<'t> {
    pub(super) table: &'t Declaration,
    pub(super) discriminant: Discriminant<'t>,
}

impl Automatic<'_> {
    /// `incoming` is the variant's `from(..)`, which decides what is bound.
    pub(super) fn pattern(
        &self,
        variant: &Variant<'_>,
        incoming: Option<&Incoming>,
        errors: &mut Errors,
    ) -> Option<Pattern> {
        match self.table.kind {
            Kind::Int(ty) if self.table.options.by_discriminant.is_some() => {
                self.by_discriminant(variant, ty, errors)
            }
            Kind::Str | Kind::External if self.table.by_name() => {
                errors.keep(self.by_name(variant, incoming))
            }
            _ => None,
        }
    }

    fn by_discriminant(&self, variant: &Variant<'_>, ty: IntType, errors: &mut Errors) -> Option<Pattern> {
        let ident = variant.ident;
        match self.discriminant {
            Discriminant::Known(number) if ty.holds(number) => {
                Some(Pattern::number(number.tokens(ident.span()), number))
            }
            Discriminant::Known(number) => {
                let table = &self.table.word;
                let message = format!(
                    "the discriminant of `{}` is {number}, which is no `{}`; \
                     widen table `{table}`, or write `{table} = number` here",
                    variant.name, ty.name
                );
                errors.at(ident, message);
                None
            }
            Discriminant::Overflowed => None,
            Discriminant::After(base, offset) => {
                let form =
                    Form::Discriminant { variant: ident.clone(), base: base.to_token_stream(), offset };
                let ty = Ident::new(
                    self.table.type_name.as_deref().unwrap_or(ty.name).trim_start_matches("r#"),
                    ident.span(),
                );
                Some(Pattern::opaque(quote_spanned!(ident.span()=> #ident as #ty), form))
            }
        }
    }

    fn by_name(&self, variant: &Variant<'_>, incoming: Option<&Incoming>) -> syn::Result<Pattern> {
        let (span, table) = (variant.ident.span(), &self.table.word);
        let Some(name) = self.table.naming.apply(&variant.name) else {
            let message = format!(
                "stripping leaves nothing of the name `{}`; write `{table} = ..` or `skip({table})` here",
                variant.name
            );
            return Err(error_at(variant.ident, message));
        };
        if self.table.kind == Kind::Str {
            let mut key = Literal::string(&name);
            key.set_span(span);
            return Ok(Pattern::key(key.into_token_stream(), name, self.table.options.ignore_case.is_some()));
        }
        let Some(head) = identifier(&name, span) else {
            let message = format!(
                "`{}` is renamed to {name:?}, which cannot name a variant or constant; \
                 change the naming options of table `{table}`",
                variant.name
            );
            return Err(error_at(variant.ident, message));
        };
        let (fields, bindings) = self.fields(variant, incoming);
        let tokens = quote!(#head #fields);
        let (external, tree) = External::parse(Pat::parse_single.parse2(tokens.clone())?, None)?;
        Ok(Pattern::new(tokens, Form::External(Box::new(External { bindings, ..external })), tree))
    }

    /// What follows the name in the pattern of an external variant, and the bindings in that.
    fn fields(&self, variant: &Variant<'_>, incoming: Option<&Incoming>) -> (TokenStream, Vec<Ident>) {
        let span = variant.ident.span();
        let binding = |field: &&Field<'_>| match incoming {
            Some(incoming) => incoming.binding(&field.local),
            None => Some(field.local.clone()),
        };
        let passed: Vec<&Field<'_>> = variant.fields.iter().filter(|field| !field.default).collect();
        let bindings: Vec<Ident> = passed.iter().filter_map(binding).collect();
        let rest = (bindings.len() < variant.fields.len()).then(|| quote_spanned!(span=> , ..));
        // Braces fit an external variant of any shape, but no constant.
        let any_shape = quote_spanned!(span=> { .. });
        let is_tag = !self.table.has_way_out() && !self.table.naming.gives_constants();
        let tokens = match variant.syntax.fields {
            _ if !self.table.has_way_in() => return (TokenStream::new(), Vec::new()),
            _ if bindings.is_empty() && (is_tag || !variant.fields.is_empty()) => any_shape,
            Fields::Unit => TokenStream::new(),
            Fields::Named(_) => quote_spanned!(span=> { #(#bindings),* #rest }),
            Fields::Unnamed(_) => {
                let elements =
                    passed.iter().map(|field| binding(field).map_or(quote!(_), |name| quote!(#name)));
                quote_spanned!(span=> (#(#elements),* #rest))
            }
        };
        (tokens, bindings)
    }
}
