//! The variants' discriminants, counted as the compiler counts them.

use syn::Expr;

use crate::number::{IntType, Number};
use crate::parse::variant::Variant;

#[derive(Clone, Copy)]
pub(crate) enum Discriminant<'a> {
    Known(Number),
    /// So many places after an expression that only the compiler can evaluate.
    After(&'a Expr, usize),
    /// Past `u128::MAX`, which the compiler reports.
    Overflowed,
}

impl<'a> Discriminant<'a> {
    /// One for each variant, in their order.
    pub(super) fn of_all(variants: &[Variant<'a>], representation: IntType) -> Vec<Self> {
        let mut all: Vec<Self> = Vec::new();
        for variant in variants {
            all.push(match &variant.syntax.discriminant {
                Some((_, expr)) => Self::written(expr, representation),
                None => all.last().map_or(Self::Known(Number::Natural(0)), |last| last.next()),
            });
        }
        all
    }

    pub(crate) fn known(self) -> Option<Number> {
        if let Self::Known(number) = self { Some(number) } else { None }
    }

    fn written(expr: &'a Expr, representation: IntType) -> Self {
        match Number::parse(expr) {
            // Any other literal wraps around.
            Some((number, _)) if representation.holds_everywhere(number) => Self::Known(number),
            _ => Self::After(expr, 0),
        }
    }

    fn next(self) -> Self {
        match self {
            Self::Known(number) => number.next().map_or(Self::Overflowed, Self::Known),
            Self::After(expr, places) => Self::After(expr, places + 1),
            Self::Overflowed => Self::Overflowed,
        }
    }
}
