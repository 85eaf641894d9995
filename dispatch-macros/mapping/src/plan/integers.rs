//! The way in of an integer table: a plain `match`, or an index where that would branch unpredictably.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident};
use support::spans::generated;

use super::arms::{Arms, MatchArm, Outcome};
use super::context::Context;
use super::scalars::{self, Bounds};
use crate::limits::{FEWEST_INDEXED, MAX_KEYS, is_sparse};
use crate::model::Row;
use crate::number::Interval;
use crate::parse::pattern::{Form, Pattern};

/// The index tests so many ranges one by one, and holds any number of them in an array of this extent.
/// Both follow from `index::integers::Shape` in `dispatch-core`.
const MOST_LOOSE_RANGES: usize = 8;
const SURE_ARRAY_EXTENT: u128 = 512;

/// Within this extent, the optimiser marks the gaps of a dense `match` in one word.
const WORD_EXTENT: u128 = 64;

pub(super) enum Strategy<'m> {
    Match(IntegerMatch<'m>),
    Index {
        index: IntegerIndex,
        /// The arms that the index numbers, in that order.
        indexed: Vec<MatchArm<'m>>,
        /// The others, unless a miss has the same outcome as they do.
        rest: Option<IntegerMatch<'m>>,
    },
}

pub(crate) struct IntegerIndex {
    pub(crate) function: Ident,
    /// The constant that lists the spans.
    pub(crate) list: Ident,
    /// Each number or range, with the number of its arm.
    pub(crate) spans: Vec<(Bounds, usize)>,
    /// The count of arms, if a miss is just one more constant arm and so can be numbered like one.
    pub(crate) narrow_to: Option<usize>,
}

pub(crate) struct IntegerMatch<'m> {
    /// Lone names get a `const` of ours. In a pattern, a misspelt one would be a binding that matches everything.
    pub(crate) renamed: Vec<Renamed>,
    pub(crate) arms: Vec<IntegerArm<'m>>,
    pub(crate) miss: Outcome<'m>,
}

pub(crate) struct Renamed {
    pub(crate) ours: Ident,
    pub(crate) users: Ident,
}

pub(crate) struct IntegerArm<'m> {
    pub(crate) patterns: Vec<IntegerPattern>,
    pub(crate) guard: Option<Guard>,
    pub(crate) outcome: Outcome<'m>,
}

pub(crate) enum IntegerPattern {
    Value(TokenStream),
    Range { start: Option<TokenStream>, end: Option<TokenStream>, includes_end: bool },
}

/// The macro cannot sort a range whose ends are constants, so each earlier range looks out for it.
pub(crate) struct Guard {
    pub(crate) own: Bounds,
    /// The later ranges, which get their values if they lie inside this one.
    pub(crate) later: Vec<Bounds>,
}

pub(super) fn choose<'m>(context: &Context<'m>, arms: &Arms<'m>) -> Strategy<'m> {
    let mut indexed: Vec<MatchArm<'m>> = Vec::new();
    let mut others: Vec<MatchArm<'m>> = Vec::new();
    for arm in &arms.arms {
        if arm.is_constant() {
            indexed.push(arm.clone());
        } else {
            others.push(arm.clone());
        }
    }
    let listed: Vec<(&Pattern, usize)> = listed_patterns(context, &arms.arms, indexed.len());
    let values: usize = indexed.iter().map(|arm| arm.patterns.len()).sum();
    let has_unknown_range: bool = context.table.arms().iter().any(|arm| arm.pattern.is_unknown_range());
    if values < FEWEST_INDEXED || has_unknown_range || !index_is_faster(context, &listed) {
        return Strategy::Match(plain_match(context, &arms.arms, arms.miss()));
    }

    let mut spans: Vec<(Bounds, usize)> = Vec::new();
    for (pattern, number) in listed {
        spans.push((scalars::bounds(context, pattern), number));
    }
    let has_catch_all: bool = context.table.has_catch_all_row();
    let index = IntegerIndex {
        function: context.item_name("find"),
        list: context.item_name("KEYS"),
        spans,
        narrow_to: (others.is_empty() && has_catch_all).then_some(indexed.len()),
    };
    let needs_match: bool = others.iter().any(|arm| has_catch_all || !arm.is_reject());
    Strategy::Index { index, indexed, rest: needs_match.then(|| plain_match(context, &others, arms.miss())) }
}

