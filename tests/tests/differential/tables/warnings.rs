//! When the build must warn, and when it must not.
//!
//! The law for fields: what came in goes out so that it comes back unchanged, unless the user wrote what
//! goes out, or the build warned. The reference says where that fails, and the transcript holds the
//! program to the reference.

use super::fields::{Fill, Marking};
use super::model::{Kind, Pattern, Table, Test, Value, Variant};
use super::reference::{Claim, Relation};
use crate::case::Warning;

pub fn expected(tables: &[Table]) -> Warning {
    let mut warnings: Vec<Warning> = vec![bare_defaults(tables)];
    for table in tables.iter().filter(|table| table.comes_in()) {
        warnings.extend([lost_fields(table), dropped_input(table), overlaps(table)]);
    }
    let certain = warnings.iter().find(|warning| matches!(warning, Warning::Saying(_)));
    *certain.or(warnings.iter().find(|warning| **warning == Warning::Perhaps)).unwrap_or(&Warning::Never)
}

fn lost_fields(table: &Table) -> Warning {
    let is_implied = |variant: &Variant| {
        table.goes_out()
            && !variant.fields.is_empty()
            && variant.to.is_none()
            && table.implied_template(variant).is_some()
    };
    let is_lost = |input: &Value| {
        let Some(came) = table.incoming(input).filter(|came| is_implied(came.variant)) else { return false };
        let back = table.incoming(&table.outgoing(&came).unwrap());
        back.is_none_or(|back| back.shown() != came.shown())
    };
    // Two rows may happen to fill the fields alike, which the macro cannot know.
    let may_lose =
        |variant: &Variant| is_implied(variant) && variant.patterns.len() > 1 && table.kind == Kind::External;
    let sends_otherwise = |variant: &Variant| {
        table.otherwise.is_some()
            && !variant.fields.is_empty()
            && variant.to.is_none()
            && table.implied_template(variant).is_none()
    };
    let captures = |variant: &Variant| {
        let mut fills = variant.patterns.iter().flat_map(|pattern| variant.fills(pattern));
        fills.any(|fill| matches!(fill, Fill::Input | Fill::Binding(_)))
    };
    match () {
        () if table.variants.iter().any(|variant| sends_otherwise(variant) && captures(variant)) => {
            Warning::Saying("always goes out as")
        }
        () if table.has_fields() && table.inputs.iter().any(is_lost) => Warning::Saying("always goes out as"),
        () if table.variants.iter().any(|variant| may_lose(variant) || sends_otherwise(variant)) => {
            Warning::Perhaps
        }
        () => Warning::Never,
    }
}

/// A fallback that leaves empty a field which could have kept the input, and says only `default`.
fn dropped_input(table: &Table) -> Warning {
    let own_type = if table.kind == Kind::Text { "String" } else { &table.ty };
    let drops = |variant: &Variant| {
        variant.patterns.iter().any(|pattern| pattern.text == "_")
            && variant.fields.iter().all(|field| matches!(field.fill, Fill::Default))
            && variant.fields.iter().any(|field| field.marking == Marking::Bare && field.ty == own_type)
    };
    if table.variants.iter().any(drops) { Warning::Saying("the input is dropped") } else { Warning::Never }
}

/// A bare `default` that several tables use, of which one follows another enum by name.
fn bare_defaults(tables: &[Table]) -> Warning {
    let mut warning = Warning::Never;
    for (position, variant) in tables[0].variants.iter().enumerate() {
        for at in (0..variant.fields.len()).filter(|at| variant.fields[*at].marking == Marking::Bare) {
            let uses_it = |table: &&Table| {
                let own = &table.variants[position];
                let leaves_it = |pattern| matches!(own.fills(pattern)[at], Fill::Default);
                table.comes_in() && own.patterns.iter().any(leaves_it)
            };
            let users: Vec<&Table> = tables.iter().filter(uses_it).collect();
            for table in users.iter().filter(|table| users.len() > 1 && table.kind == Kind::External) {
                match &table.variants[position].patterns[0].test {
                    Test::Parts { first, .. } if first.len() == variant.fields.len() => {
                        return Warning::Saying("holds in every table");
                    }
                    // The macro cannot see that the other enum has nothing to drop.
                    _ => warning = Warning::Perhaps,
                }
            }
        }
    }
    warning
}

fn overlaps(table: &Table) -> Warning {
    let claims = table.claims();
    let is_doubtful = |one: &Claim<'_>| claims.iter().any(|other| is_doubtful(table, *one, *other));
    match table.kind {
        Kind::External if table.patterns().chain(&table.rejects).any(Pattern::names_a_constant) => {
            Warning::Perhaps
        }
        Kind::External if claims.iter().any(is_doubtful) => Warning::Saying("share values"),
        _ => Warning::Never,
    }
}

/// Whether the two share values, and the table does not show that this is meant.
fn is_doubtful(table: &Table, one: Claim<'_>, other: Claim<'_>) -> bool {
    let is_number = |claim: Claim<'_>| claim.pattern.test.ends().is_some();
    let is_shared = |value| table.accepts(one.pattern, value) && table.accepts(other.pattern, value);
    let takes_the_shared = |third: &Claim<'_>| {
        table.beats(*third, other)
            && table.inputs.iter().all(|value| table.accepts(third.pattern, value) == is_shared(value))
    };
    match table.relation(one.pattern, other.pattern) {
        _ if one.owner.is_none() && other.owner.is_none() => false,
        Relation::Partial => !table.claims().iter().any(takes_the_shared),
        Relation::Around if is_number(one) && is_number(other) => !table.has("narrowest_first"),
        _ => false,
    }
}
