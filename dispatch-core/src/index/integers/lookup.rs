//! The run-time half: from a number to its row.

use super::{Form, Index, Shape, Span, Type};
use crate::index::{MISS, cells, slots};

impl<const BYTES: usize> Index<'_, BYTES> {
    /// The row of the first span that holds `number`, or a number above every row.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub const fn find(&self, shape: &Shape, seed: Option<u64>, number: u128) -> u16 {
        let Some(seed) = seed else {
            return scan(self.all_spans, number, shape.ty);
        };
        if matches!(shape.form, Form::Hash) {
            let position = self.hashed(shape, seed, number);
            let bits = number & u128::MAX >> (128 - shape.ty.bits);
            if position < shape.spans
                && cells::read(&self.cells, shape.layout.bytes, shape.code_width, position) == bits
            {
                return match shape.rows_start {
                    Some(start) => cells::read(&self.cells, start, 2, position) as u16,
                    None => position as u16,
                };
            }
        } else {
            let offset = distance(shape.base, number, shape.ty);
            if offset < shape.len as u128 {
                return self.at_offset(shape, offset as usize) as u16;
            }
        }
        shape.first_range(number, shape.range_count, MISS)
    }

    /// The position of a `number` that the list is known to hold. It is always in range.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub const fn position(&self, shape: &Shape, seed: Option<u64>, number: u128) -> usize {
        let position = match (seed, shape.form) {
            (None, _) => scan(self.all_spans, number, shape.ty) as usize,
            (Some(seed), Form::Hash) => self.hashed(shape, seed, number),
            (Some(_), _) => self.at_offset(shape, distance(shape.base, number, shape.ty) as usize),
        };
        if position < shape.spans { position } else { 0 }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn hashed(&self, shape: &Shape, seed: u64, number: u128) -> usize {
        let slot = slots::first_slot(&shape.layout, seed, &self.cells, digest(number, shape.ty));
        cells::read(&self.cells, 0, shape.layout.width, slot) as usize
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn at_offset(&self, shape: &Shape, offset: usize) -> usize {
        if matches!(shape.form, Form::Run) {
            offset
        } else {
            cells::read(&self.cells, 0, shape.width, offset) as usize
        }
    }
}

impl Shape {
    /// The row of the first among `count` of the ranges that holds `number`. It takes no branch.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn first_range(&self, number: u128, mut count: usize, otherwise: u16) -> u16 {
        let mut row = otherwise;
        while count > 0 {
            count -= 1;
            if count < self.ranges.len() && holds(&self.ranges[count], number, self.ty) {
                row = self.ranges[count].row;
            }
        }
        row
    }
}

/// How far `number` lies above `base`. One below it wraps around to more than any above it.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn distance(base: u128, number: u128, ty: Type) -> u128 {
    if ty.bits > 64 { number.wrapping_sub(base) } else { (number as u64).wrapping_sub(base as u64) as u128 }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn holds(span: &Span, number: u128, ty: Type) -> bool {
    distance(span.low, number, ty) <= distance(span.low, span.high, ty)
}

/// The number itself, if it has at most 64 bits.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn digest(number: u128, ty: Type) -> u64 {
    if ty.bits <= 64 {
        return number as u64 & u64::MAX >> (64 - ty.bits);
    }
    // Without the first constant, -1 and 0 would have the same digest.
    let product = (number >> 64 ^ 0x243f_6a88_85a3_08d3) * 0xd134_2543_de82_ef95;
    number as u64 ^ product as u64 ^ (product >> 64) as u64
}

const fn scan(mut spans: &[Span], number: u128, ty: Type) -> u16 {
    while let [span, rest @ ..] = spans {
        if holds(span, number, ty) {
            return span.row;
        }
        spans = rest;
    }
    MISS
}
