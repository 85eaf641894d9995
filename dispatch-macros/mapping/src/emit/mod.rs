//! Writes a plan as Rust. Each function takes a part of the plan and returns its tokens.
//!
//! The generated code names everything from `core` and `dispatch-core` through `__`, its import of
//! `dispatch_core::__private::mapping`. The samples in the comments leave that out.

mod constants;
mod descriptions;
mod external;
mod functions;
mod integers;
mod outcomes;
mod strings;
pub(crate) mod traits;
mod variants;
mod way_in;
mod way_out;

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use support::names::plain;

use crate::plan::external::Host;
use crate::plan::owner::Owner;
use crate::plan::signatures::Signatures;
use crate::plan::{Plan, TableBody, TablePlan};

/// The names that a table's code can use.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'p> {
    pub(crate) owner: &'p Owner<'p>,
    pub(crate) table: &'p Signatures,
    pub(crate) host: Option<&'p Host>,
}

/// The code of one table, by where it goes.
pub(crate) struct TableCode {
    /// Inside the enum's `impl`.
    pub(crate) functions: TokenStream,
    /// Beside it.
    pub(crate) items: TokenStream,
    /// The `&[Row]` of its entry in `TABLES`.
    pub(crate) rows: TokenStream,
    /// What adds the rejected values to that entry, if the table has `reject`.
    pub(crate) rejects: Option<TokenStream>,
}

/// ```text
/// pub struct Paddle(pub Status);
/// const _: () = {
///     use ::dispatch_core::__private::mapping as __;
///     impl Status { /* the functions of all tables */ }
///     /* their items */
///     impl EnumMapping for Status { const TABLES: &'static [Table] = &__TABLES; }
///     static __TABLES: [Table; 1] = [Table::new("Status", "wire", __ROWS_wire)];
/// };
/// ```
pub(crate) fn expansion(plan: &Plan<'_>, tables: &[TableCode]) -> TokenStream {
    let Plan { root, owner, allows, .. } = plan;
    let Owner { parameters, ty, where_clause, .. } = owner;
    let mut newtypes = TokenStream::new();
    let mut functions = TokenStream::new();
    let mut items = TokenStream::new();
    let mut entries: Vec<TokenStream> = Vec::new();
    if let Some(all) = &plan.all {
        functions.extend(variants::all_constant(owner, all));
        items.extend(variants::trait_impl(owner, all));
    }
    for (table, code) in plan.tables.iter().zip(tables) {
        newtypes.extend(traits::newtype::definition(owner, table));
        functions.extend(code.functions.clone());
        items.extend(code.items.clone());
        entries.push(entry(owner, &table.signatures, code));
    }
    items.extend(traits::serde::feature_check(plan));
    if let Some(positions) = &plan.positions {
        functions.extend(integers::positions::method(owner, positions));
        items.extend(positions.discriminants.as_ref().map(integers::positions::index));
    }
    let count = Literal::usize_unsuffixed(entries.len());
    quote! {
        #newtypes

        #allows
        const _: () = {
            use #root::__private::mapping as __;

            impl #parameters #ty #where_clause { #functions }

            #items

            #[automatically_derived]
            impl #parameters __::EnumMapping for #ty #where_clause {
                const TABLES: &'static [__::Table] = &__TABLES;
            }

            static __TABLES: [__::Table; #count] = [#(#entries),*];
        };
    }
}

/// `Table::new("Status", "wire", __ROWS_wire).rejecting(&[Str("gone")])`
fn entry(owner: &Owner<'_>, table: &Signatures, code: &TableCode) -> TokenStream {
    let owner: String = plain(&owner.syntax.ident);
    let word: &str = &table.word;
    let rows: &TokenStream = &code.rows;
    let rejects: &Option<TokenStream> = &code.rejects;
    quote!(__::Table::new(#owner, #word, #rows) #rejects)
}

pub(crate) fn table(owner: &Owner<'_>, table: &TablePlan<'_>, body: &TableBody<'_>) -> TableCode {
    let scope = Scope { owner, table: &table.signatures, host: body.host.as_ref() };
    let description = &body.description;
    let mut functions = TokenStream::new();
    let mut items = TokenStream::new();
    if let Some(way_in) = &body.way_in {
        let doc: String = descriptions::rustdoc::way_in(scope.table, description);
        functions.extend(way_in::functions(scope, way_in, &doc));
        items.extend(way_in.index.as_ref().map(|index| way_in::index(scope, index)));
    }
    if let Some(way_out) = &body.way_out {
        let doc: String = match body.way_in {
            Some(_) => descriptions::rustdoc::way_back_out(scope.table),
            None => descriptions::rustdoc::only_way_out(scope.table, description),
        };
        functions.extend(way_out::functions(scope, way_out, &doc));
    }
    functions.extend(body.listed_values.as_ref().map(|values| way_out::values_function(scope, values)));
    functions.extend(body.reachability.as_ref().map(|check| external::matching::reachability(scope, check)));
    functions.extend(functions::error_type_check(scope.table));

    items.extend(body.alias.as_ref().map(external::alias));
    items.extend(constants::items(scope.table, &body.constants));
    items.extend(traits::impls(scope, table, Some(description)));
    items.extend(descriptions::metadata::rows(scope.table, description));

    let rows = &description.rows_constant;
    TableCode {
        functions,
        items,
        rows: quote!(#rows),
        rejects: descriptions::metadata::rejects(scope.table, description),
    }
}
