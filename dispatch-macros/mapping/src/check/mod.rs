//! The rules that a mapping must keep, one function each.

mod derives;
mod foreign_derives;
mod lost_values;
mod options;
mod overlaps;
mod requirements;
mod row_options;
mod rows;
mod shortcuts;
mod warnings;

use support::diagnostics::Errors;

use crate::model::{Mapping, Table};
use crate::parse::table::Health;

type Rule = fn(&Mapping<'_>, &Table, &mut Errors);

/// Rules about what is written.
const RULES: &[Rule] = &[
    requirements::are_met,
    options::one_way_out,
    options::words_have_a_style,
    options::strips_strip_something,
    options::const_calls_no_trait,
    options::into_only_derives_nothing,
    options::map_err_has_a_type,
    options::names_have_a_function,
    options::names_are_free,
    derives::need_a_table,
    derives::fit_the_table,
    derives::are_unique,
    derives::own_their_input,
    row_options::skips_have_no_row,
    row_options::outgoing_values_have_a_use,
    row_options::incoming_values_have_a_use,
    row_options::question_marks_can_fail,
    row_options::moved_values_are_single,
    row_options::defaults_have_a_use,
    rows::references_are_not_rebuilt,
    rows::rejects_bind_nothing,
    rows::brackets_are_no_list,
    rows::keys_can_match,
    rows::ranges_are_not_empty,
    rows::values_can_be_listed,
    overlaps::no_value_is_doubled,
];

/// Rules about what is missing. Where a part of the table could not be read, that part may be it.
const COMPLETENESS_RULES: &[Rule] = &[
    row_options::skips_have_a_use,
    row_options::incoming_values_have_a_row,
    row_options::hidden_variants_come_in,
    rows::every_variant_goes_out,
];

/// For a table without errors, of which they could be only a consequence.
const WARNINGS: &[Rule] = &[
    overlaps::no_overlap_is_silent,
    warnings::has_rows,
    warnings::otherwise_is_sent,
    warnings::map_err_is_called,
    warnings::strings_are_no_formats,
    overlaps::every_row_can_match,
    lost_values::defaults_shift_no_field,
    lost_values::catch_alls_keep_their_input,
    lost_values::captures_go_back_out,
    lost_values::otherwise_replaces_no_capture,
    shortcuts::sqlx_finds_no_other_from,
    shortcuts::clap_finds_no_other_from,
    shortcuts::clap_defaults_come_back,
];

/// Reports every broken rule, and marks its table.
pub(crate) fn check(mapping: &mut Mapping<'_>, errors: &mut Errors) {
    all_needs_no_fields(mapping, errors);
    warnings::all_is_not_hidden(mapping, errors);
    foreign_derives::read_no_table(mapping, errors);
    for position in 0..mapping.tables.len() {
        let health: Health = check_table(mapping, &mapping.tables[position], errors);
        mapping.tables[position].declaration.health = health;
    }
    lost_values::bare_defaults_drop_nothing(mapping, errors);
}

fn check_table(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) -> Health {
    let health: Health = table.declaration.health;
    let rules: &[&[Rule]] = match health {
        Health::Untyped => &[],
        Health::Faulty => &[RULES],
        Health::Sound => &[RULES, COMPLETENESS_RULES],
    };
    let errors_before: usize = errors.count();
    for rule in rules.concat() {
        rule(mapping, table, errors);
    }
    if errors.count() > errors_before {
        return Health::Faulty;
    }
    if health == Health::Sound {
        for warning in WARNINGS {
            warning(mapping, table, errors);
        }
    }
    health
}

fn all_needs_no_fields(mapping: &Mapping<'_>, errors: &mut Errors) {
    let Some(all) = &mapping.all else { return };
    let Some(variant) = mapping.variants.iter().find(|variant| !variant.fields.is_empty()) else { return };
    errors.at(
        all,
        format!("`all` cannot list `{}`, which has fields; remove `all` or the fields", variant.name),
    );
}
