//! What `to_t`, `try_to_t` and `into_t` give for each variant.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use support::spans::generated;
use syn::{Expr, Type};

use super::arms::{Passed, Refusal, Through, passed, type_span};
use super::context::Context;
use super::external::{Head, Qualified};
use super::positions::Positions;
use super::scalars;
use crate::limits::{ARRAY_THRESHOLD, FEWEST_INDEXED};
use crate::model::{Arm, FieldSource, Output, Row, ToExpression};
use crate::parse::external::ExternalPattern;
use crate::parse::field::Field;
use crate::parse::pattern::{Form, Pattern};
use crate::parse::variant::Variant;
use crate::type_syntax::TableType;

pub(crate) struct WayOut<'m> {
    /// One for each variant that is not left to `otherwise` or the `array`.
    pub(crate) arms: Vec<OutArm<'m>>,
    /// The expression in `otherwise = ..`, if it is left to a `_` arm.
    pub(crate) otherwise: Option<OutExpression<'m>>,
    pub(crate) array: Option<Array>,
    /// Whether the value goes in an `Ok`. Where no variant has one, that would be dead code.
    pub(crate) needs_ok: bool,
}

pub(crate) struct OutArm<'m> {
    pub(crate) variant: &'m Variant<'m>,
    pub(crate) bindings: Vec<Binding>,
    pub(crate) value: OutValue<'m>,
}

/// A field that an arm's pattern binds.
pub(crate) struct Binding {
    pub(crate) field: usize,
    pub(crate) name: TokenStream,
    /// Whether it needs `ref`, because the function takes `self` and this field is only read.
    pub(crate) is_ref: bool,
}

pub(crate) enum OutValue<'m> {
    /// The function fails.
    Missing(Refusal),
    /// A string or an integer.
    Scalar(TokenStream),
    /// The field that captured the input.
    Field(Passed),
    External(ExternalValue<'m>),
    Expression(OutExpression<'m>),
}

/// The external value that a pattern matches.
pub(crate) struct ExternalValue<'m> {
    pub(crate) pattern: Qualified<'m>,
    /// What stands in place of each binding.
    pub(crate) fields: Vec<(Ident, Passed)>,
    pub(crate) brackets: Brackets,
}

/// What `[1, 2]` is made into. As a pattern, it matches an array and a reference to a slice alike.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Brackets {
    /// The compiler picks, through a trait, which a constant cannot call.
    Inferred,
    Array,
    /// A reference to an array, if the whole pattern is in brackets.
    Reference,
}

/// The expression in `to(..)`, or in a table without a way in.
pub(crate) struct OutExpression<'m> {
    pub(crate) expr: &'m Expr,
    /// How its first name is qualified, in an external table.
    pub(crate) head: Option<Head>,
    /// The bindings that it may not use after all, and which must not warn.
    pub(crate) maybe_unused: Vec<&'m Ident>,
}

/// The outgoing values by the variants' positions: see `positions`.
pub(crate) struct Array {
    pub(crate) element_type: TokenStream,
    pub(crate) elements: Vec<Element>,
}

pub(crate) struct Element {
    /// Its variant, for whoever reads the expansion.
    pub(crate) comment: Option<String>,
    pub(crate) value: TokenStream,
}

pub(super) fn plan<'m>(context: &Context<'m>, positions: &Positions<'m>) -> Option<WayOut<'m>> {
    if !context.declaration.has_way_out() {
        return None;
    }
    let rows: &[Row] = &context.table.rows;
    let array: Option<Array> = array(context, positions);
    let mut arms: Vec<OutArm<'m>> = Vec::new();
    let mut otherwise: Option<&ToExpression> = None;
    for row in rows {
        match (&array, &row.output) {
            (Some(_), _) if static_value(context, row).is_some() => {}
            (None, Some(Output::Otherwise(expression))) => otherwise = Some(expression),
            _ => arms.push(arm(context, row)),
        }
    }
    let otherwise: Option<OutExpression<'m>> =
        otherwise.map(|expression| out_expression(context, expression));
    let needs_ok: bool = context.table.can_fail_out() && rows.iter().any(|row| row.output.is_some());
    Some(WayOut { arms, otherwise, array, needs_ok })
}

