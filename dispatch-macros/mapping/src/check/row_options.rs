//! Rules for `skip(..)`, `to(..)`, `from(..)`, `hide(..)` and `default(..)`.

use support::diagnostics::Errors;
use support::text::text;
use syn::Token;

use crate::model::{Mapping, Table};
use crate::parse::table::Declaration;
use crate::parse::variant::Clause;

pub(super) fn skips_have_no_row(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let word: &str = &table.declaration.word;
    for row in &table.declaration.rows {
        if let Some(skip) = row.skip.as_ref().filter(|_| !row.patterns().is_empty()) {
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
        if let Some(skip) = row.skip.as_ref().filter(|_| row.patterns().is_empty()) {
            errors.at(skip, format!("table `{word}` has no automatic rows to skip; remove `skip({word})`"));
        }
    }
}

pub(super) fn outgoing_values_have_a_use(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let table: &Declaration = &table.declaration;
    let word: &str = &table.word;
    if let Some(otherwise) = table.otherwise.as_ref().filter(|otherwise| text(otherwise) == "_") {
        errors.at(otherwise, "`_` cannot go out; write the value that variants without one share");
    }
    for row in &table.rows {
        let variant: &str = &mapping.variants[row.variant].name;
        match (row.patterns().as_slice(), &row.to) {
            (_, Some(to)) if !table.has_way_out() => {
                errors.at(to, format!("table `{word}` is `from_only`, so nothing goes out; remove `to(..)`"));
            }
            ([_, ..], Some(to)) if !table.has_way_in() => {
                let message = format!(
                    "`{variant}` has two outgoing values in `{word}`, which is `to_only`; remove `to(..)`"
                );
                errors.at(to, message);
            }
            ([_, second, ..], _) if !table.has_way_in() => {
                errors.at(
                    second,
                    format!("`{variant}` has two outgoing values in `{word}`, which is `to_only`; keep one"),
                );
            }
            ([value], _) if !table.has_way_in() && text(value) == "_" => {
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
        let variant: &str = &mapping.variants[row.variant].name;
        for clause in &row.clauses {
            let Some(from) = &clause.from else { continue };
            if !declaration.has_way_in() {
                errors
                    .at(from, format!("table `{word}` is `to_only`, so nothing comes in; remove `from(..)`"));
            } else if text(from) == "_" {
                errors.at(from, format!("`_` cannot come in; write `from({word} = Self::{variant}(..))`"));
            } else if clause.patterns.is_none() && row.clauses.len() > 1 {
                let message = format!(
                    "it is not clear which row of `{variant}` this `from(..)` belongs to; \
                     write it in the same `#[mapping(..)]` as its `{word} = pattern`"
                );
                errors.at(from, message);
            }
        }
    }
}

pub(super) fn question_marks_can_fail(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let word: &str = &table.declaration.word;
    if table.declaration.options.error.is_some() {
        return;
    }
    for row in &table.rows {
        if let Some(span) = row.arms.iter().find_map(|arm| arm.expression()?.question_marks.certain) {
            let message =
                format!("`?` needs an error type to fail with; add `error = MyError` to table `{word}`");
            errors.at(&Token![?](span), message);
        }
    }
}

pub(super) fn incoming_values_have_a_row(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let word: &str = &table.declaration.word;
    for row in &table.declaration.rows {
        let [Clause { from: Some(from), .. }] = row.clauses.as_slice() else { continue };
        if table.declaration.has_way_in() && table.rows[row.variant].arms.is_empty() {
            let variant: &str = &mapping.variants[row.variant].name;
            errors.at(
                from,
                format!("no value of table `{word}` leads to `{variant}`; add a row: `{word} = pattern`"),
            );
        }
    }
}

pub(super) fn hidden_variants_come_in(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let word: &str = &table.declaration.word;
    for row in &table.declaration.rows {
        if let Some(hide) = row.hide.as_ref().filter(|_| table.rows[row.variant].arms.is_empty()) {
            let variant: &str = &mapping.variants[row.variant].name;
            let message = format!(
                "no value of table `{word}` leads to `{variant}`, so none is offered; remove `hide({word})`"
            );
            errors.at(hide, message);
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
