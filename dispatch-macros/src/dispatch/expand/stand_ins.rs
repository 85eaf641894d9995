//! What keeps a trait that could not be implemented from causing further errors.

use proc_macro2::TokenStream;
use quote::quote;

use super::kind;
use crate::dispatch::model::Dispatch;
use crate::dispatch::standard::unannotated;
use crate::support::spans::generated;

/// The compiler reports no missing method on a type that dereferences to an error. This error is one
/// that has been reported, so it shows only once.
pub(super) fn missing_methods(dispatch: &Dispatch) -> Option<TokenStream> {
    let error = unannotated(dispatch.unannotated.first()?).into_compile_error();
    let wrapper = &dispatch.wrapper;
    let ((generics, where_clause), arguments) =
        (wrapper.impl_generics(), wrapper.generics.split_for_impl().1);
    let body = quote!({ type Target = #error; fn deref(&self) -> &Self::Target { loop {} } });
    let generic = std::iter::once(&wrapper.name).chain(dispatch.arguments.set.as_ref().map(|set| &set.name));
    let (generic, kind) = (generic.map(|name| generated(name)), kind::name(dispatch).into_iter());
    Some(quote! {
        #(impl #generics ::core::ops::Deref for #generic #arguments #where_clause #body)*
        #(impl ::core::ops::Deref for #kind #body)*
    })
}
