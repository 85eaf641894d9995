//! Numbers of any integer type, and the arithmetic that the builder and the lookup share.
//!
//! Nothing here compares two numbers directly. Their distance, which wraps around, is right for
//! signed and unsigned types alike.

/// An integer type.
#[derive(Clone, Copy, Debug)]
pub struct Type {
    pub(super) min: u128,
    pub(super) bits: u32,
}

impl Type {
    /// The type with this `MIN` and these `BITS`.
    #[must_use]
    pub const fn new(min: u128, bits: u32) -> Self {
        Self { min, bits }
    }
}

/// The numbers from `low` to `high`, both included, that lead to one row.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    /// The least number.
    pub low: u128,
    /// The greatest number.
    pub high: u128,
    /// The row.
    pub row: u16,
}

impl Span {
    /// A placeholder to fill arrays with.
    pub const BLANK: Self = Self { low: 0, high: 0, row: 0 };
}

/// How far `number` lies above `base`. One below it wraps around to more than any above it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn distance(base: u128, number: u128, ty: Type) -> u128 {
    if ty.bits > 64 { number.wrapping_sub(base) } else { (number as u64).wrapping_sub(base as u64) as u128 }
}

/// Whether `number` lies in the `span`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn contains(span: &Span, number: u128, ty: Type) -> bool {
    distance(span.low, number, ty) <= distance(span.low, span.high, ty)
}

/// What the perfect hash takes for a number: its own bits if there are at most 64, and otherwise its
/// low half mixed with its high half.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn digest(number: u128, ty: Type) -> u64 {
    if ty.bits <= 64 {
        return number as u64 & (u64::MAX >> (64 - ty.bits));
    }
    // Without the first constant, -1 and 0 would have the same digest.
    let product = ((number >> 64) ^ 0x243f_6a88_85a3_08d3) * 0xd134_2543_de82_ef95;
    number as u64 ^ product as u64 ^ (product >> 64) as u64
}
