//! An enum with fields, and several tables that each fill, drop or send them in their own way.

use super::fields::{Field, Fill, Marking, samples};
use super::mirrors::binding_all;
use super::model::{Kind, Pattern, Table, Test, Value, Variant, construct};
use super::types::{LABELS, Shape};
use crate::random::Random;

pub fn tables(random: &mut Random) -> Vec<Table> {
    let variants: Vec<Variant> = (0..random.number(2..=6)).map(|at| variant(at, random)).collect();
    let mut tables: Vec<Table> = Vec::new();
    for name in &["t", "u", "v"][..random.number(2..=3)] {
        let mut table = Table { name, variants: variants.clone(), ..Table::default() };
        table.kind = random.pick(&[Kind::Text, Kind::Integer, Kind::External]);
        match random.number(0..=7) {
            0 => table.add("from_only"),
            1 | 2 => table.add("into_only"),
            3 | 4 if table.kind == Kind::External => table.add("two_way"),
            3 => table.add("to_only"),
            _ => {}
        }
        match table.kind {
            Kind::External => follow_an_enum(&mut table, random),
            _ => write_rows(&mut table, random),
        }
        tables.push(table);
    }
    tables
}

/// Fields with a bare `default` come last, where `by_name` needs no place for them.
fn variant(position: usize, random: &mut Random) -> Variant {
    let mut variant = Variant { has_named_fields: random.one_in(2), ..Variant::new(format!("V{position}")) };
    let mut marking = Marking::Unmarked;
    for label in &LABELS[..random.pick(&[0, 1, 1, 1, 2, 2, 3])] {
        if random.one_in(8) {
            marking = Marking::Bare;
        }
        let ty = random.pick(&["u16", "u16", "String", "String", "u8"]);
        variant.fields.push(Field { marking, ..Field::new(label, ty, Fill::Default) });
    }
    variant
}

/// The name by which `to(..)` knows a field.
fn local(variant: &Variant, at: usize) -> String {
    if variant.has_named_fields { variant.fields[at].name.clone() } else { format!("_{at}") }
}

fn default_here(field: &mut Field) {
    if field.marking == Marking::Unmarked {
        field.marking = Marking::ForTable;
    }
}

/// A `by_name` table, with an enum that has the fields which this table does not leave to their default.
fn follow_an_enum(table: &mut Table, random: &mut Random) {
    table.ty = format!("Theirs{}", table.name.to_uppercase());
    table.add("by_name");
    let is_into_only = table.has("into_only");
    let may_drop = !is_into_only && !table.has("two_way");
    let mut declarations: Vec<String> = Vec::new();
    for variant in &mut table.variants {
        let unmarked = variant.fields.iter().take_while(|field| field.marking == Marking::Unmarked).count();
        let bound = if random.one_in(4) { random.number(0..=unmarked) } else { unmarked };
        variant.fields[bound..].iter_mut().for_each(default_here);
        for field in &mut variant.fields[..bound] {
            field.fill = Fill::Binding(field.name.clone());
        }
        let theirs =
            &variant.fields[..if may_drop && random.one_in(2) { variant.fields.len() } else { bound }];
        let types = theirs.iter().map(|field| if field.ty == "String" { "&'static str" } else { &field.ty });
        let types: Vec<String> = types.map(Into::into).collect();
        // A `String` cannot go out as a `&str`, and a list of inputs cannot hold one.
        let is_movable = may_drop || theirs.iter().all(|field| field.ty != "String");
        let shape = Shape {
            path: "",
            name: variant.name.clone(),
            is_named: variant.has_named_fields,
            fields: Vec::new(),
        };
        declarations.push(construct(&shape.name, shape.is_named, LABELS.into_iter().zip(types.clone())));
        let their_fields: Vec<Field> =
            types.into_iter().map(|ty| Field::new("", ty, Fill::Default)).collect();
        let mut input = shape.value(samples(&their_fields, 3).unwrap());
        input.source = format!("{}::{}", table.ty, input.source);
        variant.is_automatic = true;
        variant.patterns.push(match variant.fields.is_empty() {
            true => Pattern::plain("", &input),
            false => binding_all(&shape, &LABELS[..their_fields.len()]),
        });
        if !is_movable {
            send_a_constant(variant, &input, is_into_only);
        }
        table.inputs.push(input);
    }
    let declarations = declarations.join(", ");
    table
        .definitions
        .push(format!("#[derive(Debug, Clone, Copy)]\npub enum {} {{ {declarations} }}", table.ty));
}

