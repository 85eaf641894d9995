//! A table's entry in `TABLES`.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};

use super::writer::Writer;
use crate::model::{Output, Row};
use crate::number::IntType;
use crate::parse::pattern::{Form, Pattern};
use crate::spelling::Kind;
use support::names::plain;
use support::spans::generated;
use support::text::text;
use support::tokens::mentions;

impl Writer<'_> {
    pub(super) fn description(&self) -> TokenStream {
        let (root, owner, name) = (self.root, plain(&self.mapping.input.ident), &self.declared.word);
        if self.declared.broken {
            return quote!(#root::Table::new(#owner, #name, &[], &[]));
        }
        if self.is_plain_list() {
            let (variants, keys) =
                (self.mapping.variants.iter().map(|variant| &variant.name), self.keys_name());
            let rows = quote!(#root::__private::rows(&[#(#variants),*], #keys));
            return quote!(#root::Table::new(#owner, #name, &#rows, &[]));
        }
        let rows = self.table.rows.iter().zip(&self.mapping.variants).filter(|(row, _)| !row.is_empty());
        let rows = rows.map(|(row, variant)| self.describe_row(row, &variant.name));
        let rejects = self.table.rejects.iter().map(|pattern| self.describe_pattern(pattern));
        quote!({
            use #root::{Row as __Row, Value as __Value};
            #root::Table::new(#owner, #name, &[#(#rows),*], &[#(#rejects),*])
        })
    }

    /// Whether the table has one key for each variant. Its rows are then built from the
    /// index's keys, which compiles faster than a second list of them.
    fn is_plain_list(&self) -> bool {
        let has_one_key = |row: &Row| row.arms.len() == 1 && matches!(row.output, Some(Output::Arm(_)));
        self.declared.kind == Kind::Str
            && !self.table.rows.is_empty()
            && self.table.rejects.is_empty()
            && self.table.rows.iter().all(has_one_key)
    }

    fn describe_row(&self, row: &Row, variant: &str) -> TokenStream {
        let accepts = row.arms.iter().map(|arm| self.describe_pattern(&arm.pattern));
        let output = match &row.output {
            Some(Output::Arm(_)) if row.arms.len() == 1 => return quote!(__Row::One(#variant, #(#accepts)*)),
            Some(Output::Arm(position) | Output::Rebuilt(position)) => {
                Some(self.describe_pattern(&row.arms[*position].pattern))
            }
            Some(Output::Automatic(pattern)) => Some(self.describe_pattern(pattern)),
            Some(Output::Captured(_)) => Some(quote!(__Value::Fallback)),
            // The metadata is a `static`, which cannot name a constant of a generic type.
            Some(Output::Written(written)) if written.constant && !self.is_generic(&written.expr) => {
                Some(self.describe_value(&self.outside_impl(&written.expr), &written.expr, false))
            }
            Some(Output::Written(written)) => Some(source(&written.expr)),
            None => None,
        };
        match output {
            Some(output) => quote!(__Row::OutAndIn(#variant, &[#output #(, #accepts)*])),
            None => quote!(__Row::In(#variant, &[#(#accepts),*])),
        }
    }

    pub(super) fn is_generic(&self, expr: &dyn ToTokens) -> bool {
        let generics = &self.mapping.input.generics;
        let parameters = generics.type_params().map(|parameter| &parameter.ident);
        let mut parameters = parameters.chain(generics.const_params().map(|parameter| &parameter.ident));
        parameters.any(|parameter| mentions(expr, "Self") || mentions(expr, &parameter.to_string()))
    }

    fn describe_pattern(&self, pattern: &Pattern) -> TokenStream {
        match &pattern.form {
            Form::Fallback => quote!(__Value::Fallback),
            Form::Range { .. } | Form::External(_) => source(&pattern.tokens),
            Form::Number(number) => {
                self.describe_value(&number.tokens(Span::call_site()), &pattern.tokens, true)
            }
            _ => self.describe_value(&self.value(pattern), &pattern.tokens, false),
        }
    }

    fn describe_value(
        &self,
        value: &TokenStream,
        written: &dyn ToTokens,
        is_unsuffixed: bool,
    ) -> TokenStream {
        let (variant, wide) = match self.declared.kind {
            Kind::Str => return quote!(__Value::Str(#value)),
            Kind::Int(IntType { bits: ..=64, signed: true, .. }) => (quote!(Signed), quote!(i64)),
            Kind::Int(IntType { bits: ..=64, signed: false, .. }) => (quote!(Unsigned), quote!(u64)),
            Kind::Int(ty) if ty.is_alias() => {
                let (root, ty, source) = (self.root, &self.ty, text(written));
                let bits = self.bits(value);
                return quote!(#root::__private::aliased_number(#bits, <#ty>::MIN != 0, <#ty>::BITS, #source));
            }
            _ => return source(written),
        };
        if is_unsuffixed || text(&self.ty) == text(&wide) {
            quote!(__Value::#variant(#value))
        } else {
            let (value, ty) = (generated(value), &self.ty);
            quote!(__Value::#variant(#value as #ty as ::core::primitive::#wide))
        }
    }
}

fn source(tokens: &dyn ToTokens) -> TokenStream {
    let source = text(tokens);
    quote!(__Value::Source(#source))
}
