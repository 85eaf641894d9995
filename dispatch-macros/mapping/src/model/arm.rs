//! One pattern of a table, and what it leads to.

use std::rc::Rc;

use proc_macro2::Ident;

use super::expression::FromExpression;
use crate::parse::pattern::Pattern;

pub(crate) struct Arm {
    pub(crate) pattern: Pattern,
    /// The variant's position, or nothing for a pattern in `reject`.
    pub(crate) variant: Option<usize>,
    pub(crate) construction: Construction,
}

/// How an arm makes its variant.
pub(crate) enum Construction {
    /// From one source for each field. An arm in `reject` has none.
    Fields(Vec<FieldSource>),
    /// By the expression in `from(..)`, which the arms of its row share.
    Expression(Rc<FromExpression>),
}

/// Where a field of an incoming variant gets its value.
#[derive(Clone, PartialEq)]
pub(crate) enum FieldSource {
    /// The whole input.
    Input,
    /// The whole input, if the compiler finds that the field has its type.
    InputOrDefault,
    Binding(Ident),
    Default,
}

impl Arm {
    pub(super) fn rejecting(pattern: Pattern) -> Self {
        Self { pattern, variant: None, construction: Construction::Fields(Vec::new()) }
    }

    pub(crate) fn is_reject(&self) -> bool {
        self.variant.is_none()
    }

    /// One for each field, unless an expression makes the variant.
    pub(crate) fn sources(&self) -> &[FieldSource] {
        match &self.construction {
            Construction::Fields(sources) => sources,
            Construction::Expression(_) => &[],
        }
    }

    pub(crate) fn expression(&self) -> Option<&FromExpression> {
        match &self.construction {
            Construction::Fields(_) => None,
            Construction::Expression(expression) => Some(expression),
        }
    }

    /// The position of the field that gets this source.
    pub(crate) fn field_with(&self, source: &FieldSource) -> Option<usize> {
        self.sources().iter().position(|own| own == source)
    }

    /// Whether the variant is made of the input, or of a part of it.
    pub(crate) fn takes_input(&self) -> bool {
        self.pattern.binder.is_some()
            || !self.pattern.bindings().is_empty()
            || self.sources().contains(&FieldSource::Input)
    }

    /// Whether both arms lead to one variant in one way, but for what their patterns bind.
    pub(crate) fn leads_where(&self, other: &Self) -> bool {
        let is_made_alike: bool = match (&self.construction, &other.construction) {
            (Construction::Fields(_), Construction::Fields(_)) => true,
            (Construction::Expression(a), Construction::Expression(b)) => Rc::ptr_eq(a, b),
            _ => false,
        };
        self.variant == other.variant && is_made_alike
    }
}
