//! Tables of external types, whose patterns may lie inside each other or cross.

use std::collections::HashMap;

use super::fields::{Field, Fill, Marking, samples};
use super::model::{Pattern, Table, Variant};
use super::rules::Rules;
use super::spelling::Speller;
use super::types::Type;
use crate::fragments::mark;
use crate::random::Random;

/// What the patterns of one table may do.
struct Style {
    binds: bool,
    rejects: bool,
    has_constants: bool,
}

pub fn table(name: &'static str, random: &mut Random) -> Table {
    loop {
        let ty = Type::outer(random);
        let narrowest_first = random.one_in(5);
        let is_discrete = matches!(ty, Type::Scalar { name, .. } if !name.starts_with('f'));
        let rules = Rules {
            may_cross: !is_discrete && !narrowest_first && random.one_in(2),
            may_nest: !is_discrete || narrowest_first,
        };
        let style =
            Style { binds: random.one_in(2), rejects: random.one_in(2), has_constants: random.one_in(3) };
        if let Some(mut table) = attempt(name, &ty, &rules, &style, random) {
            table.options.extend(narrowest_first.then(|| "narrowest_first".to_owned()));
            return table;
        }
    }
}

/// Pairs, whose rows and rejections often cross so that no order of arms is right.
pub fn crossings(name: &'static str, random: &mut Random) -> Table {
    loop {
        let ty = Type::tuple(&Type::scalar(random), &Type::scalar(random));
        let style = Style { binds: random.one_in(3), rejects: true, has_constants: random.one_in(2) };
        let table = attempt(name, &ty, &Rules { may_cross: true, may_nest: true }, &style, random);
        if let Some(table) = table.filter(|table| table.rejects.len() > 1 && table.variants.len() > 2) {
            return table;
        }
    }
}

/// Gives nothing if no value would come in.
fn attempt(
    name: &'static str,
    ty: &Type,
    rules: &Rules,
    style: &Style,
    random: &mut Random,
) -> Option<Table> {
    let mut table = Table { name, ty: ty.name(), inputs: ty.values(), ..Table::default() };
    // Spelt as it is, an integer would make an integer table.
    let is_integer = table.ty.starts_with(['u', 'i']);
    if is_integer || table.ty == "&'static str" || (!table.ty.starts_with("Code") && random.one_in(6)) {
        table.definitions.push(format!("pub type Theirs = {};", table.ty));
        table.ty = "Theirs".to_owned();
    }
    match random.number(0..=7) {
        0 => table.add("from_only"),
        1..=3 if style.binds => table.add("two_way"),
        _ => {}
    }
    for _ in 0..random.number(2..=14) {
        let before = (table.variants.clone(), table.rejects.clone());
        add_pattern(&mut table, ty, style, random);
        if !rules.allow(&table) {
            (table.variants, table.rejects) = before;
        }
    }
    table.inputs.iter().find(|input| table.incoming(input).is_some())?;
    thin_out_inputs(&mut table, random);
    finish(&mut table, random);
    Some(table)
}

fn add_pattern(table: &mut Table, ty: &Type, style: &Style, random: &mut Random) {
    let is_rejected = style.rejects && random.one_in(3);
    let may_bind = style.binds && !is_rejected;
    let mut speller =
        Speller { may_bind, has_constants: style.has_constants, table, random, bindings: Vec::new() };
    let pattern = speller.outer(ty, true);
    let bindings = speller.bindings;
    if is_rejected {
        return table.rejects.push(pattern);
    }
    let is_two_way = table.has("two_way");
    let has_simple_fields = |variant: &&mut Variant| samples(&variant.fields, 0).is_some();
    match table
        .variants
        .iter_mut()
        .rfind(has_simple_fields)
        .filter(|_| bindings.is_empty() && random.one_in(3))
    {
        Some(variant) if variant.fields.is_empty() => variant.patterns.push(pattern),
        // In a tuple, a field that nothing fills would take a binding once all have a default.
        Some(variant) if variant.fields.iter().all(|field| field.ty != "Blank") && random.one_in(2) => {
            variant.add_pattern_with_defaults(pattern);
        }
        Some(variant) => variant.add_computed_row(pattern),
        None => {
            let mut variant =
                Variant { patterns: vec![pattern], ..Variant::new(format!("V{}", table.variants.len())) };
            add_fields(&mut variant, &bindings, is_two_way, random);
            table.variants.insert(random.number(0..=table.variants.len()), variant);
        }
    }
}

fn add_fields(variant: &mut Variant, bindings: &[(&str, String)], is_two_way: bool, random: &mut Random) {
    for (name, ty) in bindings {
        let wider = match ty.as_str() {
            ty if is_two_way => ty,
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
        let fields = variant.fields.iter().map(|field| format!("{}.into()", field.name));
        variant.patterns[0].from = Some(format!("Self::{}", variant.with(fields)));
    } else if random.one_in(4) {
        let blank = Field::blank(random.pick(&[Marking::Bare, Marking::ForTable]));
        variant.fields.insert(random.number(0..=variant.fields.len()), blank);
    }
}

/// Keeps a few of the inputs that match the same patterns.
fn thin_out_inputs(table: &mut Table, random: &mut Random) {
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
}

/// Adds the fallback and the values that go out.
fn finish(table: &mut Table, random: &mut Random) {
    let bare = table.variants.iter().find(|variant| variant.fields.is_empty());
    table.twin = bare.map(|variant| variant.patterns[0].clone());
    if table.inputs.iter().any(|input| table.winner(input).is_none()) {
        let mut other = Variant { patterns: vec![Pattern::fallback()], ..Variant::new("Other") };
        let whole = Field::new("whole", &table.ty, Fill::Input);
        let bare = table.variants.iter_mut().find(|variant| variant.fields.is_empty());
        match (random.number(0..=8), bare) {
            (0..=2, _) => table.rejects.push(Pattern::fallback()),
            (3, Some(variant)) => {
                variant.patterns.push(Pattern::fallback());
                variant.fields.push(whole);
            }
            (choice, _) => {
                other.fields.extend((choice < 6).then_some(whole));
                table.variants.insert(random.number(0..=table.variants.len()), other);
            }
        }
    }
    if !table.goes_out() {
        return;
    }
    let chances = if table.has("two_way") { 1 } else { random.pick(&[1, 4]) };
    for at in 0..table.variants.len() {
        if table.template(&table.variants[at]).is_none() && random.one_in(chances) {
            let value = random.pick(&table.inputs);
            table.variants[at].to = Some((mark("expr", &value.source), value));
        }
    }
}
