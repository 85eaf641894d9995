//! The items and checks for values that only the compiler knows: constants, computed discriminants,
//! and the range of an integer alias.

use std::ops::Range;

use proc_macro2::{Ident, Span, TokenStream};
use support::text::text;
use support::tokens::first_span;

use super::context::Context;
use super::scalars::{self, Bounds};
use crate::limits::MAX_KEY_BYTES;
use crate::model::{Arm, Output, Row};
use crate::number::{IntType, Number};
use crate::parse::pattern::{Constant, Form, Integer, Pattern};
use crate::type_syntax::TableType;

/// A longer key is hashed in a `const` of its own, which has its own allowance of interpreter steps.
const SHORT_KEY_BYTES: usize = 64;

#[derive(Default)]
pub(crate) struct Constants {
    /// Expressions that need a name to stand in a `match`.
    pub(crate) expressions: Vec<(Ident, TokenStream)>,
    pub(crate) discriminants: Vec<ComputedDiscriminant>,
    pub(crate) requirements: Vec<Requirement>,
    pub(crate) claims: Option<Claims>,
}

/// A discriminant that is computed from its expression, since an enum with fields cannot be cast.
pub(crate) struct ComputedDiscriminant {
    pub(crate) name: Ident,
    /// The name of the discriminants' primitive type.
    pub(crate) representation: Ident,
    /// It is `offset` places after this.
    pub(crate) base: TokenStream,
    pub(crate) offset: usize,
    /// For a number that the table's type does not hold.
    pub(crate) failure: Failure,
}

/// Something that fails the build unless it holds.
pub(crate) struct Requirement {
    pub(crate) condition: Condition,
    pub(crate) failure: Failure,
}

pub(crate) enum Condition {
    TypeHolds(Number),
    KeyIsShortEnough(TokenStream),
    KeyIsTrimmed(TokenStream),
}

pub(crate) struct Failure {
    pub(crate) message: String,
    pub(crate) at: Underline,
}

/// The first and the last token of the pattern that an error is about.
#[derive(Clone, Copy)]
pub(crate) struct Underline {
    pub(crate) first: Span,
    pub(crate) last: Span,
}

/// All of a table's keys or numbers, among which `dispatch-core` looks for doubled ones.
pub(crate) struct Claims {
    pub(crate) list: Ident,
    pub(crate) rivals: Ident,
    pub(crate) claims: Vec<Claim>,
    pub(crate) may_nest: bool,
}

pub(crate) struct Claim {
    pub(crate) values: Claimed,
    /// Names its arm in the message.
    pub(crate) place: String,
    pub(crate) at: Underline,
    /// Whether it is a row's range of which narrower claims, unseen by the macro, may take every number.
    pub(crate) may_be_shadowed: bool,
}

/// Some neighbouring claims, of which only the compiler can tell which numbers narrower ones leave them.
pub(crate) struct ClaimRun {
    pub(crate) list: Ident,
    /// Their positions in that list.
    pub(crate) positions: Range<usize>,
    /// How many claims the list has.
    pub(crate) total: usize,
}

pub(crate) enum Claimed {
    Key { key: TokenStream, ignore_case: bool, may_be_long: bool },
    Numbers(Bounds),
}

pub(super) fn plan(context: &Context<'_>) -> Constants {
    let mut constants = Constants::default();
    for pattern in all_patterns(context) {
        for constant in constants_in(pattern) {
            if let Some(name) = &constant.item {
                constants.expressions.push((name.clone(), context.outside_impl(&constant.expr)));
            }
        }
        constants.discriminants.extend(computed_discriminant(context, pattern));
        constants.requirements.append(&mut match context.declaration.table_type {
            TableType::Str => key_requirements(context, pattern),
            TableType::Integer(ty) => literal_requirements(context, pattern, ty),
            TableType::External => Vec::new(),
        });
    }
    constants.claims = claims(context);
    constants
}

fn all_patterns<'m>(context: &Context<'m>) -> Vec<&'m Pattern> {
    let mut patterns: Vec<&Pattern> = context.table.arms().into_iter().map(|arm| &arm.pattern).collect();
    for row in &context.table.rows {
        if let Some(Output::Automatic(pattern)) = &row.output {
            patterns.push(pattern);
        }
    }
    patterns
}

fn constants_in(pattern: &Pattern) -> Vec<&Constant> {
    if let Form::Constant(constant) = &pattern.form {
        return vec![constant];
    }
    let mut constants: Vec<&Constant> = Vec::new();
    for end in pattern.range_ends() {
        if let Integer::Constant(constant) = end {
            constants.push(constant);
        }
    }
    constants
}

fn computed_discriminant(context: &Context<'_>, pattern: &Pattern) -> Option<ComputedDiscriminant> {
    let Form::Discriminant { variant, base, offset } = &pattern.form else { return None };
    let word: &str = &context.declaration.word;
    let message = format!(
        "`{}` is out of range; widen table `{word}` beyond `{}`, or write `{word} = number` here",
        text(&pattern.tokens),
        text(&context.ty)
    );
    let representation = IntType::of_discriminants(&context.mapping.input.attrs);
    Some(ComputedDiscriminant {
        name: scalars::discriminant_name(context, variant),
        representation: Ident::new(representation.name, Span::call_site()),
        base: context.outside_impl(base),
        offset: *offset,
        failure: Failure { message, at: underline(pattern) },
    })
}

