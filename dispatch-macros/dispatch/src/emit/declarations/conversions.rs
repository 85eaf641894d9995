//! `From<Handler>` and `TryFrom<Wrapper>`.

use proc_macro2::TokenStream;
use quote::quote;

use crate::emit::variants::holding;
use crate::plan::code::{ImplHeader, Location};
use crate::plan::declarations::conversions::Conversion;

/// ```text
/// impl From<Circle> for AnyShape {
///     fn from(handler: Circle) -> Self { Self::Circle(handler) }
/// }
/// ```
pub(super) fn from(conversion: &Conversion, header: &ImplHeader) -> TokenStream {
    let ImplHeader { parameters, ty: wrapper, where_clause } = header;
    let ty = &conversion.ty;
    let location = Location { owner: quote!(Self), ..conversion.location.clone() };
    let wrapped = holding(&location, &quote!(handler));
    quote! {
        #[automatically_derived]
        impl #parameters ::core::convert::From<#ty> for #wrapper #where_clause {
            #[inline]
            fn from(handler: #ty) -> Self { #wrapped }
        }
    }
}

/// ```text
/// impl TryFrom<AnyShape> for Circle {
///     type Error = AnyShape;
///     fn try_from(wrapper: AnyShape) -> Result<Self, AnyShape> {
///         match wrapper { AnyShape::Circle(handler) => Ok(handler), other => Err(other) }
///     }
/// }
/// ```
pub(super) fn try_from(conversion: &Conversion, header: &ImplHeader) -> TokenStream {
    let ImplHeader { parameters, ty: wrapper, where_clause } = header;
    let ty = &conversion.ty;
    let pattern = holding(&conversion.location, &quote!(handler));
    quote! {
        #[automatically_derived]
        impl #parameters ::core::convert::TryFrom<#wrapper> for #ty #where_clause {
            type Error = #wrapper;
            #[inline]
            fn try_from(wrapper: #wrapper) -> ::core::result::Result<Self, #wrapper> {
                match wrapper {
                    #pattern => ::core::result::Result::Ok(handler),
                    other => ::core::result::Result::Err(other),
                }
            }
        }
    }
}
