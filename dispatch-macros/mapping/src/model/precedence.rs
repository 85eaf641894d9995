//! Which arm gets a value that several match.
//!
//! The narrower pattern wins. Where two only cross, `reject` wins over a row, and of two rows the earlier.

use super::arm::Arm;
use super::overlaps::{Overlap, Relation};
use crate::parse::pattern::Pattern;
use crate::parse::table::Declaration;
use crate::type_syntax::TableType;
use crate::value_set::ValueSet;

/// An arm at its place in the `match`.
pub(crate) struct Step<'t> {
    pub(crate) arm: &'t Arm,
    /// The patterns in `reject` that win over it, but have to stand after it. It must leave them their values.
    pub(crate) unless: Vec<&'t Pattern>,
}

/// How much a pattern matches, as far as its form tells. That is all there is to go by beside a constant.
#[derive(Clone, Copy, PartialEq)]
enum Breadth {
    OneValue,
    SomeValues,
    /// A range of integers with a constant at an end. Each earlier range looks out for it at run time.
    UnknownRange,
    /// All values of one variant, or of the type.
    AllValues,
    CatchAll,
}

const NARROWEST_FIRST: [Breadth; 5] =
    [Breadth::OneValue, Breadth::SomeValues, Breadth::UnknownRange, Breadth::AllValues, Breadth::CatchAll];

/// The arms in the order to try them.
pub(super) fn steps<'t>(arms: &[&'t Arm], overlaps: &[Overlap], table: &Declaration) -> Vec<Step<'t>> {
    let mut steps: Vec<Step<'t>> = Vec::new();
    let mut rejects: Vec<&Arm> = Vec::new();
    for position in narrowest_first(arms, overlaps, table) {
        let arm: &Arm = arms[position];
        if can_cross_rows(arm) {
            rejects.push(arm);
        } else {
            steps.push(Step { arm, unless: Vec::new() });
        }
    }
    for reject in rejects {
        insert_reject(&mut steps, reject);
    }
    steps
}

/// Whether this is a rejection whose place the nesting alone does not give. In a string or integer table,
/// patterns that cross are an error.
fn can_cross_rows(arm: &Arm) -> bool {
    arm.is_reject() && arm.pattern.external().is_some()
}

/// The arms' positions by breadth, with each arm ahead of those that it lies inside.
fn narrowest_first(arms: &[&Arm], overlaps: &[Overlap], table: &Declaration) -> Vec<usize> {
    let mut by_breadth: Vec<usize> = Vec::new();
    for wanted in NARROWEST_FIRST {
        for (position, arm) in arms.iter().enumerate() {
            if breadth(&arm.pattern, table) == wanted {
                by_breadth.push(position);
            }
        }
    }

    let mut wider: Vec<Vec<usize>> = vec![Vec::new(); arms.len()];
    for overlap in overlaps {
        let is_nested: bool = matches!(overlap.relation, Relation::Nested | Relation::NestedFloats);
        // A rejection finds its own place later, and must not change the order of the rows.
        if is_nested && !can_cross_rows(arms[overlap.second]) {
            wider[overlap.first].push(overlap.second);
        }
    }
    // Arms that cross inside a wider one keep the order that they would have without it.
    let mut narrower: Vec<Vec<usize>> = vec![Vec::new(); arms.len()];
    for inner in &by_breadth {
        for outer in &wider[*inner] {
            narrower[*outer].push(*inner);
        }
    }

    let mut sort =
        TopologicalSort { narrower: &narrower, is_placed: vec![false; arms.len()], order: Vec::new() };
    for position in by_breadth {
        sort.place(position);
    }
    sort.order
}

struct TopologicalSort<'s> {
    /// For each arm, those that lie inside it.
    narrower: &'s [Vec<usize>],
    is_placed: Vec<bool>,
    order: Vec<usize>,
}

impl TopologicalSort<'_> {
    fn place(&mut self, arm: usize) {
        if self.is_placed[arm] {
            return;
        }
        self.is_placed[arm] = true;
        for inner in &self.narrower[arm] {
            self.place(*inner);
        }
        self.order.push(arm);
    }
}

fn breadth(pattern: &Pattern, table: &Declaration) -> Breadth {
    // The ranges of such a table overlap nothing, so they may stay beside the other values of their row.
    let is_disjoint: bool =
        table.table_type != TableType::External && table.options.narrowest_first.is_none();
    match () {
        () if pattern.is_catch_all() => Breadth::CatchAll,
        () if pattern.is_one_value() || is_disjoint => Breadth::OneValue,
        () if pattern.is_unknown_range() => Breadth::UnknownRange,
        () if tests_no_field(pattern) => Breadth::AllValues,
        () => Breadth::SomeValues,
    }
}

fn tests_no_field(pattern: &Pattern) -> bool {
    match &pattern.values {
        ValueSet::Named(_, fields) => fields.is_everything(),
        values => values.is_everything(),
    }
}

/// Puts a rejection behind the last row that wins over it, and guards each earlier row that it wins over.
fn insert_reject<'t>(steps: &mut Vec<Step<'t>>, reject: &'t Arm) {
    let mut place: usize = 0;
    for (position, step) in steps.iter().enumerate() {
        let follows_directly: bool = can_cross_rows(step.arm) && position == place;
        if follows_directly || wins_over(step.arm, &reject.pattern) {
            place = position + 1;
        }
    }
    for step in &mut steps[..place] {
        let loses: bool = !step.arm.is_reject() && !wins_over(step.arm, &reject.pattern);
        if loses && !step.arm.pattern.values.is_disjoint_from(&reject.pattern.values) {
            step.unless.push(&reject.pattern);
        }
    }
    steps.insert(place, Step { arm: reject, unless: Vec::new() });
}

/// Whether an arm is a row's, and is narrower than the rejected pattern if the two share any value.
fn wins_over(arm: &Arm, rejected: &Pattern) -> bool {
    let own: &ValueSet = &arm.pattern.values;
    let is_narrower = || {
        own.may_intersect(&rejected.values)
            && rejected.values.contains_if_intersecting(own)
            && !own.contains_if_intersecting(&rejected.values)
    };
    // A macro counts as narrower only than another macro, or than a whole variant.
    let is_narrow: bool = if has_macro(&arm.pattern) {
        has_macro(rejected) || (!rejected.is_one_value() && tests_no_field(rejected))
    } else {
        arm.pattern.is_one_value()
    };
    !arm.is_reject() && (is_narrow || is_narrower())
}

/// Whether a pattern is written as one value, but may match many.
fn has_macro(pattern: &Pattern) -> bool {
    pattern.external().is_some() && pattern.is_one_value() && !pattern.values.is_one_value()
}
