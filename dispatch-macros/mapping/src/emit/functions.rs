//! What the functions of the way in and of the way out have in common: their heads and their errors.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::Scope;
use crate::plan::signatures::{Direction, ErrorConversion, Function, Signatures};
use crate::type_syntax::TableType;

/// The parts of a function that depend on its direction.
pub(super) struct Parts<'p> {
    pub(super) doc: &'p str,
    /// `(value: &str)` or `(&self)`, after any generics.
    pub(super) parameters: TokenStream,
    /// `value` or `self`.
    pub(super) argument: TokenStream,
    /// The type that it gives if nothing fails.
    pub(super) success: &'p TokenStream,
    pub(super) body: TokenStream,
}

/// One function, or under `error = ..` two:
///
/// ```text
/// pub fn try_from_code(value: u8) -> Result<Self, BadCode> {
///     Result::map_err(Self::__try_from_code(value), |error| From::from(error))
/// }
/// fn __try_from_code(value: u8) -> Result<Self, UnknownValue<u8>> { /* the body */ }
/// ```
pub(super) fn direction(scope: Scope<'_>, direction: &Direction, parts: &Parts<'_>) -> TokenStream {
    let Parts { doc, parameters, argument, success, body } = parts;
    let head: TokenStream = public_head(scope, &direction.public, doc);
    let output: TokenStream = return_type(&direction.public, success);
    let Some(private) = &direction.private else {
        return quote!(#head #parameters -> #output { #body });
    };
    let private_name: &Ident = &private.name;
    let private_output: TokenStream = return_type(private, success);
    let converted: TokenStream = with_users_error(scope.table, &quote!(Self::#private_name(#argument)));
    quote! {
        #head #parameters -> #output { #converted }
        #[inline]
        fn #private_name #parameters -> #private_output { #body }
    }
}

/// `#[doc = ".."] #[inline] pub const fn to_wire`
pub(super) fn public_head(scope: Scope<'_>, function: &Function, doc: &str) -> TokenStream {
    let visibility: &TokenStream = &scope.owner.visibility;
    let constness: Option<TokenStream> = function.is_const.then(|| quote!(const));
    let name: &Ident = &function.name;
    quote!(#[doc = #doc] #[inline] #visibility #constness fn #name)
}

/// `Self` or `Result<Self, UnknownValue<u8>>`
pub(super) fn return_type(function: &Function, success: &TokenStream) -> TokenStream {
    result_type(success, function.error.as_ref())
}

pub(super) fn result_type(success: &TokenStream, error: Option<&TokenStream>) -> TokenStream {
    match error {
        Some(error) => quote!(__::Result<#success, #error>),
        None => success.clone(),
    }
}

/// ```text
/// let __found: Self = match value { .. };
/// Ok(__found)
/// ```
pub(super) fn in_ok(ty: &TokenStream, value: &TokenStream) -> TokenStream {
    quote!(let __found: #ty = #value; __::Ok(__found))
}

/// Our error for `value`, as an `Err`: `unknown_text(&__TABLES[0], value)`
pub(super) fn unknown_value(table: &Signatures) -> TokenStream {
    let metadata: &TokenStream = &table.metadata;
    match table.table_type {
        TableType::Str => quote!(__::unknown_text(#metadata, value)),
        _ => quote!(__::unknown(#metadata, value)),
    }
}

/// A `result` that fails with our error, as one that fails with the type in `error = ..`, if there is one.
///
/// `Result::map_err(result, |error| From::from(error))`
pub(super) fn with_users_error(table: &Signatures, result: &TokenStream) -> TokenStream {
    let Some(error) = &table.users_error else { return result.clone() };
    match &error.conversion {
        ErrorConversion::From(span) => {
            let convert: TokenStream = quote_spanned!(*span=> __::From::from);
            quote!(__::Result::map_err(#result, |error| #convert(error)))
        }
        ErrorConversion::Function(function) => quote!(__::Result::map_err(#result, #function)),
    }
}

/// Names the type in `error = ..` where no signature does: `fn __error_code(_: &BadCode) {}`
pub(super) fn error_type_check(table: &Signatures) -> Option<TokenStream> {
    let ty: &TokenStream = &table.users_error.as_ref().filter(|error| !error.is_used)?.ty;
    let name = Ident::new(&format!("__error_{}", table.word), Span::call_site());
    Some(quote!(fn #name(_: &#ty) {}))
}
