//! Rules for a table's `derive(..)`.

use super::options::{contradiction, misfit};
use crate::mapping::model::{Mapping, Table};
use crate::mapping::parse::derives::Derive;
use crate::mapping::spelling::Kind;
use crate::support::diagnostics::Errors;

pub(super) fn fit_the_table(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let table = &table.declared;
    for (derive, token) in &table.derives.0 {
        let only = if derive.reads() { &table.options.to_only } else { &table.options.from_only };
        let shows_property = *derive == Derive::Display && !table.has_way_in();
        if table.kind == Kind::External && !shows_property {
            misfit(token, table, "a `str` or integer table", "derive it through such a table", errors);
        } else if let Some(only) = only {
            contradiction(token, only, table, errors);
        }
    }
}

pub(super) fn are_unique(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    for (derive, token) in &table.declared.derives.0 {
        let mut others = mapping.tables.iter().map(|other| &other.declared);
        if let Some(other) =
            others.find(|other| other.word != table.declared.word && other.derives.token(*derive).is_some())
        {
            errors.at(
                token,
                format!("`{token}` is derived through table `{}` too; keep it on one table", other.word),
            );
        }
    }
}

pub(super) fn own_their_input(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let Some(lifetime) = mapping.captured_lifetime(table) else { return };
    for (_, token) in table.declared.derives.0.iter().filter(|(derive, _)| derive.reads()) {
        let message = format!(
            "`{token}` cannot lend its input for `{lifetime}`; capture it in a `String`, or remove `{token}`"
        );
        errors.at(token, message);
    }
}
