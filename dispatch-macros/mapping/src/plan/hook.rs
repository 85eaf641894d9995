//! The macros in a table's `derive(..)`, and what they get to see. `dispatch_core::hook` documents that.

use proc_macro2::{Ident, Span, TokenStream};
use syn::Path;

use super::context::Context;
use crate::model::{Arm, FieldSource, Output, Row};
use crate::parse::derives::Request;
use crate::type_syntax::TableType;

pub(crate) struct Hook<'m> {
    /// The private type through which the macros reach the table.
    pub(crate) table_type: Ident,
    pub(crate) reads: bool,
    pub(crate) writes: bool,
    /// Whether that type has a `DESCRIPTION`.
    pub(crate) is_described: bool,
    /// The first derive that needs at most 64 bits, if only the compiler knows how wide the table's type is.
    /// The SQL libraries ask it through a trait of their own.
    pub(crate) needs_64_bits: Option<&'m Ident>,
    /// If a database stores the table: the variants whose outgoing value may have come from outside, and
    /// must not read back as another variant.
    pub(crate) guarded: Option<Vec<&'m Ident>>,
    pub(crate) calls: Vec<Call<'m>>,
}

pub(crate) struct Call<'m> {
    pub(crate) callee: Callee<'m>,
    pub(crate) options: &'m TokenStream,
}

pub(crate) enum Callee<'m> {
    /// The name of a macro in `dispatch-core`.
    Library(Ident),
    Users(&'m Path),
}

pub(super) fn plan<'m>(context: &Context<'m>, requests: &[&'m Request]) -> Option<Hook<'m>> {
    let reads: bool =
        context.declaration.has_way_in() && context.mapping.captured_lifetime(context.table).is_none();
    let mut calls: Vec<Call<'m>> = Vec::new();
    let mut first_described: Option<&Ident> = None;
    let mut is_stored: bool = false;
    for request in requests {
        // What cannot be served has been reported.
        if context.declaration.type_needed_by(request.derive).is_some()
            || (request.derive.needs_way_in() && !reads)
        {
            continue;
        }
        is_stored |= request.derive.is_database() && context.declaration.has_way_out();
        if request.derive.reads_description() {
            first_described.get_or_insert(&request.token);
        }
        let callee: Callee<'m> = match request.derive.library() {
            Some(library) => Callee::Library(Ident::new(library, Span::call_site())),
            None => Callee::Users(&request.path),
        };
        calls.push(Call { callee, options: &request.options });
    }
    let is_alias: bool = matches!(context.declaration.table_type, TableType::Integer(ty) if ty.is_alias());
    (!calls.is_empty()).then(|| Hook {
        table_type: context.item_name("Table"),
        reads,
        writes: context.declaration.has_way_out(),
        is_described: first_described.is_some(),
        needs_64_bits: first_described.filter(|_| is_alias),
        guarded: is_stored.then(|| if reads { guarded_variants(context) } else { Vec::new() }),
        calls,
    })
}

fn guarded_variants<'m>(context: &Context<'m>) -> Vec<&'m Ident> {
    let mut variants: Vec<&Ident> = Vec::new();
    for row in &context.table.rows {
        let sends_input: bool = match &row.output {
            Some(Output::Captured(_)) => true,
            Some(Output::Expression(expression)) => {
                !expression.fields.is_empty() && captures_anywhere(context, row)
            }
            _ => false,
        };
        if sends_input {
            variants.push(context.variant(row).ident);
        }
    }
    variants
}

/// Whether any table of the enum makes this row's variant of its input.
fn captures_anywhere(context: &Context<'_>, row: &Row) -> bool {
    let captures = |arm: &Arm| arm.takes_input() || arm.sources().contains(&FieldSource::InputOrDefault);
    let mut rows = context.mapping.tables.iter().filter_map(|table| table.rows.get(row.variant));
    rows.any(|row| row.arms.iter().any(captures))
}
