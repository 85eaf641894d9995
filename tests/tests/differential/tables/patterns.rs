//! Tables of external types, whose patterns may lie inside each other or cross.

use std::collections::HashMap;

use super::model::{Field, Fill, Form, Pattern, Table, Test, Value, Variant};
use super::reference::{Claim, Relation, construct};
use super::spelling::Speller;
use super::types::Type;
use crate::fragments::mark;
use crate::random::Random;

pub fn table(random: &mut Random) -> Table {
    loop {
        let ty = Type::outer(random);
        let mut table = Table { ty: ty.name(), inputs: ty.values(), ..Table::default() };
        // Spelt as it is, an integer would make an integer table.
        let is_integer = table.ty.starts_with(['u', 'i']);
        if is_integer || table.ty == "&'static str" || (!table.ty.starts_with("Code") && random.one_in(6)) {
            table.definitions.push(format!("pub type Theirs = {};", table.ty));
            table.ty = "Theirs".to_owned();
        }
        let narrowest_first = random.one_in(5);
        table.options.extend(narrowest_first.then(|| "narrowest_first".to_owned()));
        let is_discrete = matches!(ty, Type::Scalar { name, .. } if !name.starts_with('f'));
        let rules = Rules {
            may_cross: !is_discrete && !narrowest_first && random.one_in(2),
            may_nest: !is_discrete || narrowest_first,
        };
        let (binds, rejects) = (random.one_in(2), random.one_in(2));
        for _ in 0..random.number(2..=14) {
            let before = (table.variants.clone(), table.rejects.clone());
            add_pattern(&mut table, &ty, binds, rejects, random);
            if !rules.allow(&table) {
                (table.variants, table.rejects) = before;
            }
        }
        if table.inputs.iter().any(|input| table.incoming(input).is_some()) {
            finish(&mut table, random);
            return table;
        }
    }
}

fn add_pattern(table: &mut Table, ty: &Type, binds: bool, rejects: bool, random: &mut Random) {
    let is_rejected = rejects && random.one_in(3);
    let mut speller = Speller {
        may_bind: binds && !is_rejected,
        is_aliased: table.ty == "Theirs",
        random,
        bindings: Vec::new(),
    };
    let mut pattern = speller.outer(ty, true);
    let bindings = speller.bindings;
    if let Some(value) = pattern.value.clone().filter(|_| random.one_in(5)) {
        pattern = with_constant(table, ty, &value, random).unwrap_or(pattern);
    }
    let bare = table.variants.iter_mut().rfind(|variant| variant.fields.is_empty());
    match bare {
        _ if is_rejected => table.rejects.push(pattern),
        Some(variant) if bindings.is_empty() && random.one_in(3) => variant.patterns.push(pattern),
        _ => {
            let mut variant =
                Variant { patterns: vec![pattern], ..Variant::new(format!("V{}", table.variants.len())) };
            add_fields(&mut variant, &bindings, random);
            table.variants.insert(random.number(0..=table.variants.len()), variant);
        }
    }
}

/// `One(KEY)` for a value such as `One(5)`.
fn with_constant(table: &mut Table, ty: &Type, value: &Value, random: &mut Random) -> Option<Pattern> {
    let (Type::Built { shapes, .. }, Form::Parts(name, parts)) = (ty, &value.form) else { return None };
    let shape = shapes.iter().find(|shape| shape.name == *name)?;
    let ([field @ Type::Scalar { .. }], [part]) = (shape.fields.as_slice(), parts.as_slice()) else {
        return None;
    };
    table.is_opaque = true;
    Some(Pattern::plain(
        format!("{name}({})", mark("path", table.constant(&field.name(), part, random))),
        value,
    ))
}

