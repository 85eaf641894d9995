//! Races the string lookups, after checking that all give the right answers.

use std::collections::HashMap;
use std::iter::once;

use crate::inputs::{self, Workload};
use crate::markdown::{self, figure};
use crate::tables::{Answer, MISS, PEERS, TABLES, Table};
use crate::timing::{geometric_mean, lowest, race};

/// Nanoseconds a lookup on one table.
pub struct Times {
    pub table: &'static Table,
    pub ours: f64,
    /// In the order of `PEERS`.
    pub peers: Vec<f64>,
}

impl Times {
    /// Each peer's time over ours, then the fastest peer's.
    fn ratios(&self) -> Vec<f64> {
        let best = lowest(&self.peers);
        self.peers.iter().chain([&best]).map(|peer| peer / self.ours).collect()
    }
}

pub fn against_peers(title: &str, workload: Workload) -> Vec<Times> {
    let columns = [&["ours, ns"][..], &PEERS, &["best peer"]].concat();
    markdown::table(title, "list (keys)", &columns);
    let mut all = Vec::new();
    for table in TABLES {
        let contestants: Vec<Answer> = once(table.ours).chain(table.peers()).collect();
        let mut peers = time(table, workload, &contestants);
        let times = Times { table, ours: peers.remove(0), peers };
        markdown::row(&table.label(), once(times.ours).chain(times.ratios()).map(figure));
        all.push(times);
    }

    let means = [("exact", Some(false)), ("any case", Some(true)), ("all", None)];
    for (label, mode) in means {
        let chosen = all.iter().filter(|times| mode.is_none_or(|mode| mode == times.table.ignore_case));
        summarise(&format!("geometric mean, {label}"), &Vec::from_iter(chosen), geometric_mean);
    }
    summarise("lowest", &Vec::from_iter(&all), lowest);
    all
}

fn summarise(label: &str, rows: &[&Times], summary: fn(&[f64]) -> f64) {
    let column = |peer: usize| Vec::from_iter(rows.iter().map(|times| times.ratios()[peer]));
    let cells = (0..=PEERS.len()).map(|peer| figure(summary(&column(peer))));
    markdown::row(&format!("**{label}**"), once(String::new()).chain(cells));
}

pub fn cost_of_the_error() {
    let columns = ["hit, dropped", "hit, kept", "miss, dropped", "miss, kept"];
    markdown::table("Keeping the error, ns", "list (keys)", &columns);
    let mut all = Vec::new();
    for table in TABLES {
        let times = [Workload::Hits, Workload::Misses]
            .map(|workload| time(table, workload, &[table.ours, table.ours_kept]))
            .concat();
        markdown::row(&table.label(), times.iter().copied().map(figure));
        all.push(times);
    }
    let means = (0..columns.len())
        .map(|column| geometric_mean(&Vec::from_iter(all.iter().map(|times| times[column]))));
    markdown::row("**geometric mean**", means.map(figure));
}

fn time(table: &Table, workload: Workload, contestants: &[Answer]) -> Vec<f64> {
    let lines = inputs::lines(table.keys, table.ignore_case, workload);
    let inputs: Vec<&str> = lines.lines().collect();
    let expected = right_answers(table, &inputs);
    let mut answers = vec![0; inputs.len()];
    for (n, answer) in contestants.iter().enumerate() {
        answers.fill(MISS - 1);
        answer(&inputs, &mut answers);
        assert!(answers == expected, "contestant {n} is wrong on {}", table.label());
    }
    race(contestants.len(), inputs.len(), |n| contestants[n](&inputs, &mut answers))
}

fn right_answers(table: &Table, inputs: &[&str]) -> Vec<u16> {
    let spelling = |text: &str| if table.ignore_case { text.to_ascii_lowercase() } else { text.into() };
    let positions: HashMap<String, u16> = table.keys.iter().map(|key| spelling(key)).zip(0..).collect();
    inputs.iter().map(|input| positions.get(&spelling(input)).copied().unwrap_or(MISS)).collect()
}
