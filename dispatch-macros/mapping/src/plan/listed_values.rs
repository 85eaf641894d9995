//! What `t_values` lists for each variant.

use proc_macro2::{Span, TokenStream};

use super::constants::{ClaimRun, claim_run};
use super::context::Context;
use super::scalars;
use super::way_out::{ExternalValue, constant_external_value};
use crate::model::Row;
use crate::parse::pattern::Form;
use crate::parse::variant::Variant;
use crate::type_syntax::TableType;

pub(crate) struct ListedValues<'m> {
    pub(crate) rows: Vec<(&'m Variant<'m>, List<'m>)>,
}

pub(crate) enum List<'m> {
    Scalars(Vec<TokenStream>),
    /// What narrower constants leave of a row's numbers, of which there are `at_most` so many.
    Remaining {
        claims: ClaimRun,
        at_most: usize,
    },
    External(Vec<ExternalValue<'m>>),
}

pub(super) fn plan<'m>(context: &Context<'m>) -> Option<ListedValues<'m>> {
    context.declaration.options.values.as_ref()?;
    let mut rows: Vec<(&Variant<'m>, List<'m>)> = Vec::new();
    for row in &context.table.rows {
        let list: List<'m> = match context.declaration.table_type {
            TableType::External => external_values(context, row),
            _ => scalar_values(context, row),
        };
        rows.push((context.variant(row), list));
    }
    Some(ListedValues { rows })
}

fn external_values<'m>(context: &Context<'m>, row: &'m Row) -> List<'m> {
    let mut values: Vec<ExternalValue<'m>> = Vec::new();
    for arm in &row.arms {
        values.extend(arm.pattern.external().map(|pattern| constant_external_value(context, pattern)));
    }
    List::External(values)
}

fn scalar_values<'m>(context: &Context<'m>, row: &Row) -> List<'m> {
    let mut values: Vec<TokenStream> = Vec::new();
    for arm in &row.arms {
        match (&arm.pattern.form, arm.pattern.interval()) {
            (Form::CatchAll, _) => {}
            (Form::Range(_), Some(interval)) => {
                for piece in context.table.remaining_numbers(arm).unwrap_or(vec![interval]) {
                    for number in piece.numbers() {
                        values.push(number.tokens(Span::call_site()));
                    }
                }
            }
            _ => values.push(scalars::value(context, &arm.pattern)),
        }
    }
    match claim_run(context, &row.arms) {
        Some(claims) => List::Remaining { claims, at_most: values.len() },
        None => List::Scalars(values),
    }
}
