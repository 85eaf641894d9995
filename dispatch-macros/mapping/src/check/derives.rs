//! Rules for a table's `derive(..)` and `newtype(..)`.

use super::options::{contradiction, misfit};
use crate::model::{Mapping, Table};
use crate::parse::derives::{Derive, Request};
use crate::spelling::Kind;
use support::diagnostics::Errors;

pub(super) fn fit_the_table(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let table = &table.declared;
    for Request { derive, token, options, .. } in &table.derives.0 {
        let to_only = table.options.to_only.as_ref().filter(|_| derive.needs_way_in());
        let from_only = table.options.from_only.as_ref().filter(|_| derive.needs_way_out());
        if let Some(needs) = table.type_needed_by(*derive) {
            misfit(token, table, needs, "derive it through such a table", errors);
        } else if let Some(only) = to_only.or(from_only) {
            contradiction(token, only, table, errors);
        }
        if *derive == Derive::Sqlx && !options.is_empty() && table.kind != Kind::Str {
            errors.at(
                options,
                "`type_name` names an enum type, whose labels are strings; use a `str` table, or remove it",
            );
        }
    }
}

pub(super) fn are_unique(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    for Request { derive, token, .. } in &table.declared.derives.0 {
        if let Some(other) = mapping.rivals(table, *derive).find(|other| !std::ptr::eq(*other, table)) {
            let message = format!(
                "`{token}` is derived through table `{}` too; keep it on one table, or give one a `newtype(Name)`",
                other.declared.word
            );
            errors.at(token, message);
        }
    }
}

pub(super) fn own_their_input(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let Some(lifetime) = mapping.captured_lifetime(table) else { return };
    for Request { token, .. } in
        table.declared.derives.0.iter().filter(|request| request.derive.reads_passing_text())
    {
        let message = format!(
            "`{token}` cannot lend its input for `{lifetime}`; capture it in a `String`, or remove `{token}`"
        );
        errors.at(token, message);
    }
}