/// Where the macro does not know the type's range, a literal outside it would wrap around.
fn literal_requirements(context: &Context<'_>, pattern: &Pattern, ty: IntType) -> Vec<Requirement> {
    let mut literals: Vec<Number> = Vec::new();
    if let Form::Number(number) = &pattern.form {
        literals.push(*number);
    }
    for end in pattern.range_ends() {
        if let Integer::Literal(number) = end {
            literals.push(*number);
        }
    }
    let mut requirements: Vec<Requirement> = Vec::new();
    for number in literals {
        if !ty.holds_everywhere(number) {
            let message = format!(
                "`{number}` is no `{}`; write a number in its range, or change the table's type",
                text(&context.ty)
            );
            requirements.push(requirement(Condition::TypeHolds(number), pattern, message));
        }
    }
    requirements
}

/// What `check::rows::keys_can_match` asks of a literal key.
fn key_requirements(context: &Context<'_>, pattern: &Pattern) -> Vec<Requirement> {
    if !pattern.is_unknown() {
        return Vec::new();
    }
    let key: TokenStream = scalars::value(context, pattern);
    let name: String = text(&pattern.tokens);
    let message = format!("`{name}` is too long: a key can have {MAX_KEY_BYTES} bytes at most; shorten it");
    let mut requirements = vec![requirement(Condition::KeyIsShortEnough(key.clone()), pattern, message)];
    if context.declaration.options.trim.is_some() {
        let message = format!(
            "`{name}` can never match, because table `{}` trims its input; remove the white space around it",
            context.declaration.word
        );
        requirements.push(requirement(Condition::KeyIsTrimmed(key), pattern, message));
    }
    requirements
}

/// The claims of these arms, which are a row's or those in `reject`, if constants may cut into their ranges.
pub(super) fn claim_run(context: &Context<'_>, arms: &[Arm]) -> Option<ClaimRun> {
    let has_range: bool = arms.iter().any(|arm| matches!(arm.pattern.form, Form::Range(_)));
    if !has_range || !context.table.nests_integers() || !context.table.has_unknown_values() {
        return None;
    }
    let all: Vec<&Arm> = claiming_arms(context);
    let is_own = |arm: &&Arm| arm.variant == arms[0].variant;
    let positions: Range<usize> = all.iter().position(is_own)?..all.iter().rposition(is_own)? + 1;
    (all.len() >= 2).then(|| ClaimRun { list: context.item_name("CLAIMS"), positions, total: all.len() })
}

fn claiming_arms<'m>(context: &Context<'m>) -> Vec<&'m Arm> {
    let mut arms: Vec<&Arm> = context.table.arms();
    arms.retain(|arm| !arm.pattern.is_catch_all());
    arms
}

fn claims(context: &Context<'_>) -> Option<Claims> {
    let arms: Vec<&Arm> = claiming_arms(context);
    // The compiler itself keeps discriminants apart.
    let are_discriminants: bool =
        context.table.rejects.is_empty() && context.table.rows.iter().all(Row::is_automatic);
    if !context.table.has_unknown_values() || arms.len() < 2 || are_discriminants {
        return None;
    }
    let mut claims: Vec<Claim> = Vec::new();
    for arm in arms {
        let values: Claimed = claimed(context, &arm.pattern);
        let is_reported: bool = context.table.remaining_numbers(arm).is_some_and(|pieces| pieces.is_empty());
        let may_be_shadowed: bool =
            context.table.nests_integers() && !arm.is_reject() && !arm.pattern.is_one_value() && !is_reported;
        claims.push(Claim {
            values,
            place: context.mapping.describe(arm),
            at: underline(&arm.pattern),
            may_be_shadowed,
        });
    }
    Some(Claims {
        list: context.item_name("CLAIMS"),
        rivals: context.item_name("RIVALS"),
        claims,
        may_nest: context.declaration.options.narrowest_first.is_some(),
    })
}

fn claimed(context: &Context<'_>, pattern: &Pattern) -> Claimed {
    if !context.is_text() {
        return Claimed::Numbers(scalars::bounds(context, pattern));
    }
    Claimed::Key {
        key: scalars::value(context, pattern),
        ignore_case: context.declaration.options.ignore_case.is_some(),
        may_be_long: !matches!(&pattern.form, Form::Key(key) if key.len() <= SHORT_KEY_BYTES),
    }
}

fn requirement(condition: Condition, pattern: &Pattern, message: String) -> Requirement {
    Requirement { condition, failure: Failure { message, at: underline(pattern) } }
}

fn underline(pattern: &Pattern) -> Underline {
    let last: Span =
        pattern.tokens.clone().into_iter().last().map_or_else(Span::call_site, |token| token.span());
    Underline { first: first_span(&pattern.tokens), last }
}
