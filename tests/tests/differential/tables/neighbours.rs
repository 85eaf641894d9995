//! A second string or integer table for an enum that was made for another.

use super::fields::{Field, Fill, Marking};
use super::model::{Table, Variant};
use super::{Generator, integers, strings};
use crate::random::Random;

/// The options that depend on no variant's name or discriminant.
const PORTABLE: [&str; 7] =
    ["to_only", "into_only", "from_only", "ignore_case", "trim", "integer", "narrowest_first"];

/// The largest of some tables whose rows fit on the variants of `first` that have no fields.
pub fn table(first: &Table, random: &mut Random) -> Option<Table> {
    let mut places: Vec<usize> =
        (0..first.variants.len()).filter(|at| first.variants[*at].fields.is_empty()).collect();
    let fits = |table: &Table| {
        table.variants.len() <= places.len()
            && !table.has_fields()
            && table.options.iter().all(|option| PORTABLE.contains(&option.as_str()))
    };
    let generate = random.pick::<Generator>(&[strings::table, integers::table]);
    let mut table =
        (0..12).map(|_| generate("u", random)).filter(fits).max_by_key(|table| table.variants.len())?;
    let mut variants: Vec<Variant> = first.variants.iter().map(without_rows).collect();
    random.shuffle(&mut places);
    for (own, at) in table.variants.drain(..).zip(places) {
        (variants[at].patterns, variants[at].to) = (own.patterns, own.to);
    }
    Some(Table { variants, ..table })
}

fn without_rows(variant: &Variant) -> Variant {
    let unfilled = |field: &Field| {
        let marking = if field.marking == Marking::Bare { Marking::Bare } else { Marking::Unmarked };
        Field { marking, fill: Fill::Default, ..field.clone() }
    };
    Variant {
        fields: variant.fields.iter().map(unfilled).collect(),
        has_named_fields: variant.has_named_fields,
        ..Variant::new(&variant.name)
    }
}
