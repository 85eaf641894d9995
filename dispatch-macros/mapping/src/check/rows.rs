//! Rules for single rows.

use syn::{Pat, Type};

use crate::limits::{MAX_KEY_BYTES, MAX_KEYS};
use crate::model::{Claim, Mapping, Table};
use crate::parse::derives::Derive;
use crate::parse::pattern::Form;
use crate::parse::row::bars_were_meant;
use crate::spelling::Kind;
use support::diagnostics::Errors;
use support::text::text;

pub(super) fn rejects_bind_nothing(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    for pattern in &table.rejects {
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
    let claims = table.claims();
    let names_variant =
        |claim: &Claim<'_>| claim.pattern.external().is_some_and(|external| external.bare_head().is_some());
    if !matches!(table.declared.ty, Type::Path(_)) || !claims.iter().any(names_variant) {
        return;
    }
    for external in claims.iter().filter_map(|claim| claim.pattern.external()) {
        if let Pat::Slice(list) = &external.syntax {
            errors.push(bars_were_meant(list, &list.elems, &table.declared.word));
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
        } else if table.declared.options.trim.is_some() && key.trim_ascii() != key {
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
    let Kind::Int(_) = table.declared.kind else { return };
    for claim in table.claims() {
        if claim.pattern.bounds().is_some_and(|(low, high)| low > high) {
            let range = &claim.pattern.tokens;
            errors.at(range, format!("`{}` holds no number; write `low..=high`", text(range)));
        }
    }
}

pub(super) fn values_can_be_listed(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    if table.declared.options.values.is_none() {
        return;
    }
    for pattern in table.arms().map(|arm| &arm.pattern) {
        let reason = match &pattern.form {
            Form::Range { .. } if pattern.numbers().is_none() => {
                format!("a range needs literal ends and at most {MAX_KEYS} numbers")
            }
            Form::External(external) if external.open => "it stands for many values".to_owned(),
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
    let (declared, word) = (&table.declared, &table.declared.word);
    let can_display = declared.kind != Kind::External || !declared.has_way_in();
    // After a mistake in reading the table, a missing value may be only its echo.
    let asked_by = if declared.broken || !declared.has_way_out() {
        return;
    } else if declared.options.two_way.is_some() && declared.has_way_in() {
        "`two_way`"
    } else if declared.derives.token(Derive::Display).is_some() && can_display {
        "`derive(Display)`"
    } else if declared.derives.token(Derive::AsRef).is_some() && declared.kind == Kind::Str {
        "`derive(AsRef)`"
    } else {
        return;
    };
    for (row, variant) in table.rows.iter().zip(&mapping.variants).filter(|(row, _)| row.output.is_none()) {
        let takes_row = row.arms.is_empty() && (variant.fields.is_empty() || !declared.has_way_in());
        let fix = if takes_row { format!("{word} = value") } else { format!("to({word} = value)") };
        let message = format!(
            "`{}` has no outgoing value in table `{word}`, and {asked_by} needs one; add `#[mapping({fix})]`",
            variant.name
        );
        errors.at(variant.ident, message);
    }
}
