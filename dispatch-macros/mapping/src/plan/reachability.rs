//! The patterns of an external table that the compiler is asked about. Only it can tell that two
//! constants are equal, or that several patterns together leave a row no value.

use proc_macro2::{Ident, Span};
use support::tokens::first_span;

use super::context::Context;
use super::external::Qualified;
use crate::model::{Arm, Step};
use crate::parse::pattern::Pattern;

pub(crate) struct Reachability<'m> {
    /// A function that is never called.
    pub(crate) function: Ident,
    /// The rows and the rejected single values. One that cannot match is doubled, which is an error.
    pub(crate) denied: Vec<Probe<'m>>,
    /// Lists that have the wider rejections too. A row that those leave no value is a warning.
    pub(crate) warned: Vec<Vec<Probe<'m>>>,
}

/// A pattern, after those that are tried before it.
#[derive(Clone)]
pub(crate) struct Probe<'m> {
    pub(crate) pattern: Qualified<'m>,
    pub(crate) span: Span,
    /// Whether the compiler should say so if it cannot match.
    pub(crate) is_reported: bool,
}

pub(super) fn plan<'m>(context: &Context<'m>) -> Option<Reachability<'m>> {
    let arms: Vec<&Arm> = context.table.arms();
    let may_overlap: bool =
        !context.table.overlaps.is_empty() || arms.iter().any(|arm| arm.pattern.values.may_hold_constant());
    if !may_overlap || arms.iter().filter(|arm| arm.pattern.external().is_some()).count() < 2 {
        return None;
    }

    let mut denied: Vec<Probe<'m>> = Vec::new();
    let mut all: Vec<Probe<'m>> = Vec::new();
    let mut warned: Vec<Vec<Probe<'m>>> = Vec::new();
    for Step { arm, unless } in context.table.steps() {
        let Some(quiet) = probe(context, &arm.pattern) else { continue };
        if arm.is_reject() && !arm.pattern.is_one_value() {
            all.push(quiet);
            continue;
        }
        let reported = Probe { is_reported: true, ..quiet.clone() };
        denied.push(reported.clone());
        if unless.is_empty() {
            all.push(reported);
            continue;
        }
        // The rejections in its guard come before this row, but not before the others.
        let mut list: Vec<Probe<'m>> =
            all.iter().map(|earlier| Probe { is_reported: false, ..earlier.clone() }).collect();
        for rejected in unless {
            list.extend(probe(context, rejected));
        }
        list.push(reported);
        warned.push(list);
        all.push(quiet);
    }
    if all.len() > denied.len() {
        warned.push(all);
    }
    Some(Reachability { function: context.item_name("check"), denied, warned })
}

fn probe<'m>(context: &Context<'m>, pattern: &'m Pattern) -> Option<Probe<'m>> {
    Some(Probe {
        pattern: context.external.pattern(pattern.external()?),
        span: first_span(&pattern.tokens),
        is_reported: false,
    })
}
