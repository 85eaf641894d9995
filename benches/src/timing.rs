//! Times contestants in turns, so that a change in the machine's speed falls on all of them.
//!
//! The clock is the thread's own: on a busy machine, wall time punishes whoever outlasts a time slice.

use std::time::Duration;

use cpu_time::ThreadTime;

const ROUNDS: usize = 101;
const FEWEST_ROUNDS: usize = 5;

/// A contestant that has used this much sits out the remaining rounds.
const ALLOWANCE: Duration = Duration::from_millis(250);

/// The median nanoseconds an operation of each of `contestants`, where `run(n)` has
/// contestant `n` do `operations` of them.
pub fn race(contestants: usize, operations: usize, mut run: impl FnMut(usize)) -> Vec<f64> {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut order: Vec<usize> = (0..contestants).collect();
    let mut samples: Vec<Vec<Duration>> = vec![Vec::new(); contestants];
    for round in 0..ROUNDS {
        rng.shuffle(&mut order);
        for &contestant in &order {
            let samples = &mut samples[contestant];
            if round < FEWEST_ROUNDS || samples.iter().sum::<Duration>() < ALLOWANCE {
                let start = ThreadTime::now();
                run(contestant);
                samples.push(start.elapsed());
            }
        }
    }
    let median = |mut samples: Vec<Duration>| {
        samples.sort_unstable();
        samples[samples.len() / 2].as_secs_f64() * 1e9 / operations as f64
    };
    samples.into_iter().map(median).collect()
}

pub fn geometric_mean(values: &[f64]) -> f64 {
    (values.iter().map(|value| value.ln()).sum::<f64>() / values.len() as f64).exp()
}

pub fn lowest(values: &[f64]) -> f64 {
    values.iter().copied().fold(f64::INFINITY, f64::min)
}
