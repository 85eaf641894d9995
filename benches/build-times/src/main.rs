//! Builds generated crates in turn and prints the medians as Markdown.
//!
//! Arguments pick the comparisons: `cold`, `touch`, `keys`, `handlers`. Without any, all run.

mod project;
mod sources;

use std::io;

use self::project::{Cost, Project};
use self::sources::Side;

const OURS: &str =
    concat!("dispatch-core = { path = '", env!("CARGO_MANIFEST_DIR"), "/../../dispatch-core' }");
const PEERS: &str = "enum_dispatch = '0.3'\nstrum = { version = '0.28', features = ['derive'] }";
const HASHIFY: &str = "hashify = '0.3'";
const KEYS: &str = include_str!("../../../tests/keys/iso-3166-subdivisions.txt");

type Prepare = fn(&Project) -> io::Result<()>;

fn main() -> io::Result<()> {
    let chosen: Vec<String> = std::env::args().skip(1).collect();
    let known = ["cold", "touch", "keys", "handlers"];
    if let Some(unknown) = chosen.iter().find(|name| !known.contains(&name.as_str())) {
        return Err(io::Error::other(format!("unknown comparison `{unknown}`; choose from {known:?}")));
    }
    let wanted = |name: &str| chosen.is_empty() || chosen.iter().any(|chosen| chosen == name);
    let service = |name: &str, enums: usize, traits: usize| -> io::Result<[(&str, Project); 2]> {
        Ok([
            (
                "ours",
                Project::new(
                    &format!("{name}-ours"),
                    &format!("{name}-ours"),
                    OURS,
                    sources::service(Side::Ours, enums, traits),
                )?,
            ),
            (
                "enum_dispatch + strum",
                Project::new(
                    &format!("{name}-peers"),
                    &format!("{name}-peers"),
                    PEERS,
                    sources::service(Side::Peers, enums, traits),
                )?,
            ),
        ])
    };
    if wanted("cold") {
        compare(
            "A cold debug build: 2 enums, 1 trait",
            &service("cold", 2, 1)?,
            Project::clean,
            &["build"],
            7,
        )?;
    }
    if wanted("touch") {
        compare(
            "`cargo check` after a touch: 100 enums, 30 traits",
            &service("touch", 100, 30)?,
            Project::touch,
            &["check"],
            15,
        )?;
    }
    if wanted("keys") {
        let keys: Vec<&str> = KEYS.lines().collect();
        let tenth: Vec<&str> = keys.iter().copied().step_by(10).collect();
        let table = |name: &str, side: Side, keys: &[&str], writes: bool| {
            Project::new(
                name,
                "release",
                if side == Side::Ours { OURS } else { HASHIFY },
                sources::keys(side, keys, writes),
            )
        };
        let projects = [
            ("ours, 5,127 keys, both ways", table("keys", Side::Ours, &keys, true)?),
            ("ours, 513 keys, both ways", table("keys-tenth", Side::Ours, &tenth, true)?),
            ("hashify, 5,127 keys, in only", table("keys-peer", Side::Peers, &keys, false)?),
            ("hashify and a `match` for the way out", table("keys-peer-both", Side::Peers, &keys, true)?),
        ];
        compare(
            "A release build of one string table",
            &projects,
            Project::touch,
            &["build", "--release"],
            5,
        )?;
    }
    if wanted("handlers") {
        let projects = [
            (
                "ours, 500 handlers",
                Project::new("handlers", "release", OURS, sources::handlers(Side::Ours, 500))?,
            ),
            (
                "ours, 50 handlers",
                Project::new("handlers-tenth", "release", OURS, sources::handlers(Side::Ours, 50))?,
            ),
            (
                "enum_dispatch, 500 handlers",
                Project::new("handlers-peer", "release", PEERS, sources::handlers(Side::Peers, 500))?,
            ),
        ];
        compare(
            "A release build of one enum, 20 methods",
            &projects,
            Project::touch,
            &["build", "--release"],
            5,
        )?;
    }
    Ok(())
}

/// Runs the projects in turn, `rounds` times after one round of warming up.
fn compare(
    title: &str,
    projects: &[(&str, Project)],
    prepare: Prepare,
    command: &[&str],
    rounds: usize,
) -> io::Result<()> {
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
    println!(
        "### {title}\n\n| | wall | CPU | peak memory | first row over this one: wall, CPU, memory |\n|---|---|---|---|---|"
    );
    let first = medians(&costs[0]);
    for (row, ((name, _), costs)) in projects.iter().zip(&costs).enumerate() {
        let [wall, cpu, memory] = medians(costs);
        let ratios = format!("{:.2}, {:.2}, {:.2}", first[0] / wall, first[1] / cpu, first[2] / memory);
        println!(
            "| {name} | {wall:.2} s | {cpu:.2} s | {memory:.0} MB | {} |",
            if row == 0 { "" } else { &ratios }
        );
    }
    println!();
    Ok(())
}
