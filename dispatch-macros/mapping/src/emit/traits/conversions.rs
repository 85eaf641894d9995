//! `From` and `TryFrom`.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::generics::{parameters_with, where_clause_with};
use crate::emit::external::host::{HostedFunction, hosted};
use crate::emit::functions::result_type;
use crate::emit::{Scope, way_in};
use crate::plan::conversions::{Argument, Conversion, ConversionBody, Header};
use crate::plan::owner::Owner;

/// `impl From<Insurer> for Clearance { fn from(value: Insurer) -> Self { Self::from_insurer(value) } }`
pub(super) fn of_the_table(scope: Scope<'_>, Conversion { header, body }: &Conversion<'_>) -> TokenStream {
    let body: TokenStream = match body {
        ConversionBody::In(passed) => call(&quote!(Self), &scope.table.from.public.name, *passed),
        ConversionBody::Out(passed) => call(&scope.owner.qualifier, &scope.table.to.public.name, *passed),
        ConversionBody::Match(matched) => {
            let source: &TokenStream = &header.source;
            let function = HostedFunction {
                parameter: quote!(value: #source),
                output: result_type(&quote!(Self), header.error.as_ref()),
                predicate: header.predicate.as_ref(),
                body: way_in::body(scope, matched),
            };
            hosted(scope, function)
        }
    };
    conversion(scope.owner, header, &body)
}

fn call(qualifier: &TokenStream, function: &Ident, argument: Argument) -> TokenStream {
    match argument {
        Argument::AsItIs => quote!(#qualifier::#function(value)),
        Argument::Borrowed => quote!(#qualifier::#function(&value)),
        Argument::Dereferenced => quote!(#qualifier::#function(*value)),
    }
}

/// The impl of `From` or `TryFrom`, whose `body` knows the source as `value`.
pub(crate) fn conversion(owner: &Owner<'_>, header: &Header, body: &TokenStream) -> TokenStream {
    let Header { source, target, error, lifetime, predicate } = header;
    let parameters: TokenStream = parameters_with(owner, lifetime.as_ref());
    let where_clause: TokenStream = where_clause_with(owner, predicate.as_ref());
    match error {
        None => quote! {
            #[automatically_derived]
            impl #parameters __::From<#source> for #target #where_clause {
                #[inline]
                fn from(value: #source) -> Self { #body }
            }
        },
        Some(error) => quote! {
            #[automatically_derived]
            impl #parameters __::TryFrom<#source> for #target #where_clause {
                type Error = #error;
                #[inline]
                fn try_from(value: #source) -> __::Result<Self, #error> { #body }
            }
        },
    }
}
