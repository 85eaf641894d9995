//! The plain `match` on an integer.

use proc_macro2::TokenStream;
use quote::quote;

use crate::emit::Scope;
use crate::emit::outcomes::outcome;
use crate::plan::integers::{Guard, IntegerArm, IntegerMatch, IntegerPattern, Renamed};
use crate::plan::scalars::Bounds;

/// ```text
/// {
///     const __CONST_GONE: u16 = GONE;
///     match value { __CONST_GONE | 500..=599 => Self::Failed, _ => return unknown(&__TABLES[0], value) }
/// }
/// ```
pub(crate) fn plain_match(scope: Scope<'_>, matched: &IntegerMatch<'_>) -> TokenStream {
    let ty: &TokenStream = &scope.table.ty;
    let mut arms = TokenStream::new();
    for IntegerArm { patterns, guard: own_guard, outcome: result } in &matched.arms {
        let patterns = patterns.iter().map(pattern);
        let own_guard: Option<TokenStream> = own_guard.as_ref().map(|own| guard(ty, own));
        let result: TokenStream = outcome(scope, result);
        arms.extend(quote!(#(#patterns)|* #own_guard => #result,));
    }
    let miss: TokenStream = outcome(scope, &matched.miss);
    let expression: TokenStream = quote!(match value { #arms _ => #miss, });

    let mut constants = TokenStream::new();
    for Renamed { ours, users } in &matched.renamed {
        constants.extend(quote!(const #ours: #ty = #users;));
    }
    if constants.is_empty() { expression } else { quote!({ #constants #expression }) }
}

fn pattern(pattern: &IntegerPattern) -> TokenStream {
    match pattern {
        IntegerPattern::Value(value) => value.clone(),
        IntegerPattern::Range { start, end, includes_end: true } => quote!(#start ..= #end),
        IntegerPattern::Range { start, end, includes_end: false } => quote!(#start .. #end),
    }
}

/// `if !(400 <= LOW && HIGH <= 499 && LOW <= value && value <= HIGH)`
///
/// The optimiser leaves a test only where the later range does lie inside.
fn guard(ty: &TokenStream, Guard { own, later }: &Guard) -> TokenStream {
    let Bounds { low: own_low, high: own_high } = typed(ty, own);
    let mut tests: Vec<TokenStream> = Vec::new();
    for inner in later {
        let Bounds { low, high } = typed(ty, inner);
        tests.push(quote!(!(#own_low <= #low && #high <= #own_high && #low <= value && value <= #high)));
    }
    quote!(if #(#tests)&&*)
}

/// Two bare literals would be compared as `i32`.
fn typed(ty: &TokenStream, Bounds { low, high }: &Bounds) -> Bounds {
    Bounds { low: quote!((#low as #ty)), high: quote!((#high as #ty)) }
}
