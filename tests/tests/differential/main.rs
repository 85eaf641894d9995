//! Generates tables and traits from a seed, builds them as a user would, and compares what they do with a
//! reference that the macros have no part in. Each is built twice: as written, and through `macro_rules!`.
//!
//! | variable | meaning | default |
//! |---|---|---|
//! | `SEED` | The first seed. | 1 |
//! | `ROUNDS` | How many seeds to try, counting up. | 1 |
//! | `CASES` | How many cases each seed gives. | 240 |
//! | `ONLY` | Keeps the cases whose name starts so, such as `strings` or `integers_012`. | |

mod case;
mod found;
mod fragments;
mod handlers;
mod program;
mod random;
mod tables;

use std::env;

use self::case::Case;
use self::random::Random;

type Family = (&'static str, fn(&mut Random) -> Case);

/// Cases are taken from these in turn, so a family that stands twice gets twice as many.
const PROGRAMS: &[Family] = &[
    ("strings", tables::strings),
    ("integers", tables::integers),
    ("patterns", tables::patterns),
    ("traits", handlers::traits),
    ("strings", tables::strings),
    ("integers", tables::integers),
    ("patterns", tables::patterns),
    ("traits", handlers::traits),
    ("mirrors", tables::mirrors),
    ("several", tables::several),
    ("crossings", tables::crossings),
    ("nested", tables::nested),
    ("routes", handlers::routes),
    ("shapes", handlers::shapes),
];

const MISTAKES: &[Family] =
    &[("doubled", tables::doubled), ("doubled", tables::doubled), ("gap", tables::gap)];

fn setting(name: &str, default: u64) -> u64 {
    env::var(name).map_or(default, |text| text.parse().unwrap_or_else(|_| panic!("{name} takes a number")))
}

fn search(name: &str, families: &[Family], count: u64) {
    let (first, only) = (setting("SEED", 1), env::var("ONLY").unwrap_or_default());
    for seed in first..first + setting("ROUNDS", 1) {
        let cases: Vec<(String, Case)> = (0..count)
            .zip(families.iter().cycle())
            .map(|(number, (family, generate))| (format!("{family}_{number:03}"), number, generate))
            .filter(|(name, ..)| name.starts_with(&only))
            .map(|(name, number, generate)| (name, generate(&mut Random::new(seed, number))))
            .collect();
        let report = program::check(name, seed, &cases);
        println!("{name}, seed {seed}: {} cases, {} results compared", cases.len(), report.compared);
        assert!(report.faults.is_empty(), "with SEED={seed}:\n\n{}", report.faults.join("\n\n"));
    }
}

#[test]
fn what_builds_agrees_with_the_reference() {
    search("differential", PROGRAMS, setting("CASES", 240));
}

#[test]
fn a_doubled_or_missing_value_does_not_build() {
    search("refused", MISTAKES, setting("CASES", 240) / 8);
}
