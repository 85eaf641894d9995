//! `from_t` and `try_from_t`.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::writer::Writer;
use crate::model::Veto;
use crate::parse::pattern::Pattern;
use crate::spelling::Kind;
use support::spans::generated_at;

/// The arms of the way in, in the order to try them.
pub(super) struct Cases<'t> {
    pub(super) cases: Vec<Case<'t>>,
    /// What `_` leads to, if a row or `reject` has it.
    pub(super) fallback: Option<TokenStream>,
    /// Leaves the function with the error for `value`.
    pub(super) refusal: TokenStream,
}

/// Patterns that lead to one result.
#[derive(Clone)]
pub(super) struct Case<'t> {
    pub(super) patterns: Vec<&'t Pattern>,
    /// The variant's position, or nothing for rejected values.
    pub(super) variant: Option<usize>,
    /// The variant, or the refusal.
    pub(super) result: TokenStream,
}

impl Writer<'_> {
    /// The function. What it needs beside the `impl` is added to `items`.
    pub(super) fn inward(&self, items: &mut TokenStream) -> TokenStream {
        if !self.declared.has_way_in() {
            return TokenStream::new();
        }
        let (name, own_name, input) = (self.inward_name(), self.own_inward_name(), self.input_type());
        let (doc, lifetime) = (self.inward_doc(), self.input_lifetime().map(|lifetime| quote!(<#lifetime>)));
        let output = |error: TokenStream| {
            if self.table.can_fail_in() { quote!(::core::result::Result<Self, #error>) } else { quote!(Self) }
        };
        let own_output =
            output(if name == own_name { self.inward_error() } else { self.unknown_value_type() });
        let cases = self.cases(false);
        let body = match self.declared.kind {
            Kind::Str => self.string_lookup(&cases, items),
            Kind::Int(_) => self.integer_lookup(&cases, items),
            _ => self.hosted(&quote!(value: #input), &own_output, None, self.external_match(&cases)),
        };
        let function = quote!(#own_name #lifetime(value: #input) -> #own_output { #body });
        if name == own_name {
            let head = self.function_head(&doc, self.table.is_const());
            return quote!(#head #function);
        }
        let (head, output, convert) =
            (self.function_head(&doc, false), output(self.inward_error()), self.error_conversion());
        quote! {
            #head #name #lifetime(value: #input) -> #output {
                ::core::result::Result::map_err(Self::#own_name(value), |error| #convert(error))
            }
            #[inline]
            fn #function
        }
    }

    /// The `match` on an external value. The compiler reports the variants that no arm covers.
    fn external_match(&self, cases: &Cases<'_>) -> TokenStream {
        let arms = self.external_arms(cases, false);
        let fallback = cases.fallback.iter();
        let value = quote_spanned!(generated_at(self.declared.name.span())=> value);
        let matched = self.wrap_ok(quote!(match #value { #arms #(_ => #fallback,)* }));
        // A misspelt name below the head is a binding, which would match everything.
        let has_names = self
            .table
            .claims()
            .iter()
            .any(|claim| claim.pattern.external().is_some_and(|external| external.may_bind));
        if has_names { quote!(#[deny(unused_variables)] #matched) } else { matched }
    }

    /// The same `match` on `*value`, where `value` is a reference.
    pub(super) fn external_match_by_reference(&self) -> TokenStream {
        let mut cases = self.cases(true);
        // The other `match` has shown that the last arm takes all that is left. Here the compiler would
        // also ask for the variants that can have no value, such as `Err(Infallible)`.
        let last = cases.fallback.take().or_else(|| cases.cases.pop().map(|case| case.result));
        let (arms, last) = (self.external_arms(&cases, true), last.unwrap_or_else(|| quote!(loop {})));
        self.wrap_ok(quote!(match *value { #arms _ => #last, }))
    }

    fn external_arms(&self, cases: &Cases<'_>, echo: bool) -> TokenStream {
        let (mut arms, refusal) = (TokenStream::new(), &cases.refusal);
        let value = if echo { quote!(*value) } else { quote!(value) };
        let echoed = |pattern: &Pattern| Some(self.external_pattern(pattern.external()?, true));
        for Veto { rejected, spared } in self.table.vetoes() {
            let (rejected, spared) = (echoed(rejected), spared.into_iter().map(echoed));
            arms.extend(quote!(#rejected if #(!::core::matches!(#value, #spared) &&)* true => #refusal,));
        }
        for (position, Case { patterns, result, .. }) in cases.cases.iter().enumerate() {
            let patterns =
                patterns.iter().filter_map(|pattern| Some(self.external_pattern(pattern.external()?, echo)));
            if echo {
                // Apart, so that a misspelt name is not reported again as bound in only one of them.
                arms.extend(quote!(#(#patterns => #result,)*));
                continue;
            }
            // Were the last arm all generated code, the compiler would offer to add an arm inside the attribute.
            let is_last = position + 1 == cases.cases.len() && cases.fallback.is_none();
            let bar = is_last.then(|| quote_spanned!(self.declared.name.span()=> |));
            arms.extend(quote!(#bar #(#patterns)|* => #result,));
        }
        arms
    }

    pub(super) fn cases(&self, by_reference: bool) -> Cases<'_> {
        let refusal = self.refusal(by_reference || self.table.propagates_errors());
        let (mut cases, mut fallback): (Vec<Case<'_>>, Option<TokenStream>) = (Vec::new(), None);
        let mut last_binds = true;
        for claim in self.table.ordered_claims() {
            let result = || match claim.owner {
                Some((variant, arm)) => self.arrival(variant, arm, by_reference),
                None => refusal.clone(),
            };
            let binds = claim.owner.is_some_and(|(_, arm)| arm.takes_input() || !arm.fills.is_empty());
            match cases.last_mut() {
                _ if claim.pattern.is_fallback() => fallback = Some(result()),
                Some(case) if case.variant == claim.variant() && !binds && !last_binds => {
                    case.patterns.push(claim.pattern)
                }
                _ => cases.push(Case {
                    patterns: vec![claim.pattern],
                    variant: claim.variant(),
                    result: result(),
                }),
            }
            last_binds = binds;
        }
        Cases { cases, fallback, refusal }
    }

    /// Without any arm, the expression only ever leaves the function, and `Ok` would be unreachable.
    pub(super) fn wrap_ok(&self, variant: TokenStream) -> TokenStream {
        if self.table.can_fail_in() && self.table.arms().next().is_some() {
            quote!(::core::result::Result::Ok(#variant))
        } else {
            variant
        }
    }

    /// Our error for `value`.
    pub(super) fn unknown_value(&self) -> TokenStream {
        let Self { root, metadata, .. } = self;
        let value =
            if self.declared.kind == Kind::Str { quote!(#root::Excerpt::new(value)) } else { quote!(value) };
        quote!(#root::UnknownValue::new(#metadata, #value))
    }

    /// With `converts`, the function fails with the type in `error = ..`, if the table has one.
    fn refusal(&self, converts: bool) -> TokenStream {
        let mut error = self.unknown_value();
        if converts && self.declared.error.is_some() {
            let convert = self.error_conversion();
            error = quote!(#convert(#error));
        }
        quote!(return ::core::result::Result::Err(#error))
    }
}
