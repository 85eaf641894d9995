//! `derive(Serialize, Deserialize)`, which need a feature of `dispatch-core`.

use proc_macro2::TokenStream;
use quote::quote;

use super::newtype::Target;
use super::owner::Owner;
use super::writer::Writer;
use crate::model::Mapping;
use crate::parse::derives::Derive;
use crate::spelling::Kind;
use support::diagnostics::error_at;

impl Writer<'_> {
    pub(super) fn serialize_impl(&self, target: &Target) -> TokenStream {
        let (root, owner, name) = (self.root, self.owner.qualifier(), self.own_outward_name());
        let (serde, value) = (quote!(#root::__private::serde), target.borrow(&quote!(self)));
        let mut value = quote!(#owner::#name(#value));
        if self.table.can_fail_out() {
            value = quote!(::core::result::Result::map_err(#value, <__S::Error as #serde::Error>::custom)?);
        }
        let body = self.unless_broken(&quote!(#serde::Serialize::serialize(&#value, serializer)));
        let code = serialize(self.owner, target, &serde, &body);
        quote!(#root::__private::if_serde!({ #code } else {});)
    }

    pub(super) fn deserialize_impl(&self, target: &Target) -> TokenStream {
        let (Self { root, metadata, .. }, read) = (self, self.read_as_result(target));
        let serde = quote!(#root::__private::serde);
        let function = if self.declared.kind == Kind::Str { quote!(read_str) } else { quote!(read_int) };
        let body = self.unless_broken(&quote!(#serde::#function(deserializer, #metadata, |value| #read)));
        let code = deserialize(self.owner, target, &serde, &body);
        quote!(#root::__private::if_serde!({ #code } else {});)
    }
}

/// One error for the whole enum if the feature is off, and impls through the user's own `serde`, so that
/// no use of the enum adds another. If there is no such crate, the compiler keeps quiet about that in a
/// module that has a `compile_error!`.
pub(super) fn feature_check(mapping: &Mapping<'_>, owner: &Owner) -> TokenStream {
    let (mut error, mut stand_ins): (Option<TokenStream>, TokenStream) = (None, TokenStream::new());
    for table in &mapping.tables {
        for request in mapping.granted(table).filter(|request| request.derive.is_serde()) {
            let token = &request.token;
            let message = format!(
                "`{token}` needs a feature; add `features = [\"serde\"]` to the `dispatch-core` dependency"
            );
            error.get_or_insert_with(|| error_at(token, message).into_compile_error());
            let write = if request.derive == Derive::Serialize { serialize } else { deserialize };
            stand_ins.extend(write(
                owner,
                &Target::new(mapping, &table.declared),
                &quote!(serde),
                &quote!(loop {}),
            ));
        }
    }
    let (root, Some(error)) = (&mapping.root, error) else { return TokenStream::new() };
    quote!(#root::__private::if_serde!({} else { mod __without_serde { use super::*; #error #stand_ins } });)
}

fn serialize(owner: &Owner, target: &Target, serde: &TokenStream, body: &TokenStream) -> TokenStream {
    let (Owner { parameters, where_clause, .. }, ty) = (owner, &target.ty);
    quote! {
        impl #parameters #serde::Serialize for #ty #where_clause {
            fn serialize<__S: #serde::Serializer>(&self, serializer: __S)
                -> ::core::result::Result<__S::Ok, __S::Error>
            {
                #body
            }
        }
    }
}

fn deserialize(owner: &Owner, target: &Target, serde: &TokenStream, body: &TokenStream) -> TokenStream {
    let (parameters, ty, where_clause) =
        (owner.parameters_with(Some(quote!('__de))), &target.ty, &owner.where_clause);
    quote! {
        impl #parameters #serde::Deserialize<'__de> for #ty #where_clause {
            fn deserialize<__D: #serde::Deserializer<'__de>>(deserializer: __D)
                -> ::core::result::Result<Self, __D::Error>
            {
                #body
            }
        }
    }
}
