//! What the numbers of an integer table become. A `const fn` cannot be generic over integer types, so
//! each type has its own copy of these functions, and the compiler picks it, also through an alias.

use core::marker::PhantomData;
use core::ops::Range;

use super::claims::{Claim, SIGN};
use super::remaining::{List, first_piece, next_piece};
use crate::Value;
use crate::hook::Key;
use crate::index::integers::{Shape, Span, Type};

/// The functions for a table of type `T`.
pub struct Integer<T>(PhantomData<T>);

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Integer<$integer> {
            const TYPE: Type = Type::new(<$integer>::MIN as u128, <$integer>::BITS);
            const IS_SIGNED: bool = <$integer>::MIN != 0;

            /// All that the type can hold, if it has at most 64 bits.
            pub const DOMAIN: Key = Self::range(<$integer>::MIN, <$integer>::MAX);

            /// The keys of an index, from each one's lowest number, highest number and row.
            pub const fn spans<const N: usize>(keys: [($integer, $integer, u16); N]) -> [Span; N] {
                let mut spans = [Span::BLANK; N];
                let mut at: usize = 0;
                while at < N {
                    let (low, high, row) = keys[at];
                    spans[at] = Span { low: low as u128, high: high as u128, row };
                    at += 1;
                }
                spans
            }

            /// The keys of an index that leads from each number to its position.
            pub const fn positions<const N: usize>(numbers: &[$integer; N]) -> [Span; N] {
                let mut spans = [Span::BLANK; N];
                let mut at: usize = 0;
                while at < N {
                    spans[at] = Span { low: numbers[at] as u128, high: numbers[at] as u128, row: at as u16 };
                    at += 1;
                }
                spans
            }

            /// The shape of an index that may be asked for any number.
            pub const fn shape(spans: &[Span]) -> Shape {
                Shape::new(spans, Self::TYPE, true)
            }

            /// The shape of an index that is asked only for its keys.
            pub const fn shape_without_misses(spans: &[Span]) -> Shape {
                Shape::new(spans, Self::TYPE, false)
            }

            /// Claims `low..=high`.
            pub const fn claim(low: $integer, high: $integer, place: &'static str) -> Claim {
                if Self::IS_SIGNED {
                    Claim::signed(low as i128, high as i128, place)
                } else {
                    Claim::unsigned(low as u128, high as u128, place)
                }
            }

            /// The numbers that narrower claims leave to those at these positions.
            pub const fn remaining<const N: usize>(claims: &[Claim], mut own: Range<usize>) -> List<$integer, N> {
                let mut numbers: List<$integer, N> = List::new(0);
                while own.start < own.end {
                    let mut next = first_piece(claims, own.start);
                    while let Some(piece) = next {
                        let mut offset: u128 = 0;
                        while offset <= piece.high - piece.low {
                            numbers.push(Self::claimed(piece.low + offset));
                            offset += 1;
                        }
                        next = next_piece(claims, own.start, piece);
                    }
                    own.start += 1;
                }
                numbers
            }

            /// The same numbers as keys for the hook.
            pub const fn remaining_keys<const N: usize>(claims: &[Claim], mut own: Range<usize>) -> List<Key, N> {
                let mut keys: List<Key, N> = List::new(Key::Any);
                while own.start < own.end {
                    let mut next = first_piece(claims, own.start);
                    while let Some(piece) = next {
                        let low: $integer = Self::claimed(piece.low);
                        let high: $integer = Self::claimed(piece.high);
                        keys.push(if low == high { Self::key(low) } else { Self::range(low, high) });
                        next = next_piece(claims, own.start, piece);
                    }
                    own.start += 1;
                }
                keys
            }

            /// The number that stands in a claim as `ordered`.
            const fn claimed(ordered: u128) -> $integer {
                (if Self::IS_SIGNED { ordered ^ SIGN } else { ordered }) as $integer
            }

            /// A number in `TABLES`, if the type has at most 64 bits.
            pub const fn value(number: $integer) -> Value {
                if Self::IS_SIGNED { Value::Signed(number as i64) } else { Value::Unsigned(number as u64) }
            }

            /// The same, or the number's `source` if the type has more.
            pub const fn value_or(number: $integer, source: &'static str) -> Value {
                if <$integer>::BITS <= 64 { Self::value(number) } else { Value::Source(source) }
            }

            /// A number for the hook.
            pub const fn key(number: $integer) -> Key {
                Key::Number(number as i128)
            }

            /// A range for the hook.
            pub const fn range(low: $integer, high: $integer) -> Key {
                Key::Range(low as i128, high as i128)
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
