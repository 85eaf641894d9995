//! What builds, but is probably a mistake.

use proc_macro2::Ident;
use quote::ToTokens;
use support::diagnostics::Errors;
use support::names::plain;
use support::text::text;
use syn::{Expr, ExprLit, Fields, Lit};

use crate::model::{Arm, FieldSource, Mapping, Row, Table};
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

pub(super) fn defaults_shift_no_field(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let word: &str = &table.declaration.word;
    for row in &table.rows {
        let variant: &Variant<'_> = &mapping.variants[row.variant];
        let binds_in_order: bool = row.is_automatic()
            && matches!(variant.syntax.fields, Fields::Unnamed(_))
            && row.arms.iter().any(|arm| !arm.pattern.bindings().is_empty());
        let shifting = variant.fields.windows(2).find(|pair| pair[0].is_default && !pair[1].is_default);
        if let Some([default, _]) = shifting.filter(|_| binds_in_order) {
            let name: &str = &variant.name;
            let message = format!(
                "`by_name` counts no place for this `default` field, so each later field of `{name}` takes an earlier \
                 external field; say which is meant with a row such as `{word} = {name}(_, value)`"
            );
            errors.warn(default.ty, message);
        }
    }
}

pub(super) fn captures_go_back_out(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let declaration: &Declaration = &table.declaration;
    let word: &str = &declaration.word;
    for row in &table.rows {
        let Some(sent) = row.output_pattern() else { continue };
        let Some(catch_all) = row.arms.iter().find(|arm| arm.pattern.is_catch_all()) else { continue };
        let is_external: bool = declaration.table_type == TableType::External;
        let fix: &str = match catch_all.sources() {
            [FieldSource::Input] if is_external && declaration.options.two_way.is_some() => {
                "leave only `_` in the row"
            }
            [FieldSource::InputOrDefault] if !is_external => "write the field's type without an alias",
            _ => continue,
        };
        let name: &str = &mapping.variants[row.variant].name;
        let value: String = text(&sent.tokens);
        let message = format!(
            "`{name}` always goes out as `{value}`, whatever its field has captured; \
             {fix} to send that, or write `to({word} = {value})` if this is meant"
        );
        errors.warn(&sent.tokens, message);
    }
}
