//! Seeded choices.

use std::ops::RangeInclusive;

pub struct Random(fastrand::Rng);

impl Random {
    /// Each case has a stream of its own, so that it stays the same when the others are left out.
    pub fn new(seed: u64, case: u64) -> Self {
        Self(fastrand::Rng::with_seed(fastrand::Rng::with_seed(seed).u64(..) ^ case).fork())
    }

    pub fn one_in(&mut self, chances: usize) -> bool {
        self.0.usize(..chances) == 0
    }

    pub fn number(&mut self, range: RangeInclusive<usize>) -> usize {
        self.0.usize(range)
    }

    pub fn up_to(&mut self, most: u128) -> u128 {
        self.0.u128(..=most)
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.0.usize(..choices.len())].clone()
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        self.0.shuffle(items);
    }

    /// `text` one time in `chances`, and otherwise nothing.
    pub fn maybe<'a>(&mut self, chances: usize, text: &'a str) -> &'a str {
        if self.one_in(chances) { text } else { "" }
    }
}
