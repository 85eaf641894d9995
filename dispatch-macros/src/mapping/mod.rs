//! `#[derive(EnumMapping)]`: parse, model, check, expand.

mod check;
mod expand;
mod model;
mod parse;

use proc_macro2::TokenStream;
use quote::quote;
use syn::DeriveInput;

use crate::support::diagnostics::Errors;
use crate::support::fragments;

/// The size limits of a string table, within which its index builds without a compiler warning.
const MAX_KEYS: usize = 20_000;
const MAX_KEY_BYTES: usize = 1_024;

pub(crate) fn derive(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let Some(input) = errors.keep(syn::parse2::<DeriveInput>(fragments::open(input))) else {
        return quote!(#errors);
    };
    let code = parse::parse(&input, &mut errors).map(|declared| {
        let mut mapping = model::build(declared, &mut errors);
        check::check(&mut mapping, &mut errors);
        expand::expand(&mapping)
    });
    quote!(#errors #code)
}
