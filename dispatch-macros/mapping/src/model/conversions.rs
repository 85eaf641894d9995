//! Which tables get `From` and `TryFrom`.

use support::text::text;

use super::{Mapping, Table};
use crate::parse::table::{Declaration, Health};
use crate::type_syntax::TableType;

impl Mapping<'_> {
    /// Rust allows one `From` for a type, so a table gets it only if no other of its type asks for it too.
    pub(crate) fn converts(&self, table: &Table) -> bool {
        let is_rival = |other: &Table| {
            !other.is(table)
                && !go_opposite_ways(&table.declaration, &other.declaration)
                && asks_for_from(&other.declaration)
                && have_one_type(&table.declaration, &other.declaration)
        };
        asks_for_from(&table.declaration) && !self.tables.iter().any(is_rival)
    }
}

fn asks_for_from(table: &Declaration) -> bool {
    table.health != Health::Untyped && table.options.no_from.is_none() && table.options.to_only.is_none()
}

/// Whether one only comes in and the other only goes out, so that their impls differ.
fn go_opposite_ways(a: &Declaration, b: &Declaration) -> bool {
    (!a.has_way_in() && !b.has_way_out()) || (!a.has_way_out() && !b.has_way_in())
}

fn have_one_type(a: &Declaration, b: &Declaration) -> bool {
    match b.table_type {
        TableType::Str => a.table_type == TableType::Str,
        TableType::Integer(ty) if !ty.is_alias() => a.table_type == b.table_type,
        _ => text(&a.ty) == text(&b.ty),
    }
}
