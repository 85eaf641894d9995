//! Rules for single rows.

use crate::mapping::model::{Fill, Mapping, Table};
use crate::mapping::parse::pattern::Form;
use crate::mapping::parse::table::Kind;
use crate::mapping::{MAX_KEY_BYTES, MAX_KEYS};
use crate::support::diagnostics::Errors;
use crate::support::text::text;

pub(super) fn mentions_agree(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let table = &table.declared;
    let word = &table.word;
    for mention in &table.mentions {
        let variant = &mapping.variants[mention.variant].name;
        match &mention.skip {
            Some(skip) if mention.pattern.is_some() => {
                errors.at(
                    skip,
                    format!("`{variant}` both skips `{word}` and has a row in it; remove one of them"),
                );
            }
            Some(skip) if !table.broken && !table.by_name() && !table.has("by_discriminant") => {
                errors
                    .at(skip, format!("table `{word}` has no automatic rows to skip; remove `skip({word})`"));
            }
            _ => {}
        }
        match (&mention.pattern, &mention.to) {
            (Some(_), Some(to)) if table.has("to_only") => {
                errors.at(
                    to,
                    format!(
                        "`{variant}` has two outgoing values in `{word}`, which is `to_only`; remove `to(..)`"
                    ),
                );
            }
            (Some(value), _) if table.has("to_only") && text(value) == "_" => {
                errors.at(
                    value,
                    format!(
                        "table `{word}` is `to_only`, so it has no fallback; write the value of `{variant}`"
                    ),
                );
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

pub(super) fn rejects_bind_nothing(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    for pattern in &table.rejects {
        let inner = if let Form::External(shape) = &pattern.form { shape.bindings.first() } else { None };
        if let Some(name) = pattern.binder.as_ref().or(inner) {
            errors.at(
                name,
                format!("a rejected value fills no field, so `{name}` has no use; write `_` or `..`"),
            );
        }
    }
}

pub(super) fn keys_can_match(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    if table.declared.kind != Kind::Str {
        return;
    }
    let word = &table.declared.word;
    let mut keys: usize = 0;
    for claim in table.claims() {
        keys += usize::from(claim.pattern.is_plain());
        let Form::Key(key) = &claim.pattern.form else { continue };
        if key.len() > MAX_KEY_BYTES {
            let message = format!(
                "this key has {} bytes, and a key can have {MAX_KEY_BYTES} at most; shorten it",
                key.len()
            );
            errors.at(&claim.pattern.tokens, message);
        } else if table.declared.has("trim") && key.trim_ascii() != key {
            let message = format!(
                "{key:?} can never match, because table `{word}` trims its input; write {:?}",
                key.trim_ascii()
            );
            errors.at(&claim.pattern.tokens, message);
        }
    }
    if keys > MAX_KEYS {
        errors.at(
            &table.declared.name,
            format!("table `{word}` has {keys} keys, and a table can have {MAX_KEYS} at most; split it"),
        );
    }
}

pub(super) fn ranges_are_not_empty(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let Kind::Int(ty) = table.declared.kind else { return };
    for claim in table.claims() {
        if claim.pattern.bounds(ty).is_some_and(|(low, high)| low > high) {
            let range = &claim.pattern.tokens;
            errors.at(range, format!("`{}` holds no number; write `low..=high`", text(range)));
        }
    }
}

pub(super) fn const_needs_no_default(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let Some(token) = table.declared.option("const") else { return };
    for (row, variant) in table.rows.iter().zip(&mapping.variants) {
        if row.arms.iter().any(|arm| arm.fills.iter().any(|fill| matches!(fill, Fill::Default))) {
            let message = format!(
                "a `const fn` cannot give `{}` its `default` field; remove `const`, or bind the field",
                variant.name
            );
            errors.at(token, message);
        }
    }
}

pub(super) fn values_can_be_listed(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    if !table.declared.has("values") {
        return;
    }
    for pattern in table.arms().map(|arm| &arm.pattern) {
        let reason = match (&pattern.form, table.declared.kind) {
            (Form::Range { .. }, Kind::Int(ty)) if pattern.numbers(ty).is_none() => {
                format!("a range needs literal ends and at most {MAX_KEYS} numbers")
            }
            (Form::External(shape), _) if shape.open => "it stands for many values".to_owned(),
            _ => continue,
        };
        let message = format!(
            "`values` cannot list `{}`: {reason}; name each value, or remove `values`",
            text(&pattern.tokens)
        );
        errors.at(&pattern.tokens, message);
    }
}

pub(super) fn every_variant_goes_out(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let declared = &table.declared;
    let word = &declared.word;
    let asked_by = match () {
        () if declared.has("two_way") && !declared.has("to_only") => "`two_way`",
        () if declared.has("Display") && (declared.kind != Kind::External || declared.has("to_only")) => {
            "`derive(Display)`"
        }
        () => return,
    };
    for (row, variant) in table.rows.iter().zip(&mapping.variants) {
        if row.output.is_none() {
            let fix = if row.arms.is_empty() && (variant.fields.is_empty() || declared.has("to_only")) {
                format!("{word} = value")
            } else {
                format!("to({word} = value)")
            };
            let message = format!(
                "`{}` has no outgoing value in table `{word}`, and {asked_by} needs one; \
                 add `#[mapping({fix})]`",
                variant.name
            );
            errors.at(variant.ident, message);
        }
    }
}
