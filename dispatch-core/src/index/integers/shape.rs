//! What the numbers decide: the form of the index, and how large its arrays are.

use super::numbers::{Span, Type, contains};
use crate::index::packed::{self, U16_WIDTH};
use crate::index::perfect_hash::Layout;

/// An array may take this many bytes, or this many for each span if that is more.
const ARRAY_BYTES: usize = 1024;
const ARRAY_BYTES_PER_SPAN: usize = 8;
/// It may also take what a hash would need to confirm a number.
const NUMBER_BYTES_PER_SPAN: usize = 8;

/// The most ranges that are tested one by one, beside an array or a hash. The derive knows this number.
const MAX_LOOSE_RANGES: usize = 8;

/// How a number is found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// The numbers count up with their rows, so a subtraction does. There is no data.
    Run,
    /// The data is a row for each number from the least to the greatest.
    Array,
    /// The data is a perfect hash of the single numbers, then each span's number, then each span's row.
    Hash,
    /// Span by span, because too many ranges would be loose. There is no data.
    Scan,
}

/// The form of one index and the room that it needs.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// How a number is found.
    pub form: Form,
    /// Bytes in all the data.
    pub bytes: usize,
    pub(super) span_count: usize,
    pub(super) ty: Type,
    /// Whether an input may be a number that no span contains. A discriminant cannot be.
    pub(super) may_miss: bool,

    /// The first number of a run or an array.
    pub(super) base: u128,
    /// How many numbers a run or an array covers.
    pub(super) len: usize,
    /// Bytes in each row of an array.
    pub(super) row_width: usize,

    /// The room for a hash.
    pub layout: Layout,
    /// Bytes in each number that confirms a hash, or zero if none need be confirmed.
    pub(super) number_width: usize,
    /// Where a hash's rows begin, unless every span's row is its position.
    pub rows_start: Option<usize>,

    /// The first `loose_count` are the ranges that the array or the hash does not hold in full.
    loose_ranges: [Span; MAX_LOOSE_RANGES],
    pub(super) loose_count: usize,
}

impl Shape {
    /// Chooses the fastest form that fits. Unless the index `may_miss`, it need not confirm a number.
    ///
    /// # Panics
    /// If there are more spans than a `u16` can count.
    #[must_use]
    pub const fn new(spans: &[Span], ty: Type, may_miss: bool) -> Self {
        let span_count = spans.len();
        assert!(span_count < u16::MAX as usize, "the table is too large to index");
        let summary = Summary::of(spans, ty);
        let mut shape = Self {
            form: Form::Hash,
            bytes: 0,
            span_count,
            ty,
            may_miss,
            base: 0,
            len: 0,
            // One more than the greatest row, so that a miss differs from every row.
            row_width: packed::width_for(summary.greatest_row as u128 + 1),
            layout: Layout::new(span_count, 0),
            number_width: 0,
            rows_start: None,
            loose_ranges: [Span::BLANK; MAX_LOOSE_RANGES],
            loose_count: 0,
        };

        let extent = summary.greatest.saturating_sub(summary.least);
        if extent < shape.max_array_len() as u128 {
            shape.base = summary.least.wrapping_add(ty.min);
            shape.len = if summary.least > summary.greatest { 0 } else { extent as usize + 1 };
            if summary.is_run {
                shape.form = Form::Run;
            } else {
                shape.form = Form::Array;
                shape.bytes = shape.len * shape.row_width;
            }
        } else {
            shape.number_width = if may_miss { ty.bits as usize / 8 } else { 0 };
            shape.bytes = shape.layout.bytes + span_count * shape.number_width;
            if !summary.rows_are_positions {
                shape.rows_start = Some(shape.bytes);
                shape.bytes += span_count * U16_WIDTH;
            }
        }
        shape.with_loose_ranges(spans)
    }

    /// The most numbers that an array may cover before a hash is the better use of room.
    const fn max_array_len(&self) -> usize {
        let mut bytes = self.span_count * ARRAY_BYTES_PER_SPAN;
        if self.may_miss {
            bytes += self.span_count * NUMBER_BYTES_PER_SPAN;
        }
        if bytes < ARRAY_BYTES {
            bytes = ARRAY_BYTES;
        }
        bytes / self.row_width
    }

    /// Lists the ranges that the chosen form leaves loose. If they are too many, the form becomes a scan.
    const fn with_loose_ranges(mut self, mut spans: &[Span]) -> Self {
        let is_hash = matches!(self.form, Form::Hash);
        while let [span, rest @ ..] = spans {
            let is_loose = if is_hash { span.low != span.high } else { !fits_an_array(span) };
            if is_loose {
                if self.loose_count == MAX_LOOSE_RANGES {
                    return Self { form: Form::Scan, bytes: 0, rows_start: None, ..self };
                }
                self.loose_ranges[self.loose_count] = *span;
                self.loose_count += 1;
            }
            spans = rest;
        }
        self
    }

    /// Among the first `count` loose ranges, the row of the earliest that contains `number`.
    ///
    /// It tests them all, from the last to the first, so that it needs no branch to stop early.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn loose_row(&self, number: u128, mut count: usize, otherwise: u16) -> u16 {
        let mut row = otherwise;
        while count > 0 {
            count -= 1;
            if count < self.loose_ranges.len() && contains(&self.loose_ranges[count], number, self.ty) {
                row = self.loose_ranges[count].row;
            }
        }
        row
    }
}

/// Whether an array should stretch to hold all of the span.
const fn fits_an_array(span: &Span) -> bool {
    span.high.wrapping_sub(span.low) < ARRAY_BYTES as u128
}

/// What one pass over the spans finds.
struct Summary {
    /// The ends of the spans that fit an array. They are counted from the type's `MIN`, so that signed
    /// numbers are in order too. If no span fits, `least` is above `greatest`.
    least: u128,
    greatest: u128,
    greatest_row: u16,
    /// Whether every span is a single number, and has its position as its row.
    rows_are_positions: bool,
    /// Whether, beyond that, each number is one more than the one before it.
    is_run: bool,
}

impl Summary {
    const fn of(spans: &[Span], ty: Type) -> Self {
        let mut least = u128::MAX;
        let mut greatest = 0;
        let mut greatest_row = 0;
        let mut rows_are_positions = true;
        let mut is_run = true;
        let mut position = 0;
        while position < spans.len() {
            let span = &spans[position];
            let low = span.low.wrapping_sub(ty.min);
            let high = span.high.wrapping_sub(ty.min);
            if fits_an_array(span) {
                if low < least {
                    least = low;
                }
                if high > greatest {
                    greatest = high;
                }
            }
            if span.row > greatest_row {
                greatest_row = span.row;
            }
            rows_are_positions &= low == high && span.row as usize == position;
            is_run &= rows_are_positions && low - least == position as u128;
            position += 1;
        }
        Self { least, greatest, greatest_row, rows_are_positions, is_run }
    }
}