fn send_a_constant(variant: &mut Variant, value: &Value, is_into_only: bool) {
    variant.to = Some((value.source.clone(), value.clone()));
    if is_into_only {
        variant.patterns.clear();
    }
}

/// A string or `u16` table, in which each variant has its own ten numbers, or keys made of them.
fn write_rows(table: &mut Table, random: &mut Random) {
    let (kind, comes_in, goes_out) = (table.kind, table.comes_in(), table.goes_out());
    let (ty, own_type) = if kind == Kind::Text { ("str", "String") } else { ("u16", "u16") };
    table.ty = ty.to_owned();
    let value = |number: usize| match kind {
        Kind::Text => Value::text(&format!("k{number}")),
        _ => Value::scalar(number.to_string(), number as u128),
    };
    let key = |number: usize| Pattern::plain(value(number).source, &value(number));
    let is_into_only = table.has("into_only");
    let fallback = random.number(1..=table.variants.len() * 3 / 2);
    for (position, variant) in table.variants.iter_mut().enumerate() {
        let first = position * 10 + 10;
        table.inputs.extend([first, first + 1, first + 3, first + 9].map(value));
        let fitting = variant.fields.iter().position(|field| field.ty == own_type);
        match (random.number(0..=5), fitting) {
            (0, _) if position > 0 && position != fallback => continue,
            (1..=3, Some(at)) if !comes_in && kind == Kind::Integer => {
                let star = if is_into_only { "" } else { "*" };
                variant.to =
                    Some((format!("{star}{}", local(variant, at)), Value::hole(&variant.fields[at].name)));
            }
            _ if !comes_in => variant.to = Some((value(first).source, value(first))),
            _ if position == fallback => fall_back(variant, fitting, random),
            (1 | 2, Some(at)) if kind == Kind::Integer && can_bind(variant, at) => {
                let range = Test::Between(first as u128 + 1, first as u128 + 5);
                bind(variant, at, Pattern::open(format!("{}..={}", first + 1, first + 5), range));
                if (variant.has_named_fields || at == 0) && random.one_in(2) {
                    variant.add_pattern_with_defaults(key(first));
                }
            }
            (3, _) if !variant.fields.is_empty() => {
                variant.add_computed_row(key(first));
                variant.add_computed_row(key(first + 1));
            }
            _ => (first..=first + random.number(0..=1))
                .for_each(|number| variant.add_pattern_with_defaults(key(number))),
        }
        if comes_in && goes_out && random.one_in(4) {
            variant.to = Some((value(first + 1).source, value(first + 1)));
        }
    }
}

/// In a tuple, a binder goes to the first field without a default, or else to the first of all.
fn can_bind(variant: &Variant, at: usize) -> bool {
    variant.has_named_fields || at == 0 || variant.fields[at].marking == Marking::Unmarked
}

/// Gives the input to one field, and the others their default.
fn bind(variant: &mut Variant, at: usize, pattern: Pattern) {
    variant.fields[at].fill = Fill::Input;
    variant.fields.iter_mut().filter(|field| matches!(field.fill, Fill::Default)).for_each(default_here);
    variant.patterns.push(pattern.bound_to(&variant.fields[at].name));
}

fn fall_back(variant: &mut Variant, fitting: Option<usize>, random: &mut Random) {
    let is_alone = variant.fields.len() == 1;
    match fitting {
        // A bare `default` does not keep `_` from an only field of the table's type.
        Some(0) if is_alone && (variant.fields[0].marking == Marking::Bare || !random.one_in(3)) => {
            variant.fields[0].fill = Fill::Input;
            variant.patterns.push(Pattern::fallback());
        }
        Some(at) if !is_alone && can_bind(variant, at) && random.one_in(2) => {
            bind(variant, at, Pattern::fallback())
        }
        _ => variant.add_pattern_with_defaults(Pattern::fallback()),
    }
}
