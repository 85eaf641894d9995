//! Rules for `skip(..)`, `to(..)` and `from(..)`.

use syn::Token;

use crate::model::{Mapping, Table};
use support::diagnostics::Errors;
use support::text::text;

pub(super) fn skips_have_a_use(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let (table, word) = (&table.declared, &table.declared.word);
    for mention in &table.mentions {
        let (Some(skip), variant) = (&mention.skip, &mapping.variants[mention.variant].name) else {
            continue;
        };
        if mention.pattern.is_some() {
            errors
                .at(skip, format!("`{variant}` both skips `{word}` and has a row in it; remove one of them"));
        } else if !table.broken && !table.has_automatic_rows() {
            errors.at(skip, format!("table `{word}` has no automatic rows to skip; remove `skip({word})`"));
        }
    }
}

pub(super) fn outgoing_values_have_a_use(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let (table, word) = (&table.declared, &table.declared.word);
    for mention in &table.mentions {
        let variant = &mapping.variants[mention.variant].name;
        let (place, message) = match (&mention.pattern, &mention.to) {
            (_, Some(to)) if !table.has_way_out() => {
                (to, format!("table `{word}` is `from_only`, so nothing goes out; remove `to(..)`"))
            }
            (Some(_), Some(to)) if !table.has_way_in() => (
                to,
                format!(
                    "`{variant}` has two outgoing values in `{word}`, which is `to_only`; remove `to(..)`"
                ),
            ),
            (Some(value), _) if !table.has_way_in() && text(value) == "_" => (
                value,
                format!("table `{word}` is `to_only`, so it has no fallback; write the value of `{variant}`"),
            ),
            (_, Some(to)) if text(to) == "_" => {
                (to, format!("`_` cannot go out; write the value of `{variant}` in `to({word} = ..)`"))
            }
            _ => continue,
        };
        errors.at(place, message);
    }
}

pub(super) fn incoming_values_have_a_use(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let (declared, word) = (&table.declared, &table.declared.word);
    for mention in &declared.mentions {
        let (Some(from), row) = (&mention.from, &table.rows[mention.variant]) else { continue };
        let variant = &mapping.variants[mention.variant].name;
        let question_mark = row.incoming.as_ref().and_then(|incoming| incoming.question_mark);
        if !declared.has_way_in() {
            errors.at(from, format!("table `{word}` is `to_only`, so nothing comes in; remove `from(..)`"));
        } else if row.arms.is_empty() && !declared.broken {
            errors.at(
                from,
                format!("no value of table `{word}` leads to `{variant}`; add a row: `{word} = pattern`"),
            );
        } else if text(from) == "_" {
            errors.at(from, format!("`_` cannot come in; write `from({word} = Self::{variant}(..))`"));
        } else if let (Some(span), None) = (question_mark, &declared.options.error) {
            let message =
                format!("`?` needs an error type to fail with; add `error = MyError` to table `{word}`");
            errors.at(&Token![?](span), message);
        }
    }
}
