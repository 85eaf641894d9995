//! Which tables of an external type build, and have a result that the manual gives.

use std::ptr;

use super::model::{Pattern, Table, Test, Value};
use super::reference::{Claim, Relation};

pub struct Rules {
    pub may_cross: bool,
    pub may_nest: bool,
}

impl Rules {
    pub fn allow(&self, table: &Table) -> bool {
        let claims = table.claims();
        let mut pairs = claims
            .iter()
            .enumerate()
            .flat_map(|(at, one)| claims[..at].iter().map(move |other| (one, other)));
        let is_all = |claim: &Claim<'_>| table.inputs.iter().all(|input| table.accepts(claim.pattern, input));
        pairs.all(|(one, other)| self.allow_pair(table, one, other))
            && !claims.iter().any(is_all)
            && rows_have_an_order(table)
            && every_alternative_gets_a_value(table)
            && no_row_hides_behind_a_constant(table)
    }

    fn allow_pair(&self, table: &Table, one: &Claim<'_>, other: &Claim<'_>) -> bool {
        let are_rows = one.owner.is_some() && other.owner.is_some();
        let are_made_alike =
            one.owner == other.owner && one.pattern.from.is_none() && other.pattern.from.is_none();
        match table.relation(one.pattern, other.pattern) {
            Relation::Apart => true,
            _ if are_rows && are_made_alike => false,
            Relation::Equal => false,
            Relation::Inside => self.may_nest && is_seen_inside(one, other),
            Relation::Around => self.may_nest && is_seen_inside(other, one),
            // Rows that cross keep the enum's order if they are alike in testing something.
            Relation::Partial => self.may_cross && (!are_rows || (has_literal(one) && has_literal(other))),
        }
    }
}

/// Whether the macro can tell that one pattern lies inside another, though it sees no constant's value.
fn is_seen_inside(inner: &Claim<'_>, outer: &Claim<'_>) -> bool {
    let has_choices = |claim: &Claim<'_>| claim.pattern.test.any(|test| matches!(test, Test::Or(_)));
    let has_range = inner.pattern.test.any(|test| matches!(test, Test::Between(..)));
    match (inner.owner, outer.owner) {
        _ if !inner.pattern.names_a_constant() && !outer.pattern.names_a_constant() => true,
        (None, _) => true,
        (Some(_), Some(_)) => inner.pattern.value.is_some(),
        (Some(_), None) => !(has_choices(inner) || has_choices(outer) && has_range),
    }
}

/// A row gets values from an earlier one where a rejection takes them from that one alone. If constants
/// decide this, the compiler is not told, and reports a row that has no other values.
fn no_row_hides_behind_a_constant(table: &Table) -> bool {
    let mut rows = table.claims();
    let has_constants = rows.iter().any(|claim| claim.pattern.names_a_constant());
    rows.retain(|claim| claim.owner.is_some());
    let has_own_values = |row: &Claim<'_>| {
        let is_own = |input: &&Value| {
            table.accepts(row.pattern, input)
                && table.winner(input).is_some_and(|claim| ptr::eq(claim.pattern, row.pattern))
                && !rows.iter().any(|other| table.accepts(other.pattern, input) && table.beats(*other, *row))
        };
        each_alternative_matches(table, row.pattern, table.inputs.iter().filter(is_own).collect())
    };
    !has_constants || table.rejects.is_empty() || rows.iter().all(has_own_values)
}

fn each_alternative_matches(table: &Table, pattern: &Pattern, values: Vec<&Value>) -> bool {
    let mut alternatives = pattern.test.alternatives().into_iter().map(|test| Pattern::open("", test));
    alternatives.all(|alternative| values.iter().any(|value| table.accepts(&alternative, value)))
}

fn has_literal(claim: &Claim<'_>) -> bool {
    claim.pattern.test.any(|test| matches!(test, Test::Equal(_) | Test::Between(..) | Test::Text(_)))
}

/// Whether one order of the rows keeps every rule among them. The rejections need no place in it.
fn rows_have_an_order(table: &Table) -> bool {
    let mut rows = table.claims();
    rows.retain(|claim| claim.owner.is_some());
    while !rows.is_empty() {
        let is_next = |row: &Claim<'_>| !rows.iter().any(|other| table.beats(*other, *row));
        let Some(next) = rows.iter().position(is_next) else { return false };
        rows.remove(next);
    }
    true
}

/// The compiler reports each one that is left no value, also in `reject`.
fn every_alternative_gets_a_value(table: &Table) -> bool {
    let is_rejected_once =
        |input: &Value| table.rejects.iter().filter(|own| table.accepts(own, input)).count() == 1;
    let won = table.inputs.iter().filter_map(|input| Some((input, table.winner(input)?)));
    let won: Vec<(&Value, Claim<'_>)> =
        won.filter(|(input, claim)| claim.owner.is_some() || is_rejected_once(input)).collect();
    table.patterns().chain(&table.rejects).all(|pattern| {
        let own = won.iter().filter(|(_, claim)| ptr::eq(claim.pattern, pattern));
        each_alternative_matches(table, pattern, own.map(|(input, _)| *input).collect())
    })
}
