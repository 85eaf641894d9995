//! The arms of the way in, and what each of them leads to. Every way to look a value up shares them.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use support::fragments::with_turbofish;
use support::spans::{generated, generated_at};
use support::tokens::first_span;
use syn::Expr;

use super::context::Context;
use super::external::bare_name;
use crate::model::{Arm, Construction, FieldSource, Step};
use crate::parse::field::Field;
use crate::parse::pattern::Pattern;
use crate::parse::variant::Variant;
use crate::type_syntax::{as_path, is_static_cow, owns_text};

/// The arms in the order to try them.
pub(super) struct Arms<'m> {
    pub(super) arms: Vec<MatchArm<'m>>,
    /// What `_` leads to, if a row or `reject` has it.
    pub(super) catch_all: Option<Outcome<'m>>,
    pub(super) refusal: Refusal,
}

/// Neighbouring patterns that have one outcome.
#[derive(Clone)]
pub(super) struct MatchArm<'m> {
    pub(super) patterns: Vec<&'m Pattern>,
    /// Rejected patterns whose values it must let pass.
    pub(super) unless: Vec<&'m Pattern>,
    pub(super) outcome: Outcome<'m>,
}

#[derive(Clone)]
pub(crate) enum Outcome<'m> {
    Variant {
        variant: &'m Variant<'m>,
        fields: Vec<FieldValue>,
    },
    /// The expression in `from(..)`.
    Expression {
        expr: &'m Expr,
        /// It starts with one of the enum's variants, without a path.
        starts_with_variant: bool,
        /// The name by which it knows the input.
        binder: Option<&'m Ident>,
    },
    Refuse(Refusal),
}

/// The error with which a function refuses a value.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Refusal {
    /// `UnknownValue` or `MissingValue`.
    OurError,
    /// The same, converted to the type in `error = ..`.
    UsersError,
}

#[derive(Clone)]
pub(crate) enum FieldValue {
    Passed(Passed),
    /// A `Cow<'static, str>`, which cannot borrow the input.
    OwnedCow {
        cow: TokenStream,
        text: Passed,
    },
    /// The input if the compiler finds that it fits `ty`, and otherwise the default.
    InputOrDefault {
        ty: TokenStream,
        input: Input,
    },
    /// With the place at which a missing `Default` is reported.
    Default(Span),
}

/// A value on its way into or out of a field.
#[derive(Clone)]
pub(crate) struct Passed {
    pub(crate) value: TokenStream,
    pub(crate) through: Through,
}

/// The trait that converts a value, with the place at which a missing impl is reported.
#[derive(Clone, Copy)]
pub(crate) enum Through {
    Nothing,
    Into(Span),
    AsRefStr(Span),
}

/// How a function holds its input.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Input {
    /// `value` is of the table's type, or a `&str`.
    Value,
    /// `value` is a reference to an external value.
    Reference,
    /// `value` is a `&str` that borrows from `text`, a `String` which a field may take over.
    OwnedString,
}

impl<'m> Arms<'m> {
    /// What becomes of a value that no arm takes.
    pub(super) fn miss(&self) -> Outcome<'m> {
        self.catch_all.clone().unwrap_or(Outcome::Refuse(self.refusal))
    }
}

impl MatchArm<'_> {
    /// Whether it leads to a variant that needs nothing of the input. The optimiser makes an array of such arms.
    pub(super) fn is_constant(&self) -> bool {
        matches!(&self.outcome, Outcome::Variant { fields, .. } if fields.is_empty())
    }

    pub(super) fn is_reject(&self) -> bool {
        matches!(self.outcome, Outcome::Refuse(_))
    }
}

impl Refusal {
    /// The refusal in a public function.
    pub(super) fn public(context: &Context<'_>) -> Self {
        if context.declaration.error.is_some() { Self::UsersError } else { Self::OurError }
    }
}