fn add_fields(variant: &mut Variant, bindings: &[(&str, String)], random: &mut Random) {
    for (name, ty) in bindings {
        let wider = match ty.as_str() {
            "u8" | "i8" | "u16" | "i32" => "i64",
            "&'static str" => "String",
            ty => ty,
        };
        variant.fields.push(Field::new(
            name,
            random.pick::<&str>(&[ty, wider]),
            Fill::Binding((*name).to_owned()),
        ));
    }
    if variant.fields.is_empty() {
        return;
    }
    variant.has_named_fields = random.one_in(2);
    let builds_itself = random.one_in(5);
    if variant.has_named_fields || builds_itself {
        random.shuffle(&mut variant.fields);
    }
    if builds_itself {
        let fields =
            variant.fields.iter().map(|field| (field.name.as_str(), format!("{}.into()", field.name)));
        variant.from = Some(construct(&format!("Self::{}", variant.name), variant.has_named_fields, fields));
    } else if random.one_in(4) {
        variant.fields.insert(random.number(0..=variant.fields.len()), Field::blank());
    }
}

struct Rules {
    may_cross: bool,
    may_nest: bool,
}

impl Rules {
    /// Whether the table builds, and the manual says where each value goes.
    fn allow(&self, table: &Table) -> bool {
        let claims = table.claims();
        let mut pairs = claims
            .iter()
            .enumerate()
            .flat_map(|(at, one)| claims[..at].iter().map(move |other| (one, other)));
        let are_fine = pairs.all(|(one, other)| match table.relation(one.pattern, other.pattern) {
            Relation::Apart => true,
            _ if one.owner == other.owner => false,
            Relation::Equal => false,
            Relation::Inside | Relation::Around => self.may_nest,
            // Rows that cross keep the enum's order if they are alike in testing something.
            Relation::Partial => {
                let is_rejected = one.owner.is_none() || other.owner.is_none();
                self.may_cross && (is_rejected || (has_literal(one) && has_literal(other)))
            }
        });
        let is_all = |claim: &Claim<'_>| table.inputs.iter().all(|input| table.accepts(claim.pattern, input));
        are_fine && !claims.iter().any(is_all) && has_an_order(table, claims)
    }
}

fn has_literal(claim: &Claim<'_>) -> bool {
    claim.pattern.test.any(|test| matches!(test, Test::Equal(_) | Test::Between(..) | Test::Text(_)))
}

/// Whether one order of arms can keep every rule, and leave each alternative some value.
fn has_an_order(table: &Table, mut claims: Vec<Claim<'_>>) -> bool {
    let mut values: Vec<&Value> = table.inputs.iter().collect();
    while !claims.is_empty() {
        let is_next = |claim: &Claim<'_>| !claims.iter().any(|other| table.beats(*other, *claim));
        let Some(next) = claims.iter().position(is_next) else { return false };
        let next = claims.remove(next);
        for test in next.pattern.test.alternatives() {
            let (alternative, before) = (Pattern::open("", test), values.len());
            values.retain(|value| !table.accepts(&alternative, value));
            if values.len() == before {
                return false;
            }
        }
    }
    true
}

/// Adds the fallback and the values that go out, and thins out the inputs.
fn finish(table: &mut Table, random: &mut Random) {
    let mut seen: HashMap<Vec<bool>, usize> = HashMap::new();
    let mut inputs = std::mem::take(&mut table.inputs);
    random.shuffle(&mut inputs);
    inputs.retain(|input| {
        let count = seen
            .entry(table.claims().iter().map(|claim| table.accepts(claim.pattern, input)).collect())
            .or_default();
        *count += 1;
        *count <= 6
    });
    table.inputs = inputs;
    let bare = table.variants.iter().find(|variant| variant.fields.is_empty());
    table.twin = bare.map(|variant| variant.patterns[0].clone());
    if table.inputs.iter().any(|input| table.winner(input).is_none()) {
        let mut other = Variant { patterns: vec![Pattern::fallback()], ..Variant::new("Other") };
        if random.one_in(3) {
            other.fields.push(Field::new("whole", &table.ty, Fill::Input));
        }
        match random.one_in(3) {
            true => table.rejects.push(Pattern::fallback()),
            false => table.variants.insert(random.number(0..=table.variants.len()), other),
        }
    }
    if random.one_in(8) {
        return table.add("from_only");
    }
    let chances = random.pick(&[1, 4]);
    for variant in &mut table.variants {
        if variant.patterns.iter().all(|pattern| pattern.value.is_none()) && random.one_in(chances) {
            let value = random.pick(&table.inputs);
            variant.to = Some((mark("expr", &value.source), value));
        }
    }
}
