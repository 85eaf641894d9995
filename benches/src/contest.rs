//! Contests that are both timed and counted in instructions: conversions and calls.

use std::hint::black_box;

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
