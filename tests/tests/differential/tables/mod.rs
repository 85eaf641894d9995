//! Cases for `#[derive(EnumMapping)]`. A generator fills in a `model::Table`, `source` writes it as
//! Rust, and `reference` says what it must do.

mod integers;
mod mirrors;
mod model;
mod names;
mod numbers;
mod patterns;
mod reference;
mod source;
mod spelling;
mod strings;
mod transcript;
mod types;

use self::model::{Table, Variant};
use crate::case::{Case, Expected, Warning};
use crate::random::Random;

pub fn strings(random: &mut Random) -> Case {
    case(strings::table(random), random)
}

pub fn integers(random: &mut Random) -> Case {
    case(integers::table(random), random)
}

pub fn patterns(random: &mut Random) -> Case {
    case(patterns::table(random), random)
}

pub fn mirrors(random: &mut Random) -> Case {
    case(mirrors::table(random), random)
}

fn case(mut table: Table, random: &mut Random) -> Case {
    table.add_common_options(random);
    let (driver, lines) = transcript::driver_and_lines(&table);
    Case {
        shared: source::shared(&table),
        items: source::items(&table, random),
        driver,
        expected: Expected::Lines(lines),
        warning: table.warning(),
    }
}

/// A table in which one more variant claims a value that is taken, in another spelling.
pub fn doubled(random: &mut Random) -> Case {
    loop {
        let generators: [fn(&mut Random) -> Table; 3] = [strings::table, integers::table, patterns::table];
        let mut table = random.pick(&generators)(random);
        if let Some(twin) = table.twin.take().filter(|_| table.variants.len() < 100) {
            let variant = Variant { patterns: vec![twin], ..Variant::new("Twin") };
            // Anywhere else, it would shift the discriminants.
            let last = table.variants.len();
            table.variants.insert(if table.repr.is_some() { last } else { random.number(0..=last) }, variant);
            return refused(&table, random, &["claimed twice", "unreachable pattern"]);
        }
    }
}

/// A table of an external type that has lost the fallback that it needs.
pub fn gap(random: &mut Random) -> Case {
    loop {
        let mut table = patterns::table(random);
        if table.rejects.pop().is_some_and(|last| last.is_fallback()) {
            return refused(&table, random, &["non-exhaustive patterns"]);
        }
    }
}

fn refused(table: &Table, random: &mut Random, phrases: &'static [&'static str]) -> Case {
    Case {
        shared: source::shared(table),
        items: source::items(table, random),
        driver: String::new(),
        expected: Expected::Error(phrases),
        warning: Warning::Perhaps,
    }
}
