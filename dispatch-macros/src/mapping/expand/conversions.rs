//! `From` and `TryFrom`.

use proc_macro2::TokenStream;
use quote::quote;

use super::Writer;
use crate::mapping::model::Table;
use crate::mapping::parse::table::Kind;
use crate::support::text::text;

impl Writer<'_> {
    pub(super) fn conversions(&self) -> TokenStream {
        let converts = |table: &Table| !table.declared.has("no_from") && !table.declared.has("to_only");
        let same_type = |table: &Table| {
            table.declared.kind == self.declared.kind
                && (table.declared.kind != Kind::External || text(&table.declared.ty) == text(&self.ty))
        };
        let rivals = self.mapping.tables.iter().filter(|table| converts(table) && same_type(table)).count();
        if !converts(self.table) || rivals != 1 || self.declared.kind == Kind::Unknown {
            return TokenStream::new();
        }
        let (inward, outward) = (self.inward_conversions(), self.outward_conversions());
        quote!(#inward #outward)
    }

    fn inward_conversions(&self) -> TokenStream {
        let (name, input, owner, root) = (self.inward_name(), self.input_type(), &self.owner.ty, self.root);
        let fails = self.table.can_fail_in();
        let error = fails.then(|| self.unknown_value_type());
        let by_value = self.conversion(
            self.input_lifetime(),
            &input,
            owner,
            error.as_ref(),
            &quote!(Self::#name(value)),
        );
        let by_reference = match self.declared.kind {
            Kind::Int(_) => Some(self.conversion(
                None,
                &quote!(&#input),
                owner,
                error.as_ref(),
                &quote!(Self::#name(*value)),
            )),
            Kind::External if !self.table.consumes_input() => {
                let lifetime = self.input_lifetime().or_else(|| fails.then(|| quote!('__value)));
                let source = quote!(&#lifetime #input);
                let error = fails.then(|| quote!(#root::UnknownValue<#source>));
                let body = self.unless_broken(&self.matching(true));
                Some(self.conversion(lifetime, &source, owner, error.as_ref(), &body))
            }
            _ => None,
        };
        quote!(#by_value #by_reference)
    }

    fn outward_conversions(&self) -> TokenStream {
        let (name, owner, root) = (self.outward_name(), &self.owner.ty, self.root);
        let error = self.table.can_fail_out().then(|| quote!(#root::MissingValue));
        let (output, body) = (self.output_type(&quote!('__value)), quote!(value.#name()));
        if self.table.lends() {
            return self.conversion(
                Some(quote!('__value)),
                &quote!(&'__value #owner),
                &output,
                error.as_ref(),
                &body,
            );
        }
        let by_value = self.conversion(None, owner, &output, error.as_ref(), &body);
        let by_reference = self.conversion(None, &quote!(&#owner), &output, error.as_ref(), &body);
        quote!(#by_value #by_reference)
    }

    /// `From`, or `TryFrom` if there is an error.
    fn conversion(
        &self,
        lifetime: Option<TokenStream>,
        source: &TokenStream,
        target: &TokenStream,
        error: Option<&TokenStream>,
        body: &TokenStream,
    ) -> TokenStream {
        let (parameters, where_clause) = (self.parameters_with(lifetime), &self.owner.where_clause);
        match error {
            None => quote! {
                impl #parameters ::core::convert::From<#source> for #target #where_clause {
                    #[inline]
                    fn from(value: #source) -> Self { #body }
                }
            },
            Some(error) => quote! {
                impl #parameters ::core::convert::TryFrom<#source> for #target #where_clause {
                    type Error = #error;
                    #[inline]
                    fn try_from(value: #source) -> ::core::result::Result<Self, #error> { #body }
                }
            },
        }
    }

    /// The enum's generic parameters, after one more lifetime.
    pub(super) fn parameters_with(&self, lifetime: Option<TokenStream>) -> TokenStream {
        let Some(lifetime) = lifetime else { return self.owner.parameters.clone() };
        let rest = self.owner.parameters.clone().into_iter().skip(1);
        if self.owner.parameters.is_empty() { quote!(<#lifetime>) } else { quote!(<#lifetime, #(#rest)*) }
    }
}
