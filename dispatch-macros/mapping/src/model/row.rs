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
use crate::parse::variant::{RowSyntax, Variant};

pub(crate) struct Row {
    /// The variant's position.
    pub(crate) variant: usize,
    pub(crate) origin: Origin,
    pub(crate) arms: Vec<Arm>,
    pub(crate) output: Option<Output>,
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
            if input.syntax.patterns.is_some() { Origin::Written } else { Origin::Automatic };
        let mut row = Self { variant: input.variant.position, origin, arms: Vec::new(), output: None };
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
        if let Output::Expression(expression) = self.output.as_ref()? { Some(expression) } else { None }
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

fn arms(input: &RowInput<'_>, origin: Origin, reader: &mut RowReader<'_>, errors: &mut Errors) -> Vec<Arm> {
    let from: Option<FromExpression> = match &input.syntax.from {
        Some(tokens) => errors.keep(FromExpression::parse(tokens)),
        None => None,
    };
    let patterns: Vec<Pattern> = match &input.syntax.patterns {
        Some(tokens) => reader.read(tokens, errors),
        None => Vec::from_iter(automatic_pattern(input, from.as_ref(), errors)),
    };
    if input.syntax.from.is_none() {
        return fields::arms(patterns, origin, input.variant, input.table, errors);
    }
    let from: Option<Rc<FromExpression>> = from.map(Rc::new);
    let mut arms: Vec<Arm> = Vec::new();
    for mut pattern in patterns {
        errors.keep(fields::bound_names(&pattern));
        if let (Form::External(external), Some(from)) = (&mut pattern.form, &from) {
            // A name in upper case that the expression reads may be a binding after all.
            external.inner_names.retain(|name| from.binding(name).is_none());
        }
        let construction = from.clone().map_or(Construction::Fields(Vec::new()), Construction::Expression);
        arms.push(Arm { pattern, variant: Some(input.variant.position), construction });
    }
    arms
}

/// Without a way in, `table = ..` is an expression and not a pattern.
fn one_way_output(input: &RowInput<'_>, errors: &mut Errors) -> Option<Output> {
    match input.syntax.to.as_ref().or(input.syntax.patterns.as_ref()) {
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
