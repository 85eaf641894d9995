//! The rules that a mapping must keep, one function each.

mod doubled;
mod options;
mod rows;

use super::model::{Mapping, Table};
use super::parse::table::Kind;
use crate::support::diagnostics::Errors;

type Rule = fn(&Mapping<'_>, &Table, &mut Errors);

const RULES: [Rule; 12] = [
    options::fit_the_type,
    options::agree_with_to_only,
    options::derives_are_unique,
    options::derives_own_their_input,
    options::strips_strip_something,
    rows::mentions_agree,
    rows::rejects_bind_nothing,
    rows::keys_can_match,
    rows::ranges_are_not_empty,
    rows::const_needs_no_default,
    rows::values_can_be_listed,
    doubled::no_value_is_doubled,
];

/// Reports every broken rule, and marks its table.
pub(super) fn check(mapping: &mut Mapping<'_>, errors: &mut Errors) {
    all_needs_no_fields(mapping, errors);
    for position in 0..mapping.tables.len() {
        let table = &mapping.tables[position];
        if table.declared.kind == Kind::Unknown {
            continue;
        }
        let before = errors.count();
        for rule in RULES {
            rule(mapping, table, errors);
        }
        // After another mistake, a missing value may be only its echo.
        if !table.declared.broken {
            rows::every_variant_goes_out(mapping, table, errors);
        }
        mapping.tables[position].declared.broken |= errors.count() > before;
    }
}

fn all_needs_no_fields(mapping: &Mapping<'_>, errors: &mut Errors) {
    let with_fields = mapping.variants.iter().find(|variant| !variant.fields.is_empty());
    if let (Some(all), Some(variant)) = (&mapping.all, with_fields) {
        errors.at(
            all,
            format!("`all` cannot list `{}`, which has fields; remove `all` or the fields", variant.name),
        );
    }
}
