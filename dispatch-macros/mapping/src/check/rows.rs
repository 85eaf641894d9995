//! Rules for single rows.

use support::diagnostics::Errors;
use support::text::text;
use syn::{Pat, Type};

use crate::limits::{MAX_KEY_BYTES, MAX_KEYS};
use crate::model::{Arm, Mapping, Output, Table};
use crate::number::Interval;
use crate::parse::derives::Derive;
use crate::parse::external::ExternalPattern;
use crate::parse::pattern::{Form, Pattern};
use crate::parse::row::bars_were_meant;
use crate::parse::table::Declaration;
use crate::parse::variant::Variant;
use crate::type_syntax::TableType;

pub(super) fn rejects_bind_nothing(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    for Arm { pattern, .. } in &table.rejects {
        if let Some(name) = pattern.binder.as_ref().or(pattern.bindings().first()) {
            errors.at(
                name,
                format!("a rejected value fills no field, so `{name}` has no use; write `_` or `..`"),
            );
        }
    }
}

/// `[A, B]` may match an alias of an array, but not in a table whose other rows name variants.
pub(super) fn brackets_are_no_list(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let mut patterns: Vec<&ExternalPattern> = Vec::new();
    for arm in table.arms() {
        patterns.extend(arm.pattern.external());
    }
    let names_variants: bool = patterns.iter().any(|pattern| pattern.bare_name().is_some());
    if !matches!(table.declaration.ty, Type::Path(_)) || !names_variants {
        return;
    }
    for pattern in patterns {
        if let Pat::Slice(list) = &pattern.syntax {
            errors.push(bars_were_meant(list, &list.elems, &table.declaration.word));
        }
    }
}

pub(super) fn keys_can_match(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let declaration: &Declaration = &table.declaration;
    if declaration.table_type != TableType::Str {
        return;
    }
    let word: &str = &declaration.word;
    let mut keys: usize = 0;
    for Arm { pattern, .. } in table.arms() {
        keys += usize::from(pattern.is_one_value());
        let Form::Key(key) = &pattern.form else { continue };
        if key.len() > MAX_KEY_BYTES {
            let message = format!(
                "this key has {} bytes, and a key can have {MAX_KEY_BYTES} at most; shorten it",
                key.len()
            );
            errors.at(&pattern.tokens, message);
        } else if declaration.options.trim.is_some() && key.trim_ascii() != key {
            let message = format!(
                "{key:?} can never match, because table `{word}` trims its input; write {:?}",
                key.trim_ascii()
            );
            errors.at(&pattern.tokens, message);
        }
    }
    if keys > MAX_KEYS {
        let message =
            format!("table `{word}` has {keys} keys, and a table can have {MAX_KEYS} at most; split it");
        errors.at(&declaration.name, message);
    }
}

pub(super) fn ranges_are_not_empty(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    if !table.declaration.table_type.is_integer() {
        return;
    }
    for Arm { pattern, .. } in table.arms() {
        if pattern.interval().is_some_and(Interval::is_empty) {
            errors.at(
                &pattern.tokens,
                format!("`{}` holds no number; write `low..=high`", text(&pattern.tokens)),
            );
        }
    }
}

pub(super) fn values_can_be_listed(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    if table.declaration.options.values.is_none() {
        return;
    }
    for arm in table.arms() {
        if let Some(reason) = why_not_listable(&arm.pattern).filter(|_| !arm.is_reject()) {
            let message = format!(
                "`values` cannot list `{}`: {reason}; name each value, or remove `values`",
                text(&arm.pattern.tokens)
            );
            errors.at(&arm.pattern.tokens, message);
        }
    }
}

fn why_not_listable(pattern: &Pattern) -> Option<String> {
    let is_short = |interval: Interval| interval.is_empty() || interval.extent() < MAX_KEYS as u128;
    match &pattern.form {
        Form::Range(_) if !pattern.interval().is_some_and(is_short) => {
            Some(format!("a range needs literal ends and at most {MAX_KEYS} numbers"))
        }
        Form::External(external) if external.is_open => Some("it stands for many values".to_owned()),
        _ => None,
    }
}

pub(super) fn every_variant_goes_out(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let declaration: &Declaration = &table.declaration;
    let word: &str = &declaration.word;
    let Some(option) = option_needing_every_value(declaration) else { return };
    for row in &table.rows {
        if row.output.is_some() {
            continue;
        }
        let variant: &Variant<'_> = &mapping.variants[row.variant];
        let takes_row: bool = row.arms.is_empty() && (variant.fields.is_empty() || !declaration.has_way_in());
        let fix: String = if takes_row { format!("{word} = value") } else { format!("to({word} = value)") };
        let message = format!(
            "`{}` has no outgoing value in table `{word}`, and `{option}` needs one; add `#[mapping({fix})]`",
            variant.name
        );
        errors.at(variant.ident, message);
    }
}

/// An option that does not fit the table has been reported, and does not count.
fn option_needing_every_value(table: &Declaration) -> Option<&'static str> {
    let derives =
        |derive: Derive| table.derives.token(derive).is_some() && table.type_needed_by(derive).is_none();
    match () {
        () if !table.has_way_out() || table.is_into_only() => None,
        () if table.options.two_way.is_some() && table.has_way_in() => Some("two_way"),
        () if derives(Derive::Display) => Some("derive(Display)"),
        () if derives(Derive::AsRef) => Some("derive(AsRef)"),
        () => None,
    }
}

pub(super) fn references_are_not_rebuilt(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let declaration: &Declaration = &table.declaration;
    for row in &table.rows {
        let Some(Output::Rebuilt(arm)) = row.output else { continue };
        let pattern: &Pattern = &row.arms[arm].pattern;
        let is_variant: bool = pattern.external().is_some_and(|external| external.bare_name().is_some());
        if matches!(declaration.ty, Type::Reference(_)) && is_variant && !pattern.bindings().is_empty() {
            let message = format!(
                "table `{}` holds a reference, which cannot be made from the fields of `{}`; \
                 write `from_only` in place of `two_way`",
                declaration.word, mapping.variants[row.variant].name
            );
            errors.at(&pattern.tokens, message);
        }
    }
}
