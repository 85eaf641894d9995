//! Rules for a table's `derive(..)` and `newtype(..)`.

use proc_macro2::Ident;
use quote::quote;
use support::diagnostics::Errors;

use super::requirements::{contradiction, misfit};
use crate::model::{Mapping, Table};
use crate::parse::derives::{Misplaced, Request};
use crate::parse::library_options::LibraryOption;
use crate::parse::table::Declaration;
use crate::type_syntax::TableType;

/// Names that have the same fix get one message.
pub(super) fn need_a_table(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let table: &Declaration = &table.declaration;
    let mut reported: Vec<Misplaced> = Vec::new();
    for (token, fault) in &table.derives.misplaced {
        if reported.contains(fault) {
            continue;
        }
        reported.push(*fault);
        let mut names: Vec<String> = Vec::new();
        for (other, _) in table.derives.misplaced.iter().filter(|(_, other)| other == fault) {
            names.push(other.to_string());
        }
        let names: String = names.join(", ");
        let fix: String = match (fault, &table.newtype) {
            (Misplaced::LibraryTrait(ours), _) => format!("write {ours} instead"),
            (Misplaced::Ordinary, Some(newtype)) => {
                format!("write `newtype({}, derive({names}))`", newtype.name)
            }
            (Misplaced::Ordinary, None) => format!("write `#[derive({names})]` on the enum"),
        };
        errors.at(token, format!("table `{}` cannot derive `{names}`; {fix}", table.word));
    }
}

pub(super) fn fit_the_table(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let table: &Declaration = &table.declaration;
    for Request { derive, token, library_options, .. } in &table.derives.requests {
        let to_only: Option<&Ident> = table.options.to_only.as_ref().filter(|_| derive.needs_way_in());
        let from_only: Option<&Ident> = table.options.from_only.as_ref().filter(|_| derive.needs_way_out());
        if let Some(needs) = table.type_needed_by(*derive) {
            errors.push(misfit(token, table, needs, "derive it through such a table"));
        } else if let Some(only) = to_only.or(from_only) {
            errors.push(contradiction(token, only, table));
        }
        let type_name: Option<&LibraryOption> =
            library_options.iter().find(|option| option.name == "type_name");
        if let Some(LibraryOption { name, value }) = type_name.filter(|_| table.table_type != TableType::Str)
        {
            let message =
                "`type_name` names an enum type, whose labels are strings; use a `str` table, or remove it";
            errors.at(&quote!(#name = #value), message);
        }
    }
}

pub(super) fn are_unique(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    for Request { derive, token, .. } in &table.declaration.derives.requests {
        let tables: Vec<&Table> = mapping.tables_deriving(table, *derive);
        if let Some(other) = tables.iter().find(|other| !other.is(table)) {
            let message = format!(
                "`{token}` is derived through table `{}` too; keep it on one table, or give one a `newtype(Name)`",
                other.declaration.word
            );
            errors.at(token, message);
        }
    }
}

pub(super) fn own_their_input(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let Some(lifetime) = mapping.captured_lifetime(table) else { return };
    for Request { derive, token, .. } in &table.declaration.derives.requests {
        if derive.reads_temporary_text() {
            let message = format!(
                "`{token}` cannot lend its input for `{lifetime}`; capture it in a `String`, or remove `{token}`"
            );
            errors.at(token, message);
        }
    }
}
