//! `derive(FromStr, Display, AsRef)`.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::newtype::{borrowed, wrapped_result};
use crate::emit::Scope;
use crate::emit::functions::with_users_error;
use crate::plan::owner::Owner;
use crate::plan::signatures::Function;
use crate::plan::traits::Target;
use crate::type_syntax::TableType;

/// ```text
/// impl FromStr for Clearance {
///     type Err = UnknownValue<Excerpt>;
///     fn from_str(value: &str) -> Result<Self, UnknownValue<Excerpt>> { Clearance::try_from_wire(value) }
/// }
/// ```
pub(super) fn from_str(scope: Scope<'_>, target: &Target) -> TokenStream {
    let Owner { parameters, qualifier, where_clause, .. } = scope.owner;
    let function: &Function = &scope.table.from.public;
    let name: &Ident = &function.name;
    let mut body: TokenStream = wrapped_result(target, function, &quote!(#qualifier::#name(value)));
    let mut error: TokenStream = scope.table.error_or(&quote!(__::UnknownValue<__::Excerpt>));
    if function.error.is_none() {
        body = quote!(__::Ok(#body));
    }
    if scope.table.table_type != TableType::Str {
        body = parse_integer(scope, &body);
    } else if function.error.is_none() {
        error = quote!(__::Infallible);
    }
    let ty: &TokenStream = &target.ty;
    quote! {
        #[automatically_derived]
        impl #parameters __::FromStr for #ty #where_clause {
            type Err = #error;
            #[inline]
            fn from_str(value: &str) -> __::Result<Self, #error> { #body }
        }
    }
}

/// Runs `read` on the number that the string `value` spells.
///
/// `parse_and_read(&__TABLES[0], value, |value| Light::try_from_code(value))`
fn parse_integer(scope: Scope<'_>, read: &TokenStream) -> TokenStream {
    let metadata: &TokenStream = &scope.table.metadata;
    if scope.table.users_error.is_none() {
        // Our own error names the text, and so has one type for any input.
        return quote!(__::parse_and_read(#metadata, value, |value| #read));
    }
    let parsed: TokenStream = with_users_error(scope.table, &quote!(__::parse(#metadata, value)));
    quote!(__::Result::and_then(#parsed, |value| #read))
}

/// `impl Display for Clearance { fn fmt(&self, f: &mut Formatter) -> Result { self.to_wire().fmt(f) } }`
pub(super) fn display(scope: Scope<'_>, target: &Target) -> TokenStream {
    let Owner { parameters, where_clause, .. } = scope.owner;
    let ty: &TokenStream = &target.ty;
    let value: TokenStream = outgoing_value(scope, target);
    quote! {
        #[automatically_derived]
        impl #parameters __::fmt::Display for #ty #where_clause {
            fn fmt(&self, f: &mut __::fmt::Formatter<'_>) -> __::fmt::Result {
                __::fmt::Display::fmt(&#value, f)
            }
        }
    }
}

/// `impl AsRef<str> for Clearance { fn as_ref(&self) -> &str { self.to_wire() } }`
pub(super) fn as_ref(scope: Scope<'_>, target: &Target) -> TokenStream {
    let Owner { parameters, where_clause, .. } = scope.owner;
    let ty: &TokenStream = &target.ty;
    let value: TokenStream = outgoing_value(scope, target);
    quote! {
        #[automatically_derived]
        impl #parameters __::AsRef<str> for #ty #where_clause {
            #[inline]
            fn as_ref(&self) -> &str { #value }
        }
    }
}

/// `Clearance::to_wire(self)`
fn outgoing_value(scope: Scope<'_>, target: &Target) -> TokenStream {
    let owner: &TokenStream = &scope.owner.qualifier;
    let name: &Ident = &scope.table.to.public.name;
    let argument: TokenStream = borrowed(target, &quote!(self));
    quote!(#owner::#name(#argument))
}