pub(super) fn plan<'m>(context: &Context<'m>, input: Input, refusal: Refusal) -> Arms<'m> {
    let mut planned = Arms { arms: Vec::new(), catch_all: None, refusal };
    // The arm before this one, if another may join it.
    let mut joinable: Option<&Arm> = None;
    for Step { arm, unless } in context.table.steps() {
        let can_join: bool = !arm.takes_input() && arm.sources().is_empty() && unless.is_empty();
        let joins: bool = can_join && joinable.is_some_and(|previous| previous.leads_where(arm));
        joinable = can_join.then_some(arm);
        match planned.arms.last_mut() {
            _ if arm.pattern.is_catch_all() => {
                planned.catch_all = Some(outcome(context, arm, input, refusal))
            }
            Some(previous) if joins => previous.patterns.push(&arm.pattern),
            _ => {
                let outcome: Outcome<'m> = outcome(context, arm, input, refusal);
                planned.arms.push(MatchArm { patterns: vec![&arm.pattern], unless, outcome });
            }
        }
    }
    planned
}

fn outcome<'m>(context: &Context<'m>, arm: &'m Arm, input: Input, refusal: Refusal) -> Outcome<'m> {
    let Some(position) = arm.variant else { return Outcome::Refuse(refusal) };
    let variants: &[Variant<'m>] = &context.mapping.variants;
    let variant: &Variant<'m> = &variants[position];
    match &arm.construction {
        Construction::Expression(from) => {
            let is_variant = |name: &Ident| variants.iter().any(|variant| variant.ident == name);
            Outcome::Expression {
                expr: &from.expr,
                starts_with_variant: bare_name(&from.expr).is_some_and(is_variant),
                binder: arm.pattern.binder.as_ref(),
            }
        }
        Construction::Fields(sources) => {
            let takes_over: bool = input == Input::OwnedString && takes_over_string(variant, arm);
            let mut fields: Vec<FieldValue> = Vec::new();
            for (field, source) in variant.fields.iter().zip(sources) {
                fields.push(match source {
                    FieldSource::Input if takes_over => {
                        FieldValue::Passed(passed(context, &quote!(text), field))
                    }
                    _ => field_value(context, field, source, input),
                });
            }
            Outcome::Variant { variant, fields }
        }
    }
}

/// Whether the arm gives the input to one field, which can take over a `String` without a copy.
pub(super) fn takes_over_string(variant: &Variant<'_>, arm: &Arm) -> bool {
    let others: usize = arm.sources().iter().filter(|source| **source == FieldSource::Default).count();
    let field: Option<usize> = arm.field_with(&FieldSource::Input);
    others + 1 == arm.sources().len() && field.is_some_and(|field| owns_text(variant.fields[field].ty))
}

fn field_value(context: &Context<'_>, field: &Field<'_>, source: &FieldSource, input: Input) -> FieldValue {
    match source {
        FieldSource::Input => {
            let value: Passed = passed(context, &quote!(value), field);
            match as_path(field.ty) {
                Some(cow) if context.is_text() && is_static_cow(field.ty) => {
                    FieldValue::OwnedCow { cow: generated(&with_turbofish(cow.clone())), text: value }
                }
                _ => FieldValue::Passed(value),
            }
        }
        FieldSource::InputOrDefault => FieldValue::InputOrDefault { ty: generated(field.ty), input },
        FieldSource::Binding(name) => FieldValue::Passed(passed(context, name, field)),
        FieldSource::Default => FieldValue::Default(type_span(field)),
    }
}

/// What fills or leaves a field goes through `Into`, which a `const fn` cannot call.
pub(super) fn passed(context: &Context<'_>, value: &dyn ToTokens, field: &Field<'_>) -> Passed {
    let is_const: bool = context.declaration.options.constant.is_some();
    let through: Through = if is_const { Through::Nothing } else { Through::Into(type_span(field)) };
    Passed { value: value.to_token_stream(), through }
}

pub(super) fn type_span(field: &Field<'_>) -> Span {
    generated_at(first_span(field.ty))
}
