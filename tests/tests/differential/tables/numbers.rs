//! Integers of every width. A number is its place in its type, counted from the least.

use super::model::{Table, Value};
use crate::fragments::{arithmetic, mark};
use crate::random::Random;

#[derive(Clone, Copy)]
pub struct Integer {
    pub name: &'static str,
    pub bits: u32,
}

pub const INTEGERS: [Integer; 12] = {
    const fn of(name: &'static str, bits: u32) -> Integer {
        Integer { name, bits }
    }
    [
        of("u8", 8),
        of("i8", 8),
        of("u16", 16),
        of("i16", 16),
        of("u32", 32),
        of("i32", 32),
        of("u64", 64),
        of("i64", 64),
        of("usize", usize::BITS),
        of("isize", usize::BITS),
        of("u128", 128),
        of("i128", 128),
    ]
};

impl Integer {
    pub fn last(self) -> u128 {
        u128::MAX >> (128 - self.bits)
    }

    pub fn zero(self) -> u128 {
        if self.name.starts_with('i') { 1 << (self.bits - 1) } else { 0 }
    }

    fn sign_and_size(self, place: u128) -> (&'static str, u128) {
        (if place < self.zero() { "-" } else { "" }, place.abs_diff(self.zero()))
    }

    pub fn value(self, place: u128) -> Value {
        let (sign, size) = self.sign_and_size(place);
        Value::scalar(format!("{sign}{size}"), place)
    }

    pub fn literal(self, place: u128, random: &mut Random) -> String {
        let (sign, size) = self.sign_and_size(place);
        let digits = match random.number(0..=11) {
            0 => format!("{size:#x}"),
            1 => format!("{size:#o}"),
            2 if size < 1 << 16 => format!("{size:#b}"),
            3 => format!("{size}_{}", self.name),
            4 if self.name == "u8" => format!("b'{}'", (size as u8).escape_ascii()),
            _ => size.to_string(),
        };
        mark("literal", format!("{sign}{digits}"))
    }

    /// An expression that is no pattern.
    pub fn computed(self, place: u128, random: &mut Random) -> String {
        let (sign, size) = self.sign_and_size(place);
        match random.number(0..=3) {
            0 if sign.is_empty() && size.is_power_of_two() => mark("expr", format!("1 << {}", size.ilog2())),
            1 if size < 1 << 100 => mark("expr", format!("{sign}{size}_i128 as {}", self.name)),
            2 => format!("const {{ {sign}{size} }}"),
            _ if sign.is_empty() => arithmetic(random, size),
            _ => format!("-1 - ({})", arithmetic(random, size - 1)),
        }
    }

    /// Distinct places in order, spread in one of the ways that real codes are. There may be fewer than asked.
    pub fn places(self, count: usize, random: &mut Random) -> Vec<u128> {
        let count = count as u128;
        let stride = if random.one_in(4) { 1 << random.up_to(u128::from(self.bits) - 5) } else { 1 };
        let span = match random.number(0..=5) {
            0 => count,
            1 => count * 3,
            2 | 3 => 600 + count,
            4 => 70_000,
            _ => u128::MAX,
        };
        let span = span.min(self.last() / stride);
        let room = self.last() - span * stride;
        let start = match random.number(0..=5) {
            0 => 0,
            1 => room,
            2 => random.up_to(room),
            3 => self.zero().saturating_sub(span / 2 * stride).min(room),
            _ => self.zero().min(room),
        };
        let mut places: Vec<u128> = (0..count)
            .map(|at| start + stride * if span == count { at } else { random.up_to(span) })
            .collect();
        // One far from the others, such as `0xFFFF` for "unknown".
        places.extend([0, self.last()].into_iter().filter(|_| random.one_in(8)));
        places.sort_unstable();
        places.dedup();
        places
    }

    /// Gives the variants discriminants of this type, written or counted, and gives their places.
    pub fn discriminate(self, table: &mut Table, random: &mut Random) -> Vec<u128> {
        let mut places = self.places(table.variants.len(), random);
        let spare = (self.zero()..self.last()).chain(0..self.zero()).filter(|place| !places.contains(place));
        let spare: Vec<u128> = spare.take(table.variants.len()).collect();
        places.extend(spare);
        places.truncate(table.variants.len());
        if random.one_in(3) {
            random.shuffle(&mut places);
        }
        let has_expressions = random.one_in(3);
        let mut next = Some(self.zero());
        for (variant, &place) in table.variants.iter_mut().zip(&places) {
            variant.discriminant = match next == Some(place) && !random.one_in(4) {
                true => None,
                false if has_expressions && random.one_in(2) => Some(self.computed(place, random)),
                false => Some(self.literal(place, random)),
            };
            next = place.checked_add(1);
        }
        table.repr = Some(self.name);
        places
    }

    /// The types that an enum can be represented by on the oldest Rust that we support.
    pub fn for_repr(random: &mut Random, variants: usize) -> Self {
        random.pick(&INTEGERS[if variants < 100 { 0 } else { 2 }..10])
    }
}
