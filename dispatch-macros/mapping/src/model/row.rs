//! What one table says about one variant.

use super::expression::Incoming;
use super::fields::{Arm, Fill};
use super::output::Output;
use crate::parse::pattern::Pattern;

pub(crate) struct Row {
    pub(crate) arms: Vec<Arm>,
    /// The arm comes from the variant's name or discriminant.
    pub(crate) automatic: bool,
    /// The expression in `from(..)`, which every arm then leads to.
    pub(crate) incoming: Option<Incoming>,
    pub(crate) output: Option<Output>,
}

/// A pattern of a row or of `reject`.
#[derive(Clone, Copy)]
pub(crate) struct Claim<'t> {
    /// The variant's position and the arm, unless it stands in `reject`.
    pub(crate) owner: Option<(usize, &'t Arm)>,
    pub(crate) pattern: &'t Pattern,
}

impl Claim<'_> {
    pub(crate) fn variant(&self) -> Option<usize> {
        self.owner.map(|(variant, _)| variant)
    }
}

impl Row {
    /// The pattern that goes out as it stands.
    pub(crate) fn plain_output(&self) -> Option<&Pattern> {
        match self.output.as_ref()? {
            Output::Arm(position) => Some(&self.arms[*position].pattern),
            output => output.automatic(),
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.arms.is_empty() && self.output.is_none()
    }

    /// Whether the field at this position may get the whole input.
    pub(super) fn gives_input_to(&self, field: usize) -> bool {
        self.arms.iter().any(|arm| match self.incoming {
            Some(_) => arm.pattern.binder.is_some(),
            None => matches!(arm.fills.get(field), Some(Fill::Input)),
        })
    }
}
