//! Integer types and literals.

use std::fmt::{self, Display, Formatter};

use proc_macro2::{Literal, Span, TokenStream};
use quote::quote_spanned;
use syn::{Attribute, Expr, Lit, UnOp};

use support::names::{INTEGER_TYPES, integer_representation};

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
        let name = INTEGER_TYPES.into_iter().find(|known| *known == name)?;
        Some(Self { name, signed: name.starts_with('i'), bits: name[1..].parse().unwrap_or(64) })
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
        Self { bits: if self.name.ends_with("size") { 32 } else { self.bits }, ..self }.holds(number)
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
        let (sign, literal) = match expr {
            Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => ("-", &*unary.expr),
            _ => ("", expr),
        };
        let Expr::Lit(literal) = literal else { return None };
        let (digits, suffix) = match &literal.lit {
            Lit::Int(int) => (format!("{sign}{}", int.base10_digits()), int.suffix()),
            Lit::Byte(byte) => (format!("{sign}{}", byte.value()), "u8"),
            _ => return None,
        };
        let number = match digits.parse::<i128>() {
            Ok(number) => Self::from(number),
            Err(_) => Self::Natural(digits.parse().ok()?),
        };
        Some((number, suffix))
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
        let (sign, magnitude) = match self {
            Self::Negative(number) => (Some(quote_spanned!(span=> -)), number.unsigned_abs()),
            Self::Natural(number) => (None, number),
        };
        let mut literal = Literal::u128_unsuffixed(magnitude);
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
