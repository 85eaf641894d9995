//! How `from_t` and `try_from_t` find the variant for a value.

use proc_macro2::{Ident, TokenStream};

use super::arms::{self, Arms, Input, MatchArm, Outcome, Refusal};
use super::context::Context;
use super::external::Qualified;
use super::integers::{self, IntegerIndex, IntegerMatch, Strategy};
use super::scalars;
use crate::limits::ARRAY_THRESHOLD;
use crate::parse::pattern::Pattern;
use crate::type_syntax::TableType;

pub(crate) struct WayIn<'m> {
    pub(crate) body: Body<'m>,
    pub(crate) index: Option<Index>,
}

/// The body of a function that takes `value`.
pub(crate) struct Body<'m> {
    pub(crate) lookup: Lookup<'m>,
    /// Whether the variant that is found goes in an `Ok`. Where none can be found, that would be dead code.
    pub(crate) needs_ok: bool,
}

pub(crate) enum Lookup<'m> {
    /// A string table without keys.
    Always(Outcome<'m>),
    Indexed(Indexed<'m>),
    Integers(IntegerMatch<'m>),
    External(ExternalMatch<'m>),
}

/// A function beside the `impl` that leads from a value to the number of its arm.
pub(crate) enum Index {
    Strings(StringIndex),
    Integers(IntegerIndex),
}

pub(crate) struct StringIndex {
    pub(crate) function: Ident,
    /// The constant that lists the keys.
    pub(crate) list: Ident,
    /// Each key, with the number of its arm.
    pub(crate) keys: Vec<(TokenStream, usize)>,
    pub(crate) ignore_case: bool,
}

/// A call of the [`Index`], and what each of its numbers leads to.
pub(crate) struct Indexed<'m> {
    pub(crate) function: Ident,
    pub(crate) trims: bool,
    pub(crate) arms: Vec<NumberedArm<'m>>,
    /// Whether the variants stand in an array, and not in a `match`.
    pub(crate) is_array: bool,
    pub(crate) miss: Miss<'m>,
}

pub(crate) struct NumberedArm<'m> {
    /// Its values, for whoever reads the expansion.
    pub(crate) comment: String,
    pub(crate) outcome: Outcome<'m>,
}

/// What becomes of a value for which the index has no number.
pub(crate) enum Miss<'m> {
    Outcome(Outcome<'m>),
    /// A `match` of the arms that the index does not hold.
    Match(IntegerMatch<'m>),
}

/// A `match` on an external value. Without a catch-all, the compiler names the variants that no arm covers.
pub(crate) struct ExternalMatch<'m> {
    pub(crate) input: Input,
    pub(crate) arms: Vec<ExternalArm<'m>>,
    /// An arm with a guard does not count towards covering the type, so a copy without one follows at the end.
    pub(crate) unguarded_copies: Vec<ExternalArm<'m>>,
    pub(crate) catch_all: Option<Outcome<'m>>,
}

pub(crate) struct ExternalArm<'m> {
    pub(crate) patterns: Vec<Qualified<'m>>,
    /// Its guard: the value must match none of these.
    pub(crate) unless: Vec<Qualified<'m>>,
    /// Whether it repeats a pattern that stands elsewhere, and so should bind and report nothing.
    pub(crate) is_repeat: bool,
    pub(crate) outcome: Outcome<'m>,
}

pub(super) fn plan<'m>(context: &Context<'m>) -> Option<WayIn<'m>> {
    if !context.declaration.has_way_in() {
        return None;
    }
    let refusal =
        if context.table.tries_on_the_way_in() { Refusal::public(context) } else { Refusal::OurError };
    let arms: Arms<'m> = arms::plan(context, Input::Value, refusal);
    let mut index: Option<Index> = None;
    let lookup: Lookup<'m> = match context.declaration.table_type {
        TableType::Str => {
            index = string_index(context, &arms.arms).map(Index::Strings);
            string_lookup(context, &arms)
        }
        TableType::Integer(_) => match integers::choose(context, &arms) {
            Strategy::Match(matched) => Lookup::Integers(matched),
            Strategy::Index { index: integer_index, indexed, rest } => {
                index = Some(Index::Integers(integer_index));
                let miss: Miss<'m> = rest.map_or_else(|| Miss::Outcome(arms.miss()), Miss::Match);
                through_index(context, &indexed, miss)
            }
        },
        TableType::External => Lookup::External(external_match(context, arms, Input::Value)),
    };
    Some(WayIn { body: body(context, lookup), index })
}

