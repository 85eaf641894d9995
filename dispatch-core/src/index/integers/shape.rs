//! What the numbers decide: the form of the index, and how large its arrays are.

use super::Span;
use crate::index::{Layout, cells};

/// An array may take this many bytes, or this many for each span if that is more.
const ARRAY_BYTES: usize = 1024;
const ARRAY_BYTES_A_SPAN: usize = 8;
/// It may also take what a hash would need to confirm a number.
const CODE_BYTES_A_SPAN: usize = 8;

/// The most ranges that are tested one by one, beside an array or a hash. The derive knows this number.
const MAX_RANGES: usize = 8;

/// An integer type.
#[derive(Clone, Copy, Debug)]
pub struct Type {
    least: u128,
    pub(super) bits: u32,
}

impl Type {
    /// The type with this `MIN` and these `BITS`.
    #[must_use]
    pub const fn new(least: u128, bits: u32) -> Self {
        Self { least, bits }
    }
}

/// How a number is found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// The numbers count up with their rows, so a subtraction does.
    Run,
    /// A cell for each number from the least to the greatest.
    Array,
    /// A perfect hash of the single numbers.
    Hash,
    /// Span by span, because there are too many ranges for an array to leave out.
    Scan,
}

/// The form of one index and the room that it needs.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// How a number is found.
    pub form: Form,
    /// The number of spans.
    pub spans: usize,
    /// Bytes in all the data.
    pub bytes: usize,
    /// Bytes in each number that confirms a hash, or zero if none need be confirmed.
    pub(super) code_width: usize,
    /// Where a hash's rows begin, unless every span's row is its position.
    pub rows_start: Option<usize>,
    /// The room for the hash.
    pub layout: Layout,
    pub(super) ty: Type,
    pub(super) may_miss: bool,
    /// The first number of a run or an array, how many follow from it, and the bytes of each one's cell.
    pub(super) base: u128,
    pub(super) len: usize,
    pub(super) width: usize,
    /// The first `range_count` are the ranges that the array or the hash does not hold in full.
    pub(super) ranges: [Span; MAX_RANGES],
    pub(super) range_count: usize,
}

impl Shape {
    /// Chooses the fastest form that fits. Unless the index `may_miss`, it need not confirm a number.
    ///
    /// # Panics
    /// If there are more spans than a `u16` can count.
    #[must_use]
    pub const fn new(spans: &[Span], ty: Type, may_miss: bool) -> Self {
        let count = spans.len();
        assert!(count < u16::MAX as usize, "the table is too large to index");
        let survey = Survey::of(spans, ty);
        let width = cells::width_for(survey.greatest_row as u128 + 1);
        let layout = Layout::new(count, 0);
        let mut shape = Self {
            form: Form::Hash,
            spans: count,
            bytes: 0,
            code_width: 0,
            rows_start: None,
            layout,
            ty,
            may_miss,
            base: 0,
            len: 0,
            width,
            ranges: [Span::BLANK; MAX_RANGES],
            range_count: 0,
        };

        let by_count = count * ARRAY_BYTES_A_SPAN + if may_miss { count * CODE_BYTES_A_SPAN } else { 0 };
        let allowed_bytes = if by_count > ARRAY_BYTES { by_count } else { ARRAY_BYTES };
        let extent = survey.greatest.saturating_sub(survey.least);
        let has_array = extent < (allowed_bytes / width) as u128;
        if has_array {
            shape.base = survey.least.wrapping_add(ty.least);
            shape.len = if survey.least > survey.greatest { 0 } else { extent as usize + 1 };
            shape.form = if survey.is_run { Form::Run } else { Form::Array };
            shape.bytes = if survey.is_run { 0 } else { shape.len * width };
        } else {
            shape.code_width = if may_miss { ty.bits as usize / 8 } else { 0 };
            shape.bytes = layout.bytes + count * shape.code_width;
            if !survey.rows_are_positions {
                shape.rows_start = Some(shape.bytes);
                shape.bytes += 2 * count;
            }
        }

        let mut at = 0;
        while at < count {
            let span = spans[at];
            let is_held = if has_array { is_narrow(&span) } else { span.low == span.high };
            if !is_held {
                if shape.range_count == MAX_RANGES {
                    return Self { form: Form::Scan, bytes: 0, rows_start: None, ..shape };
                }
                shape.ranges[shape.range_count] = span;
                shape.range_count += 1;
            }
            at += 1;
        }
        shape
    }
}

/// Whether an array should stretch to hold all of the span.
const fn is_narrow(span: &Span) -> bool {
    span.high.wrapping_sub(span.low) < ARRAY_BYTES as u128
}

/// What one pass over the spans finds.
struct Survey {
    /// The ends of the narrow spans, counted from the type's least number.
    least: u128,
    greatest: u128,
    greatest_row: u16,
    /// Whether every span is a single number, and has its position as its row.
    rows_are_positions: bool,
    is_run: bool,
}

impl Survey {
    const fn of(spans: &[Span], ty: Type) -> Self {
        let mut survey =
            Self { least: u128::MAX, greatest: 0, greatest_row: 0, rows_are_positions: true, is_run: true };
        let mut at = 0;
        while at < spans.len() {
            let span = spans[at];
            let (low, high) = (span.low.wrapping_sub(ty.least), span.high.wrapping_sub(ty.least));
            if is_narrow(&span) {
                survey.least = if low < survey.least { low } else { survey.least };
                survey.greatest = if high > survey.greatest { high } else { survey.greatest };
            }
            if span.row > survey.greatest_row {
                survey.greatest_row = span.row;
            }
            survey.rows_are_positions &= low == high && span.row as usize == at;
            survey.is_run &= survey.rows_are_positions && low - survey.least == at as u128;
            at += 1;
        }
        survey
    }
}
