//! Values that two patterns claim. Those of constants are left to the compiler: see
//! `expand::constants`.

use crate::model::{Claim, Mapping, Overlap, Ruling, Table};
use crate::number::Number;
use crate::parse::pattern::{Form, Pattern};
use crate::tree::{Scalar, Tree};
use support::diagnostics::Errors;
use support::text::text;

pub(super) fn no_value_is_doubled(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let (claims, word) = (table.claims(), &table.declared.word);
    let mut reported: Vec<bool> = vec![false; claims.len()];
    for overlap in table.overlaps.iter().filter(|overlap| overlap.ruling == Ruling::Doubled) {
        let pair = [claims[overlap.first], claims[overlap.second]];
        let value = shared_value(&overlap.shared, pair[1].pattern, table);
        let [one, other] = pair.map(|claim| {
            let place = mapping.describe(claim);
            place.strip_prefix(&format!("`{}` on ", value.trim_matches('`'))).unwrap_or(&place).to_owned()
        });
        let fix = way_out(mapping, table, pair);
        let message = format!("{value} is claimed twice in table `{word}`: by {one} and by {other}; {fix}");
        for position in [overlap.first, overlap.second] {
            if !std::mem::replace(&mut reported[position], true) {
                errors.at(&claims[position].pattern.tokens, &message);
            }
        }
    }
}

/// One value of `shared`, which `pattern` holds.
fn shared_value(shared: &Tree, pattern: &Pattern, table: &Table) -> String {
    match (shared, &pattern.form) {
        (_, Form::Fallback) => "the fallback".to_owned(),
        (Tree::Text(key), Form::Key(_)) if table.declared.options.ignore_case.is_some() => {
            format!("{key}, in any case,")
        }
        (Tree::Text(key), Form::Key(_)) => key.clone(),
        (Tree::Range(Scalar::Integer, Number::Negative(i128::MIN), number), _)
        | (Tree::Range(Scalar::Integer, number, _), _) => number.to_string(),
        (Tree::Range(Scalar::Char, low, _), _) => {
            let code = if let Number::Natural(code) = low { u32::try_from(*code).ok() } else { None };
            format!("{:?}", code.and_then(char::from_u32).unwrap_or_default())
        }
        (Tree::Named(name, fields), _) if fields.matches_all() => format!("`{name}`"),
        _ => format!("`{}`", text(&pattern.tokens)),
    }
}

fn way_out(mapping: &Mapping<'_>, table: &Table, pair: [Claim<'_>; 2]) -> String {
    let (word, [a, b]) = (&table.declared.word, pair);
    if a.pattern.tree.contains(&b.pattern.tree) != b.pattern.tree.contains(&a.pattern.tree) {
        return "keep it in one place, or add `narrowest_first` to the table".to_owned();
    }
    let mut variants = [b, a].into_iter().filter_map(|claim| claim.variant());
    if let Some(variant) = variants.find(|variant| table.rows[*variant].automatic) {
        return format!("give `{}` its own `{word} = ..`, or `skip({word})`", mapping.variants[variant].name);
    }
    if a.variant() == b.variant() || a.owner.is_none() || !a.pattern.is_plain() || !b.pattern.is_plain() {
        return "keep it in one place".to_owned();
    }
    format!("keep one, and write `to({word} = ..)` on the other if both should send it")
}

/// Warns where the order of two patterns decides, and the table does not say that it should.
pub(super) fn no_overlap_is_silent(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let (claims, word) = (table.claims(), &table.declared.word);
    for overlap in &table.overlaps {
        let describe = |position: usize| mapping.describe(claims[position]);
        let (consequence, fix) = match overlap.ruling {
            Ruling::Doubled | Ruling::Narrower => continue,
            Ruling::Partial | Ruling::Rejected if has_own_pattern(overlap, &claims, table) => continue,
            Ruling::Partial => {
                ("so their order decides", "narrow one, or give the shared values a pattern of their own")
            }
            Ruling::Rejected => ("and those are rejected", "narrow one of them"),
            Ruling::AllRejected => {
                ("so the row never matches", "narrow `reject`, or add `narrowest_first` to let the row win")
            }
            Ruling::NarrowerUnasked => {
                ("and the narrower one gets them", "add `narrowest_first` to the table if it should")
            }
        };
        let (first, second) = (describe(overlap.first), describe(overlap.second));
        let message = format!("{first} and {second} share values in table `{word}`, {consequence}; {fix}");
        errors.warn(&claims[overlap.second].pattern.tokens, message);
    }
}

/// Whether a narrower pattern takes all the shared values, as `(true, 0)` does for `(true, _)` and `(_, 0)`.
fn has_own_pattern(overlap: &Overlap, claims: &[Claim<'_>], table: &Table) -> bool {
    table.overlaps.iter().any(|inner| {
        inner.ruling == Ruling::Narrower
            && inner.second == overlap.second
            && claims[overlap.first].pattern.tree.contains(&claims[inner.first].pattern.tree)
            && claims[inner.first].pattern.tree.contains(&overlap.shared)
    })
}
