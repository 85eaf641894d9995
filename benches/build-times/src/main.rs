//! Builds generated crates in turn and prints the medians as Markdown.
//!
//! Arguments pick the comparisons: `cold`, `added`, `touch`, `keys`, `handlers`. Without any, all run.
//! `--rounds=N` replaces each comparison's own number of rounds, for a quick trial or a steadier median.

mod project;
mod sources;

use std::io;
use std::num::NonZeroUsize;

use self::project::{Cost, Project};
use self::sources::Side;

const OURS: &str =
    concat!("dispatch-core = { path = '", env!("CARGO_MANIFEST_DIR"), "/../../dispatch-core' }");
const PEERS: &str = "enum_dispatch = '0.3'\nstrum = { version = '0.28', features = ['derive'] }";
const SERDE: &str = "serde = { version = '1', features = ['derive'] }";
const HASHIFY: &str = "hashify = '0.3'";
const ASYNC_TRAIT: &str = "async-trait = '0.1'";
const KEYS: &str = include_str!("../../../tests/keys/iso-3166-subdivisions.txt");

/// Cargo builds a git or registry dependency so, and a path dependency incrementally, which is slower.
const AS_IF_FETCHED: &str = "\n[profile.dev.package.'*']\nincremental = false";

type Prepare = fn(&Project) -> io::Result<()>;
/// It takes the number of rounds.
type Comparison = fn(usize) -> io::Result<()>;

/// Each comparison with its name and its usual number of rounds.
const COMPARISONS: [(&str, Comparison, usize); 5] = [
    ("cold", cold, 7),
    ("added", added, 7),
    ("touch", touch, 21),
    ("keys", keys, 7),
    ("handlers", handlers, 3),
];

fn main() -> io::Result<()> {
    let known = COMPARISONS.map(|(name, ..)| name);
    let mut chosen: Vec<String> = Vec::new();
    let mut rounds: Option<usize> = None;
    for argument in std::env::args().skip(1) {
        if let Some(number) = argument.strip_prefix("--rounds=") {
            rounds = Some(parse_rounds(number)?);
        } else if known.contains(&argument.as_str()) {
            chosen.push(argument);
        } else {
            return Err(io::Error::other(format!(
                "unknown argument `{argument}`; choose from {known:?} and `--rounds=N`"
            )));
        }
    }
    for (name, run, usual_rounds) in COMPARISONS {
        if chosen.is_empty() || chosen.iter().any(|chosen| chosen == name) {
            run(rounds.unwrap_or(usual_rounds))?;
        }
    }
    Ok(())
}

fn parse_rounds(number: &str) -> io::Result<usize> {
    match number.parse::<NonZeroUsize>() {
        Ok(rounds) => Ok(rounds.get()),
        Err(_) => Err(io::Error::other(format!("`--rounds` needs a number above zero, not `{number}`"))),
    }
}

fn dependencies(side: Side) -> &'static str {
    if side == Side::Ours { OURS } else { PEERS }
}

fn cold(rounds: usize) -> io::Result<()> {
    let project = |name: &str, side: Side, profile: &str| {
        Project::new(name, name, &format!("{}{profile}", dependencies(side)), sources::service(side, 2, 1))
    };
    let serde = Project::new("cold-serde", "cold-serde", SERDE, sources::serde_service(2, 1))?;
    let projects = [
        ("ours, built as a git dependency is", project("cold-fetched", Side::Ours, AS_IF_FETCHED)?),
        ("ours, as a path dependency", project("cold-path", Side::Ours, "")?),
        ("serde with its derive", serde),
        ("enum_dispatch + strum", project("cold-peers", Side::Peers, "")?),
    ];
    compare("A cold debug build: 2 enums, 1 trait", &projects, Project::clean, &["build"], rounds)
}

/// What each side adds to a project that builds syn anyway.
fn added(rounds: usize) -> io::Result<()> {
    let project = |name: &str, side: Option<Side>| {
        let ours_or_peers = side.map_or("", dependencies);
        let source = side.map(|side| sources::service(side, 2, 1)).unwrap_or_default();
        let dependencies = format!("{ASYNC_TRAIT}\n{ours_or_peers}{AS_IF_FETCHED}");
        Project::new(name, name, &dependencies, source + sources::ASYNC_TRAIT)
    };
    let projects = [
        ("async-trait and ours", project("added-ours", Some(Side::Ours))?),
        ("async-trait, enum_dispatch and strum", project("added-peers", Some(Side::Peers))?),
        ("async-trait alone", project("added-nothing", None)?),
    ];
    let medians = measure(&projects, Project::clean, &["build"], rounds)?;
    print("The same, in a project that has async-trait", &projects, &medians);
    let [ours, peers] = [0, 1].map(|side| medians[side][1] - medians[2][1]);
    println!("CPU time added: ours {ours:.2} s, the peers {peers:.2} s, a ratio of {:.2}.\n", ours / peers);
    Ok(())
}