/// Each pattern that the index must hold, with the number of its arm. An arm that is not constant is left
/// to a `match`, and is listed, with the number `miss`, only if it may lie inside a constant one.
fn listed_patterns<'m>(
    context: &Context<'m>,
    arms: &[MatchArm<'m>],
    miss: usize,
) -> Vec<(&'m Pattern, usize)> {
    let mut listed: Vec<(&Pattern, usize)> = Vec::new();
    let mut constant_arms: usize = 0;
    for arm in arms {
        let number: usize = if arm.is_constant() {
            constant_arms += 1;
            constant_arms - 1
        } else if arm.is_reject() || context.declaration.options.narrowest_first.is_some() {
            miss
        } else {
            continue;
        };
        for pattern in &arm.patterns {
            listed.push((pattern, number));
        }
    }
    listed
}

fn index_is_faster(context: &Context<'_>, listed: &[(&Pattern, usize)]) -> bool {
    let mut ranges: usize = 0;
    let mut intervals: Vec<Interval> = Vec::new();
    for (pattern, _) in listed {
        ranges += usize::from(!pattern.is_one_value());
        intervals.extend(pattern.interval());
    }
    let all_are_known: bool = intervals.len() == listed.len();
    let extent: Option<u128> = Interval::around(&intervals).filter(|_| all_are_known).map(Interval::extent);
    match extent {
        _ if listed.len() > MAX_KEYS => false,
        Some(extent) if ranges == 0 => {
            let has_gaps: bool = extent >= listed.len() as u128;
            // Then a `match` has only to tell the numbers from the gaps.
            let are_discriminants: bool = context.table.rows.iter().all(Row::is_automatic);
            is_sparse(listed.len(), extent) || (has_gaps && extent >= WORD_EXTENT && !are_discriminants)
        }
        _ => ranges <= MOST_LOOSE_RANGES || extent.is_some_and(|extent| extent < SURE_ARRAY_EXTENT),
    }
}

fn plain_match<'m>(context: &Context<'m>, arms: &[MatchArm<'m>], miss: Outcome<'m>) -> IntegerMatch<'m> {
    let unknown_ranges: Vec<Bounds> = unsorted_ranges(context, arms);
    let mut later: &[Bounds] = &unknown_ranges;
    let mut matched = IntegerMatch { renamed: Vec::new(), arms: Vec::new(), miss };
    for arm in arms {
        let mut unguarded: Vec<IntegerPattern> = Vec::new();
        for pattern in &arm.patterns {
            if pattern.is_unknown_range() {
                later = later.get(1..).unwrap_or_default();
            }
            let renamed: Option<Renamed> = renamed(context, pattern);
            let lowered: IntegerPattern = match &renamed {
                Some(renamed) => IntegerPattern::Value(renamed.ours.to_token_stream()),
                None => integer_pattern(context, pattern),
            };
            matched.renamed.extend(renamed);
            if pattern.is_one_value() || later.is_empty() {
                unguarded.push(lowered);
            } else {
                let guard = Some(Guard { own: scalars::bounds(context, pattern), later: later.to_vec() });
                matched.arms.push(IntegerArm {
                    patterns: vec![lowered],
                    guard,
                    outcome: arm.outcome.clone(),
                });
            }
        }
        if !unguarded.is_empty() {
            matched.arms.push(IntegerArm { patterns: unguarded, guard: None, outcome: arm.outcome.clone() });
        }
    }
    matched
}

/// The ranges that may lie inside an earlier one, in their order.
fn unsorted_ranges(context: &Context<'_>, arms: &[MatchArm<'_>]) -> Vec<Bounds> {
    let mut ranges: Vec<Bounds> = Vec::new();
    for arm in arms {
        for pattern in &arm.patterns {
            if pattern.is_unknown_range() && context.declaration.options.narrowest_first.is_some() {
                ranges.push(scalars::bounds(context, pattern));
            }
        }
    }
    ranges
}

fn renamed(context: &Context<'_>, pattern: &Pattern) -> Option<Renamed> {
    if !matches!(&pattern.form, Form::Constant(constant) if constant.item.is_none()) {
        return None;
    }
    let users: Ident = syn::parse2(scalars::value(context, pattern)).ok()?;
    Some(Renamed { ours: format_ident!("__CONST_{}", users), users })
}

/// As generated code, or clippy would offer `1..=3` for `1 | 2 | 3`, which has no value to send.
fn integer_pattern(context: &Context<'_>, pattern: &Pattern) -> IntegerPattern {
    match &pattern.form {
        Form::Range(range) => IntegerPattern::Range {
            start: range.start.as_ref().map(|start| scalars::range_end(context, start)),
            end: range.end.as_ref().map(|end| scalars::range_end(context, end)),
            includes_end: range.includes_end,
        },
        _ => IntegerPattern::Value(generated(&scalars::value(context, pattern))),
    }
}
