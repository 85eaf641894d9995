//! The compile-time half: fills the data of the form that the shape chose.

use super::lookup::Index;
use super::numbers::{Span, contains, digest};
use super::shape::{Form, Shape};
use crate::index::packed::{self, U16_WIDTH};
use crate::index::perfect_hash::{Digests, PerfectHash};

/// The byte that data starts out as. A row made of it is above every real row, and so is a miss.
const UNSET: u8 = u8::MAX;

impl<'s, const BYTES: usize> Index<'s, BYTES> {
    /// Builds the index. Where spans overlap, the first wins.
    ///
    /// # Panics
    /// If an index of positions has a number twice, so that a variant would go out as another.
    #[must_use]
    pub const fn new(spans: &'s [Span], shape: &Shape) -> Self {
        let index = match shape.form {
            Form::Run => Self { seed: Some(0), data: [UNSET; BYTES], spans_to_scan: &[] },
            Form::Array => Self::as_array(spans, shape),
            Form::Hash => Self::as_hash(spans, shape),
            Form::Scan => Self::as_scan(spans),
        };
        if !shape.may_miss {
            let mut position = 0;
            while position < shape.span_count {
                assert!(
                    index.position(shape, index.seed, spans[position].low) == position,
                    "a discriminant has another value outside its enum; give it a `const` of its own"
                );
                position += 1;
            }
        }
        index
    }

    const fn as_scan(spans: &'s [Span]) -> Self {
        Self { seed: None, data: [UNSET; BYTES], spans_to_scan: spans }
    }

    /// Goes through the spans backwards, so that an earlier one overwrites a later one.
    const fn as_array(mut spans: &[Span], shape: &Shape) -> Self {
        let mut data = [UNSET; BYTES];
        while let [earlier @ .., span] = spans {
            // A loose range may begin before the array, and end after it.
            let mut from_base =
                if contains(span, shape.base, shape.ty) { 0 } else { span.low.wrapping_sub(shape.base) };
            let last = span.high.wrapping_sub(shape.base);
            while from_base <= last && from_base < shape.len as u128 {
                packed::store!(data, start = 0, width = shape.row_width, at = from_base as usize, span.row);
                from_base += 1;
            }
            spans = earlier;
        }
        Self { seed: Some(0), data, spans_to_scan: &[] }
    }

    /// Falls back to a scan if no perfect hash is found.
    const fn as_hash(spans: &'s [Span], shape: &Shape) -> Self {
        let Some(hash) = Self::hash_single_numbers(spans, shape) else {
            return Self::as_scan(spans);
        };
        let mut data = hash.to_data(&shape.layout);

        // A free slot names the first span, which may be a range. So ranges get a number and a row too,
        // which are right for their `low`.
        let mut earlier_ranges = 0;
        let mut position = 0;
        while position < shape.span_count {
            let Span { low, high, row } = spans[position];
            let number_start = shape.layout.bytes + position * shape.number_width;
            let mut byte = 0;
            while byte < shape.number_width {
                data[number_start + byte] = (low >> (8 * byte)) as u8;
                byte += 1;
            }
            if let Some(rows_start) = shape.rows_start {
                // A lookup that finds the number tests no range, so an earlier range must win here.
                let row = shape.loose_row(low, earlier_ranges, row);
                packed::store!(data, start = rows_start, width = U16_WIDTH, at = position, row);
            }
            if low != high {
                earlier_ranges += 1;
            }
            position += 1;
        }
        Self { seed: Some(hash.seed), data, spans_to_scan: &[] }
    }

    /// Gives each single number a slot. Of equal numbers, only the first gets one.
    const fn hash_single_numbers(spans: &[Span], shape: &Shape) -> Option<PerfectHash<BYTES>> {
        let mut digests = Digests::<BYTES>::new();
        let mut position = 0;
        while position < shape.span_count {
            let Span { low, high, .. } = spans[position];
            if low == high {
                if let Err(earlier) = digests.insert(position, digest(low, shape.ty), 0) {
                    // Unequal numbers collide only in a type of 128 bits.
                    if spans[earlier].low != low {
                        return None;
                    }
                }
            }
            position += 1;
        }
        PerfectHash::search(&shape.layout, shape.span_count, &digests)
    }
}
