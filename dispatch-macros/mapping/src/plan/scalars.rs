//! The strings and integers in patterns, as expressions that are valid inside and outside the enum's `impl`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use support::names::plain;
use support::spans::generated;

use super::context::Context;
use crate::parse::pattern::{Constant, Form, Integer, Pattern};

/// The lowest and the highest value of a pattern, as expressions of the table's type.
#[derive(Clone)]
pub(crate) struct Bounds {
    pub(crate) low: TokenStream,
    pub(crate) high: TokenStream,
}

/// The value of a pattern that has one. It needs no parentheses.
pub(super) fn value(context: &Context<'_>, pattern: &Pattern) -> TokenStream {
    match &pattern.form {
        Form::Constant(constant) => constant_name(context, constant),
        Form::Discriminant { variant, .. } => discriminant_name(context, variant).into_token_stream(),
        _ => pattern.tokens.clone(),
    }
}

/// One end of a range, as an expression or a pattern.
pub(super) fn range_end(context: &Context<'_>, end: &Integer) -> TokenStream {
    match end {
        Integer::Literal(number) => number.tokens(Span::call_site()),
        Integer::Constant(constant) => constant_name(context, constant),
    }
}

pub(super) fn bounds(context: &Context<'_>, pattern: &Pattern) -> Bounds {
    let ty: &TokenStream = &context.ty;
    let Form::Range(range) = &pattern.form else {
        let only: TokenStream = generated(&value(context, pattern));
        return Bounds { low: only.clone(), high: only };
    };
    let low: TokenStream = match &range.start {
        Some(start) => range_end(context, start),
        None => quote!(<#ty>::MIN),
    };
    let high: TokenStream = match (&range.end, pattern.interval()) {
        (None, _) => quote!(<#ty>::MAX),
        (Some(_), Some(interval)) => interval.high.tokens(Span::call_site()),
        (Some(end), None) if range.includes_end => range_end(context, end),
        (Some(end), None) => {
            let end: TokenStream = range_end(context, end);
            quote!(<#ty>::wrapping_sub(#end, 1))
        }
    };
    Bounds { low, high }
}

pub(super) fn discriminant_name(context: &Context<'_>, variant: &Ident) -> Ident {
    context.item_name(&format!("DISCRIMINANT_{}", plain(variant)))
}

fn constant_name(context: &Context<'_>, constant: &Constant) -> TokenStream {
    match &constant.item {
        Some(item) => item.to_token_stream(),
        None => generated(&context.outside_impl(&constant.expr)),
    }
}