fn arm<'m>(context: &Context<'m>, row: &'m Row) -> OutArm<'m> {
    let variant: &Variant<'m> = context.variant(row);
    let without_bindings = |value: OutValue<'m>| OutArm { variant, bindings: Vec::new(), value };
    match &row.output {
        None if context.table.tries_on_the_way_out() => {
            without_bindings(OutValue::Missing(Refusal::UsersError))
        }
        None => without_bindings(OutValue::Missing(Refusal::OurError)),
        Some(Output::Arm(position)) => without_bindings(pattern_value(context, &row.arms[*position].pattern)),
        Some(Output::Automatic(pattern)) if pattern.bindings().is_empty() => {
            without_bindings(pattern_value(context, pattern))
        }
        Some(Output::Automatic(pattern)) => {
            rebuilt(context, variant, pattern, &sources_by_name(variant, pattern))
        }
        Some(Output::Captured(field)) => captured(context, variant, *field),
        Some(Output::Rebuilt(position)) => {
            let arm: &Arm = &row.arms[*position];
            rebuilt(context, variant, &arm.pattern, arm.sources())
        }
        Some(Output::Expression(expression)) => evaluated(context, variant, expression),
        Some(Output::Otherwise(expression)) => evaluated(context, variant, expression),
    }
}

fn pattern_value<'m>(context: &Context<'m>, pattern: &'m Pattern) -> OutValue<'m> {
    match pattern.external() {
        Some(external) => OutValue::External(external_value(context, external, Vec::new())),
        None => OutValue::Scalar(scalars::value(context, pattern)),
    }
}

fn external_value<'m>(
    context: &Context<'m>,
    pattern: &'m ExternalPattern,
    fields: Vec<(Ident, Passed)>,
) -> ExternalValue<'m> {
    let constant: ExternalValue<'m> = constant_external_value(context, pattern);
    // Behind a reference, the value is a constant too.
    let is_const: bool = context.declaration.options.constant.is_some()
        || matches!(constant.pattern.head, Head::Bare { is_behind_reference: true, .. });
    ExternalValue {
        fields,
        brackets: if is_const { constant.brackets } else { Brackets::Inferred },
        ..constant
    }
}

/// The value of a pattern without bindings, for a place that takes only constants.
pub(super) fn constant_external_value<'m>(
    context: &Context<'m>,
    pattern: &'m ExternalPattern,
) -> ExternalValue<'m> {
    let is_reference: bool = matches!(context.declaration.ty, Type::Reference(_));
    ExternalValue {
        pattern: context.external.pattern(pattern),
        fields: Vec::new(),
        brackets: if is_reference { Brackets::Reference } else { Brackets::Array },
    }
}

