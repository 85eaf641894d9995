//! What goes out for a variant.

use proc_macro2::{Ident, TokenStream, TokenTree};

use super::{Arm, Fill};
use crate::mapping::parse::pattern::{Pattern, is_literal, is_path, parse_key};
use crate::mapping::parse::table::{Declaration, Kind};
use crate::mapping::parse::variant::Variant;
use crate::support::lifetimes::has_elided;
use crate::support::names::plain;
use crate::support::text::text;
use crate::support::tokens::{find_token, flatten, keep_precedence, mentions};

pub(crate) enum Output {
    /// The pattern of the row's arm at this position.
    Arm(usize),
    /// The name or discriminant, in a table that has no arms.
    Automatic(Pattern),
    /// The field at this position, which captured the input.
    Captured(usize),
    Written(Written),
}

/// The expression in `to(..)`, or in a `to_only` table.
pub(crate) struct Written {
    pub(crate) expr: TokenStream,
    /// The positions of the fields that it names, each with a binding that it can see.
    pub(crate) fields: Vec<(usize, Ident)>,
    /// It is a literal or a constant.
    pub(crate) constant: bool,
    borrows: bool,
}

impl Output {
    pub(super) fn written(expr: TokenStream, table: &Declaration, variant: &Variant<'_>) -> Self {
        let expr = keep_precedence(expr);
        let mut fields: Vec<(usize, Ident)> = Vec::new();
        let mut reads_text = false;
        for (position, field) in variant.fields.iter().enumerate() {
            let name = plain(&field.local);
            let mention = find_token(expr.clone(), &|token| match token {
                TokenTree::Ident(ident) => plain(ident) == name,
                TokenTree::Literal(format) => format.to_string().contains(&format!("{{{name}")),
                _ => false,
            });
            if let Some(mention) = mention {
                // The user's span, so that the name is visible to them inside `macro_rules!` too.
                let mut binding = field.local.clone();
                binding.set_span(mention.span());
                fields.push((position, binding));
                reads_text |= mentions(field.ty, "String")
                    || mentions(field.ty, "Cow")
                    || (mentions(field.ty, "str") && !mentions(field.ty, "static"));
            }
        }
        // `if name.is_empty() { "a" } else { "b" }` reads a string but lends none.
        let has_own_text =
            find_token(expr.clone(), &|token| parse_key(std::slice::from_ref(token)).is_some()).is_some();
        let borrows = if text(&table.ty) == "str" {
            reads_text && !has_own_text
        } else {
            has_elided(&table.ty) && !fields.is_empty()
        };
        let tokens = flatten(expr.clone());
        let constant = fields.is_empty() && (is_literal(&tokens) || is_path(&tokens));
        Self::Written(Written { expr, fields, constant, borrows })
    }

    /// The captured string or integer, or else the first plain value.
    pub(super) fn implied(arms: &[Arm], table: &Declaration) -> Option<Self> {
        let captured = |arm: &Arm| arm.fills.iter().position(|fill| matches!(fill, Fill::Input));
        match captured(arms.first()?) {
            Some(field)
                if table.kind != Kind::External && arms.iter().all(|arm| captured(arm) == Some(field)) =>
            {
                Some(Self::Captured(field))
            }
            _ => arms.iter().position(|arm| arm.pattern.is_plain()).map(Self::Arm),
        }
    }

    pub(crate) fn automatic(&self) -> Option<&Pattern> {
        if let Self::Automatic(pattern) = self { Some(pattern) } else { None }
    }

    pub(super) fn borrows(&self) -> bool {
        matches!(self, Self::Captured(_) | Self::Written(Written { borrows: true, .. }))
    }

    pub(super) fn is_constant(&self) -> bool {
        !matches!(self, Self::Captured(_) | Self::Written(Written { constant: false, .. }))
    }
}
