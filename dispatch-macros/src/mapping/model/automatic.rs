//! The rows that `by_name` and `by_discriminant` give a variant.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Fields;

use crate::mapping::parse::external::Shape;
use crate::mapping::parse::number::{IntType, Number};
use crate::mapping::parse::pattern::{Form, Pattern};
use crate::mapping::parse::table::{Declaration, Kind};
use crate::mapping::parse::variant::Variant;
use crate::support::diagnostics::Errors;
use crate::support::names::identifier;
use crate::support::tokens::{flatten, keep_precedence};

/// Walks the variants of one table in order, counting discriminants as the compiler does.
pub(super) struct Automatic<'t> {
    table: &'t Declaration,
    discriminant: Discriminant,
}

enum Discriminant {
    Known(Option<Number>),
    Computed { base: TokenStream, offset: usize },
}

impl<'t> Automatic<'t> {
    pub(super) fn new(table: &'t Declaration) -> Self {
        Self { table, discriminant: Discriminant::Known(Some(Number::Negative(-1))) }
    }

    pub(super) fn advance_to(&mut self, variant: &Variant<'_>) {
        match (&variant.syntax.discriminant, &mut self.discriminant) {
            (Some((_, expr)), _) => {
                let base = keep_precedence(expr.to_token_stream());
                self.discriminant = match Number::parse(&flatten(base.clone())) {
                    Some((number, _)) => Discriminant::Known(Some(number)),
                    None => Discriminant::Computed { base, offset: 0 },
                };
            }
            (None, Discriminant::Known(number)) => *number = number.and_then(Number::next),
            (None, Discriminant::Computed { offset, .. }) => *offset += 1,
        }
    }

    pub(super) fn pattern(&self, variant: &Variant<'_>, errors: &mut Errors) -> Option<Pattern> {
        match self.table.kind {
            Kind::Int(ty) if self.table.has("by_discriminant") => self.by_discriminant(variant, ty, errors),
            Kind::Str | Kind::External if self.table.by_name() => self.by_name(variant, errors),
            _ => None,
        }
    }

    fn by_discriminant(&self, variant: &Variant<'_>, ty: IntType, errors: &mut Errors) -> Option<Pattern> {
        match &self.discriminant {
            Discriminant::Known(Some(number)) if ty.holds(*number) => {
                Some(Pattern::new(number.tokens(variant.ident.span()), Form::Number(*number)))
            }
            Discriminant::Known(number) => {
                let (number, table) = ((*number)?, &self.table.word);
                let message = format!(
                    "the discriminant of `{}` is {number}, which is no `{}`; \
                     widen table `{table}`, or write `{table} = number` here",
                    variant.name, ty.name
                );
                errors.at(variant.ident, message);
                None
            }
            Discriminant::Computed { base, offset } => {
                let form = Form::Discriminant { base: base.clone(), offset: *offset };
                let (ident, ty) = (variant.ident, Ident::new(ty.name, variant.ident.span()));
                Some(Pattern::new(quote_spanned!(ident.span()=> #ident as #ty), form))
            }
        }
    }

    fn by_name(&self, variant: &Variant<'_>, errors: &mut Errors) -> Option<Pattern> {
        let (span, table) = (variant.ident.span(), &self.table.word);
        let Some(name) = self.table.naming.apply(&variant.name) else {
            let message = format!(
                "stripping leaves nothing of the name `{}`; write `{table} = ..` or `skip({table})` here",
                variant.name
            );
            errors.at(variant.ident, message);
            return None;
        };
        if self.table.kind == Kind::Str {
            let mut key = Literal::string(&name);
            key.set_span(span);
            return Some(Pattern::new(key.into_token_stream(), Form::Key(name)));
        }
        let Some(head) = identifier(&name, span) else {
            let message = format!(
                "`{}` is renamed to {name:?}, which cannot name a variant or constant; \
                 change the naming options of table `{table}`",
                variant.name
            );
            errors.at(variant.ident, message);
            return None;
        };
        let bindings: Vec<Ident> =
            variant.fields.iter().filter(|field| !field.default).map(|field| field.local.clone()).collect();
        let rest = (bindings.len() < variant.fields.len()).then(|| quote_spanned!(span=> , ..));
        let tokens = match variant.syntax.fields {
            _ if self.table.has("to_only") => quote!(#head),
            Fields::Unit => quote!(#head),
            // Braces fit an external variant of any shape, should it have no such field.
            _ if bindings.is_empty() && !variant.fields.is_empty() => quote_spanned!(span=> #head { .. }),
            Fields::Named(_) => quote_spanned!(span=> #head { #(#bindings),* #rest }),
            Fields::Unnamed(_) => quote_spanned!(span=> #head(#(#bindings),* #rest)),
        };
        let open = !variant.fields.is_empty() && !self.table.has("to_only");
        Some(Pattern::new(
            tokens,
            Form::External(Shape { head: Some(head), bare: true, bindings, open, ..Shape::default() }),
        ))
    }
}
