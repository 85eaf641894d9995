//! The errors for listed traits without `#[dispatch_enum]`, and what keeps them from causing more.

use proc_macro2::TokenStream;
use quote::quote;

use super::kind;
use crate::model::Dispatch;
use crate::rewrite::error_type;
use crate::standard::unannotated;
use support::spans::generated;

/// The compiler reports no missing method on a type that dereferences to an error.
pub(super) fn report(dispatch: &Dispatch) -> Option<TokenStream> {
    let mut errors = dispatch.unannotated.iter().map(|listed| unannotated(listed).into_compile_error());
    let (first, wrapper) = (error_type(&errors.next()?), &dispatch.wrapper);
    let ((generics, where_clause), arguments) =
        (wrapper.impl_generics(), wrapper.generics.split_for_impl().1);
    let body = quote!({
        type Target = __Reported;
        fn deref(&self) -> &__Reported {
            loop {}
        }
    });
    let generic = std::iter::once(&wrapper.name).chain(dispatch.arguments.set.as_ref().map(|set| &set.name));
    let (generic, kind) = (generic.map(|name| generated(name)), kind::name(dispatch).into_iter());
    Some(quote! {
        type __Reported = #first;
        #(#errors)*
        #(impl #generics ::core::ops::Deref for #generic #arguments #where_clause #body)*
        #(impl ::core::ops::Deref for #kind #body)*
    })
}
