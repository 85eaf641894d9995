//! `to_t`, `try_to_t` and `t_values`.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::{ARRAY_THRESHOLD, Writer};
use crate::mapping::model::{Output, Row};
use crate::mapping::parse::pattern::Form;
use crate::mapping::parse::table::Kind;
use crate::mapping::parse::variant::{Field, Variant};
use crate::support::lifetimes::name_elided;
use crate::support::spans::generated_at;
use crate::support::tokens::first_span;

impl Writer<'_> {
    pub(super) fn outward_name(&self) -> Ident {
        self.name(if self.table.can_fail_out() { "try_to_" } else { "to_" }, "")
    }

    pub(super) fn outward(&self, table_doc: &str) -> TokenStream {
        let head = self.function_head(&self.outward_doc(table_doc));
        let (name, ty, root) = (self.outward_name(), self.output_type(&TokenStream::new()), self.root);
        let body = self
            .through_array()
            .unwrap_or_else(|| self.match_self(&|row, variant| self.outward_arm(row, variant, false)));
        if self.table.can_fail_out() {
            let has_values = self.table.rows.iter().any(|row| row.output.is_some());
            let body = if has_values { quote!(::core::result::Result::Ok(#body)) } else { body };
            quote!(#head #name(&self) -> ::core::result::Result<#ty, #root::MissingValue> { #body })
        } else {
            quote!(#head #name(&self) -> #ty { #body })
        }
    }

    /// The strings of a large table as an array, indexed by each variant's position.
    fn through_array(&self) -> Option<TokenStream> {
        if self.declared.kind != Kind::Str || self.table.rows.len() < ARRAY_THRESHOLD {
            return None;
        }
        let (mut keys, mut arms): (Vec<TokenStream>, Vec<TokenStream>) = (Vec::new(), Vec::new());
        for (row, variant) in self.table.rows.iter().zip(&self.mapping.variants) {
            let (pattern, position) =
                (self.owner.destructure(variant, &[]), Literal::usize_unsuffixed(keys.len()));
            let Some(key) = row.plain_output() else {
                arms.push(self.outward_arm(row, variant, true));
                continue;
            };
            keys.push(self.value(key));
            arms.push(quote!(#pattern => #position,));
        }
        let count = Literal::usize_unsuffixed(keys.len());
        (keys.len() >= ARRAY_THRESHOLD).then(|| {
            quote!({
                static __KEYS: [&str; #count] = [#(#keys),*];
                __KEYS[match self { #(#arms)* }]
            })
        })
    }

    /// One arm. With `leaves`, its value is returned at once rather than given to the `match`.
    fn outward_arm(&self, row: &Row, variant: &Variant<'_>, leaves: bool) -> TokenStream {
        let mut lints: Option<TokenStream> = None;
        let (pattern, value) = match (&row.output, row.plain_output()) {
            (_, Some(pattern)) => (self.owner.destructure(variant, &[]), self.value(pattern)),
            (Some(Output::Captured(position)), _) => {
                let field = &variant.fields[*position];
                (self.owner.destructure(variant, &[(*position, field.local.clone())]), self.captured(field))
            }
            (Some(Output::Written(written)), _) => {
                // A field counts as used when its name occurs, which it may in another role.
                lints = (!written.fields.is_empty())
                    .then(|| quote!(#[allow(unused_variables, clippy::used_underscore_binding)]));
                (self.owner.destructure(variant, &written.fields), self.expression(&written.expr))
            }
            _ => {
                let (root, metadata, name, pattern) =
                    (self.root, &self.metadata, &variant.name, self.owner.destructure(variant, &[]));
                let error = quote!(#root::MissingValue::new(#metadata, #name));
                return quote!(#pattern => return ::core::result::Result::Err(#error),);
            }
        };
        match leaves {
            false => quote!(#lints #pattern => #value,),
            true if self.table.can_fail_out() => {
                quote!(#lints #pattern => return ::core::result::Result::Ok(#value),)
            }
            true => quote!(#lints #pattern => return #value,),
        }
    }

    fn captured(&self, field: &Field<'_>) -> TokenStream {
        let local = &field.local;
        match self.declared.kind {
            Kind::Str if self.declared.has("const") => quote!(#local),
            Kind::Str => {
                let span = generated_at(first_span(field.ty));
                quote_spanned!(span=> ::core::convert::AsRef::<str>::as_ref(#local))
            }
            _ => self.convert(&quote!(*#local), field.ty),
        }
    }

    pub(super) fn values_function(&self) -> TokenStream {
        if !self.declared.has("values") {
            return TokenStream::new();
        }
        let body = self.match_self(&|row, variant| {
            let mut values: Vec<TokenStream> = Vec::new();
            for pattern in row.arms.iter().map(|arm| &arm.pattern) {
                match (&pattern.form, self.declared.kind) {
                    (Form::Fallback, _) => {}
                    (Form::Range { .. }, Kind::Int(ty)) => {
                        values.extend(
                            pattern
                                .numbers(ty)
                                .into_iter()
                                .flatten()
                                .map(|number| number.tokens(Span::call_site())),
                        );
                    }
                    _ => values.push(self.value(pattern)),
                }
            }
            let pattern = self.owner.destructure(variant, &[]);
            // Without `const`, a type that has a destructor would not live for `'static`.
            let slice = if self.declared.kind == Kind::External {
                quote!(const { &[#(#values),*] })
            } else {
                quote!(&[#(#values),*])
            };
            quote!(#pattern => #slice,)
        });
        let signature = self.values_signature();
        quote!(#signature { #body })
    }

    pub(super) fn values_signature(&self) -> TokenStream {
        let head = self.function_head(&format!(
            " Every value that table `{}` names for this variant.",
            self.declared.word
        ));
        let name = self.name("", "_values");
        let ty = if self.declared.kind == Kind::Str {
            quote!(&'static str)
        } else {
            name_elided(&self.ty, &quote!('static))
        };
        quote!(#head #name(&self) -> &'static [#ty])
    }

    fn match_self(&self, arm: &dyn Fn(&Row, &Variant<'_>) -> TokenStream) -> TokenStream {
        if self.mapping.variants.is_empty() {
            return quote!(match *self {});
        }
        let arms = self.table.rows.iter().zip(&self.mapping.variants).map(|(row, variant)| arm(row, variant));
        quote!(match self { #(#arms)* })
    }
}
