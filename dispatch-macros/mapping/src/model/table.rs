//! A table, and what follows from all of its rows.

use super::fields::{Arm, Fill};
use super::output::Output;
use super::precedence::{self, Overlap, Veto};
use super::row::{Claim, Row};
use crate::parse::pattern::{Form, Pattern};
use crate::parse::table::Declaration;
use crate::spelling::Kind;

pub(crate) struct Table {
    pub(crate) declared: Declaration,
    /// One for each variant, in their order. It may be empty.
    pub(crate) rows: Vec<Row>,
    pub(crate) rejects: Vec<Pattern>,
    /// The pairs of claims that share a value.
    pub(crate) overlaps: Vec<Overlap>,
    /// Whether some field moves into the outgoing value, so that the way out takes `self`.
    pub(crate) moves_out: bool,
}

impl Table {
    pub(super) fn new(declared: Declaration, rows: Vec<Row>, rejects: Vec<Pattern>) -> Self {
        let moves_out = rows
            .iter()
            .any(|row| matches!(row.output, Some(Output::Rebuilt(at)) if row.arms[at].takes_input()));
        let mut table = Self { declared, rows, rejects, overlaps: Vec::new(), moves_out };
        table.overlaps = precedence::overlaps(&table.claims(), &table.declared);
        table
    }

    pub(crate) fn arms(&self) -> impl Iterator<Item = &Arm> {
        self.rows.iter().flat_map(|row| &row.arms)
    }

    /// Every pattern: those in `reject`, then the variants'.
    pub(crate) fn claims(&self) -> Vec<Claim<'_>> {
        let mut claims: Vec<Claim<'_>> =
            self.rejects.iter().map(|pattern| Claim { owner: None, pattern }).collect();
        for (variant, row) in self.rows.iter().enumerate() {
            claims.extend(
                row.arms.iter().map(|arm| Claim { owner: Some((variant, arm)), pattern: &arm.pattern }),
            );
        }
        claims
    }

    /// The claims that can match, in the order to try them. A fallback is last.
    pub(crate) fn ordered_claims(&self) -> Vec<Claim<'_>> {
        let claims = self.claims();
        precedence::order(&claims, &self.overlaps, &self.declared).into_iter().map(|at| claims[at]).collect()
    }

    pub(crate) fn vetoes(&self) -> Vec<Veto<'_>> {
        precedence::vetoes(&self.ordered_claims())
    }

    /// Whether a string or integer table has a value that only the compiler knows.
    pub(crate) fn has_constants(&self) -> bool {
        self.claims().iter().any(|Claim { pattern, .. }| {
            matches!(pattern.form, Form::Discriminant { .. } | Form::Constant(_) | Form::Range { .. })
                && pattern.bounds().is_none()
        })
    }

    pub(crate) fn has_fallback_row(&self) -> bool {
        self.arms().any(|arm| arm.pattern.is_fallback())
    }

    /// Whether some input is an `UnknownValue`.
    pub(crate) fn can_refuse(&self) -> bool {
        !self.rejects.is_empty() || (self.declared.kind != Kind::External && !self.has_fallback_row())
    }

    /// Whether some `from(..)` uses `?`.
    pub(crate) fn propagates_errors(&self) -> bool {
        self.rows
            .iter()
            .any(|row| row.incoming.as_ref().is_some_and(|incoming| incoming.question_mark.is_some()))
    }

    pub(crate) fn can_fail_in(&self) -> bool {
        self.can_refuse() || self.propagates_errors()
    }

    pub(crate) fn can_fail_out(&self) -> bool {
        self.rows.iter().any(|row| row.output.is_none())
    }

    /// Whether a direction that the table has can fail.
    pub(crate) fn can_fail(&self) -> bool {
        (self.declared.has_way_in() && self.can_fail_in())
            || (self.declared.has_way_out() && self.can_fail_out())
    }

    /// Whether some outgoing value is borrowed from its variant.
    pub(crate) fn lends(&self) -> bool {
        !matches!(self.declared.kind, Kind::Int(_))
            && self.rows.iter().any(|row| row.output.as_ref().is_some_and(Output::borrows))
            && !self.moves_out
    }

    /// Whether some variant is made of the input, or of a part of it.
    pub(crate) fn consumes_input(&self) -> bool {
        self.arms().any(Arm::takes_input)
    }

    /// Whether its functions are `const fn`, as long as they fail with our own errors.
    pub(crate) fn is_const(&self) -> bool {
        let is_plain = |row: &Row| {
            row.incoming.is_none()
                && row.arms.iter().all(|arm| arm.fills.is_empty())
                && row.output.as_ref().is_none_or(Output::is_constant)
        };
        self.declared.options.constant.is_some()
            || (self.declared.kind != Kind::External && self.rows.iter().all(is_plain))
    }

    /// The positions of the variants that get a `default` field.
    pub(crate) fn defaulted(&self) -> impl Iterator<Item = usize> {
        let is_default = |fill: &Fill| matches!(fill, Fill::Default | Fill::InputOrDefault);
        (0..self.rows.len())
            .filter(move |at| self.rows[*at].arms.iter().any(|arm| arm.fills.iter().any(is_default)))
    }
}