/// The body of `From<&T>`, for an external table none of whose variants takes anything from the input.
pub(super) fn from_reference<'m>(context: &Context<'m>) -> Body<'m> {
    let arms: Arms<'m> = arms::plan(context, Input::Reference, Refusal::public(context));
    let mut matched: ExternalMatch<'m> = external_match(context, arms, Input::Reference);
    // The other `match` has shown that the last arm takes all that is left. Here the compiler would
    // also ask for the variants that can have no value, such as `Err(Infallible)`.
    if matched.catch_all.is_none() {
        matched.catch_all = matched.arms.pop().map(|last| last.outcome);
    }
    body(context, Lookup::External(matched))
}

/// The body of a second way in for a string table, in which a field takes over an owned `String`.
pub(super) fn from_owned_string<'m>(context: &Context<'m>) -> Body<'m> {
    let arms: Arms<'m> = arms::plan(context, Input::OwnedString, Refusal::public(context));
    body(context, string_lookup(context, &arms))
}

fn body<'m>(context: &Context<'m>, lookup: Lookup<'m>) -> Body<'m> {
    Body { lookup, needs_ok: context.table.can_fail_in() && context.table.has_arm(&|_| true) }
}

fn string_index(context: &Context<'_>, arms: &[MatchArm<'_>]) -> Option<StringIndex> {
    let mut keys: Vec<(TokenStream, usize)> = Vec::new();
    for (number, arm) in arms.iter().enumerate() {
        for pattern in &arm.patterns {
            keys.push((scalars::value(context, pattern), number));
        }
    }
    (!keys.is_empty()).then(|| StringIndex {
        function: context.item_name("find"),
        list: context.item_name("KEYS"),
        keys,
        ignore_case: context.declaration.options.ignore_case.is_some(),
    })
}

fn string_lookup<'m>(context: &Context<'m>, arms: &Arms<'m>) -> Lookup<'m> {
    if arms.arms.is_empty() {
        return Lookup::Always(arms.miss());
    }
    through_index(context, &arms.arms, Miss::Outcome(arms.miss()))
}

fn through_index<'m>(context: &Context<'m>, arms: &[MatchArm<'m>], miss: Miss<'m>) -> Lookup<'m> {
    let mut numbered: Vec<NumberedArm<'m>> = Vec::new();
    for arm in arms {
        let sources: Vec<String> = arm.patterns.iter().map(|pattern| pattern.source()).collect();
        numbered.push(NumberedArm { comment: sources.join(" | "), outcome: arm.outcome.clone() });
    }
    let is_array: bool = arms.len() >= ARRAY_THRESHOLD
        && context.mapping.variants.iter().all(|variant| variant.fields.is_empty())
        && arms.iter().all(MatchArm::is_constant);
    Lookup::Indexed(Indexed {
        function: context.item_name("find"),
        trims: context.declaration.options.trim.is_some(),
        arms: numbered,
        is_array,
        miss,
    })
}

fn external_match<'m>(context: &Context<'m>, planned: Arms<'m>, input: Input) -> ExternalMatch<'m> {
    let mut arms: Vec<ExternalArm<'m>> = Vec::new();
    let mut unguarded_copies: Vec<ExternalArm<'m>> = Vec::new();
    for arm in planned.arms {
        let patterns: Vec<Qualified<'m>> = qualified(context, &arm.patterns);
        if !arm.unless.is_empty() && planned.catch_all.is_none() && input == Input::Value {
            let outcome = Outcome::Refuse(planned.refusal);
            unguarded_copies.push(ExternalArm {
                patterns: patterns.clone(),
                unless: Vec::new(),
                is_repeat: true,
                outcome,
            });
        }
        let unless: Vec<Qualified<'m>> = qualified(context, &arm.unless);
        arms.push(ExternalArm {
            patterns,
            unless,
            is_repeat: input == Input::Reference,
            outcome: arm.outcome,
        });
    }
    ExternalMatch { input, arms, unguarded_copies, catch_all: planned.catch_all }
}

fn qualified<'m>(context: &Context<'m>, patterns: &[&'m Pattern]) -> Vec<Qualified<'m>> {
    let mut qualified: Vec<Qualified<'m>> = Vec::new();
    for pattern in patterns {
        qualified.extend(pattern.external().map(|pattern| context.external.pattern(pattern)));
    }
    qualified
}
