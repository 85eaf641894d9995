//! The `match` on an external value, and the check that each of its arms can match.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use support::spans::{generated, generated_at};

use super::host::{HostedFunction, hosted};
use super::patterns;
use crate::emit::Scope;
use crate::emit::outcomes::outcome;
use crate::plan::arms::Input;
use crate::plan::reachability::{Probe, Reachability};
use crate::plan::way_in::{ExternalArm, ExternalMatch};

/// ```text
/// match value {
///     __Insurer::Granted => Self::Approved,
///     __Insurer::Failure | __Insurer::Withdrawn => Self::Rejected,
/// }
/// ```
pub(crate) fn way_in(scope: Scope<'_>, matched: &ExternalMatch<'_>) -> TokenStream {
    // The compiler reports the variants that no arm covers at `value`, and so at the table's name.
    let table: Span = scope.table.name.span();
    let value: TokenStream = match matched.input {
        Input::Reference => quote!(*value),
        Input::Value | Input::OwnedString => quote_spanned!(generated_at(table)=> value),
    };
    let mut arms: Vec<TokenStream> = matched.arms.iter().map(|one| arm(scope, one)).collect();
    // As generated code, no lint finds that these never match.
    arms.extend(matched.unguarded_copies.iter().map(|copy| generated(&arm(scope, copy))));
    let ends_in_copy: bool = !matched.unguarded_copies.is_empty();
    match (&matched.catch_all, arms.last_mut()) {
        (Some(catch_all), _) => {
            let result: TokenStream = outcome(scope, catch_all);
            arms.push(quote!(_ => #result,));
        }
        // Were the last arm all generated code, the compiler would offer to add an arm inside the attribute.
        (None, Some(last)) if !ends_in_copy => *last = quote_spanned!(table=> | #last),
        // The type has no values, but behind a reference the compiler does not rely on that.
        (None, None) if matched.input == Input::Reference => arms.push(quote!(_ => loop {},)),
        (None, _) => {}
    }
    let matching: TokenStream = quote!(match #value { #(#arms)* });
    if matched.arms.iter().all(|arm| arm.unless.is_empty()) {
        return matching;
    }
    // A guard cannot read `value`, since its row may bind that name to a part of the input.
    quote!({ let __input = &#value; #matching })
}

/// `__Reply::Status(_) if !matches!(*__input, __Reply::Status(400..=599)) => Self::Fine,`
fn arm(scope: Scope<'_>, arm: &ExternalArm<'_>) -> TokenStream {
    let result: TokenStream = outcome(scope, &arm.outcome);
    let rejected = arm.unless.iter().map(patterns::repeated);
    let guard: Option<TokenStream> =
        (!arm.unless.is_empty()).then(|| quote!(if !__::matches!(*__input, #(#rejected)|*)));
    let write = if arm.is_repeat { patterns::repeated } else { patterns::pattern };
    let patterns = arm.patterns.iter().map(write);
    quote!(#(#patterns)|* #guard => #result,)
}

/// ```text
/// fn __check_insurer(value: (Insurer,)) {
///     #[deny(unreachable_patterns)]
///     match value { (__Insurer::Granted,) => {} (__Insurer::Failure,) => {} _ => {} }
/// }
/// ```
///
/// The compiler reports only a pattern that is the user's own, as these tuples appear to be.
pub(crate) fn reachability(
    scope: Scope<'_>,
    Reachability { function, denied, warned }: &Reachability<'_>,
) -> TokenStream {
    let denied = denied.iter().map(|list| probes(list));
    let warned = warned.iter().map(|list| probes(list));
    let ty: &TokenStream = &scope.table.ty;
    let body: TokenStream = quote!(#(#[deny(unreachable_patterns)] #denied)* #(#warned)*);
    let body: TokenStream = hosted(
        scope,
        HostedFunction { parameter: quote!(value: (#ty,)), output: quote!(()), predicate: None, body },
    );
    quote!(fn #function(value: (#ty,)) { #body })
}

fn probes(probes: &[Probe<'_>]) -> TokenStream {
    let mut tuples: Vec<TokenStream> = Vec::new();
    for Probe { pattern, span, is_reported } in probes {
        let pattern: TokenStream = patterns::repeated(pattern);
        let tuple: TokenStream = quote_spanned!(*span=> (#pattern,));
        // All of it, since the compiler also reports an alternative inside a pattern.
        tuples.push(if *is_reported { tuple } else { generated(&tuple) });
    }
    quote!(match value { #(#tuples => {})* _ => {} })
}
