//! Which patterns of a table certainly share a value, and how.

use std::collections::{BTreeMap, BinaryHeap};

use syn::Pat;

use super::arm::Arm;
use crate::number::Number;
use crate::parse::pattern::Pattern;
use crate::parse::table::Declaration;
use crate::type_syntax::TableType;
use crate::value_set::{Scalar, ValueSet};

/// Two arms that share values, by their positions.
pub(crate) struct Overlap {
    /// The narrower one if they are nested, and otherwise the earlier one. `reject` is earlier than any row.
    pub(crate) first: usize,
    pub(crate) second: usize,
    pub(crate) shared: ValueSet,
    pub(crate) relation: Relation,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Relation {
    /// The table is wrong.
    Doubled,
    /// The first lies inside the second, and wins.
    Nested,
    /// The same, but for floats, whose table did not ask for it.
    NestedFloats,
    /// Neither lies inside the other.
    Crossing,
}

pub(super) fn find(arms: &[&Arm], table: &Declaration) -> Vec<Overlap> {
    let mut overlaps: Vec<Overlap> = Vec::new();
    for (first, second) in [pairs_with_one_name(arms), pairs_of_ranges(arms)].concat() {
        overlaps.extend(compare(arms, first, second, table));
    }
    overlaps
}

/// The pairs that start alike. With [`pairs_of_ranges`], it spares comparing all arms with all.
fn pairs_with_one_name(arms: &[&Arm]) -> Vec<(usize, usize)> {
    let mut pairs: Vec<(usize, usize)> = Vec::new();
    let mut by_name: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
    for (position, arm) in arms.iter().enumerate() {
        let name: &str = match &arm.pattern.values {
            _ if arm.pattern.is_catch_all() => "_",
            ValueSet::Text(name)
            | ValueSet::UnknownValue(name)
            | ValueSet::UnknownRange(name)
            | ValueSet::Named(name, _) => name,
            ValueSet::Scalars(..) => continue,
            _ => "",
        };
        let earlier: &mut Vec<usize> = by_name.entry(name).or_default();
        for first in earlier.iter() {
            pairs.push((*first, position));
        }
        earlier.push(position);
    }
    pairs
}

/// The pairs of literals and ranges that meet, found by a sweep from the lowest number up.
fn pairs_of_ranges(arms: &[&Arm]) -> Vec<(usize, usize)> {
    // A heap, since `sort` is a large piece of generic code to compile.
    let mut ranges: BinaryHeap<(Number, usize, Number)> = BinaryHeap::new();
    for (position, arm) in arms.iter().enumerate() {
        if let Some(interval) = arm.pattern.interval() {
            ranges.push((interval.low, position, interval.high));
        }
    }
    let mut pairs: Vec<(usize, usize)> = Vec::new();
    let mut open: Vec<(usize, Number)> = Vec::new();
    for (low, position, high) in ranges.into_sorted_vec() {
        open.retain(|(_, reach)| low <= *reach);
        for (other, _) in &open {
            pairs.push((position.min(*other), position.max(*other)));
        }
        open.push((position, high));
    }
    pairs
}

/// Gives nothing if no value's fate depends on which of the two is tried first.
fn compare(arms: &[&Arm], earlier: usize, later: usize, table: &Declaration) -> Option<Overlap> {
    let a: &Pattern = &arms[earlier].pattern;
    let b: &Pattern = &arms[later].pattern;
    let shared: ValueSet = a.values.intersection(&b.values)?;
    let a_is_inside: bool = b.values.contains(&a.values);
    let b_is_inside: bool = a.values.contains(&b.values);
    let is_nested: bool = a_is_inside || b_is_inside;
    let scalar: Option<Scalar> = bare_scalar(b).and(bare_scalar(a));
    let must_be_apart: bool =
        table.table_type != TableType::External || matches!(scalar, Some(Scalar::Integer | Scalar::Char));
    let has_one_result: bool =
        arms[earlier].leads_where(arms[later]) && a.bindings().is_empty() && b.bindings().is_empty();

    let relation: Relation = match () {
        () if a_is_inside && b_is_inside => Relation::Doubled,
        () if is_nested && table.options.narrowest_first.is_some() => Relation::Nested,
        () if must_be_apart => Relation::Doubled,
        () if is_nested && scalar.is_some() && !has_one_result => Relation::NestedFloats,
        () if is_nested => Relation::Nested,
        () if has_one_result => return None,
        () => Relation::Crossing,
    };
    if b_is_inside && relation != Relation::Doubled {
        return Some(Overlap { first: later, second: earlier, shared, relation });
    }
    Some(Overlap { first: earlier, second: later, shared, relation })
}

/// What a pattern holds that is nothing but a literal or a range.
fn bare_scalar(pattern: &Pattern) -> Option<Scalar> {
    match (&pattern.values, &pattern.external()?.syntax) {
        (ValueSet::Scalars(scalar, _), Pat::Lit(_) | Pat::Range(_)) => Some(*scalar),
        _ => None,
    }
}