fn touch(rounds: usize) -> io::Result<()> {
    let project = |name: &str, side: Side| {
        Project::new(name, name, dependencies(side), sources::service(side, 100, 30))
    };
    let projects = [
        ("ours", project("touch-ours", Side::Ours)?),
        ("enum_dispatch + strum", project("touch-peers", Side::Peers)?),
    ];
    compare(
        "`cargo check` after a touch: 100 enums, 30 traits",
        &projects,
        Project::touch,
        &["check"],
        rounds,
    )
}

fn keys(rounds: usize) -> io::Result<()> {
    let keys: Vec<&str> = KEYS.lines().collect();
    let tenth: Vec<&str> = keys.iter().copied().step_by(10).collect();
    let project = |name: &str, side: Side, keys: &[&str], writes: bool| {
        let dependencies = if side == Side::Ours { OURS } else { HASHIFY };
        Project::new(name, "release", dependencies, sources::keys(side, keys, writes))
    };
    let projects = [
        ("ours, 5,127 keys, in only", project("keys", Side::Ours, &keys, false)?),
        ("ours, 513 keys, in only", project("keys-tenth", Side::Ours, &tenth, false)?),
        ("hashify, 5,127 keys, in only", project("keys-peer", Side::Peers, &keys, false)?),
        ("ours, 5,127 keys, both ways", project("keys-both", Side::Ours, &keys, true)?),
        ("hashify and a `match` for the way out", project("keys-peer-both", Side::Peers, &keys, true)?),
    ];
    compare("A release build of one string table", &projects, Project::touch, &["build", "--release"], rounds)
}

fn handlers(rounds: usize) -> io::Result<()> {
    let project = |name: &str, side: Side, count: usize| {
        Project::new(name, "release", dependencies(side), sources::handlers(side, count))
    };
    let projects = [
        ("ours, 500 handlers", project("handlers", Side::Ours, 500)?),
        ("ours, 50 handlers", project("handlers-tenth", Side::Ours, 50)?),
        ("enum_dispatch, 500 handlers", project("handlers-peer", Side::Peers, 500)?),
    ];
    compare(
        "A release build of one enum, 20 methods",
        &projects,
        Project::touch,
        &["build", "--release"],
        rounds,
    )
}

fn compare(
    title: &str,
    projects: &[(&str, Project)],
    prepare: Prepare,
    command: &[&str],
    rounds: usize,
) -> io::Result<()> {
    print(title, projects, &measure(projects, prepare, command, rounds)?);
    Ok(())
}

/// Runs the projects in turn, `rounds` times after one round of warming up, and gives each one's
/// median wall time, CPU time and peak memory.
fn measure(
    projects: &[(&str, Project)],
    prepare: Prepare,
    command: &[&str],
    rounds: usize,
) -> io::Result<Vec<[f64; 3]>> {
    let mut costs: Vec<Vec<Cost>> = vec![Vec::new(); projects.len()];
    for round in 0..=rounds {
        for ((_, project), costs) in projects.iter().zip(&mut costs) {
            prepare(project)?;
            costs.extend(Some(project.run(command)?).filter(|_| round > 0));
        }
    }
    let medians = |costs: &[Cost]| {
        let measures: [fn(&Cost) -> f64; 3] =
            [|cost| cost.wall_seconds, |cost| cost.cpu_seconds, |cost| cost.peak_megabytes];
        measures.map(|measure| {
            let mut values: Vec<f64> = costs.iter().map(measure).collect();
            values.sort_by(f64::total_cmp);
            values[values.len() / 2]
        })
    };
    Ok(costs.iter().map(|costs| medians(costs)).collect())
}

fn print(title: &str, projects: &[(&str, Project)], medians: &[[f64; 3]]) {
    println!(
        "### {title}\n\n| | wall | CPU | peak memory | first row over this one: wall, CPU, memory |\n|---|---|---|---|---|"
    );
    let first = medians[0];
    for (row, ((name, _), [wall, cpu, memory])) in projects.iter().zip(medians).enumerate() {
        let ratios = format!("{:.2}, {:.2}, {:.2}", first[0] / wall, first[1] / cpu, first[2] / memory);
        println!(
            "| {name} | {wall:.2} s | {cpu:.2} s | {memory:.0} MB | {} |",
            if row == 0 { "" } else { &ratios }
        );
    }
    println!();
}
