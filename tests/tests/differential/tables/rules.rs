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
    }

    fn allow_pair(&self, table: &Table, one: &Claim<'_>, other: &Claim<'_>) -> bool {
        let are_rows = one.owner.is_some() && other.owner.is_some();
        let are_made_alike =
            one.owner == other.owner && one.pattern.from.is_none() && other.pattern.from.is_none();
        // Among rows, the macro takes only a single value for narrower than what a constant may hide.
        let is_seen = |inner: &Claim<'_>| {
            inner.pattern.value.is_some()
                || !(one.pattern.names_a_constant() || other.pattern.names_a_constant())
        };
        match table.relation(one.pattern, other.pattern) {
            Relation::Apart => true,
            _ if are_rows && are_made_alike => false,
            Relation::Equal => false,
            Relation::Inside => self.may_nest && (!are_rows || is_seen(one)),
            Relation::Around => self.may_nest && (!are_rows || is_seen(other)),
            // Rows that cross keep the enum's order if they are alike in testing something.
            Relation::Partial => self.may_cross && (!are_rows || (has_literal(one) && has_literal(other))),
        }
    }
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

/// The compiler reports each one that is left no value.
fn every_alternative_gets_a_value(table: &Table) -> bool {
    let is_rejected_once =
        |input: &Value| table.rejects.iter().filter(|own| table.accepts(own, input)).count() == 1;
    let won = table.inputs.iter().filter_map(|input| Some((input, table.winner(input)?)));
    let won: Vec<(&Value, Claim<'_>)> =
        won.filter(|(input, claim)| claim.owner.is_some() || is_rejected_once(input)).collect();
    table.patterns().chain(&table.rejects).all(|pattern| {
        pattern.test.alternatives().into_iter().all(|test| {
            let alternative = Pattern::open("", test);
            won.iter()
                .any(|(input, claim)| ptr::eq(claim.pattern, pattern) && table.accepts(&alternative, input))
        })
    })
}
