//! Rules for `skip(..)`, `to(..)`, `from(..)` and `default(..)`.

use support::diagnostics::Errors;
use support::text::text;
use syn::Token;

use crate::model::{Arm, Mapping, Table};
use crate::parse::table::Declaration;

pub(super) fn skips_have_no_row(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let word: &str = &table.declaration.word;
    for row in &table.declaration.rows {
        if let (Some(skip), Some(_)) = (&row.skip, &row.patterns) {
            let variant: &str = &mapping.variants[row.variant].name;
            errors
                .at(skip, format!("`{variant}` both skips `{word}` and has a row in it; remove one of them"));
        }
    }
}

pub(super) fn skips_have_a_use(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let table: &Declaration = &table.declaration;
    let word: &str = &table.word;
    if table.has_automatic_rows() {
        return;
    }
    for row in &table.rows {
        if let (Some(skip), None) = (&row.skip, &row.patterns) {
            errors.at(skip, format!("table `{word}` has no automatic rows to skip; remove `skip({word})`"));
        }
    }
}

pub(super) fn outgoing_values_have_a_use(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let table: &Declaration = &table.declaration;
    let word: &str = &table.word;
    for row in &table.rows {
        let variant: &str = &mapping.variants[row.variant].name;
        match (&row.patterns, &row.to) {
            (_, Some(to)) if !table.has_way_out() => {
                errors.at(to, format!("table `{word}` is `from_only`, so nothing goes out; remove `to(..)`"));
            }
            (Some(_), Some(to)) if !table.has_way_in() => {
                let message = format!(
                    "`{variant}` has two outgoing values in `{word}`, which is `to_only`; remove `to(..)`"
                );
                errors.at(to, message);
            }
            (Some(value), _) if !table.has_way_in() && text(value) == "_" => {
                let message = format!(
                    "table `{word}` is `to_only`, so it has no fallback; write the value of `{variant}`"
                );
                errors.at(value, message);
            }
            (_, Some(to)) if text(to) == "_" => {
                errors.at(
                    to,
                    format!("`_` cannot go out; write the value of `{variant}` in `to({word} = ..)`"),
                );
            }
            _ => {}
        }
    }
}

pub(super) fn incoming_values_have_a_use(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let declaration: &Declaration = &table.declaration;
    let word: &str = &declaration.word;
    for row in &declaration.rows {
        let Some(from) = &row.from else { continue };
        let variant: &str = &mapping.variants[row.variant].name;
        let expression = table.rows[row.variant].arms.first().and_then(Arm::expression);
        let question_mark = expression.and_then(|expression| expression.question_marks.certain);
        if !declaration.has_way_in() {
            errors.at(from, format!("table `{word}` is `to_only`, so nothing comes in; remove `from(..)`"));
        } else if text(from) == "_" {
            errors.at(from, format!("`_` cannot come in; write `from({word} = Self::{variant}(..))`"));
        } else if let (Some(span), None) = (question_mark, &declaration.options.error) {
            let message =
                format!("`?` needs an error type to fail with; add `error = MyError` to table `{word}`");
            errors.at(&Token![?](span), message);
        }
    }
}

pub(super) fn incoming_values_have_a_row(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let word: &str = &table.declaration.word;
    for row in &table.declaration.rows {
        let Some(from) = &row.from else { continue };
        if table.declaration.has_way_in() && table.rows[row.variant].arms.is_empty() {
            let variant: &str = &mapping.variants[row.variant].name;
            errors.at(
                from,
                format!("no value of table `{word}` leads to `{variant}`; add a row: `{word} = pattern`"),
            );
        }
    }
}

pub(super) fn defaults_have_a_use(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let word: &str = &table.declaration.word;
    if table.declaration.options.to_only.is_none() {
        return;
    }
    for variant in &mapping.variants {
        for entry in variant.fields.iter().flat_map(|field| &field.default_in) {
            if entry.word == word {
                errors.at(
                    &entry.name,
                    format!("table `{word}` is `to_only`, so it fills no field; remove it here"),
                );
            }
        }
    }
}
