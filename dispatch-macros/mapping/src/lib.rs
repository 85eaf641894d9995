//! `#[derive(EnumMapping)]`.
//!
//! Data flows one way: `parse` reads the attributes, `model` works out what they mean, `check` reports
//! mistakes, `plan` decides what code to write, and `emit` writes it. A table with a mistake goes to
//! `fallback` in place of `emit`. ARCHITECTURE.md has the map and the glossary.
#![forbid(unsafe_code)]

mod check;
mod emit;
mod fallback;
mod limits;
mod model;
mod number;
mod parse;
mod plan;
mod type_syntax;
mod value_set;

use proc_macro2::TokenStream;
use quote::quote;
use support::diagnostics::Errors;
use support::fragments;
use syn::DeriveInput;

use crate::emit::TableCode;
use crate::model::Mapping;
use crate::plan::Plan;

pub fn derive(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let input: Option<DeriveInput> = errors.keep(syn::parse2(fragments::open_with_bodies(input)));
    let Some(input) = input else { return quote!(#errors) };
    let Some(parsed) = parse::parse(&input, &mut errors) else { return quote!(#errors) };
    let mut mapping: Mapping<'_> = model::build(parsed, &mut errors);
    check::check(&mut mapping, &mut errors);

    let plan: Plan<'_> = plan::plan(&mapping);
    let mut tables: Vec<TableCode> = Vec::new();
    for table in &plan.tables {
        tables.push(match &table.body {
            Some(body) => emit::table(&plan.owner, table, body),
            None => fallback::table(&plan.owner, table),
        });
    }
    let code: TokenStream = emit::expansion(&plan, &tables);
    let warnings: TokenStream = errors.warnings(&plan.users_allows);
    quote!(#errors #warnings #code)
}
