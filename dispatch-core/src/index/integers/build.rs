//! Fills the array, or searches for the hash.

use super::lookup::{digest, holds};
use super::{Form, Shape, Span};
use crate::index::cells::write_cell;
use crate::index::slots::Placement;
use crate::index::twins::Twins;

/// The data of one index. Its parameters are at least the [`Shape`]'s fields of those names.
#[derive(Debug)]
pub struct Index<'s, const CELL_BYTES: usize, const PILOTS: usize, const CODE_BYTES: usize, const ROWS: usize>
{
    /// The seed of the hash, or nothing if the spans must be searched one by one.
    pub seed: Option<u64>,
    /// The row of each number in an array, or the position of each slot's number in a hash.
    pub(super) cells: [u8; CELL_BYTES],
    pub(super) pilots: [u16; PILOTS],
    pub(super) codes: [u8; CODE_BYTES],
    pub(super) rows: [u16; ROWS],
    /// Empty if there is a seed, so that the spans stay out of the binary.
    pub(super) all_spans: &'s [Span],
}

impl<'s, const CELL_BYTES: usize, const PILOTS: usize, const CODE_BYTES: usize, const ROWS: usize>
    Index<'s, CELL_BYTES, PILOTS, CODE_BYTES, ROWS>
{
    /// Builds the index of at most `SPANS` spans. Where they overlap, the first wins.
    #[must_use]
    pub const fn new<const SPANS: usize>(spans: &'s [Span], shape: &Shape) -> Self {
        let mut index = Self {
            seed: Some(0),
            cells: [u8::MAX; CELL_BYTES],
            pilots: [0; PILOTS],
            codes: [0; CODE_BYTES],
            rows: [0; ROWS],
            all_spans: &[],
        };
        match shape.form {
            Form::Run => {}
            Form::Array => index.fill_array(spans, shape),
            Form::Hash => index.seed = index.fill_hash::<SPANS>(spans, shape),
            Form::Scan => index.seed = None,
        }
        if index.seed.is_none() {
            index.all_spans = spans;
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
                write_cell!(self.cells, shape.width, at as usize, span.row);
                at += 1;
            }
            spans = earlier;
        }
    }

    const fn fill_hash<const SPANS: usize>(&mut self, spans: &[Span], shape: &Shape) -> Option<u64> {
        let mut twins = Twins::<SPANS, CELL_BYTES>::new();
        let (mut at, mut earlier_ranges) = (0, 0);
        while at < shape.spans {
            let Span { low, high, row } = spans[at];
            if low != high {
                earlier_ranges += 1;
            } else if let Some(other) = twins.insert(at, digest(low, shape.ty), 0) {
                if spans[other].low != low {
                    return None;
                }
            }
            // A range has an entry too, which is right for its first number: a free slot may name it.
            if shape.rows > 0 {
                self.rows[at] = shape.first_range(low, earlier_ranges, row);
            }
            let (width, mut byte) = (shape.code_bytes / shape.spans, 0);
            while byte < width {
                self.codes[at * width + byte] = (low >> (8 * byte)) as u8;
                byte += 1;
            }
            at += 1;
        }
        let Some(placement) = Placement::search(&shape.layout, shape.spans, &twins.digests, &twins.offsets)
        else {
            return None;
        };
        (self.cells, self.pilots) = (placement.cells(&shape.layout), placement.pilots);
        Some(placement.seed)
    }
}
