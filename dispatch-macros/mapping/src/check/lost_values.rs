//! Warnings for programs that build, and then drop a value on its way in or out.

use proc_macro2::Ident;
use support::diagnostics::Errors;
use support::text::text;
use syn::{Fields, Member};

use crate::model::{Arm, FieldSource, Mapping, Output, Row, Table};
use crate::parse::field::Field;
use crate::parse::table::{Declaration, Health};
use crate::parse::variant::Variant;
use crate::type_syntax::{TableType, holds_input};

/// A bare `default` that one table needs holds in the others too, where the field could have been filled.
pub(super) fn bare_defaults_drop_nothing(mapping: &Mapping<'_>, errors: &mut Errors) {
    if mapping.tables.iter().any(|table| table.declaration.health != Health::Sound) {
        return;
    }
    for variant in &mapping.variants {
        for (position, field) in variant.fields.iter().enumerate() {
            if let Some(default) = &field.bare_default {
                check_bare_default(mapping, variant, position, default, errors);
            }
        }
    }
}

fn check_bare_default(
    mapping: &Mapping<'_>,
    variant: &Variant<'_>,
    field: usize,
    default: &Ident,
    errors: &mut Errors,
) {
    let mut needing: Vec<&str> = Vec::new();
    let mut dropping: Vec<&str> = Vec::new();
    for table in &mapping.tables {
        let row: &Row = &table.rows[variant.position];
        if !row.arms.iter().any(|arm| arm.sources().get(field) == Some(&FieldSource::Default)) {
            continue;
        }
        // Without `default`, `by_name` would fill the field from the external variant.
        if row.is_automatic() && table.declaration.table_type == TableType::External {
            dropping.push(&table.declaration.word);
        } else {
            needing.push(&table.declaration.word);
        }
    }
    let Some(word) = dropping.first().filter(|_| needing.len() + dropping.len() > 1) else { return };
    let all: String = [needing.clone(), dropping.clone()].concat().join(", ");
    let keeping: String = if needing.is_empty() {
        "name only the tables that have no such field, as in `default(table)`".to_owned()
    } else {
        format!("write `default({})` to keep that", needing.join(", "))
    };
    let message = format!(
        "this `default` holds in every table, so `{word}` drops whatever its `{}` has for this field; \
         {keeping}, or `default({all})` if there is nothing to keep",
        variant.name
    );
    errors.warn(default, message);
}

/// A catch-all fills a variant's only field by itself, but none of several.
pub(super) fn catch_alls_keep_their_input(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let declaration: &Declaration = &table.declaration;
    let word: &str = &declaration.word;
    let could_keep_it = |field: &&Field<'_>| {
        field.bare_default.is_some()
            && holds_input(field.ty, &declaration.ty, declaration.table_type) == Some(true)
    };
    for arm in table.arms() {
        let Some(variant) = arm.variant.map(|position| &mapping.variants[position]) else { continue };
        if !arm.pattern.is_catch_all() || arm.takes_input() || arm.expression().is_some() {
            continue;
        }
        let Some(field) = variant.fields.iter().find(could_keep_it) else { continue };
        let binder: String =
            if let Member::Named(name) = &field.member { name.to_string() } else { "value".to_owned() };
        let message = format!(
            "`{}` has several fields, so `_` fills none of them and the input is dropped; \
             write `{word} = {binder} @ _` to keep it, or `default({word})` on the field if this is meant",
            variant.name
        );
        errors.warn(&arm.pattern.tokens, message);
    }
}

