//! Integer types and literals.

use std::fmt::{self, Display, Formatter};

use proc_macro2::{Literal, Span, TokenStream};
use quote::quote_spanned;
use support::names::{INTEGER_TYPES, integer_representation};
use syn::{Attribute, Expr, Lit, UnOp};

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct IntType {
    pub(crate) name: &'static str,
    pub(crate) signed: bool,
    /// `usize` and `isize` count as 64 bits; the compiler checks the rest on a narrower target.
    pub(crate) bits: u32,
}

impl IntType {
    /// The type of an `integer` table, whose width and sign only the compiler knows. Here it holds every number.
    pub(crate) const ALIAS: Self = Self { name: "integer", signed: false, bits: 128 };

    pub(crate) fn named(name: &str) -> Option<Self> {
        let name: &'static str = INTEGER_TYPES.iter().find(|known| **known == name)?;
        let bits: u32 = name[1..].parse().unwrap_or(64);
        Some(Self { name, signed: name.starts_with('i'), bits })
    }

    /// The type of the discriminants of an enum with these attributes.
    pub(crate) fn of_discriminants(attributes: &[Attribute]) -> Self {
        let written = integer_representation(attributes).and_then(|ty| Self::named(&ty.to_string()));
        written.unwrap_or(Self { name: "isize", signed: true, bits: 64 })
    }

    pub(crate) fn is_alias(self) -> bool {
        self == Self::ALIAS
    }

    pub(crate) fn min(self) -> Number {
        if self.signed || self.is_alias() {
            Number::Negative(i128::MIN >> (128 - self.bits))
        } else {
            Number::Natural(0)
        }
    }

    pub(crate) fn max(self) -> Number {
        Number::Natural(u128::MAX >> (128 - self.bits + u32::from(self.signed)))
    }

    pub(crate) fn holds(self, number: Number) -> bool {
        self.min() <= number && number <= self.max()
    }

    /// Whether the number fits on a 32-bit target too, and whatever an alias stands for.
    pub(crate) fn holds_everywhere(self, number: Number) -> bool {
        if self.is_alias() {
            return Number::Natural(0) <= number && number <= Number::Natural(127);
        }
        let bits: u32 = if self.name.ends_with("size") { 32 } else { self.bits };
        Self { bits, ..self }.holds(number)
    }
}

/// A value of any integer type, in numeric order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Number {
    Negative(i128),
    Natural(u128),
}

impl Number {
    /// Reads `5`, `-5`, `0xff_u8` or `b'a'`, and gives the suffix with it.
    pub(crate) fn parse(expr: &Expr) -> Option<(Self, &str)> {
        match expr {
            Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => Self::parse_literal("-", &unary.expr),
            _ => Self::parse_literal("", expr),
        }
    }

    fn parse_literal<'e>(sign: &str, expr: &'e Expr) -> Option<(Self, &'e str)> {
        let Expr::Lit(literal) = expr else { return None };
        match &literal.lit {
            Lit::Int(int) => {
                Some((Self::from_digits(&format!("{sign}{}", int.base10_digits()))?, int.suffix()))
            }
            Lit::Byte(byte) => Some((Self::from_digits(&format!("{sign}{}", byte.value()))?, "u8")),
            _ => None,
        }
    }

    /// Reads decimal digits, which may have a sign.
    pub(crate) fn from_digits(digits: &str) -> Option<Self> {
        match digits.parse::<i128>() {
            Ok(number) => Some(Self::from(number)),
            Err(_) => digits.parse().ok().map(Self::Natural),
        }
    }

    /// How far apart two numbers are, or `u128::MAX` if that is more.
    pub(crate) fn distance(self, other: Self) -> u128 {
        match (self, other) {
            (Self::Natural(a), Self::Natural(b)) => a.abs_diff(b),
            (Self::Negative(a), Self::Negative(b)) => a.abs_diff(b),
            (Self::Negative(negative), Self::Natural(natural))
            | (Self::Natural(natural), Self::Negative(negative)) => {
                natural.saturating_add(negative.unsigned_abs())
            }
        }
    }

    pub(crate) fn next(self) -> Option<Self> {
        match self {
            Self::Negative(-1) => Some(Self::Natural(0)),
            Self::Negative(number) => Some(Self::Negative(number + 1)),
            Self::Natural(number) => number.checked_add(1).map(Self::Natural),
        }
    }

    pub(crate) fn previous(self) -> Option<Self> {
        match self {
            Self::Negative(number) => number.checked_sub(1).map(Self::Negative),
            Self::Natural(0) => Some(Self::Negative(-1)),
            Self::Natural(number) => Some(Self::Natural(number - 1)),
        }
    }

    pub(crate) fn tokens(self, span: Span) -> TokenStream {
        let sign: Option<TokenStream> = matches!(self, Self::Negative(_)).then(|| quote_spanned!(span=> -));
        let mut literal = Literal::u128_unsuffixed(self.distance(Self::Natural(0)));
        literal.set_span(span);
        quote_spanned!(span=> #sign #literal)
    }
}

impl From<i128> for Number {
    fn from(number: i128) -> Self {
        if number < 0 { Self::Negative(number) } else { Self::Natural(number.unsigned_abs()) }
    }
}

impl Display for Number {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Negative(number) => number.fmt(f),
            Self::Natural(number) => number.fmt(f),
        }
    }
}

/// The numbers from `low` to `high`, both included. It is empty if they cross.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Interval {
    pub(crate) low: Number,
    pub(crate) high: Number,
}

impl Interval {
    pub(crate) fn single(number: Number) -> Self {
        Self { low: number, high: number }
    }

    pub(crate) fn is_empty(self) -> bool {
        self.low > self.high
    }

    pub(crate) fn contains(self, inner: Self) -> bool {
        self.low <= inner.low && inner.high <= self.high
    }

    /// The highest number less the lowest.
    pub(crate) fn extent(self) -> u128 {
        self.low.distance(self.high)
    }

    pub(crate) fn intersection(self, other: Self) -> Option<Self> {
        let shared = Self { low: self.low.max(other.low), high: self.high.min(other.high) };
        (!shared.is_empty()).then_some(shared)
    }

    /// The smallest interval that holds all of these.
    pub(crate) fn around(intervals: &[Self]) -> Option<Self> {
        let mut all: Self = *intervals.first()?;
        for interval in intervals {
            all.low = all.low.min(interval.low);
            all.high = all.high.max(interval.high);
        }
        Some(all)
    }

    /// The pieces that are left when `holes` are cut out, in ascending order.
    pub(crate) fn without(self, holes: &[Self]) -> Vec<Self> {
        let mut pieces: Vec<Self> = vec![self];
        for hole in holes {
            let mut left: Vec<Self> = Vec::new();
            for piece in pieces {
                let Some(cut) = piece.intersection(*hole) else {
                    left.push(piece);
                    continue;
                };
                if let Some(high) = cut.low.previous().filter(|high| piece.low <= *high) {
                    left.push(Self { low: piece.low, high });
                }
                if let Some(low) = cut.high.next().filter(|low| *low <= piece.high) {
                    left.push(Self { low, high: piece.high });
                }
            }
            pieces = left;
        }
        pieces
    }

    /// Each number. The caller has made sure that there are not too many.
    pub(crate) fn numbers(self) -> Vec<Number> {
        let mut numbers: Vec<Number> = Vec::new();
        let mut next: Option<Number> = Some(self.low);
        while let Some(number) = next.filter(|number| *number <= self.high) {
            numbers.push(number);
            next = number.next();
        }
        numbers
    }
}
