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
    /// Lists of the rows and the rejected single values. One that cannot match is doubled, which is an error.
    pub(crate) denied: Vec<Vec<Probe<'m>>>,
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

    let steps: Vec<Step<'m>> = context.table.steps();
    let mut reachability = Reachability {
        function: context.item_name("check"),
        denied: lists(context, &steps, Rejections::Single),
        warned: Vec::new(),
    };
    if steps.iter().any(|step| is_wide_rejection(step.arm) && step.arm.pattern.external().is_some()) {
        reachability.warned = lists(context, &steps, Rejections::All);
    }
    Some(reachability)
}

/// Which patterns in `reject` a list has.
#[derive(Clone, Copy, PartialEq)]
enum Rejections {
    Single,
    All,
}

fn is_wide_rejection(arm: &Arm) -> bool {
    arm.is_reject() && !arm.pattern.is_one_value()
}

/// The arms in their order. A row for which guards change what comes before it is asked about in a list of its own.
fn lists<'m>(context: &Context<'m>, steps: &[Step<'m>], rejections: Rejections) -> Vec<Vec<Probe<'m>>> {
    let mut steps: Vec<&Step<'m>> = steps.iter().collect();
    steps.retain(|step| rejections == Rejections::All || !is_wide_rejection(step.arm));
    let mut lists: Vec<Vec<Probe<'m>>> = Vec::new();
    let mut shared: Vec<Probe<'m>> = Vec::new();
    for (position, Step { arm, unless }) in steps.iter().enumerate() {
        let Some(quiet) = probe(context, &arm.pattern) else { continue };
        let guard: &[&Pattern] = if rejections == Rejections::All { unless } else { &[] };
        let earlier: &[&Step<'m>] = &steps[..position];
        if guard.is_empty() && !earlier.iter().any(|step| lets_pass(step, arm)) {
            shared.push(Probe { is_reported: !is_wide_rejection(arm), ..quiet });
            continue;
        }
        if !is_wide_rejection(arm) {
            let mut own: Vec<Probe<'m>> = Vec::new();
            for step in earlier.iter().filter(|step| !lets_pass(step, arm)) {
                own.extend(probe(context, &step.arm.pattern));
            }
            for rejected in guard {
                own.extend(probe(context, rejected));
            }
            own.push(Probe { is_reported: true, ..quiet.clone() });
            lists.push(own);
        }
        shared.push(quiet);
    }
    lists.push(shared);
    lists
}

/// Whether a step's guard keeps it from every value of a later arm.
fn lets_pass(step: &Step<'_>, later: &Arm) -> bool {
    step.unless.iter().any(|rejected| rejected.values.contains(&later.pattern.values))
}

fn probe<'m>(context: &Context<'m>, pattern: &'m Pattern) -> Option<Probe<'m>> {
    Some(Probe {
        pattern: context.external.pattern(pattern.external()?),
        span: first_span(&pattern.tokens),
        is_reported: false,
    })
}
