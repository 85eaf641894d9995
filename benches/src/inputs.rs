//! The seeded streams of text that the lookups are timed on.

use std::collections::HashSet;

use fastrand::Rng;

pub const COUNT: usize = 65_536;

/// A repeated key is timed on this many keys in turn, so that no lucky one decides the figure.
const REPEATED_KEYS: usize = 32;

/// Zipf order is timed on this many rankings in turn, for the same reason.
const RANKINGS: usize = 8;

#[derive(Clone, Copy)]
pub enum Workload {
    /// Keys in random order, one in ten replaced by a near miss.
    Mixed,
    /// The same, but with keys as frequent as Zipf's law says.
    Zipf,
    Repeated,
    Hits,
    Misses,
}

/// `COUNT` positions in a list of `keys` keys, in the order of the workload.
pub fn picks(keys: usize, workload: Workload) -> Vec<usize> {
    let mut rng = Rng::with_seed(1);
    match workload {
        Workload::Zipf => (0..RANKINGS).flat_map(|_| zipf(&mut rng, keys, COUNT / RANKINGS)).collect(),
        Workload::Repeated => {
            (0..REPEATED_KEYS).flat_map(|_| vec![rng.usize(..keys); COUNT / REPEATED_KEYS]).collect()
        }
        _ => (0..COUNT).map(|_| rng.usize(..keys)).collect(),
    }
}

/// Ranks the keys at random, and picks the one of rank `r` in proportion to `1 / r`.
fn zipf(rng: &mut Rng, keys: usize, count: usize) -> Vec<usize> {
    let mut ranking = Vec::from_iter(0..keys);
    rng.shuffle(&mut ranking);
    let mut total = 0.0;
    let running: Vec<f64> = (1..=keys)
        .map(|rank| {
            total += 1.0 / rank as f64;
            total
        })
        .collect();
    let pick = |_| {
        let drawn = rng.f64() * total;
        ranking[running.partition_point(|&sum| sum < drawn)]
    };
    (0..count).map(pick).collect()
}

/// The inputs, a line each, side by side in memory as a parser would find them.
pub fn lines(keys: &[&str], ignore_case: bool, workload: Workload) -> String {
    let mut rng = Rng::with_seed(2);
    let known: HashSet<String> = keys.iter().map(|key| key.to_ascii_lowercase()).collect();
    let run = match workload {
        Workload::Repeated => COUNT / REPEATED_KEYS,
        _ => 1,
    };
    let mut lines = String::new();
    for pick in picks(keys.len(), workload).into_iter().step_by(run) {
        let key = keys[pick];
        let mut input = match workload {
            Workload::Mixed | Workload::Zipf if rng.u8(..10) == 0 => near_miss(&mut rng, key, &known),
            Workload::Misses => near_miss(&mut rng, key, &known),
            _ => key.into(),
        };
        match rng.u8(..3) {
            0 if ignore_case => input.make_ascii_lowercase(),
            1 if ignore_case => input.make_ascii_uppercase(),
            _ => {}
        }
        input.push('\n');
        lines += &input.repeat(run);
    }
    lines
}

/// The key with one letter changed, or less often with one added or dropped.
fn near_miss(rng: &mut Rng, key: &str, known: &HashSet<String>) -> String {
    loop {
        let mut chars: Vec<char> = key.chars().collect();
        let at = rng.usize(..chars.len());
        match rng.u8(..4) {
            0 => chars.insert(at, rng.lowercase()),
            1 => drop(chars.remove(at)),
            _ => chars[at] = rng.lowercase(),
        }
        let miss = String::from_iter(chars);
        if !known.contains(&miss.to_ascii_lowercase()) {
            return miss;
        }
    }
}
