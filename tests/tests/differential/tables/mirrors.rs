//! Tables that follow another enum by name, with its fields.

use super::fields::{Field, Fill, Marking};
use super::model::{Pattern, Table, Test, Value, Variant, construct};
use super::names::Naming;
use super::types::{LABELS, Shape, Type};
use crate::random::Random;

pub fn table(name: &'static str, random: &mut Random) -> Table {
    let naming = Naming::for_identifiers(random);
    let mut table = Table { name, ty: "Theirs".to_owned(), options: naming.options(), ..Table::default() };
    let direction = random.pick(&["", "two_way", "two_way", "from_only", "into_only"]);
    table.options.extend(Some(direction.to_owned()).filter(|direction| !direction.is_empty()));
    let (most_fields, mut declarations) = (random.pick(&[0, 3, 3]), Vec::new());
    for position in 0..random.number(1..=7) {
        let (ours, theirs) = naming.name(position, random);
        // Fields of one type can change places unnoticed by the compiler.
        let types = [Type::scalar(random), Type::scalar(random)];
        let fields: Vec<Type> = (0..random.number(0..=most_fields)).map(|_| random.pick(&types)).collect();
        let shape = Shape { path: "Theirs::", name: theirs, is_named: random.one_in(2), fields };
        declarations.push(construct(
            &shape.name,
            shape.is_named,
            LABELS.into_iter().zip(shape.fields.iter().map(Type::name)),
        ));
        for _ in 0..=shape.fields.len() {
            table.inputs.push(shape.value(shape.fields.iter().map(|ty| random.pick(&ty.values())).collect()));
        }
        let is_tag = direction == "from_only" && !naming.gives_constants() && !random.one_in(3);
        let mut variant = mirror(ours, &shape, is_tag, random);
        if !variant.fields.is_empty() && table.comes_in() && random.one_in(3) {
            write_out(&mut variant, &shape, random);
        }
        if variant.has_named_fields {
            random.shuffle(&mut variant.fields);
        }
        table.variants.push(variant);
    }
    random.shuffle(&mut declarations);
    table
        .definitions
        .push(format!("#[derive(Debug, Clone, Copy)]\npub enum Theirs {{ {} }}", declarations.join(", ")));
    table
}

/// The variant for `shape`. A tag leaves its fields behind.
fn mirror(name: String, shape: &Shape, is_tag: bool, random: &mut Random) -> Variant {
    let mut variant = Variant { is_automatic: true, has_named_fields: shape.is_named, ..Variant::new(name) };
    if shape.fields.is_empty() {
        variant.patterns.push(Pattern::plain("", &shape.value(Vec::new())));
        return variant;
    }
    variant.patterns.push(binding_all(shape, &LABELS[..shape.fields.len()]));
    if !is_tag {
        let field =
            |(label, ty): (&str, &Type)| Field::new(label, ty.name(), Fill::Binding(label.to_owned()));
        variant.fields = LABELS.into_iter().zip(&shape.fields).map(field).collect();
        let blank = Field::blank(random.pick(&[Marking::Bare, Marking::ForTable]));
        variant.fields.extend(random.one_in(4).then_some(blank));
    }
    variant
}

/// Writes the row by hand, which lets the variant have another shape than theirs.
fn write_out(variant: &mut Variant, shape: &Shape, random: &mut Random) {
    let bound = &mut variant.fields[..shape.fields.len()];
    if shape.is_named {
        random.shuffle(bound);
    }
    let names = bound.iter().map(|field| field.name.as_str()).collect::<Vec<&str>>().join(", ");
    let Shape { name, is_named, .. } = shape;
    variant.patterns[0].text =
        if *is_named { format!("{name} {{ {names} }}") } else { format!("{name}({names})") };
    (variant.is_automatic, variant.has_named_fields) = (false, random.one_in(2));
}

/// The automatic pattern that binds a shape's fields to these names.
pub fn binding_all(shape: &Shape, names: &[&str]) -> Pattern {
    let first = names.iter().map(|name| Test::Bind((*name).to_owned(), Box::new(Test::Any))).collect();
    let template = shape.value(names.iter().map(|name| Value::hole(name)).collect());
    Pattern {
        template: Some(template),
        ..Pattern::open("", Test::Parts { name: shape.name.clone(), first, last: None })
    }
}
