//! The traits in a table's `derive(..)`.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::{Owner, Writer};
use crate::mapping::parse::table::Kind;
use crate::support::diagnostics::error_at;

impl Writer<'_> {
    pub(super) fn derives(&self) -> TokenStream {
        type Derive<'w> = fn(&Writer<'w>) -> TokenStream;
        let derives: [(&str, Derive<'_>); 4] = [
            ("FromStr", Self::parse_impl),
            ("Display", Self::display_impl),
            ("Serialize", Self::serialize_impl),
            ("Deserialize", Self::deserialize_impl),
        ];
        let mut out = TokenStream::new();
        for (name, derive) in derives {
            let first_to_ask = self.mapping.tables.iter().find(|table| table.declared.has(name));
            let Some(token) = self.declared.option(name) else { continue };
            if !first_to_ask.is_some_and(|table| std::ptr::eq(table, self.table)) {
                continue;
            }
            let code = derive(self);
            if matches!(name, "FromStr" | "Display") {
                out.extend(code);
                continue;
            }
            let message = format!(
                "`{name}` needs a feature; add `features = [\"serde\"]` to the `dispatch-core` dependency"
            );
            let (root, error) = (self.root, error_at(token, message).into_compile_error());
            out.extend(quote!(#root::__private::if_serde!({ #code } else { #error });));
        }
        out
    }

    /// The body, unless the table is broken and it might not compile.
    pub(super) fn unless_broken(&self, body: &dyn ToTokens) -> TokenStream {
        if self.declared.broken { quote!(loop {}) } else { body.to_token_stream() }
    }

    /// Reads `value`, and gives a `Result` even if that cannot fail.
    fn read_as_result(&self) -> TokenStream {
        let name = self.inward_name();
        if self.table.can_fail_in() {
            quote!(Self::#name(value))
        } else {
            quote!(::core::result::Result::<_, ::core::convert::Infallible>::Ok(Self::#name(value)))
        }
    }

    fn parse_impl(&self) -> TokenStream {
        let Owner { parameters, ty, where_clause, .. } = self.owner;
        let (Self { root, metadata, .. }, read) = (self, self.read_as_result());
        let unknown = quote!(#root::UnknownValue<#root::Excerpt>);
        let (error, body) = match self.declared.kind {
            Kind::Str if self.table.can_fail_in() => (unknown, read),
            Kind::Str => (quote!(::core::convert::Infallible), read),
            _ => (
                unknown,
                quote! {
                    let found = value.parse().ok().and_then(|value| #read.ok());
                    found.ok_or_else(|| #root::UnknownValue::new(#metadata, #root::Excerpt::new(value)))
                },
            ),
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
        let (root, name) = (self.root, self.outward_name());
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
            (quote!(#root::__private::serde), self.parameters_with(Some(quote!('__de))));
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
