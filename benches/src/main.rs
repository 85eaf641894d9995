//! The run-time benchmarks. They print Markdown and draw `docs/lookup.svg`.
//!
//! `cargo run --release --manifest-path benches/Cargo.toml [-- PART...]`

mod allocations;
mod calls;
mod chart;
mod codes;
mod contest;
mod contest_report;
mod conversions;
mod inputs;
mod instructions;
mod json;
mod lookups;
mod markdown;
mod shapes;
mod sizes;
mod tables;
mod timing;
mod tools;

use std::process::ExitCode;
use std::{env, fs, io};

use inputs::Workload;

const CHART: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/lookup.svg");

type Part = (&'static str, fn() -> io::Result<()>);

const PARTS: [Part; 12] = [
    ("random", || {
        let times = lookups::against_peers("Keys in random order", Workload::Mixed);
        fs::write(CHART, chart::Chart(&times).to_string())
    }),
    ("zipf", || {
        lookups::against_peers("Keys in Zipf order", Workload::Zipf);
        Ok(())
    }),
    ("repeated", || {
        lookups::against_peers("One repeated key", Workload::Repeated);
        Ok(())
    }),
    ("misses", || {
        lookups::against_peers("Misses only", Workload::Misses);
        Ok(())
    }),
    ("errors", || {
        lookups::cost_of_the_error();
        Ok(())
    }),
    ("allocations", || {
        allocations::report();
        Ok(())
    }),
    ("codes", || {
        codes::report();
        Ok(())
    }),
    ("json", || {
        json::report();
        Ok(())
    }),
    ("sizes", sizes::report),
    ("conversions", || {
        contest_report::print("conversions", "Conversions, instructions (time)", &conversions::contests())
    }),
    ("calls", || contest_report::print("calls", "Calls, instructions (time)", &calls::contests())),
    ("shapes", || {
        contest_report::print("shapes", "Enums of any shape, instructions (time)", &shapes::contests())
    }),
];

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let outcome = match arguments[..] {
        [instructions::RUN_ONCE, part] => {
            instructions::run_once(&match part {
                "calls" => calls::contests(),
                "shapes" => shapes::contests(),
                _ => conversions::contests(),
            });
            Ok(())
        }
        _ => run(&arguments),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(wanted: &[&str]) -> io::Result<()> {
    let names = PARTS.map(|(name, _)| name);
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(name)) {
        let names = names.join(", ");
        return Err(io::Error::other(format!("no part is named `{unknown}`; there are {names}")));
    }
    if cfg!(debug_assertions) {
        return Err(io::Error::other("figures from a debug build mean nothing; add `--release`"));
    }
    PARTS
        .iter()
        .filter(|(name, _)| wanted.is_empty() || wanted.contains(name))
        .try_for_each(|(_, part)| part())
}
