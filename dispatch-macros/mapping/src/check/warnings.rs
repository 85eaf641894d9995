//! What builds, but is probably a mistake.

use proc_macro2::Ident;
use quote::ToTokens;
use support::diagnostics::Errors;
use support::names::plain;
use support::text::text;
use syn::{Expr, ExprLit, Lit};

use crate::model::{Arm, Mapping, Output, Row, Table};
use crate::parse::derives::Derive;
use crate::parse::pattern::Form;
use crate::parse::table::Declaration;
use crate::parse::variant::Variant;
use crate::type_syntax::TableType;

pub(super) fn all_is_not_hidden(mapping: &Mapping<'_>, errors: &mut Errors) {
    let Some(variant) = mapping.variants.iter().find(|variant| variant.name == "ALL") else { return };
    if mapping.all.is_some() {
        let owner: &Ident = &mapping.input.ident;
        let message = format!(
            "this variant hides the list `{owner}::ALL`; \
             rename it, or write `<{owner} as dispatch_core::Variants>::ALL` for the list"
        );
        errors.warn(variant.ident, message);
    }
}

pub(super) fn has_rows(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let declaration: &Declaration = &table.declaration;
    let has_rows: bool = declaration.has_automatic_rows() || !table.rows.iter().all(Row::is_empty);
    // The compiler names the external variants that are left out.
    let is_reported: bool =
        declaration.table_type == TableType::External && declaration.has_way_in() && table.rejects.is_empty();
    if has_rows || is_reported || mapping.variants.is_empty() {
        return;
    }
    let word: &str = &declaration.word;
    let option: &str = match declaration.table_type {
        TableType::Integer(_) => "`by_discriminant`",
        _ => "`by_name` or `rename_all = \"..\"`",
    };
    let message = format!(
        "table `{word}` has no rows, so every conversion fails; add {option}, or `#[mapping({word} = ..)]` on the variants"
    );
    errors.warn(&declaration.name, message);
}

pub(super) fn strings_are_no_formats(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    for row in &table.rows {
        let variant: &Variant<'_> = &mapping.variants[row.variant];
        for Arm { pattern, .. } in &row.arms {
            if let Form::Key(key) = &pattern.form {
                warn_of_format(key, &pattern.tokens, variant, errors);
            }
        }
        let output: Option<&Expr> = row.output_expression().map(|expression| &expression.expr);
        if let Some(Expr::Lit(ExprLit { lit: Lit::Str(string), .. })) = output {
            warn_of_format(&string.value(), string, variant, errors);
        }
    }
}

fn warn_of_format(string: &str, place: &dyn ToTokens, variant: &Variant<'_>, errors: &mut Errors) {
    for field in &variant.fields {
        for name in [plain(&field.local), text(&field.member)] {
            if string.contains(&format!("{{{name}}}")) || string.contains(&format!("{{{name}:")) {
                let message = format!(
                    "this string is plain text, so `{{{name}}}` is not replaced by the field of `{}`; \
                     to fill it in, write `format!(..)` in a table `name: String, to_only`",
                    variant.name
                );
                return errors.warn(place, message);
            }
        }
    }
}

pub(super) fn map_err_is_called(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let declaration: &Declaration = &table.declaration;
    let Some(token) = &declaration.options.map_err else { return };
    let parses_numbers: bool =
        declaration.table_type.is_integer() && declaration.derives.token(Derive::FromStr).is_some();
    let refuses: bool = declaration.has_way_in() && table.can_refuse();
    let misses: bool = declaration.has_way_out() && table.lacks_an_output();
    if !parses_numbers && !refuses && !misses {
        let message =
            format!("table `{}` refuses no value, so `map_err` is never called; remove it", declaration.word);
        errors.warn(token, message);
    }
}

pub(super) fn otherwise_is_sent(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let Some(token) = &table.declaration.options.otherwise else { return };
    if !table.rows.iter().any(|row| matches!(row.output, Some(Output::Otherwise(_)))) {
        let word: &str = &table.declaration.word;
        errors.warn(
            token,
            format!("every variant has a value in table `{word}`, so `otherwise` is never sent; remove it"),
        );
    }
}
