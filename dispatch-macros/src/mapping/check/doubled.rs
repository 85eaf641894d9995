//! Values that two patterns claim. Those of constants are left to the compiler: see
//! `expand::constants`.

use std::collections::{BinaryHeap, HashMap};

use crate::mapping::model::{Claim, Mapping, Table};
use crate::mapping::parse::number::Number;
use crate::mapping::parse::pattern::{Form, Pattern};
use crate::mapping::parse::table::Kind;
use crate::support::diagnostics::Errors;
use crate::support::names::plain;
use crate::support::text::text;

/// The positions of two claims, and the value that they share.
type Clash = (usize, usize, String);

pub(super) fn no_value_is_doubled(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let claims = table.claims();
    let mut clashes = equal_claims(&claims, table);
    clashes.extend(overlapping_claims(&claims, table.declared.kind));
    let word = &table.declared.word;
    let mut reported: Vec<bool> = vec![false; claims.len()];
    for (first, second, value) in clashes {
        let pair = [claims[first], claims[second]];
        let automatic = pair
            .iter()
            .rev()
            .filter_map(|claim| claim.variant)
            .find(|variant| table.rows[*variant].automatic);
        let fix = match automatic {
            Some(variant) => {
                format!("give `{}` its own `{word} = ..`, or `skip({word})`", mapping.variants[variant].name)
            }
            None if pair[0].variant == pair[1].variant
                || pair[0].variant.is_none()
                || !pair.iter().all(|claim| claim.pattern.is_plain()) =>
            {
                "keep it in one place".to_owned()
            }
            None => format!("keep one, and write `to({word} = ..)` on the other if both should send it"),
        };
        let [one, other] = pair.map(|claim| {
            let place = mapping.describe(claim);
            place.strip_prefix(&format!("`{}` on ", value.trim_matches('`'))).unwrap_or(&place).to_owned()
        });
        let message = format!("{value} is claimed twice in table `{word}`: by {one} and by {other}; {fix}");
        for position in [first, second] {
            if !std::mem::replace(&mut reported[position], true) {
                errors.at(&claims[position].pattern.tokens, &message);
            }
        }
    }
}

fn equal_claims(claims: &[Claim<'_>], table: &Table) -> Vec<Clash> {
    let ignore_case = table.declared.has("ignore_case");
    let mut first_claims: HashMap<String, usize> = HashMap::new();
    let mut clashes: Vec<Clash> = Vec::new();
    for (position, Claim { pattern, .. }) in claims.iter().enumerate() {
        let value = match &pattern.form {
            Form::Fallback => "the fallback".to_owned(),
            Form::Key(key) if ignore_case => format!("{:?}, in any case,", key.to_ascii_lowercase()),
            Form::Key(key) => format!("{key:?}"),
            Form::External(shape) => match &shape.head {
                Some(head) if !shape.tests_fields && (shape.bare || is_of_table_type(pattern, table)) => {
                    format!("`{}`", plain(head))
                }
                _ => format!("`{}`", text(&pattern.tokens)),
            },
            Form::Constant => format!("`{}`", text(&pattern.tokens)),
            Form::Number(_) | Form::Range { .. } | Form::Discriminant { .. } => continue,
        };
        match first_claims.get(&value) {
            Some(first) => clashes.push((*first, position, value)),
            None => drop(first_claims.insert(value, position)),
        }
    }
    clashes
}

/// Whether a full path leads through the table's type, as `Status::Failed` does for `sdk::Status`.
fn is_of_table_type(pattern: &Pattern, table: &Table) -> bool {
    let (written, ty) = (text(&pattern.tokens), text(&table.declared.ty));
    let path = written.split(['(', '{']).next().unwrap_or_default();
    path.rsplit("::").nth(1) == ty.rsplit("::").next()
}

fn overlapping_claims(claims: &[Claim<'_>], kind: Kind) -> Vec<Clash> {
    let mut ranges: Vec<(Number, usize, Number)> = Vec::new();
    for (position, claim) in claims.iter().enumerate() {
        let bounds = match kind {
            Kind::Int(ty) => claim.pattern.bounds(ty),
            Kind::External => claim.pattern.literal_bounds(),
            Kind::Str | Kind::Unknown => None,
        };
        ranges.extend(bounds.filter(|(low, high)| low <= high).map(|(low, high)| (low, position, high)));
    }
    // A heap, since `sort` is a large piece of generic code to compile.
    let ranges = BinaryHeap::from(ranges).into_sorted_vec();
    let mut clashes: Vec<Clash> = Vec::new();
    let mut furthest: Option<(Number, usize)> = None;
    for (low, position, high) in ranges {
        if let Some((_, earlier)) = furthest.filter(|(reach, _)| low <= *reach) {
            let written = text(&claims[position].pattern.tokens);
            let value = match written.split_once("..") {
                Some((start, _)) if start.starts_with('\'') => start.to_owned(),
                None if written.starts_with('\'') => written,
                _ => low.to_string(),
            };
            clashes.push((earlier.min(position), earlier.max(position), value));
        }
        furthest = furthest.max(Some((high, position)));
    }
    clashes
}
