//! Integer types and literals.

use std::fmt::{self, Display, Formatter};

use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::Lit;

use crate::support::names::INTEGER_TYPES;
use crate::support::tokens::is_punct;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct IntType {
    pub(crate) name: &'static str,
    pub(crate) signed: bool,
    /// `usize` and `isize` count as 64 bits; the compiler checks the rest on a narrower target.
    pub(crate) bits: u32,
}

impl IntType {
    pub(crate) fn named(name: &str) -> Option<Self> {
        let name = INTEGER_TYPES.into_iter().find(|known| *known == name)?;
        Some(Self { name, signed: name.starts_with('i'), bits: name[1..].parse().unwrap_or(64) })
    }

    pub(crate) fn min(self) -> Number {
        if self.signed { Number::Negative(i128::MIN >> (128 - self.bits)) } else { Number::Natural(0) }
    }

    pub(crate) fn max(self) -> Number {
        Number::Natural(u128::MAX >> (128 - self.bits + u32::from(self.signed)))
    }

    pub(crate) fn holds(self, number: Number) -> bool {
        self.min() <= number && number <= self.max()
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
    pub(crate) fn parse(tokens: &[TokenTree]) -> Option<(Self, String)> {
        let negative = is_punct(tokens.first(), '-');
        let [TokenTree::Literal(literal)] = &tokens[usize::from(negative)..] else { return None };
        let (digits, suffix) = match Lit::new(literal.clone()) {
            Lit::Int(int) => (int.base10_digits().to_owned(), int.suffix().to_owned()),
            Lit::Byte(byte) => (byte.value().to_string(), "u8".to_owned()),
            _ => return None,
        };
        let digits = if negative { format!("-{digits}") } else { digits };
        let number = match digits.parse::<i128>() {
            Ok(number) if number < 0 => Self::Negative(number),
            Ok(number) => Self::Natural(number.unsigned_abs()),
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

impl Display for Number {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Negative(number) => number.fmt(f),
            Self::Natural(number) => number.fmt(f),
        }
    }
}
