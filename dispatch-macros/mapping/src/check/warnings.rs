//! What builds, but is probably a mistake.

use quote::ToTokens;
use syn::{Expr, ExprLit, Fields, Lit};

use crate::model::{Fill, Mapping, Output, Row, Table};
use crate::parse::pattern::Form;
use crate::parse::variant::Variant;
use crate::spelling::Kind;
use support::diagnostics::Errors;
use support::names::plain;
use support::text::text;

pub(super) fn all_is_not_hidden(mapping: &Mapping<'_>, errors: &mut Errors) {
    let Some(variant) = mapping.variants.iter().find(|variant| variant.name == "ALL") else { return };
    if mapping.all.is_some() {
        let owner = &mapping.input.ident;
        let message = format!(
            "this variant hides the list `{owner}::ALL`; rename it, or write `<{owner} as dispatch_core::Variants>::ALL` for the list"
        );
        errors.warn(variant.ident, message);
    }
}

pub(super) fn has_rows(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let (declared, word) = (&table.declared, &table.declared.word);
    // The compiler names the external variants that are left out.
    let is_reported = declared.kind == Kind::External && declared.has_way_in() && table.rejects.is_empty();
    if mapping.variants.is_empty()
        || declared.has_automatic_rows()
        || is_reported
        || !table.rows.iter().all(Row::is_empty)
    {
        return;
    }
    let automatic = if let Kind::Int(_) = declared.kind {
        "`by_discriminant`"
    } else {
        "`by_name` or `rename_all = \"..\"`"
    };
    let message = format!(
        "table `{word}` has no rows, so every conversion fails; add {automatic}, or `#[mapping({word} = ..)]` on the variants"
    );
    errors.warn(&declared.name, message);
}

pub(super) fn strings_are_no_formats(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    for (row, variant) in
        table.rows.iter().zip(&mapping.variants).filter(|(_, variant)| !variant.fields.is_empty())
    {
        for pattern in row.arms.iter().map(|arm| &arm.pattern) {
            if let Form::Key(key) = &pattern.form {
                warn_of_format(key, &pattern.tokens, variant, errors);
            }
        }
        if let Some(Output::Written(written)) = &row.output {
            if let Expr::Lit(ExprLit { lit: Lit::Str(string), .. }) = &written.expr {
                warn_of_format(&string.value(), string, variant, errors);
            }
        }
    }
}

fn warn_of_format(string: &str, place: &dyn ToTokens, variant: &Variant<'_>, errors: &mut Errors) {
    let mut names = variant.fields.iter().flat_map(|field| [plain(&field.local), text(&field.member)]);
    if let Some(name) =
        names.find(|name| string.contains(&format!("{{{name}}}")) || string.contains(&format!("{{{name}:")))
    {
        let message = format!(
            "this string is plain text, so `{{{name}}}` is not replaced by the field of `{}`; \
             to fill it in, write `format!(..)` in a table `name: String, to_only`",
            variant.name
        );
        errors.warn(place, message);
    }
}

pub(super) fn defaults_shift_no_field(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let word = &table.declared.word;
    for (row, variant) in table.rows.iter().zip(&mapping.variants) {
        let binds_in_order = row.automatic
            && matches!(variant.syntax.fields, Fields::Unnamed(_))
            && row.arms.iter().any(|arm| !arm.pattern.bindings().is_empty());
        let shifting = variant.fields.windows(2).find(|pair| pair[0].default && !pair[1].default);
        if let (true, Some([default, _])) = (binds_in_order, shifting) {
            let name = &variant.name;
            let message = format!(
                "`by_name` counts no place for this `default` field, so each later field of `{name}` takes an earlier \
                 external field; say which is meant with a row such as `{word} = {name}(_, value)`"
            );
            errors.warn(default.ty, message);
        }
    }
}

pub(super) fn captures_go_back_out(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let (declared, word) = (&table.declared, &table.declared.word);
    for (row, variant) in table.rows.iter().zip(&mapping.variants) {
        let fallback = row.arms.iter().find(|arm| arm.pattern.is_fallback());
        let (Some(sent), Some(fallback)) = (row.plain_output(), fallback) else { continue };
        let fix = match (fallback.fills.as_slice(), declared.kind) {
            ([Fill::Input], Kind::External) if declared.options.two_way.is_some() => {
                "leave only `_` in the row"
            }
            ([Fill::InputOrDefault], Kind::Str | Kind::Int(_)) => "write the field's type without an alias",
            _ => continue,
        };
        let (name, value) = (&variant.name, text(&sent.tokens));
        let message = format!(
            "`{name}` always goes out as `{value}`, whatever its field has captured; \
             {fix} to send that, or write `to({word} = {value})` if this is meant"
        );
        errors.warn(&sent.tokens, message);
    }
}
