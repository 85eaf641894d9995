//! What a table says about itself. `TABLES`, the hook's `DESCRIPTION` and the rustdoc are all written from this.

use proc_macro2::{Ident, Span, TokenStream};
use support::names::plain;
use support::spans::generated;
use support::text::text;

use super::constants::{ClaimRun, claim_run};
use super::context::Context;
use super::scalars::{self, Bounds};
use crate::model::{Arm, FieldSource, Output, Row, ToExpression};
use crate::number::{Interval, Number};
use crate::parse::pattern::{Form, Pattern};
use crate::parse::variant::Variant;
use crate::type_syntax::TableType;

pub(crate) struct Description<'m> {
    /// The enum's name.
    pub(crate) owner: String,
    /// One for each variant. A row may be empty.
    pub(crate) rows: Vec<DescribedRow<'m>>,
    pub(crate) rejects: Values,
    /// Whether `reject` takes values out of a row that is listed with them.
    pub(crate) rejects_cut_rows: bool,
    pub(crate) ignore_case: bool,
    pub(crate) trim: bool,
    /// The constant that holds the rows for `TABLES`.
    pub(crate) rows_constant: Ident,
    /// The index's list of keys, if the table has just one for each variant. Its rows are then built from
    /// that, which compiles faster than a second list.
    pub(crate) keys_constant: Option<Ident>,
}

pub(crate) struct DescribedRow<'m> {
    pub(crate) variant: &'m Variant<'m>,
    pub(crate) accepts: Values,
    pub(crate) output: DescribedOutput,
    /// Whether a field may keep the value that came in.
    pub(crate) captures: bool,
    /// Whether its values are left out of help and messages.
    pub(crate) is_hidden: bool,
}

pub(crate) enum DescribedOutput {
    Missing,
    /// The first of the values that it accepts.
    FirstAccepted,
    /// Another value, or an expression that is known only at run time.
    Other(Value),
    Captured,
}

/// The patterns of a row or of `reject`. A range of integers is listed without the literals that narrower
/// patterns take from it.
pub(crate) struct Values {
    pub(crate) listed: Vec<Value>,
    /// If constants may take more, this leads the compiler to the exact numbers.
    pub(crate) claims: Option<ClaimRun>,
}

/// One or more values.
pub(crate) struct Value {
    /// As it was written.
    pub(crate) source: String,
    pub(crate) meaning: Meaning,
}

pub(crate) enum Meaning {
    /// A constant expression of type `&str`.
    Text(TokenStream),
    Number(Number),
    /// A constant expression of the table's integer type.
    Integer(TokenStream),
    Range(Bounds),
    CatchAll,
    /// An external pattern, or an expression that no constant can hold.
    SourceOnly,
}

impl DescribedRow<'_> {
    pub(crate) fn is_empty(&self) -> bool {
        self.accepts.listed.is_empty() && matches!(self.output, DescribedOutput::Missing)
    }
}

pub(super) fn plan<'m>(context: &Context<'m>) -> Description<'m> {
    let mut rows: Vec<DescribedRow<'m>> = Vec::new();
    for row in &context.table.rows {
        rows.push(describe_row(context, row));
    }
    let rejects: Values = describe_arms(context, &context.table.rejects);
    let has_one_key = |row: &DescribedRow<'_>| {
        row.accepts.listed.len() == 1
            && !row.is_hidden
            && matches!(row.output, DescribedOutput::FirstAccepted)
    };
    let is_plain_list: bool =
        context.is_text() && !rows.is_empty() && rejects.listed.is_empty() && rows.iter().all(has_one_key);
    Description {
        owner: plain(&context.mapping.input.ident),
        rows,
        rejects,
        rejects_cut_rows: rejects_cut_rows(context),
        ignore_case: context.declaration.options.ignore_case.is_some(),
        trim: context.declaration.options.trim.is_some(),
        rows_constant: context.item_name("ROWS"),
        keys_constant: is_plain_list.then(|| context.item_name("KEYS")),
    }
}

