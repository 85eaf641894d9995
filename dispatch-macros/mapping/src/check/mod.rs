//! The rules that a mapping must keep, one function each.

mod derives;
mod foreign_derives;
mod mentions;
mod options;
mod overlaps;
mod rows;
mod warnings;

use super::model::{Mapping, Table};
use super::spelling::Kind;
use support::diagnostics::Errors;

type Rule = fn(&Mapping<'_>, &Table, &mut Errors);

const RULES: &[Rule] = &[
    options::fit_the_type,
    options::fit_the_directions,
    options::words_have_a_style,
    options::strips_strip_something,
    options::const_calls_no_trait,
    derives::fit_the_table,
    derives::are_unique,
    derives::own_their_input,
    mentions::skips_have_a_use,
    mentions::outgoing_values_have_a_use,
    mentions::incoming_values_have_a_use,
    rows::rejects_bind_nothing,
    rows::brackets_are_no_list,
    rows::keys_can_match,
    rows::ranges_are_not_empty,
    rows::values_can_be_listed,
    overlaps::no_value_is_doubled,
    rows::every_variant_goes_out,
];

/// For a table without errors, of which they could be only the echo.
const WARNINGS: &[Rule] = &[
    overlaps::no_overlap_is_silent,
    warnings::has_rows,
    warnings::strings_are_no_formats,
    warnings::defaults_shift_no_field,
    warnings::captures_go_back_out,
];

/// Reports every broken rule, and marks its table.
pub(super) fn check(mapping: &mut Mapping<'_>, errors: &mut Errors) {
    all_needs_no_fields(mapping, errors);
    warnings::all_is_not_hidden(mapping, errors);
    foreign_derives::read_no_table(mapping, errors);
    for position in 0..mapping.tables.len() {
        let table = &mapping.tables[position];
        if table.declared.kind == Kind::Unknown {
            continue;
        }
        let before = errors.count();
        RULES.iter().for_each(|rule| rule(mapping, table, errors));
        if errors.count() > before {
            mapping.tables[position].declared.broken = true;
        } else if !table.declared.broken {
            WARNINGS.iter().for_each(|rule| rule(mapping, table, errors));
        }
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
