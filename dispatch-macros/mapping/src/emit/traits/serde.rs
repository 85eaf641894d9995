//! `derive(Serialize, Deserialize)`, which need a feature of `dispatch-core`.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use support::diagnostics::error_at;

use super::generics::parameters_with;
use super::newtype::{borrowed, read};
use crate::emit::Scope;
use crate::plan::Plan;
use crate::plan::owner::Owner;
use crate::plan::signatures::Function;
use crate::plan::traits::{Target, TraitImpl};
use crate::type_syntax::TableType;

/// An impl whose body is `Serialize::serialize(&Outcome::to_http(self), serializer)`.
pub(super) fn serialize(scope: Scope<'_>, target: &Target) -> TokenStream {
    let owner: &TokenStream = &scope.owner.qualifier;
    let Function { name, error, .. } = scope.table.to.innermost();
    let argument: TokenStream = borrowed(target, &quote!(self));
    let mut value: TokenStream = quote!(#owner::#name(#argument));
    if error.is_some() {
        value = quote!(__::Result::map_err(#value, <__S::Error as __::serde::Error>::custom)?);
    }
    let body: TokenStream = quote!(__::serde::Serialize::serialize(&#value, serializer));
    let code: TokenStream = serialize_impl(scope.owner, target, &quote!(__::serde), &body);
    quote!(__::if_serde!({ #code } else {});)
}

/// An impl whose body is `read_int(deserializer, &__TABLES[0], |value| Outcome::try_from_http(value))`.
pub(super) fn deserialize(scope: Scope<'_>, target: &Target) -> TokenStream {
    let function: TokenStream =
        if scope.table.table_type == TableType::Str { quote!(read_str) } else { quote!(read_int) };
    let metadata: &TokenStream = &scope.table.metadata;
    let read: TokenStream = read(scope, target);
    let body: TokenStream = quote!(__::serde::#function(deserializer, #metadata, |value| #read));
    let code: TokenStream = deserialize_impl(scope.owner, target, &quote!(__::serde), &body);
    quote!(__::if_serde!({ #code } else {});)
}

/// One error for the whole enum if the feature is off, and impls through the user's own `serde`, so that
/// no use of the enum adds another. If there is no such crate, the compiler keeps quiet about that in a
/// module that has a `compile_error!`.
///
/// `mod __without_serde { compile_error!(".."); impl serde::Serialize for Status { .. } }`
pub(crate) fn feature_check(plan: &Plan<'_>) -> Option<TokenStream> {
    let mut first_token: Option<&Ident> = None;
    let mut impls = TokenStream::new();
    for table in &plan.tables {
        for derived in &table.traits.impls {
            let (TraitImpl::Serialize(token) | TraitImpl::Deserialize(token)) = derived else { continue };
            first_token.get_or_insert(token);
            let write =
                if matches!(derived, TraitImpl::Serialize(_)) { serialize_impl } else { deserialize_impl };
            impls.extend(write(&plan.owner, &table.traits.target, &quote!(serde), &quote!(loop {})));
        }
    }
    let token: &Ident = first_token?;
    let message =
        format!("`{token}` needs a feature; add `features = [\"serde\"]` to the `dispatch-core` dependency");
    let error: TokenStream = error_at(token, message).into_compile_error();
    let module: TokenStream =
        quote!(mod __without_serde { use super::*; use ::core::result as __; #error #impls });
    Some(quote!(__::if_serde!({} else { #module });))
}

fn serialize_impl(
    owner: &Owner<'_>,
    target: &Target,
    serde: &TokenStream,
    body: &TokenStream,
) -> TokenStream {
    let Owner { parameters, where_clause, .. } = owner;
    let ty: &TokenStream = &target.ty;
    quote! {
        #[automatically_derived]
        impl #parameters #serde::Serialize for #ty #where_clause {
            fn serialize<__S: #serde::Serializer>(&self, serializer: __S) -> __::Result<__S::Ok, __S::Error> {
                #body
            }
        }
    }
}

fn deserialize_impl(
    owner: &Owner<'_>,
    target: &Target,
    serde: &TokenStream,
    body: &TokenStream,
) -> TokenStream {
    let parameters: TokenStream = parameters_with(owner, Some(&quote!('__de)));
    let where_clause: &TokenStream = &owner.where_clause;
    let ty: &TokenStream = &target.ty;
    quote! {
        #[automatically_derived]
        impl #parameters #serde::Deserialize<'__de> for #ty #where_clause {
            fn deserialize<__D: #serde::Deserializer<'__de>>(deserializer: __D) -> __::Result<Self, __D::Error> {
                #body
            }
        }
    }
}
