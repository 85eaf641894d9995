//! Contests that are both timed and counted in instructions: conversions and calls.

use std::hint::black_box;
use std::iter::once;

use crate::markdown::{self, figure};
use crate::{instructions, timing};

pub const OPERATIONS: usize = 65_536;

/// Does `OPERATIONS` operations and returns a digest of their results.
pub type Run = Box<dyn Fn() -> u64>;

/// One job, done our way first and then in other ways.
pub struct Contest {
    pub job: String,
    pub contestants: Vec<(&'static str, Run)>,
}

/// Applies `operation` to each of `inputs` and its position, in a loop of its own.
pub fn over<T: 'static>(
    inputs: impl IntoIterator<Item = T>,
    operation: impl Fn(&T, u64) -> u64 + 'static,
) -> Run {
    let inputs = Vec::from_iter(inputs);
    assert_eq!(inputs.len(), OPERATIONS);
    Box::new(move || {
        let results = black_box(&inputs).iter().zip(0..).map(|(input, n)| operation(input, n));
        results.fold(0, |digest: u64, result| digest.rotate_left(1) ^ result)
    })
}

/// `OPERATIONS` numbers below `bound`, the same ones every time.
pub fn random_numbers(bound: usize) -> Vec<usize> {
    let mut rng = fastrand::Rng::with_seed(1);
    (0..OPERATIONS).map(|_| rng.usize(..bound)).collect()
}

pub fn report(part: &str, title: &str, contests: &[Contest]) -> std::io::Result<()> {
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
