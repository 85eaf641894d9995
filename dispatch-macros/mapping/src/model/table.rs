//! A table, and what follows from all of its rows.

use std::rc::Rc;

use support::diagnostics::Errors;

use super::arm::Arm;
use super::discriminant::Discriminant;
use super::expression::ToExpression;
use super::output::Output;
use super::overlaps::{self, Overlap};
use super::precedence::{self, Step};
use super::row::{Row, RowInput};
use crate::number::Interval;
use crate::parse::row::RowReader;
use crate::parse::table::{Declaration, Health};
use crate::parse::variant::{RowSyntax, Variant};
use crate::type_syntax::TableType;

pub(crate) struct Table {
    pub(crate) declaration: Declaration,
    /// One for each variant, in their order, unless the table has no type. A row may be empty.
    pub(crate) rows: Vec<Row>,
    pub(crate) rejects: Vec<Arm>,
    /// The pairs among [`Table::arms`] that share a value.
    pub(crate) overlaps: Vec<Overlap>,
}

impl Table {
    pub(super) fn build(
        declaration: Declaration,
        variants: &[Variant<'_>],
        discriminants: &[Discriminant<'_>],
        errors: &mut Errors,
    ) -> Self {
        let mut table = Self { declaration, rows: Vec::new(), rejects: Vec::new(), overlaps: Vec::new() };
        if table.declaration.health == Health::Untyped {
            return table;
        }
        let errors_before: usize = errors.count();
        let declaration: &Declaration = &table.declaration;
        let mut reader = RowReader::new(declaration);
        let mut written = declaration.rows.iter().peekable();
        let unwritten = RowSyntax::default();
        for variant in variants {
            let syntax: &RowSyntax =
                written.next_if(|row| row.variant == variant.position).unwrap_or(&unwritten);
            let discriminant: Discriminant<'_> = discriminants[variant.position];
            let input = RowInput { table: declaration, variant, discriminant, syntax };
            table.rows.push(Row::build(&input, &mut reader, errors));
        }
        if let Some(reject) = &declaration.reject {
            for pattern in reader.read(reject, errors) {
                table.rejects.push(Arm::rejecting(pattern));
            }
        }
        table.apply_otherwise(errors);
        if errors.count() > errors_before {
            table.declaration.mark_faulty();
        }
        table.overlaps = overlaps::find(&table.arms(), &table.declaration);
        table
    }

    /// Gives `otherwise = ..` to each row that has nothing to send.
    fn apply_otherwise(&mut self, errors: &mut Errors) {
        let Some(tokens) = &self.declaration.otherwise else { return };
        let Some(expression) = errors.keep(ToExpression::parse(tokens, &self.declaration, &[])) else {
            return;
        };
        let expression: Rc<ToExpression> = Rc::new(expression);
        for row in &mut self.rows {
            row.output.get_or_insert_with(|| Output::Otherwise(Rc::clone(&expression)));
        }
    }

    pub(crate) fn is(&self, other: &Self) -> bool {
        self.declaration.word == other.declaration.word
    }

    /// Every arm: those in `reject`, then the variants'.
    pub(crate) fn arms(&self) -> Vec<&Arm> {
        let mut arms: Vec<&Arm> = self.rejects.iter().collect();
        for row in &self.rows {
            arms.extend(&row.arms);
        }
        arms
    }

    /// Every arm, in the order to try them. A catch-all is last.
    pub(crate) fn steps(&self) -> Vec<Step<'_>> {
        precedence::steps(&self.arms(), &self.overlaps, &self.declaration)
    }

    /// The numbers that reach an arm of an integer table, as far as literals tell, if narrower arms take some.
    pub(crate) fn remaining_numbers(&self, arm: &Arm) -> Option<Vec<Interval>> {
        if !self.nests_integers() || arm.pattern.is_one_value() {
            return None;
        }
        let own: Interval = arm.pattern.interval()?;
        let mut narrower: Vec<Interval> = Vec::new();
        for other in self.arms() {
            narrower.extend(other.pattern.interval().filter(|inner| own.contains(*inner) && own != *inner));
        }
        (!narrower.is_empty()).then(|| own.without(&narrower))
    }

    /// Whether a number or range may lie inside a wider range.
    pub(crate) fn nests_integers(&self) -> bool {
        self.declaration.table_type.is_integer() && self.declaration.options.narrowest_first.is_some()
    }

    /// Whether `wanted` accepts an arm of some variant.
    pub(crate) fn has_arm(&self, wanted: &dyn Fn(&Arm) -> bool) -> bool {
        self.rows.iter().any(|row| row.arms.iter().any(wanted))
    }

    /// Whether `wanted` accepts the output of some variant.
    fn has_output(&self, wanted: &dyn Fn(&Row, &Output) -> bool) -> bool {
        self.rows.iter().any(|row| row.output.as_ref().is_some_and(|output| wanted(row, output)))
    }

    /// Whether a string or integer table has a value that only the compiler knows.
    pub(crate) fn has_unknown_values(&self) -> bool {
        self.arms().iter().any(|arm| arm.pattern.is_unknown())
    }

    pub(crate) fn has_catch_all_row(&self) -> bool {
        self.has_arm(&|arm| arm.pattern.is_catch_all())
    }

    /// Whether some input is an `UnknownValue`.
    pub(crate) fn can_refuse(&self) -> bool {
        let is_exhaustive: bool =
            self.declaration.table_type == TableType::External || self.has_catch_all_row();
        !self.rejects.is_empty() || !is_exhaustive
    }

    /// Whether some `from(..)` uses `?`.
    pub(crate) fn tries_on_the_way_in(&self) -> bool {
        self.has_arm(&|arm| {
            arm.expression().is_some_and(|from| from.question_marks.can_fail(&self.declaration))
        })
    }

    pub(crate) fn can_fail_in(&self) -> bool {
        self.can_refuse() || self.tries_on_the_way_in()
    }

    /// Whether some variant is a `MissingValue`.
    pub(crate) fn lacks_an_output(&self) -> bool {
        self.rows.iter().any(|row| row.output.is_none())
    }

    /// Whether some row of an `into_only` table uses `?`.
    pub(crate) fn tries_on_the_way_out(&self) -> bool {
        let tries = |expression: &ToExpression| expression.question_marks.can_fail(&self.declaration);
        self.declaration.is_into_only()
            && self.has_output(&|_, output| output.expression().is_some_and(tries))
    }

    pub(crate) fn can_fail_out(&self) -> bool {
        self.lacks_an_output() || self.tries_on_the_way_out()
    }

    /// Whether a direction that the table has can fail.
    pub(crate) fn can_fail(&self) -> bool {
        (self.declaration.has_way_in() && self.can_fail_in())
            || (self.declaration.has_way_out() && self.can_fail_out())
    }

    /// Whether the way out takes `self`, so that fields can move into the outgoing value.
    pub(crate) fn moves_out(&self) -> bool {
        self.declaration.is_into_only()
            || self.has_output(
                &|row, output| matches!(output, Output::Rebuilt(arm) if row.arms[*arm].takes_input()),
            )
    }

    /// Whether some outgoing value is borrowed from its variant.
    pub(crate) fn lends(&self) -> bool {
        !self.declaration.table_type.is_integer()
            && self.has_output(&|_, output| output.borrows())
            && !self.moves_out()
    }

    /// Whether its functions are `const fn`, as long as they fail with our own errors.
    pub(crate) fn is_const(&self) -> bool {
        if self.declaration.options.constant.is_some() {
            return true;
        }
        self.declaration.table_type != TableType::External
            && !self.has_arm(&|arm| arm.expression().is_some() || !arm.sources().is_empty())
            && !self.has_output(&|_, output| !output.is_constant())
    }
}
