//! `#[derive(EnumMapping)]`: parse, model, check, expand.
#![forbid(unsafe_code)]

mod check;
mod expand;
mod limits;
mod model;
mod number;
mod parse;
mod spelling;
mod tree;

use proc_macro2::TokenStream;
use quote::quote;
use syn::DeriveInput;

use support::diagnostics::Errors;
use support::fragments;

pub fn derive(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let Some(input) = errors.keep(syn::parse2::<DeriveInput>(fragments::open_with_bodies(input))) else {
        return quote!(#errors);
    };
    let Some(declared) = parse::parse(&input, &mut errors) else { return quote!(#errors) };
    let mut mapping = model::build(declared, &mut errors);
    check::check(&mut mapping, &mut errors);
    let code = expand::expand(&mapping);
    let warnings = errors.warnings(&expand::users_allows(&mapping));
    quote!(#errors #warnings #code)
}