/// A string or an integer that goes back out from the field which captured it.
fn captured<'m>(context: &Context<'m>, variant: &'m Variant<'m>, position: usize) -> OutArm<'m> {
    let field: &Field<'m> = &variant.fields[position];
    let local: &Ident = &field.local;
    let value: Passed = match context.declaration.options.constant {
        _ if !context.is_text() => passed(context, &quote!(*#local), field),
        Some(_) => Passed { value: quote!(#local), through: Through::Nothing },
        None => Passed { value: quote!(#local), through: Through::AsRefStr(type_span(field)) },
    };
    let binding = Binding { field: position, name: quote!(#local), is_ref: false };
    OutArm { variant, bindings: vec![binding], value: OutValue::Field(value) }
}

/// In an automatic pattern, each field that it has is a binding of the field's name.
fn sources_by_name(variant: &Variant<'_>, pattern: &Pattern) -> Vec<FieldSource> {
    let mut sources: Vec<FieldSource> = Vec::new();
    for field in &variant.fields {
        let is_bound: bool = pattern.bindings().contains(&field.local);
        sources.push(if is_bound { FieldSource::Binding(field.local.clone()) } else { FieldSource::Default });
    }
    sources
}

/// A pattern as a value, with each field moved to the place that it would be filled from.
fn rebuilt<'m>(
    context: &Context<'m>,
    variant: &'m Variant<'m>,
    pattern: &'m Pattern,
    sources: &[FieldSource],
) -> OutArm<'m> {
    let mut bindings: Vec<Binding> = Vec::new();
    let mut whole: Option<Passed> = None;
    let mut parts: Vec<(Ident, Passed)> = Vec::new();
    for (position, source) in sources.iter().enumerate() {
        let field: &Field<'m> = &variant.fields[position];
        let name: TokenStream = generated(&field.local);
        match source {
            FieldSource::Input => whole = Some(passed(context, &name, field)),
            FieldSource::Binding(binding) => parts.push((binding.clone(), passed(context, &name, field))),
            FieldSource::InputOrDefault | FieldSource::Default => continue,
        }
        bindings.push(Binding { field: position, name, is_ref: false });
    }
    let value: OutValue<'m> = match (whole, pattern.external()) {
        (Some(whole), _) => OutValue::Field(whole),
        (None, Some(pattern)) => OutValue::External(external_value(context, pattern, parts)),
        (None, None) => OutValue::Missing(Refusal::OurError),
    };
    OutArm { variant, bindings, value }
}

fn evaluated<'m>(
    context: &Context<'m>,
    variant: &'m Variant<'m>,
    expression: &'m ToExpression,
) -> OutArm<'m> {
    // In `to(..)` the fields are references, also where other rows move theirs.
    let is_ref: bool = context.moves_out && !context.declaration.is_into_only();
    let mut bindings: Vec<Binding> = Vec::new();
    for field in &expression.fields {
        let name: &Ident = &field.binding;
        bindings.push(Binding { field: field.position, name: quote!(#name), is_ref });
    }
    OutArm { variant, bindings, value: OutValue::Expression(out_expression(context, expression)) }
}

fn out_expression<'m>(context: &Context<'m>, expression: &'m ToExpression) -> OutExpression<'m> {
    let mut maybe_unused: Vec<&Ident> = Vec::new();
    for field in &expression.fields {
        if field.may_be_unused {
            maybe_unused.push(&field.binding);
        }
    }
    let head: Option<Head> = match context.declaration.table_type {
        // A property is any expression, which means what it would where the enum stands.
        TableType::External if context.declaration.options.to_only.is_some() => Some(Head::AsWritten),
        TableType::External => Some(context.external.expression_head(&expression.expr)),
        _ => None,
    };
    OutExpression { expr: &expression.expr, head, maybe_unused }
}

/// The array, if it is better than a `match`.
fn array(context: &Context<'_>, positions: &Positions<'_>) -> Option<Array> {
    let rows: &[Row] = &context.table.rows;
    let fewest: usize = if positions.discriminants.is_some() { FEWEST_INDEXED } else { ARRAY_THRESHOLD };
    let element_type: TokenStream = match context.declaration.table_type {
        _ if rows.len() < fewest => return None,
        TableType::Str => quote!(&str),
        TableType::Integer(_) if !sends_discriminants(context) => context.ty.clone(),
        _ => return None,
    };
    let values: Vec<Option<TokenStream>> = rows.iter().map(|row| static_value(context, row)).collect();
    // Any value serves for the variants that have an arm instead. This one also shows that there are enough.
    let filler: &TokenStream = values.iter().flatten().nth(fewest - 1)?;

    let mut elements: Vec<Element> = Vec::new();
    for (row, value) in rows.iter().zip(&values) {
        let name: &str = &context.variant(row).name;
        let comment: Option<String> = match value {
            _ if rows.len() >= ARRAY_THRESHOLD => None,
            Some(_) => Some(name.to_owned()),
            None => Some(format!("{name}: unused")),
        };
        elements.push(Element { comment, value: value.as_ref().unwrap_or(filler).clone() });
    }
    Some(Array { element_type, elements })
}

/// The row's outgoing string or integer, if it can stand in a `static`.
fn static_value(context: &Context<'_>, row: &Row) -> Option<TokenStream> {
    match row.output_pattern() {
        Some(pattern) => Some(scalars::value(context, pattern)),
        None => context.static_output(row),
    }
}

/// Whether each variant goes out as its own discriminant, so that the optimiser drops the `match`.
fn sends_discriminants(context: &Context<'_>) -> bool {
    context.table.rows.iter().all(|row| match row.output_pattern().map(|pattern| &pattern.form) {
        Some(Form::Number(number)) => context.mapping.discriminants[row.variant].known() == Some(*number),
        form => matches!(form, Some(Form::Discriminant { .. })),
    })
}
