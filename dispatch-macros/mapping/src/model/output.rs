//! What goes out for a variant.

use std::rc::Rc;

use syn::Pat;

use super::arm::{Arm, FieldSource};
use super::expression::ToExpression;
use super::row::Origin;
use crate::parse::pattern::Pattern;
use crate::parse::table::Declaration;
use crate::type_syntax::TableType;

pub(crate) enum Output {
    /// The pattern of the row's arm at this position.
    Arm(usize),
    /// The same, with the variant's fields moved back into its bindings.
    Rebuilt(usize),
    /// The name or discriminant, in a table that has no arms.
    Automatic(Box<Pattern>),
    /// The field at this position, which captured the input.
    Captured(usize),
    Expression(Box<ToExpression>),
    /// The table's `otherwise = ..`.
    Otherwise(Rc<ToExpression>),
}

impl Output {
    /// What goes out where no `to(..)` says it.
    pub(super) fn implied(arms: &[Arm], origin: Origin, table: &Declaration) -> Option<Self> {
        let first_value: Option<Self> = arms.iter().position(|arm| arm.pattern.is_one_value()).map(Self::Arm);
        if table.table_type != TableType::External {
            return captured_field(arms).map(Self::Captured).or(first_value);
        }
        if first_value.is_some() || table.options.two_way.is_none() {
            return first_value;
        }
        arms.iter().position(|arm| can_rebuild(arm, origin)).map(Self::Rebuilt)
    }

    pub(crate) fn expression(&self) -> Option<&ToExpression> {
        match self {
            Self::Expression(expression) => Some(expression),
            Self::Otherwise(expression) => Some(expression),
            _ => None,
        }
    }

    pub(super) fn borrows(&self) -> bool {
        matches!(self, Self::Captured(_)) || self.expression().is_some_and(|expression| expression.borrows)
    }

    pub(super) fn is_constant(&self) -> bool {
        matches!(self, Self::Arm(_) | Self::Automatic(_))
            || self.expression().is_some_and(|expression| expression.is_constant)
    }
}

/// The field to which every arm gives the whole input.
fn captured_field(arms: &[Arm]) -> Option<usize> {
    let field: usize = arms.first()?.field_with(&FieldSource::Input)?;
    arms.iter().all(|arm| arm.field_with(&FieldSource::Input) == Some(field)).then_some(field)
}

/// Whether the variant's fields hold all that is needed to make the arm's value again.
fn can_rebuild(arm: &Arm, origin: Origin) -> bool {
    arm.expression().is_none()
        && (arm.sources().contains(&FieldSource::Input)
            || origin == Origin::Automatic
            || arm.pattern.external().is_some_and(|external| binds_all(&external.syntax)))
}

/// Whether the pattern's bindings say all that it leaves open.
fn binds_all(pattern: &Pat) -> bool {
    match pattern {
        Pat::Ident(name) => !name.subpat.as_ref().is_some_and(|(_, inner)| matches!(**inner, Pat::Rest(_))),
        Pat::Path(_) | Pat::Lit(_) | Pat::Macro(_) => true,
        Pat::Paren(inner) => binds_all(&inner.pat),
        Pat::Tuple(tuple) => tuple.elems.iter().all(binds_all),
        Pat::Slice(slice) => slice.elems.iter().all(binds_all),
        Pat::TupleStruct(tuple) => tuple.elems.iter().all(binds_all),
        Pat::Struct(record) => {
            record.rest.is_none() && record.fields.iter().all(|field| binds_all(&field.pat))
        }
        _ => false,
    }
}
