//! What one table says about one variant.

use std::rc::Rc;

use proc_macro2::TokenStream;
use support::diagnostics::Errors;

use super::arm::{Arm, Construction, FieldSource};
use super::discriminant::Discriminant;
use super::expression::{FromExpression, ToExpression};
use super::output::Output;
use super::{automatic, fields};
use crate::parse::pattern::{Form, Pattern};
use crate::parse::row::RowReader;
use crate::parse::table::Declaration;
use crate::parse::variant::{Clause, RowSyntax, Variant};

pub(crate) struct Row {
    /// The variant's position.
    pub(crate) variant: usize,
    pub(crate) origin: Origin,
    pub(crate) arms: Vec<Arm>,
    pub(crate) output: Option<Output>,
    /// Its values are accepted, but not offered.
    pub(crate) is_hidden: bool,
}

/// Where a row's patterns come from.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Origin {
    /// The variant's name or discriminant, if the table uses them.
    Automatic,
    Written,
}

/// All that is known of a variant when its row is built.
pub(super) struct RowInput<'r> {
    pub(super) table: &'r Declaration,
    pub(super) variant: &'r Variant<'r>,
    pub(super) discriminant: Discriminant<'r>,
    pub(super) syntax: &'r RowSyntax,
}

impl Row {
    pub(super) fn build(input: &RowInput<'_>, reader: &mut RowReader<'_>, errors: &mut Errors) -> Self {
        let origin: Origin =
            if input.syntax.patterns().is_empty() { Origin::Automatic } else { Origin::Written };
        let is_hidden: bool = input.syntax.hide.is_some();
        let mut row =
            Self { variant: input.variant.position, origin, arms: Vec::new(), output: None, is_hidden };
        if !input.table.has_way_in() {
            row.output = one_way_output(input, errors);
            return row;
        }
        row.arms = arms(input, origin, reader, errors);
        if input.table.has_way_out() {
            row.output = match &input.syntax.to {
                Some(tokens) => written_output(tokens, input, errors),
                None => Output::implied(&row.arms, origin, input.table),
            };
        }
        row
    }

    pub(crate) fn is_automatic(&self) -> bool {
        self.origin == Origin::Automatic
    }

    /// The pattern that goes out as it stands.
    pub(crate) fn output_pattern(&self) -> Option<&Pattern> {
        match self.output.as_ref()? {
            Output::Arm(position) => Some(&self.arms[*position].pattern),
            Output::Automatic(pattern) => Some(pattern),
            _ => None,
        }
    }

    pub(crate) fn output_expression(&self) -> Option<&ToExpression> {
        self.output.as_ref()?.expression()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.arms.is_empty() && self.output.is_none()
    }

    /// Whether the field at this position may get the whole input.
    pub(super) fn may_give_input_to(&self, field: usize) -> bool {
        self.arms.iter().any(|arm| match &arm.construction {
            Construction::Expression(_) => arm.pattern.binder.is_some(),
            Construction::Fields(sources) => sources.get(field) == Some(&FieldSource::Input),
        })
    }
}

/// The arms of all clauses, in their order. Those without `from(..)` count as if `|` joined them.
fn arms(input: &RowInput<'_>, origin: Origin, reader: &mut RowReader<'_>, errors: &mut Errors) -> Vec<Arm> {
    let only_automatic: [Clause; 1] = [Clause::default()];
    let clauses: &[Clause] =
        if input.syntax.clauses.is_empty() { &only_automatic } else { &input.syntax.clauses };
    // An arm whose fields are yet to be filled has an empty place here.
    let mut places: Vec<Option<Arm>> = Vec::new();
    let mut unfilled: Vec<Pattern> = Vec::new();
    for clause in clauses {
        let from: Option<Rc<FromExpression>> = match &clause.from {
            Some(tokens) => errors.keep(FromExpression::parse(tokens)).map(Rc::new),
            None => None,
        };
        let patterns: Vec<Pattern> = match &clause.patterns {
            Some(tokens) => reader.read(tokens, errors),
            None if clauses.len() == 1 => Vec::from_iter(automatic_pattern(input, from.as_deref(), errors)),
            None => Vec::new(),
        };
        for pattern in patterns {
            if clause.from.is_some() {
                places.push(Some(arm_with_expression(pattern, from.clone(), input.variant, errors)));
            } else {
                places.push(None);
                unfilled.push(pattern);
            }
        }
    }
    let mut filled = fields::arms(unfilled, origin, input.variant, input.table, errors).into_iter();
    let mut arms: Vec<Arm> = Vec::new();
    for place in places {
        arms.extend(place.or_else(|| filled.next()));
    }
    arms
}

/// `from` is nothing if the expression could not be read.
fn arm_with_expression(
    mut pattern: Pattern,
    from: Option<Rc<FromExpression>>,
    variant: &Variant<'_>,
    errors: &mut Errors,
) -> Arm {
    errors.keep(fields::bound_names(&pattern));
    if let (Form::External(external), Some(from)) = (&mut pattern.form, &from) {
        // A name in upper case that the expression reads may be a binding after all.
        external.inner_names.retain(|name| from.binding(name).is_none());
    }
    let construction = from.map_or(Construction::Fields(Vec::new()), Construction::Expression);
    Arm { pattern, variant: Some(variant.position), construction }
}

/// Without a way in, `table = ..` is an expression and not a pattern.
fn one_way_output(input: &RowInput<'_>, errors: &mut Errors) -> Option<Output> {
    match input.syntax.to.as_ref().or(input.syntax.patterns().first().copied()) {
        Some(tokens) => written_output(tokens, input, errors),
        None => Some(Output::Automatic(Box::new(automatic_pattern(input, None, errors)?))),
    }
}

fn written_output(tokens: &TokenStream, input: &RowInput<'_>, errors: &mut Errors) -> Option<Output> {
    let expression: ToExpression =
        errors.keep(ToExpression::parse(tokens, input.table, &input.variant.fields))?;
    Some(Output::Expression(Box::new(expression)))
}

fn automatic_pattern(
    input: &RowInput<'_>,
    from: Option<&FromExpression>,
    errors: &mut Errors,
) -> Option<Pattern> {
    if input.syntax.skip.is_some() {
        return None;
    }
    errors.keep(automatic::pattern(input.table, input.variant, input.discriminant, from))?
}
