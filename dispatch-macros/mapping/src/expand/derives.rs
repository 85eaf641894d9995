//! The traits in a table's `derive(..)`.

use proc_macro2::TokenStream;
use quote::quote;

use super::newtype::Target;
use super::owner::Owner;
use super::writer::Writer;
use crate::parse::derives::{Derive, Request};
use crate::spelling::Kind;

impl Writer<'_> {
    pub(super) fn derives(&self) -> TokenStream {
        let target = Target::new(self.mapping, self.declared);
        let mut out = self.newtype_conversions(&target);
        let mut hooked: Vec<&Request> = Vec::new();
        for request in self.mapping.granted(self.table) {
            match request.derive {
                Derive::FromStr => out.extend(self.parse_impl(&target)),
                Derive::Display => out.extend(self.display_impl(&target)),
                Derive::Serialize => out.extend(self.serialize_impl(&target)),
                Derive::Deserialize => out.extend(self.deserialize_impl(&target)),
                Derive::AsRef => out.extend(self.as_ref_impl(&target)),
                Derive::String => out.extend(self.string_conversions(&target)),
                _ => hooked.push(request),
            }
        }
        out.extend(self.hook(&hooked, &target));
        out
    }

    /// Reads `value` as the target. It is a `Result` with our own error, even if nothing can fail.
    pub(super) fn read_as_result(&self, target: &Target) -> TokenStream {
        let (owner, name) = (self.owner.qualifier(), self.own_inward_name());
        let mut read = quote!(#owner::#name(value));
        if self.table.propagates_errors() {
            let unknown = self.unknown_value();
            read = quote!(::core::result::Result::map_err(#read, |_| #unknown));
        }
        if self.table.can_fail_in() {
            return target.wrap_ok(&read);
        }
        let (read, error) = (target.wrap(&read), self.unknown_value_type());
        quote!(::core::result::Result::<_, #error>::Ok(#read))
    }

    fn parse_impl(&self, target: &Target) -> TokenStream {
        let (Owner { parameters, where_clause, .. }, owner) = (self.owner, self.owner.qualifier());
        let (Self { root, metadata, .. }, name) = (self, self.inward_name());
        let unknown = quote!(#root::UnknownValue::new(#metadata, #root::Excerpt::new(text)));
        let (mut error, convert) =
            (self.error_or(quote!(#root::UnknownValue<#root::Excerpt>)), self.error_conversion());
        let call = quote!(#owner::#name(value));
        let read = if self.table.can_fail_in() {
            target.wrap_ok(&call)
        } else {
            let read = target.wrap(&call);
            quote!(::core::result::Result::Ok(#read))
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
        let (ty, body) = (&target.ty, self.unless_broken(&body));
        quote! {
            impl #parameters ::core::str::FromStr for #ty #where_clause {
                type Err = #error;
                #[inline]
                fn from_str(value: &str) -> ::core::result::Result<Self, #error> { #body }
            }
        }
    }

    fn display_impl(&self, target: &Target) -> TokenStream {
        let (Owner { parameters, where_clause, .. }, owner) = (self.owner, self.owner.qualifier());
        let (ty, name, value) = (&target.ty, self.outward_name(), target.borrow(&quote!(self)));
        let body = self.unless_broken(&quote!(::core::fmt::Display::fmt(&#owner::#name(#value), f)));
        quote! {
            impl #parameters ::core::fmt::Display for #ty #where_clause {
                fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result { #body }
            }
        }
    }

    fn as_ref_impl(&self, target: &Target) -> TokenStream {
        let (Owner { parameters, where_clause, .. }, owner) = (self.owner, self.owner.qualifier());
        let (ty, name, value) = (&target.ty, self.outward_name(), target.borrow(&quote!(self)));
        let body = self.unless_broken(&quote!(#owner::#name(#value)));
        quote! {
            impl #parameters ::core::convert::AsRef<str> for #ty #where_clause {
                #[inline]
                fn as_ref(&self) -> &str { #body }
            }
        }
    }
}
