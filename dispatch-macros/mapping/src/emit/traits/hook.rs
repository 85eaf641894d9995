//! The calls of the macros in a table's `derive(..)`, and the type through which they reach the table.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use support::spans::{generated, generated_at};

use super::generics::{self, FunctionGenerics};
use super::newtype::{borrowed, read};
use crate::emit::{Scope, constants, descriptions};
use crate::plan::constants::{Failure, Underline};
use crate::plan::description::Description;
use crate::plan::hook::{Call, Callee, Hook};
use crate::plan::signatures::{Function, Signatures};
use crate::plan::traits::Target;
use crate::type_syntax::TableType;

/// ```text
/// enum __Table_db {}
/// impl __Table_db { const TABLE: &Table = ..; const DESCRIPTION: &Description = ..; fn read(..); fn write(..); }
/// libraries::sqlx! { target: Status, table: __Table_db, .. }
/// ```
pub(super) fn hook(
    scope: Scope<'_>,
    target: &Target,
    hook: &Hook<'_>,
    description: Option<&Description<'_>>,
) -> TokenStream {
    let metadata: &TokenStream = &scope.table.metadata;
    let mut items: TokenStream = quote!(const TABLE: &'static __::Table = #metadata;);
    if hook.is_described {
        let description: TokenStream = descriptions::hook::description(scope, target, description);
        items.extend(quote!(const DESCRIPTION: &'static __::hook::Description = &#description;));
    }
    if hook.reads {
        items.extend(read_function(scope, target));
    }
    if hook.writes {
        items.extend(write_function(scope, target));
    }
    if let Some(guarded) = &hook.guarded {
        items.extend(is_mistaken_function(scope, target, guarded));
    }
    let name: &Ident = &hook.table_type;
    let width_check: Option<TokenStream> = hook.needs_64_bits.map(|token| width_check(scope.table, token));
    let calls = hook.calls.iter().map(|one| call(scope, target, hook, one));
    quote! {
        #width_check
        enum #name {}
        impl #name { #items }
        #(#calls)*
    }
}

/// `const _: () = require(<c_int>::BITS <= 64, "..");`
fn width_check(table: &Signatures, token: &Ident) -> TokenStream {
    let Signatures { word, ty, .. } = table;
    let message =
        format!("`{token}` needs at most 64 bits; give table `{word}` a narrower type, or remove `{token}`");
    let span: Span = generated_at(token.span());
    constants::require(
        &quote!(<#ty>::BITS <= 64),
        &Failure { message, at: Underline { first: span, last: span } },
    )
}

/// The tokens that `dispatch_core::hook` lists.
fn call(
    scope: Scope<'_>,
    target: &Target,
    hook: &Hook<'_>,
    Call { callee, options }: &Call<'_>,
) -> TokenStream {
    let path: TokenStream = match callee {
        Callee::Library(name) => quote!(__::libraries::#name),
        Callee::Users(path) => quote!(#path),
    };
    let ty: &TokenStream = &scope.table.ty;
    let values: TokenStream = match scope.table.table_type {
        TableType::Str => quote!(kind: text, value: str),
        _ => quote!(kind: integer, value: #ty),
    };
    let generics: TokenStream = generics::for_a_macro(scope.owner);
    let Hook { table_type, reads, writes, .. } = hook;
    let target: &TokenStream = &target.ty;
    quote! {
        #path! {
            target: #target, table: #table_type, #values, #generics,
            reads: #reads, writes: #writes, options: [#options], non_exhaustive
        }
    }
}

/// `fn read(value: &str) -> Result<Status, UnknownValue<Excerpt>> { Status::try_from_db(value) }`
fn read_function(scope: Scope<'_>, target: &Target) -> TokenStream {
    let FunctionGenerics { parameters, where_clause } = generics::for_a_function(scope.owner, None);
    let Signatures { input, unknown_value, .. } = scope.table;
    let ty: &TokenStream = &target.ty;
    let body: TokenStream = read(scope, target);
    quote! {
        #[inline]
        fn read #parameters(value: #input) -> __::Result<#ty, #unknown_value> #where_clause { #body }
    }
}

/// `fn write(value: &Status) -> Result<&str, MissingValue> { Ok(Status::to_db(value)) }`
fn write_function(scope: Scope<'_>, target: &Target) -> TokenStream {
    let is_text: bool = scope.table.table_type == TableType::Str;
    let lifetime: Option<TokenStream> = is_text.then(|| quote!('__value));
    let output: TokenStream = if is_text { quote!(&#lifetime str) } else { scope.table.ty.clone() };
    let FunctionGenerics { parameters, where_clause } =
        generics::for_a_function(scope.owner, lifetime.as_ref());

    let owner: &TokenStream = &scope.owner.qualifier;
    let Function { name, error, .. } = scope.table.to.innermost();
    let argument: TokenStream = borrowed(target, &quote!(value));
    let body: TokenStream = match error {
        Some(_) => quote!(#owner::#name(#argument)),
        None => quote!(__::Ok(#owner::#name(#argument))),
    };
    let ty: &TokenStream = &target.ty;
    quote! {
        #[inline]
        fn write #parameters(value: &#lifetime #ty) -> __::Result<#output, __::MissingValue> #where_clause { #body }
    }
}

/// ```text
/// fn is_mistaken(value: &Status, stored: &str) -> bool {
///     matches!(value, Status::Other { .. })
///         && Self::read(stored).as_ref().is_ok_and(|read: &Status| captured::differ(value, read))
/// }
/// ```
fn is_mistaken_function(scope: Scope<'_>, target: &Target, guarded: &[&Ident]) -> TokenStream {
    let FunctionGenerics { parameters, where_clause } = generics::for_a_function(scope.owner, None);
    let input: &TokenStream = &scope.table.input;
    let ty: &TokenStream = &target.ty;
    if guarded.is_empty() {
        return quote! {
            #[inline]
            fn is_mistaken #parameters(_: &#ty, _: #input) -> ::core::primitive::bool #where_clause { false }
        };
    }
    let owner: TokenStream = generated(&scope.owner.syntax.ident);
    let variants = guarded.iter().map(|variant| generated(variant));
    let written: TokenStream = borrowed(target, &quote!(value));
    let read: TokenStream = borrowed(target, &quote!(read));
    quote! {
        #[inline]
        fn is_mistaken #parameters(value: &#ty, stored: #input) -> ::core::primitive::bool #where_clause {
            ::core::matches!(#written, #(#owner::#variants { .. })|*)
                && Self::read(stored).as_ref().is_ok_and(|read: &#ty| __::libraries::captured::differ(#written, #read))
        }
    }
}
