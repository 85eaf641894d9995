//! Cases for `#[derive(EnumMapping)]`. A generator fills in a `model::Table`, `source` writes it as
//! Rust, `reference` and `warnings` say what it must do, and `transcript` tries that.

mod calls;
mod conversions;
mod descriptions;
mod fields;
mod integers;
mod mirrors;
mod model;
mod names;
mod neighbours;
mod numbers;
mod options;
mod patterns;
mod reference;
mod rules;
mod several;
mod source;
mod spelling;
mod strings;
mod transcript;
mod types;
mod warnings;

use self::model::{Table, Variant};
use self::transcript::Transcript;
use crate::case::{Case, Expected, Warning};
use crate::random::Random;

/// Makes a table with this name.
type Generator = fn(&'static str, &mut Random) -> Table;

pub fn strings(random: &mut Random) -> Case {
    around(strings::table, random)
}

pub fn integers(random: &mut Random) -> Case {
    around(integers::table, random)
}

pub fn nested(random: &mut Random) -> Case {
    around(integers::nested, random)
}

pub fn patterns(random: &mut Random) -> Case {
    around(patterns::table, random)
}

pub fn crossings(random: &mut Random) -> Case {
    around(patterns::crossings, random)
}

pub fn mirrors(random: &mut Random) -> Case {
    around(mirrors::table, random)
}

pub fn several(random: &mut Random) -> Case {
    case(several::tables(random), random)
}

/// A table from this generator, sometimes with a second one on its enum.
fn around(generate: Generator, random: &mut Random) -> Case {
    let first = generate("t", random);
    let second = if random.one_in(5) { neighbours::table(&first, random) } else { None };
    case([first].into_iter().chain(second).collect(), random)
}

fn case(mut tables: Vec<Table>, random: &mut Random) -> Case {
    options::add(&mut tables, random);
    let Transcript { driver, lines } = Transcript::of(&tables);
    Case {
        shared: source::shared(&tables),
        items: source::items(&tables, random),
        driver,
        expected: Expected::Lines(lines),
        warning: warnings::expected(&tables),
    }
}

/// A table in which one more variant claims a value that is taken, in another spelling.
pub fn doubled(random: &mut Random) -> Case {
    loop {
        let generators: [Generator; 3] = [strings::table, integers::table, patterns::table];
        let mut table = random.pick(&generators)("t", random);
        if let Some(twin) = table.twin.take().filter(|_| table.variants.len() < 100) {
            let variant = Variant { patterns: vec![twin], ..Variant::new("Twin") };
            // Anywhere else, it would shift the discriminants.
            let last = table.variants.len();
            table.variants.insert(if table.repr.is_some() { last } else { random.number(0..=last) }, variant);
            return refused(&[table], random, &["claimed twice", "unreachable pattern"]);
        }
    }
}

/// A table of an external type that has lost the fallback that it needs.
pub fn gap(random: &mut Random) -> Case {
    loop {
        let mut table = patterns::table("t", random);
        if table.rejects.pop().is_some_and(|last| last.is_fallback()) {
            return refused(&[table], random, &["non-exhaustive patterns"]);
        }
    }
}

fn refused(tables: &[Table], random: &mut Random, phrases: &'static [&'static str]) -> Case {
    Case {
        shared: source::shared(tables),
        items: source::items(tables, random),
        driver: String::new(),
        expected: Expected::Error(phrases),
        warning: Warning::Perhaps,
    }
}
