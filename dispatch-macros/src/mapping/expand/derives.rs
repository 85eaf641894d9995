//! The traits in a table's `derive(..)`.

use proc_macro2::TokenStream;
use quote::quote;

use super::owner::Owner;
use super::writer::Writer;
use crate::mapping::parse::derives::Derive;
use crate::mapping::spelling::Kind;
use crate::support::diagnostics::error_at;

impl Writer<'_> {
    pub(super) fn derives(&self) -> TokenStream {
        let mut out = TokenStream::new();
        for (derive, token) in &self.declared.derives.0 {
            let first_to_ask =
                self.mapping.tables.iter().find(|table| table.declared.derives.token(*derive).is_some());
            if !first_to_ask.is_some_and(|table| std::ptr::eq(table, self.table)) {
                continue;
            }
            let code = match derive {
                Derive::FromStr => self.parse_impl(),
                Derive::Display => self.display_impl(),
                Derive::Serialize => self.serialize_impl(),
                Derive::Deserialize => self.deserialize_impl(),
            };
            if matches!(derive, Derive::FromStr | Derive::Display) {
                out.extend(code);
                continue;
            }
            let message = format!(
                "`{token}` needs a feature; add `features = [\"serde\"]` to the `dispatch-core` dependency"
            );
            let (root, error) = (self.root, error_at(token, message).into_compile_error());
            out.extend(quote!(#root::__private::if_serde!({ #code } else { #error });));
        }
        out
    }

    /// Reads `value` with our own error, and gives a `Result` even if that cannot fail.
    fn read_as_result(&self) -> TokenStream {
        let name = self.own_inward_name();
        if self.table.can_fail_in() {
            quote!(Self::#name(value))
        } else {
            quote!(::core::result::Result::<_, ::core::convert::Infallible>::Ok(Self::#name(value)))
        }
    }

    fn parse_impl(&self) -> TokenStream {
        let Owner { parameters, ty, where_clause, .. } = self.owner;
        let (Self { root, metadata, .. }, name) = (self, self.inward_name());
        let unknown = quote!(#root::UnknownValue::new(#metadata, #root::Excerpt::new(text)));
        let (mut error, convert) =
            (self.error_or(quote!(#root::UnknownValue<#root::Excerpt>)), self.error_conversion());
        let read = if self.table.can_fail_in() {
            quote!(Self::#name(value))
        } else {
            quote!(::core::result::Result::Ok(Self::#name(value)))
        };
        let body = if self.declared.kind == Kind::Str {
            if !self.table.can_fail_in() {
                error = quote!(::core::convert::Infallible);
            }
            read
        } else {
            // Our own error names the text, and so has one type for any input.
            let keeps_error = self.declared.error.is_some() || !self.table.can_fail_in();
            let read =
                if keeps_error { read } else { quote!(::core::result::Result::map_err(#read, |_| #unknown)) };
            let unknown = if self.declared.error.is_some() { quote!(#convert(#unknown)) } else { unknown };
            quote! {
                let text = value;
                match <str>::parse(text) {
                    ::core::result::Result::Ok(value) => #read,
                    ::core::result::Result::Err(_) => ::core::result::Result::Err(#unknown),
                }
            }
        };
        let body = self.unless_broken(&body);
        quote! {
            impl #parameters ::core::str::FromStr for #ty #where_clause {
                type Err = #error;
                #[inline]
                fn from_str(value: &str) -> ::core::result::Result<Self, #error> { #body }
            }
        }
    }

    fn display_impl(&self) -> TokenStream {
        let Owner { parameters, ty, where_clause, .. } = self.owner;
        let name = self.outward_name();
        let body = self.unless_broken(&quote!(::core::fmt::Display::fmt(&Self::#name(self), f)));
        quote! {
            impl #parameters ::core::fmt::Display for #ty #where_clause {
                fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result { #body }
            }
        }
    }

    fn serialize_impl(&self) -> TokenStream {
        let Owner { parameters, ty, where_clause, .. } = self.owner;
        let (root, name) = (self.root, self.own_outward_name());
        let serde = quote!(#root::__private::serde);
        let unwrap =
            self.table.can_fail_out().then(|| quote!(.map_err(<__S::Error as #serde::Error>::custom)?));
        let body =
            self.unless_broken(&quote!(#serde::Serialize::serialize(&Self::#name(self) #unwrap, serializer)));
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

    fn deserialize_impl(&self) -> TokenStream {
        let Owner { ty, where_clause, .. } = self.owner;
        let (Self { root, metadata, .. }, read) = (self, self.read_as_result());
        let (serde, parameters) =
            (quote!(#root::__private::serde), self.owner.parameters_with(Some(quote!('__de))));
        let function = if self.declared.kind == Kind::Str { quote!(read_str) } else { quote!(read_int) };
        let body = self.unless_broken(&quote!(#serde::#function(deserializer, #metadata, |value| #read)));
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
}
