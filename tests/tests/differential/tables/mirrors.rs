//! Tables that follow another enum by name, with its fields.

use super::model::{Field, Fill, Pattern, Table, Test, Variant};
use super::names::Naming;
use super::reference::construct;
use super::types::{LABELS, Shape, Type};
use crate::random::Random;

pub fn table(random: &mut Random) -> Table {
    let naming = Naming::for_identifiers(random);
    let mut table = Table { ty: "Theirs".to_owned(), options: naming.options(), ..Table::default() };
    let direction = random.pick(&["", "two_way", "two_way", "from_only"]);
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
        table.variants.push(mirror(ours, &shape, is_tag, random));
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
    let first =
        LABELS[..shape.fields.len()].iter().map(|label| Test::Bind((*label).to_owned(), Box::new(Test::Any)));
    variant.patterns.push(Pattern::open(
        "",
        Test::Parts { name: shape.name.clone(), first: first.collect(), last: None },
    ));
    if !is_tag {
        let field =
            |(label, ty): (&str, &Type)| Field::new(label, ty.name(), Fill::Binding(label.to_owned()));
        variant.fields = LABELS.into_iter().zip(&shape.fields).map(field).collect();
        variant.fields.extend(random.one_in(4).then(Field::blank));
    }
    if !is_tag && random.one_in(3) {
        write_out(&mut variant, shape, random);
    }
    if variant.has_named_fields {
        random.shuffle(&mut variant.fields);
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
