//! Values that two patterns share. Those of constants are left to the compiler: see `plan::constants`.

use support::diagnostics::Errors;
use support::text::text;

use crate::model::{Arm, Mapping, Overlap, Relation, Table};
use crate::number::Number;
use crate::parse::pattern::{Form, Pattern};
use crate::value_set::{Scalar, ValueSet};

pub(super) fn no_value_is_doubled(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let arms: Vec<&Arm> = table.arms();
    let mut is_reported: Vec<bool> = vec![false; arms.len()];
    for overlap in &table.overlaps {
        if overlap.relation != Relation::Doubled {
            continue;
        }
        let first: &Arm = arms[overlap.first];
        let second: &Arm = arms[overlap.second];
        let value: String = shared_value(&overlap.shared, &second.pattern, table);
        let message = format!(
            "{value} is claimed twice in table `{}`: by {} and by {}; {}",
            table.declaration.word,
            place(mapping, first, &value),
            place(mapping, second, &value),
            advice(mapping, table, first, second)
        );
        for position in [overlap.first, overlap.second] {
            if !is_reported[position] {
                errors.at(&arms[position].pattern.tokens, &message);
            }
            is_reported[position] = true;
        }
    }
}

/// Names an arm, without its pattern if that only repeats `value`.
fn place(mapping: &Mapping<'_>, arm: &Arm, value: &str) -> String {
    let described: String = mapping.describe(arm);
    let repetition = format!("`{}` on ", value.trim_matches('`'));
    described.strip_prefix(&repetition).unwrap_or(&described).to_owned()
}

/// One value of `shared`, which `pattern` holds.
fn shared_value(shared: &ValueSet, pattern: &Pattern, table: &Table) -> String {
    match (shared, &pattern.form) {
        (_, Form::CatchAll) => "the fallback".to_owned(),
        (ValueSet::Text(key), Form::Key(_)) if table.declaration.options.ignore_case.is_some() => {
            format!("{key}, in any case,")
        }
        (ValueSet::Text(key), Form::Key(_)) => key.clone(),
        (ValueSet::Scalars(Scalar::Integer, interval), _) => {
            let has_no_start: bool = interval.low == Number::Negative(i128::MIN);
            if has_no_start { interval.high.to_string() } else { interval.low.to_string() }
        }
        (ValueSet::Scalars(Scalar::Char, interval), _) => {
            format!("{:?}", as_char(interval.low).unwrap_or_default())
        }
        (ValueSet::Named(name, fields), _) if fields.is_everything() => format!("`{name}`"),
        _ => format!("`{}`", text(&pattern.tokens)),
    }
}

fn as_char(number: Number) -> Option<char> {
    let Number::Natural(code) = number else { return None };
    char::from_u32(u32::try_from(code).ok()?)
}

fn advice(mapping: &Mapping<'_>, table: &Table, first: &Arm, second: &Arm) -> String {
    let word: &str = &table.declaration.word;
    let a: &Pattern = &first.pattern;
    let b: &Pattern = &second.pattern;
    if a.values.contains(&b.values) != b.values.contains(&a.values) {
        return "keep it in one place, or add `narrowest_first` to the table".to_owned();
    }
    for arm in [second, first] {
        if let Some(variant) = arm.variant.filter(|variant| table.rows[*variant].is_automatic()) {
            return format!(
                "give `{}` its own `{word} = ..`, or `skip({word})`",
                mapping.variants[variant].name
            );
        }
    }
    if first.variant == second.variant || first.is_reject() || !a.is_one_value() || !b.is_one_value() {
        return "keep it in one place".to_owned();
    }
    format!(
        "keep one, and write `to({word} = ..)` on the other if both should send it; or add `to_only` if nothing comes in"
    )
}

/// Warns where the order of two patterns decides, and the table does not say that it should.
pub(super) fn no_overlap_is_silent(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let arms: Vec<&Arm> = table.arms();
    for overlap in &table.overlaps {
        let first: &Arm = arms[overlap.first];
        let second: &Arm = arms[overlap.second];
        let consequence: &str = match overlap.relation {
            Relation::Doubled | Relation::Nested => continue,
            Relation::Crossing if has_own_pattern(overlap, &arms, table) => continue,
            Relation::Crossing if first.is_reject() => "and those are rejected; narrow one of them",
            Relation::Crossing => {
                "so their order decides; narrow one, or give the shared values a pattern of their own"
            }
            Relation::NestedFloats => {
                "and the narrower one gets them; add `narrowest_first` to the table if it should"
            }
        };
        let message = format!(
            "{} and {} share values in table `{}`, {consequence}",
            mapping.describe(first),
            mapping.describe(second),
            table.declaration.word
        );
        errors.warn(&second.pattern.tokens, message);
    }
}

/// Whether a narrower pattern takes all the shared values, as `(true, 0)` does for `(true, _)` and `(_, 0)`.
fn has_own_pattern(crossing: &Overlap, arms: &[&Arm], table: &Table) -> bool {
    table.overlaps.iter().any(|nesting| {
        let narrower: &ValueSet = &arms[nesting.first].pattern.values;
        nesting.relation == Relation::Nested
            && nesting.second == crossing.second
            && arms[crossing.first].pattern.values.contains(narrower)
            && narrower.contains(&crossing.shared)
    })
}

/// For an external table the compiler finds such a row, and with constants `dispatch-core` does.
pub(super) fn every_row_can_match(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    for arm in table.arms() {
        if !arm.is_reject() && table.remaining_numbers(arm).is_some_and(|pieces| pieces.is_empty()) {
            let message = format!(
                "narrower patterns take every value of {}, so it never matches; remove it, or widen it",
                mapping.describe(arm)
            );
            errors.warn(&arm.pattern.tokens, message);
        }
    }
}
