//! Checks that the contestants of each contest agree, measures them, and prints the table.

use std::hint::black_box;
use std::iter::once;

use crate::contest::{Contest, OPERATIONS};
use crate::markdown::{self, figure};
use crate::{instructions, timing};

/// Prints a row for each contest. `part` is the name by which the command line asks for these contests.
pub fn print(part: &str, title: &str, contests: &[Contest]) -> std::io::Result<()> {
    let mut names: Vec<&str> = Vec::new();
    for &(name, _) in contests.iter().flat_map(|contest| &contest.contestants) {
        if !names.contains(&name) {
            names.push(name);
        }
    }
    let entrants = contests.iter().map(|contest| contest.contestants.len()).sum();
    let mut counts = instructions::count(part, entrants)?.into_iter();
    markdown::table(title, "job", &names);
    for Contest { job, contestants } in contests {
        let digest = contestants[0].1();
        for (name, run) in contestants {
            assert_eq!(run(), digest, "{name} disagrees on {job}");
        }
        let times = timing::race(contestants.len(), OPERATIONS, |n| {
            black_box(contestants[n].1());
        });
        let ours = format!("{} ns", figure(times[0]));
        let speeds = once(ours).chain(times[1..].iter().map(|time| figure(time / times[0]) + "×"));

        let mut cells = vec![String::new(); names.len()];
        for (((name, _), speed), count) in contestants.iter().zip(speeds).zip(&mut counts) {
            let count = count as f64 / OPERATIONS as f64;
            let column = names.iter().position(|other| other == name).expect("every name has a column");
            cells[column] = format!("{count:.2} ({speed})");
        }
        markdown::row(job, cells);
    }
    Ok(())
}
