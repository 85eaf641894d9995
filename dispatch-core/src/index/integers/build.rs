//! Fills the array, or searches for the hash.

use super::lookup::{digest, holds};
use super::{Form, Shape, Span};
use crate::index::cells::write_cell;
use crate::index::slots::Placement;
use crate::index::twins::Twins;

/// The data of one index. `BYTES` is at least the [`Shape`]'s field of that name.
#[derive(Debug)]
pub struct Index<'s, const BYTES: usize> {
    /// The seed of the hash, or nothing if the spans must be searched one by one.
    pub seed: Option<u64>,
    /// An array's row for each number, or a hash's slots, pilots, numbers and rows.
    pub(super) cells: [u8; BYTES],
    /// Empty if there is a seed, so that the spans stay out of the binary.
    pub(super) all_spans: &'s [Span],
}

impl<'s, const BYTES: usize> Index<'s, BYTES> {
    /// Builds the index. Where spans overlap, the first wins.
    ///
    /// # Panics
    /// If an index of positions has a number twice, so that a variant would go out as another.
    #[must_use]
    pub const fn new(spans: &'s [Span], shape: &Shape) -> Self {
        let mut index = Self { seed: Some(0), cells: [u8::MAX; BYTES], all_spans: &[] };
        match shape.form {
            Form::Run => {}
            Form::Array => index.fill_array(spans, shape),
            Form::Hash => index.seed = index.fill_hash(spans, shape),
            Form::Scan => index.seed = None,
        }
        if index.seed.is_none() {
            index.all_spans = spans;
        }
        let mut at = 0;
        while !shape.may_miss && at < shape.spans {
            assert!(
                index.position(shape, index.seed, spans[at].low) == at,
                "a discriminant has another value outside its enum; give it a `const` of its own"
            );
            at += 1;
        }
        index
    }

    /// Goes through the spans backwards, so that an earlier one overwrites a later one.
    const fn fill_array(&mut self, mut spans: &[Span], shape: &Shape) {
        while let [earlier @ .., span] = spans {
            // A wide range may begin before the array.
            let mut at =
                if holds(span, shape.base, shape.ty) { 0 } else { span.low.wrapping_sub(shape.base) };
            let last = span.high.wrapping_sub(shape.base);
            while at <= last && at < shape.len as u128 {
                write_cell!(self.cells, 0, shape.width, at as usize, span.row);
                at += 1;
            }
            spans = earlier;
        }
    }

    const fn fill_hash(&mut self, spans: &[Span], shape: &Shape) -> Option<u64> {
        let mut twins = Twins::<BYTES>::new();
        let mut at = 0;
        while at < shape.spans {
            let Span { low, high, .. } = spans[at];
            if low == high {
                if let Some(other) = twins.insert(at, digest(low, shape.ty), 0) {
                    if spans[other].low != low {
                        return None;
                    }
                }
            }
            at += 1;
        }
        let Some(placement) = Placement::search(&shape.layout, shape.spans, &twins) else {
            return None;
        };
        self.cells = placement.cells(&shape.layout);
        self.fill_entries(spans, shape);
        Some(placement.seed)
    }

    /// A range gets an entry too, which is right for its first number, since a free slot may name it.
    const fn fill_entries(&mut self, spans: &[Span], shape: &Shape) {
        let (mut at, mut ranges) = (0, 0);
        while at < shape.spans {
            let Span { low, high, row } = spans[at];
            ranges += (low != high) as usize;
            let mut byte = 0;
            while byte < shape.code_width {
                self.cells[shape.layout.bytes + at * shape.code_width + byte] = (low >> (8 * byte)) as u8;
                byte += 1;
            }
            if let Some(start) = shape.rows_start {
                let row = shape.first_range(low, ranges, row);
                write_cell!(self.cells, start, 2, at, row);
            }
            at += 1;
        }
    }
}