pub(super) fn defaults_shift_no_field(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let word: &str = &table.declaration.word;
    for row in &table.rows {
        let variant: &Variant<'_> = &mapping.variants[row.variant];
        let binds_in_order: bool = row.is_automatic()
            && matches!(variant.syntax.fields, Fields::Unnamed(_))
            && row.arms.iter().any(|arm| !arm.pattern.bindings().is_empty());
        let shifts = |pair: &&[Field<'_>]| pair[0].has_default_in(word) && !pair[1].has_default_in(word);
        if let Some([default, _]) = variant.fields.windows(2).find(shifts).filter(|_| binds_in_order) {
            let name: &str = &variant.name;
            let message = format!(
                "`by_name` counts no place for this `default` field, so each later field of `{name}` takes an earlier \
                 external field; say which is meant with a row such as `{word} = {name}(_, value)`"
            );
            errors.warn(default.ty, message);
        }
    }
}

/// Without `to(..)`, one pattern of a row goes out for all. What another has put in a field is then lost.
pub(super) fn captures_go_back_out(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let word: &str = &table.declaration.word;
    for row in &table.rows {
        let variant: &Variant<'_> = &mapping.variants[row.variant];
        let Some(Output::Arm(sent) | Output::Rebuilt(sent)) = row.output else { continue };
        let mut others = row.arms[..sent].iter().chain(&row.arms[sent + 1..]);
        let sent: &Arm = &row.arms[sent];
        let Some(lossy) = others.find(|arm| !variant.fields.is_empty() && loses_a_field(table, arm, sent))
        else {
            continue;
        };
        let value: String = text(&sent.pattern.tokens);
        let instead: &str = if sent.pattern.is_one_value() { &value } else { ".." };
        let message = format!(
            "`{}` always goes out as `{value}`, whatever its field has captured; \
             {} to send that, or write `to({word} = {instead})` if this is meant",
            variant.name,
            way_to_keep(&table.declaration, row, lossy)
        );
        errors.warn(&sent.pattern.tokens, message);
    }
}

/// `otherwise` is for variants that have nothing to send. One that holds what came in has something.
pub(super) fn otherwise_replaces_no_capture(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let word: &str = &table.declaration.word;
    let captures = |arm: &&Arm| {
        let may_capture: bool = table.declaration.table_type != TableType::External
            && arm.sources().contains(&FieldSource::InputOrDefault);
        arm.takes_input() || may_capture
    };
    for row in &table.rows {
        let variant: &Variant<'_> = &mapping.variants[row.variant];
        let Some(Output::Otherwise(_)) = row.output else { continue };
        let Some(arm) = row.arms.iter().find(captures).filter(|_| !variant.fields.is_empty()) else {
            continue;
        };
        let message = format!(
            "`{}` always goes out as the table's `otherwise`, whatever its field has captured; \
             say what it sends with `to({word} = ..)`",
            variant.name
        );
        errors.warn(&arm.pattern.tokens, message);
    }
}

/// Whether `arm` fills a field with something that does not go out again through `sent`.
fn loses_a_field(table: &Table, arm: &Arm, sent: &Arm) -> bool {
    if !arm.leads_where(sent) {
        return true;
    }
    if arm.expression().is_some() {
        return arm.takes_input();
    }
    arm.sources().iter().enumerate().any(|(field, source)| {
        let is_moved_back: bool = !sent.pattern.is_one_value()
            && matches!(sent.sources().get(field), Some(FieldSource::Input | FieldSource::Binding(_)));
        match source {
            FieldSource::Input | FieldSource::Binding(_) => !is_moved_back,
            // The field of an external table is more likely of some other type, and so never captures.
            FieldSource::InputOrDefault => table.declaration.table_type != TableType::External,
            FieldSource::Default => false,
        }
    })
}

fn way_to_keep(table: &Declaration, row: &Row, lossy: &Arm) -> String {
    let pattern: String = text(&lossy.pattern.tokens);
    match table.table_type {
        _ if row.arms.iter().any(|arm| arm.expression().is_some()) => {
            format!("name the field in `to({} = ..)`", table.word)
        }
        _ if lossy.sources().contains(&FieldSource::InputOrDefault) => {
            "write the field's type without an alias".to_owned()
        }
        TableType::External if table.options.two_way.is_some() => {
            format!("leave only `{pattern}` in the row")
        }
        TableType::External => format!("name the field in `to({} = ..)`", table.word),
        _ => "bind every value of the row, as in `value @ (A | B)`,".to_owned(),
    }
}
