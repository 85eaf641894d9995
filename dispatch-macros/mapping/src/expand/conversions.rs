//! `From` and `TryFrom`.

use proc_macro2::TokenStream;
use quote::quote;

use super::writer::Writer;
use crate::spelling::Kind;
use support::spans::generated;

/// `From`, or `TryFrom` if there is an error.
pub(super) struct Conversion {
    lifetime: Option<TokenStream>,
    source: TokenStream,
    target: TokenStream,
    error: Option<TokenStream>,
    predicate: Option<TokenStream>,
    body: TokenStream,
}

impl Conversion {
    pub(super) fn new(
        source: TokenStream,
        target: TokenStream,
        error: Option<TokenStream>,
        body: TokenStream,
    ) -> Self {
        Self { lifetime: None, source, target, error, predicate: None, body }
    }
}

impl Writer<'_> {
    /// Where nothing can fail, a misspelt type in `error = ..` would pass unseen.
    pub(super) fn error_check(&self) -> TokenStream {
        let (Some(error), false) = (&self.declared.error, self.table.can_fail()) else {
            return TokenStream::new();
        };
        let (name, error) = (self.item_name("error"), generated(error));
        quote!(fn #name(_: &#error) {})
    }

    pub(super) fn conversions(&self) -> TokenStream {
        if !self.converts {
            return TokenStream::new();
        }
        let mut conversions = self.inward_conversions();
        if self.declared.has_way_out() {
            conversions.extend(self.outward_conversions());
        }
        conversions.into_iter().map(|conversion| self.conversion(conversion)).collect()
    }

    fn inward_conversions(&self) -> Vec<Conversion> {
        let (name, input) = (self.inward_name(), self.input_type());
        let from = |source: TokenStream, body: TokenStream| Conversion {
            lifetime: self.input_lifetime(),
            source,
            target: self.owner.ty.clone(),
            error: self.table.can_fail_in().then(|| self.inward_error()),
            predicate: None,
            body,
        };
        let mut conversions = vec![from(input.clone(), quote!(Self::#name(value)))];
        match self.declared.kind {
            Kind::Int(_) => conversions.push(from(quote!(&#input), quote!(Self::#name(*value)))),
            Kind::External if !self.table.consumes_input() => conversions.push(self.borrowing_conversion()),
            _ => {}
        }
        conversions
    }

    /// From a reference to an external value, which its error then holds.
    fn borrowing_conversion(&self) -> Conversion {
        let (root, input, refuses) = (self.root, self.input_type(), self.table.can_refuse());
        let lifetime = self.input_lifetime().or_else(|| refuses.then(|| quote!('__value)));
        let source = quote!(&#lifetime #input);
        let unknown = quote!(#root::UnknownValue<#source>);
        let error = self.table.can_fail_in().then(|| self.error_or(unknown.clone()));
        // As a bound, it is asked for only where a reference is converted.
        let predicate = (refuses && self.declared.error.is_some())
            .then(|| quote!(#error: ::core::convert::From<#unknown>));
        let output =
            error.as_ref().map_or(quote!(Self), |error| quote!(::core::result::Result<Self, #error>));
        let body = self.hosted(
            &quote!(value: #source),
            &output,
            predicate.as_ref(),
            self.external_match_by_reference(),
        );
        Conversion { lifetime, source, target: self.owner.ty.clone(), error, predicate, body }
    }

    fn outward_conversions(&self) -> Vec<Conversion> {
        let (name, owner) = (self.outward_name(), &self.owner.ty);
        let from = |source: TokenStream, argument: TokenStream| Conversion {
            lifetime: self.table.lends().then(|| quote!('__value)),
            source,
            target: self.output_type(&quote!('__value)),
            error: self.table.can_fail_out().then(|| self.outward_error()),
            predicate: None,
            body: quote!(<#owner>::#name(#argument)),
        };
        if self.table.lends() {
            vec![from(quote!(&'__value #owner), quote!(value))]
        } else if self.table.moves_out {
            vec![from(quote!(#owner), quote!(value))]
        } else {
            vec![from(quote!(#owner), quote!(&value)), from(quote!(&#owner), quote!(value))]
        }
    }

    pub(super) fn conversion(
        &self,
        Conversion { lifetime, source, target, error, predicate, body }: Conversion,
    ) -> TokenStream {
        let (parameters, where_clause) =
            (self.owner.parameters_with(lifetime), self.owner.where_clause_with(predicate));
        let body = self.unless_broken(&body);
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
}
