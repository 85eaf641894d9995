//! What goes out for a variant.

use syn::Pat;

use super::expression::Written;
use super::fields::{Arm, Fill};
use crate::parse::pattern::Pattern;
use crate::parse::table::Declaration;
use crate::spelling::Kind;

pub(crate) enum Output {
    /// The pattern of the row's arm at this position.
    Arm(usize),
    /// The same, with the variant's fields moved back into its bindings.
    Rebuilt(usize),
    /// The name or discriminant, in a table that has no arms.
    Automatic(Box<Pattern>),
    /// The field at this position, which captured the input.
    Captured(usize),
    Written(Box<Written>),
}

impl Output {
    pub(super) fn written(written: Written) -> Self {
        Self::Written(Box::new(written))
    }

    /// The first plain value.
    pub(super) fn plain(arms: &[Arm]) -> Option<Self> {
        arms.iter().position(|arm| arm.pattern.is_plain()).map(Self::Arm)
    }

    /// What goes out where no `to(..)` says it.
    pub(super) fn implied(arms: &[Arm], table: &Declaration, automatic: bool) -> Option<Self> {
        if table.kind != Kind::External {
            return Self::captured(arms).or_else(|| Self::plain(arms));
        }
        let can_rebuild = |arm: &Arm| {
            let is_captured = arm.fills.iter().any(|fill| matches!(fill, Fill::Input));
            is_captured
                || automatic
                || arm.pattern.external().is_some_and(|external| is_closed(&external.syntax))
        };
        let rebuilt = || arms.iter().position(can_rebuild).map(Self::Rebuilt);
        match Self::plain(arms) {
            None if table.options.two_way.is_some() => rebuilt(),
            plain => plain,
        }
    }

    fn captured(arms: &[Arm]) -> Option<Self> {
        let captured = |arm: &Arm| arm.fills.iter().position(|fill| matches!(fill, Fill::Input));
        let field = captured(arms.first()?)?;
        arms.iter().all(|arm| captured(arm) == Some(field)).then_some(Self::Captured(field))
    }

    pub(crate) fn automatic(&self) -> Option<&Pattern> {
        if let Self::Automatic(pattern) = self { Some(pattern) } else { None }
    }

    pub(super) fn borrows(&self) -> bool {
        match self {
            Self::Written(written) => written.borrows,
            _ => matches!(self, Self::Captured(_)),
        }
    }

    pub(super) fn is_constant(&self) -> bool {
        match self {
            Self::Written(written) => written.constant,
            _ => matches!(self, Self::Arm(_) | Self::Automatic(_)),
        }
    }
}

/// Whether the pattern's bindings say all that it leaves open.
fn is_closed(pattern: &Pat) -> bool {
    match pattern {
        Pat::Ident(name) => !matches!(name.subpat.as_ref().map(|(_, inner)| &**inner), Some(Pat::Rest(_))),
        Pat::Path(_) | Pat::Lit(_) | Pat::Macro(_) => true,
        Pat::Paren(inner) => is_closed(&inner.pat),
        Pat::Tuple(tuple) => tuple.elems.iter().all(is_closed),
        Pat::Slice(slice) => slice.elems.iter().all(is_closed),
        Pat::TupleStruct(tuple) => tuple.elems.iter().all(is_closed),
        Pat::Struct(record) => {
            record.rest.is_none() && record.fields.iter().all(|field| is_closed(&field.pat))
        }
        _ => false,
    }
}
