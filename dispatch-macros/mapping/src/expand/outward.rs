//! `to_t`, `try_to_t`, `into_t` and `t_values`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::positions::Positions;
use super::rebuild::Builder;
use super::writer::Writer;
use crate::model::{Arm, Fill, Output, Row};
use crate::parse::external::External;
use crate::parse::pattern::{Form, Pattern};
use crate::parse::variant::{Field, Variant};
use crate::spelling::Kind;
use support::lifetimes::name_elided;
use support::spans::{generated, generated_at};
use support::tokens::first_span;

impl Writer<'_> {
    pub(super) fn outward(&self, positions: &mut Positions) -> TokenStream {
        if !self.declared.has_way_out() {
            return TokenStream::new();
        }
        let (name, own_name, root) = (self.outward_name(), self.own_outward_name(), self.root);
        let (doc, ty) = (self.outward_doc(), self.output_type(&TokenStream::new()));
        let borrow = (!self.table.moves_out).then(|| quote!(&));
        let mut output = ty.clone();
        let mut body = self
            .through_array(positions)
            .unwrap_or_else(|| self.match_self(&|row, variant| self.outward_arm(row, variant)));
        if self.table.can_fail_out() {
            output = quote!(::core::result::Result<#ty, #root::MissingValue>);
            if self.table.rows.iter().any(|row| row.output.is_some()) {
                body = quote!(::core::result::Result::Ok(#body));
            }
        }
        let body = self.hosted(&quote!(self: #borrow Self), &output, None, body);
        let function = quote!(#own_name(#borrow self) -> #output { #body });
        if name == own_name {
            let head = self.function_head(&doc, self.table.is_const());
            return quote!(#head #function);
        }
        let (head, error, convert) =
            (self.function_head(&doc, false), self.outward_error(), self.error_conversion());
        quote! {
            #head #name(&self) -> ::core::result::Result<#ty, #error> {
                ::core::result::Result::map_err(Self::#own_name(self), |error| #convert(error))
            }
            #[inline]
            fn #function
        }
    }

    pub(super) fn outward_arm(&self, row: &Row, variant: &Variant<'_>) -> TokenStream {
        let mut lints: Option<TokenStream> = None;
        let (bound, value): (Vec<(usize, TokenStream)>, TokenStream) = match (&row.output, row.plain_output())
        {
            (_, Some(Pattern { form: Form::External(external), .. })) => {
                (Vec::new(), self.sent(external, &ToTokens::to_token_stream))
            }
            (_, Some(pattern)) => (Vec::new(), self.value(pattern)),
            (Some(Output::Captured(position)), _) => {
                let field = &variant.fields[*position];
                (vec![(*position, field.local.to_token_stream())], self.captured(field))
            }
            (Some(Output::Rebuilt(position)), _) => self.rebuilt(&row.arms[*position], variant),
            (Some(Output::Written(written)), _) => {
                if written.fields.iter().any(|(_, name)| name.to_string().starts_with('_')) {
                    lints = Some(quote!(#[allow(clippy::used_underscore_binding)]));
                }
                let by_reference = self.table.moves_out.then(|| quote!(ref));
                let bound =
                    written.fields.iter().map(|(position, name)| (*position, quote!(#by_reference #name)));
                (bound.collect(), self.written(written))
            }
            _ => {
                let (root, metadata, name, pattern) =
                    (self.root, &self.metadata, &variant.name, self.owner.any_of(variant));
                return quote!(#pattern => return ::core::result::Result::Err(#root::MissingValue::new(#metadata, #name)),);
            }
        };
        let pattern = self.owner.destructure(variant, &bound);
        quote!(#lints #pattern => #value,)
    }

    fn sent(&self, external: &External, bound: &dyn Fn(&Ident) -> TokenStream) -> TokenStream {
        self.external_value(
            external,
            &Builder { root: self.options.constant.is_none().then_some(self.root), bound },
        )
    }

    fn captured(&self, field: &Field<'_>) -> TokenStream {
        let local = &field.local;
        match self.declared.kind {
            Kind::Str if self.options.constant.is_some() => quote!(#local),
            Kind::Str => {
                quote_spanned!(generated_at(first_span(field.ty))=> ::core::convert::AsRef::<str>::as_ref(#local))
            }
            _ => self.convert(&quote!(*#local), field.ty),
        }
    }

    /// The fields to bind, and the arm's pattern with them moved back into its bindings.
    fn rebuilt(&self, arm: &Arm, variant: &Variant<'_>) -> (Vec<(usize, TokenStream)>, TokenStream) {
        let local = |position: usize| generated(&variant.fields[position].local);
        let moved = |position: usize| self.convert(&local(position), variant.fields[position].ty);
        let filled =
            (0..arm.fills.len()).filter(|at| matches!(arm.fills[*at], Fill::Input | Fill::Binding(_)));
        let bound: Vec<(usize, TokenStream)> = filled.map(|position| (position, local(position))).collect();
        let captured = arm.fills.iter().position(|fill| matches!(fill, Fill::Input));
        let from_field = |binding: &Ident| {
            let position =
                arm.fills.iter().position(|fill| matches!(fill, Fill::Binding(name) if name == binding));
            position.map(moved).unwrap_or_default()
        };

        let value = match (captured, arm.pattern.external()) {
            (None, Some(external)) => self.sent(external, &from_field),
            _ => captured.map(moved).unwrap_or_default(),
        };
        (bound, value)
    }

    pub(super) fn values_function(&self) -> TokenStream {
        if self.options.values.is_none() {
            return TokenStream::new();
        }
        let body = self.match_self(&|row, variant| {
            let mut values: Vec<TokenStream> = Vec::new();
            for pattern in row.arms.iter().map(|arm| &arm.pattern) {
                match &pattern.form {
                    Form::Fallback => {}
                    Form::Range { .. } => {
                        let numbers = pattern.numbers().unwrap_or_default();
                        values.extend(numbers.iter().map(|number| number.tokens(Span::call_site())));
                    }
                    _ => values.push(self.value(pattern)),
                }
            }
            let pattern = self.owner.any_of(variant);
            // Without `const`, a type that has a destructor would not live for `'static`.
            match self.declared.kind {
                Kind::External => quote!(#pattern => const { &[#(#values),*] },),
                _ => quote!(#pattern => &[#(#values),*],),
            }
        });
        let (signature, body) =
            (self.values_signature(), self.hosted(&quote!(self: &Self), &self.values_type(), None, body));
        quote!(#signature { #body })
    }

    pub(super) fn values_signature(&self) -> TokenStream {
        let doc = format!(" Every value that table `{}` names for this variant.", self.declared.word);
        let head = self.function_head(&doc, self.table.is_const() || self.declared.broken);
        let (name, ty) = (self.name("", "_values"), self.values_type());
        quote!(#head #name(&self) -> #ty)
    }

    fn values_type(&self) -> TokenStream {
        let ty = if self.declared.kind == Kind::Str { quote!(&str) } else { self.ty.clone() };
        name_elided(&quote!(&[#ty]), &quote!('static))
    }

    fn match_self(&self, arm: &dyn Fn(&Row, &Variant<'_>) -> TokenStream) -> TokenStream {
        if self.mapping.variants.is_empty() {
            return quote!(match *self {});
        }
        let arms = self.table.rows.iter().zip(&self.mapping.variants).map(|(row, variant)| arm(row, variant));
        quote!(match self { #(#arms)* })
    }
}
