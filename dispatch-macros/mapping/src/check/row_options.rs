//! Rules for `skip(..)`, `to(..)`, `from(..)`, `hide(..)` and `default(..)`.

use proc_macro2::Ident;
use support::diagnostics::Errors;
use support::text::text;
use syn::{BinOp, Expr, Token};

use crate::model::{Mapping, Output, Table};
use crate::parse::table::Declaration;
use crate::parse::variant::Clause;
use crate::type_syntax::TableType;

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
    let only: String = table.option_against_way_in().map(Ident::to_string).unwrap_or_default();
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
                    "`{variant}` has two outgoing values in `{word}`, which is `{only}`; remove `to(..)`"
                );
                errors.at(to, message);
            }
            ([_, second, ..], _) if !table.has_way_in() => {
                errors.at(
                    second,
                    format!("`{variant}` has two outgoing values in `{word}`, which is `{only}`; keep one"),
                );
            }
            ([value], _) if !table.has_way_in() && text(value) == "_" => {
                let message = format!(
                    "table `{word}` is `{only}`, so it has no fallback; write the value of `{variant}`, or `otherwise = value` on the table"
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
            if let Some(only) = declaration.option_against_way_in() {
                errors
                    .at(from, format!("table `{word}` is `{only}`, so nothing comes in; remove `from(..)`"));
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
    let declaration: &Declaration = &table.declaration;
    let word: &str = &declaration.word;
    let needs_error =
        format!("`?` needs an error type to fail with; add `error = MyError` to table `{word}`");
    let has_error: bool = declaration.options.error.is_some();
    let mut is_otherwise_checked: bool = false;
    for row in &table.rows {
        if let Some(span) = row.arms.iter().find_map(|arm| arm.expression()?.question_marks.certain) {
            if !has_error {
                errors.at(&Token![?](span), &needs_error);
            }
        }
        if matches!(row.output, Some(Output::Otherwise(_)))
            && std::mem::replace(&mut is_otherwise_checked, true)
        {
            continue;
        }
        let Some(span) = row.output_expression().and_then(|output| output.question_marks.certain) else {
            continue;
        };
        if declaration.is_into_only() && !has_error {
            errors.at(&Token![?](span), &needs_error);
        } else if !table.can_fail_out() {
            let message = format!(
                "the way out of table `{word}` cannot fail, so `?` cannot leave it; \
                 for one that can, use a table with `into_only` and `error = MyError`"
            );
            errors.at(&Token![?](span), message);
        }
    }
}

/// `A | B` would be a union of bits, in which neither name belongs to the table's type.
pub(super) fn moved_values_are_single(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let is_bare_name =
        |expr: &Expr| matches!(expr, Expr::Path(name) if name.path.get_ident().is_some_and(is_capitalised));
    if !table.declaration.is_into_only() || table.declaration.table_type != TableType::External {
        return;
    }
    for row in &table.rows {
        let Some(Output::Expression(written)) = &row.output else { continue };
        let Expr::Binary(union) = &written.expr else { continue };
        if matches!(union.op, BinOp::BitOr(_)) && is_bare_name(&union.left) {
            let message = "a variant goes out as one value; keep one, or write a union of bits with paths: `Flags::A | Flags::B`";
            errors.at(union, message);
        }
    }
}

fn is_capitalised(name: &Ident) -> bool {
    name.to_string().starts_with(char::is_uppercase)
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
