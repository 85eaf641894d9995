//! The seeded streams of text that the lookups are timed on.

use std::collections::HashSet;

use fastrand::Rng;

pub const COUNT: usize = 65_536;

/// A repeated key is timed on this many keys in turn, so that no lucky one decides the figure.
const REPEATED_KEYS: usize = 32;

#[derive(Clone, Copy)]
pub enum Workload {
    /// Keys in random order, one in ten replaced by a near miss.
    Mixed,
    Repeated,
    Hits,
    Misses,
}

/// The inputs, a line each, side by side in memory as a parser would find them.
pub fn lines(keys: &[&str], ignore_case: bool, workload: Workload) -> String {
    let mut rng = Rng::with_seed(1);
    let known: HashSet<String> = keys.iter().map(|key| key.to_ascii_lowercase()).collect();
    let run = match workload {
        Workload::Repeated => COUNT / REPEATED_KEYS,
        _ => 1,
    };
    let mut lines = String::new();
    for _ in 0..COUNT / run {
        let key = keys[rng.usize(..keys.len())];
        let mut input = match workload {
            Workload::Mixed if rng.u8(..10) == 0 => near_miss(&mut rng, key, &known),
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
