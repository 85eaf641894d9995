//! `from_t` and `try_from_t`.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::external::host::{HostedFunction, hosted};
use super::functions::{self, Parts, in_ok, return_type};
use super::outcomes::outcome;
use super::{Scope, external, integers, strings};
use crate::plan::way_in::{Body, Index, Indexed, Lookup, Miss, WayIn};

/// `pub const fn try_from_wire(value: &str) -> Result<Self, UnknownValue<Excerpt>> { .. }`
pub(super) fn functions(scope: Scope<'_>, way_in: &WayIn<'_>, doc: &str) -> TokenStream {
    let input: &TokenStream = &scope.table.input;
    let lifetime = scope.table.input_lifetime.iter();
    let success: TokenStream = quote!(Self);
    let function = HostedFunction {
        parameter: quote!(value: #input),
        output: return_type(scope.table.from.innermost(), &success),
        predicate: None,
        body: body(scope, &way_in.body),
    };
    let parts = Parts {
        doc,
        parameters: quote!(#(<#lifetime>)* (value: #input)),
        argument: quote!(value),
        success: &success,
        body: hosted(scope, function),
    };
    functions::direction(scope, &scope.table.from, &parts)
}

/// The items of the index, beside the `impl`.
pub(super) fn index(scope: Scope<'_>, index: &Index) -> TokenStream {
    match index {
        Index::Strings(index) => strings::index(index),
        Index::Integers(index) => integers::index::finder(&scope.table.ty, index),
    }
}

/// The statements that lead from `value` to a function's result.
pub(super) fn body(scope: Scope<'_>, body: &Body<'_>) -> TokenStream {
    let found: TokenStream = match &body.lookup {
        Lookup::Always(only) => outcome(scope, only),
        Lookup::Indexed(indexed) => through_index(scope, indexed),
        Lookup::Integers(matched) => integers::matching::plain_match(scope, matched),
        Lookup::External(matched) => external::matching::way_in(scope, matched),
    };
    if body.needs_ok { in_ok(&quote!(Self), &found) } else { found }
}

/// ```text
/// match __find_wire(value) {
///     /// "rejected" | "denied"
///     0 => Self::Rejected,
///     _ => return unknown_text(&__TABLES[0], value),
/// }
/// ```
fn through_index(scope: Scope<'_>, indexed: &Indexed<'_>) -> TokenStream {
    let function = &indexed.function;
    let input: TokenStream = if indexed.trims { quote!(<str>::trim_ascii(value)) } else { quote!(value) };
    let miss: TokenStream = match &indexed.miss {
        Miss::Outcome(miss) => outcome(scope, miss),
        Miss::Match(rest) => integers::matching::plain_match(scope, rest),
    };
    let arms: TokenStream =
        if indexed.is_array { array_arm(scope, indexed) } else { numbered_arms(scope, indexed) };
    quote!(match #function(#input) { #arms _ => #miss, })
}

fn numbered_arms(scope: Scope<'_>, indexed: &Indexed<'_>) -> TokenStream {
    let mut arms = TokenStream::new();
    for (number, arm) in indexed.arms.iter().enumerate() {
        let comment = format!(" {}", arm.comment);
        let number = Literal::usize_unsuffixed(number);
        let result: TokenStream = outcome(scope, &arm.outcome);
        arms.extend(quote!(#[doc = #comment] #number => #result,));
    }
    arms
}

/// `__row @ 0..2000 => pick(const { [Self::A, Self::B, ..] }, __row, Self::A),`
fn array_arm(scope: Scope<'_>, indexed: &Indexed<'_>) -> TokenStream {
    let variants: Vec<TokenStream> = indexed.arms.iter().map(|arm| outcome(scope, &arm.outcome)).collect();
    let count = Literal::usize_unsuffixed(variants.len());
    let spare: Option<&TokenStream> = variants.first();
    quote!(__row @ 0..#count => __::pick(const { [#(#variants),*] }, __row, #spare),)
}
