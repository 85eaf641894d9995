//! The run-time half: a finished index, and the way from a number to its row.

use super::numbers::{Span, Type, contains, digest, distance};
use super::shape::{Form, Shape};
use crate::index::packed::{self, U16_WIDTH};
use crate::index::perfect_hash::base_slot;
use crate::index::rows::MISS;

/// The data of one index. `BYTES` is at least the [`Shape`]'s field of that name.
#[derive(Debug)]
pub struct Index<'s, const BYTES: usize> {
    /// The seed of a hash, zero for a run or an array, or nothing if the spans must be scanned.
    pub seed: Option<u64>,
    /// The packed arrays that the [`Form`] describes.
    pub(super) data: [u8; BYTES],
    /// Empty if there is a seed, so that the spans stay out of the binary.
    pub(super) spans_to_scan: &'s [Span],
}

impl<const BYTES: usize> Index<'_, BYTES> {
    /// The row of the first span that contains `number`, or a number above every row.
    ///
    /// `seed` is the index's own, passed as a constant so that the optimiser sees it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub const fn find(&self, shape: &Shape, seed: Option<u64>, number: u128) -> u16 {
        let Some(seed) = seed else {
            return scan(self.spans_to_scan, number, shape.ty);
        };
        if matches!(shape.form, Form::Hash) {
            let position = self.candidate(shape, seed, number);
            // A stored number has only its type's bits, without the extended sign.
            let bits = number & (u128::MAX >> (128 - shape.ty.bits));
            if position < shape.span_count
                && packed::read(&self.data, shape.layout.bytes, shape.number_width, position) == bits
            {
                return match shape.rows_start {
                    Some(start) => packed::read(&self.data, start, U16_WIDTH, position) as u16,
                    None => position as u16,
                };
            }
        } else {
            let from_base = distance(shape.base, number, shape.ty);
            if from_base < shape.len as u128 {
                return self.row_at(shape, from_base as usize) as u16;
            }
        }
        shape.loose_row(number, shape.loose_count, MISS)
    }

    /// The position of a `number` that the list is known to hold, in an index whose rows are positions.
    /// It is always in range.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub const fn position(&self, shape: &Shape, seed: Option<u64>, number: u128) -> usize {
        let position = match seed {
            None => scan(self.spans_to_scan, number, shape.ty) as usize,
            Some(seed) => match shape.form {
                Form::Hash => self.candidate(shape, seed, number),
                _ => self.row_at(shape, distance(shape.base, number, shape.ty) as usize),
            },
        };
        // This never changes the answer, but spares the caller's array a bounds check.
        if position < shape.span_count { position } else { 0 }
    }

    /// In a hash, the position of the only single number that `number` can be.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn candidate(&self, shape: &Shape, seed: u64, number: u128) -> usize {
        let slot = base_slot(&shape.layout, seed, &self.data, digest(number, shape.ty));
        packed::read(&self.data, 0, shape.layout.slot_width, slot) as usize
    }

    /// In a run or an array, the row of the number that lies `from_base` above the first.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn row_at(&self, shape: &Shape, from_base: usize) -> usize {
        if matches!(shape.form, Form::Run) {
            from_base
        } else {
            packed::read(&self.data, 0, shape.row_width, from_base) as usize
        }
    }
}

/// A linear search, for a table that no other form serves.
const fn scan(mut spans: &[Span], number: u128, ty: Type) -> u16 {
    while let [span, rest @ ..] = spans {
        if contains(span, number, ty) {
            return span.row;
        }
        spans = rest;
    }
    MISS
}