fn describe_row<'m>(context: &Context<'m>, row: &Row) -> DescribedRow<'m> {
    let output: DescribedOutput = match &row.output {
        None => DescribedOutput::Missing,
        Some(Output::Arm(0) | Output::Rebuilt(0)) => DescribedOutput::FirstAccepted,
        Some(Output::Arm(arm) | Output::Rebuilt(arm)) => {
            DescribedOutput::Other(describe_pattern(context, &row.arms[*arm].pattern))
        }
        Some(Output::Automatic(pattern)) => DescribedOutput::Other(describe_pattern(context, pattern)),
        Some(Output::Captured(_)) => DescribedOutput::Captured,
        Some(Output::Expression(expression)) => describe_expression(context, row, expression),
        Some(Output::Otherwise(expression)) => describe_expression(context, row, expression),
    };
    let captures = |arm: &Arm| arm.takes_input() || arm.sources().contains(&FieldSource::InputOrDefault);
    DescribedRow {
        variant: context.variant(row),
        accepts: describe_arms(context, &row.arms),
        output,
        captures: row.arms.iter().any(captures),
        is_hidden: row.is_hidden,
    }
}

fn describe_expression(context: &Context<'_>, row: &Row, expression: &ToExpression) -> DescribedOutput {
    let meaning: Meaning =
        context.static_output(row).map_or(Meaning::SourceOnly, |value| constant(context, value));
    DescribedOutput::Other(Value { source: text(&expression.expr), meaning })
}

fn describe_arms(context: &Context<'_>, arms: &[Arm]) -> Values {
    let mut listed: Vec<Value> = Vec::new();
    for arm in arms {
        match context.table.remaining_numbers(arm) {
            Some(pieces) => listed.extend(pieces.into_iter().map(describe_interval)),
            None => listed.push(describe_pattern(context, &arm.pattern)),
        }
    }
    Values { listed, claims: claim_run(context, arms) }
}

fn describe_interval(Interval { low, high }: Interval) -> Value {
    if low == high {
        return Value { source: low.to_string(), meaning: Meaning::Number(low) };
    }
    let bounds = Bounds { low: low.tokens(Span::call_site()), high: high.tokens(Span::call_site()) };
    Value { source: format!("{low}..={high}"), meaning: Meaning::Range(bounds) }
}

/// A catch-all says that itself, and literals have been cut out of the ranges of an integer table.
fn rejects_cut_rows(context: &Context<'_>) -> bool {
    let may_cut = |rejected: &Pattern, row: &Pattern| match context.declaration.table_type {
        _ if row.is_one_value() || row.is_catch_all() || rejected.is_catch_all() => false,
        TableType::External => {
            row.values.may_intersect(&rejected.values) && !rejected.values.contains(&row.values)
        }
        _ => context.table.nests_integers() && (row.is_unknown() || rejected.is_unknown()),
    };
    context
        .table
        .rejects
        .iter()
        .any(|reject| context.table.has_arm(&|arm| may_cut(&reject.pattern, &arm.pattern)))
}

fn describe_pattern(context: &Context<'_>, pattern: &Pattern) -> Value {
    let meaning: Meaning = match &pattern.form {
        Form::CatchAll => Meaning::CatchAll,
        Form::Number(number) => Meaning::Number(*number),
        Form::Range(_) => Meaning::Range(scalars::bounds(context, pattern)),
        _ => constant(context, scalars::value(context, pattern)),
    };
    Value { source: pattern.source(), meaning }
}

fn constant(context: &Context<'_>, value: TokenStream) -> Meaning {
    match context.declaration.table_type {
        TableType::Str => Meaning::Text(value),
        TableType::Integer(_) => Meaning::Integer(generated(&value)),
        TableType::External => Meaning::SourceOnly,
    }
}
