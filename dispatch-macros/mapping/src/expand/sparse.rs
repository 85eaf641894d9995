//! The way in for sparse integers, on which a `match` would branch unpredictably.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::inward::{Case, Cases};
use super::writer::Writer;
use crate::limits::MAX_KEYS;
use crate::number::Number;
use crate::parse::pattern::Pattern;
use support::spans::generated;

/// The optimiser tells fewer values than this apart without an array.
pub(super) const FEWEST_VALUES: usize = 4;

/// The index tests so many ranges one by one, and holds any number of them in an array of this span.
/// Both follow from `index::integers::Shape` in `dispatch-core`.
const MOST_LOOSE_RANGES: usize = 8;
const SURE_ARRAY_SPAN: u128 = 512;

/// Within this span, the optimiser marks the gaps of a dense `match` in one word.
const WORD_SPAN: u128 = 64;

impl Writer<'_> {
    /// Finds the row of the integer `value`. What that needs is added to `items`.
    pub(super) fn integer_lookup(&self, cases: &Cases<'_>, items: &mut TokenStream) -> TokenStream {
        let (constant, others): (Vec<&Case<'_>>, Vec<&Case<'_>>) =
            cases.cases.iter().partition(|case| self.is_constant(case));
        let spans = self.spans(&cases.cases, constant.len());
        let values: usize = constant.iter().map(|case| case.patterns.len()).sum();
        let has_constant_ends = |pattern: &&Pattern| !pattern.is_plain() && pattern.bounds().is_none();
        if values < FEWEST_VALUES
            || cases.cases.iter().any(|case| case.patterns.iter().any(has_constant_ends))
            || !index_is_faster(&spans, self.table.rows.iter().all(|row| row.automatic))
        {
            return self.integer_match(cases);
        }

        let listed = spans.iter().map(|(pattern, row)| {
            let ((low, high), row) = (self.span_ends(pattern), Literal::usize_unsuffixed(*row));
            quote!((#low, #high, #row))
        });
        let (root, name, ty) = (self.root, self.keys_name(), &self.ty);
        items.extend(quote!(const #name: &[(#ty, #ty, ::core::primitive::u16)] = &[#(#listed),*];));
        let mut search = quote!(#root::index::integers::find!(value, #ty, #name));
        if others.is_empty() && self.table.has_fallback_row() {
            let rows = Literal::usize_unsuffixed(constant.len());
            search = quote!(#root::index::narrowed(#search, #rows));
        }
        let find = self.finder(ty, &search, items);
        self.match_row(&quote!(#find(value)), &constant, &self.leftovers(cases, &others))
    }

    /// Each pattern that the index must hold, with its row. A case that is not constant is left to a
    /// `match`, and is listed, as the row `miss`, only if it may lie inside a constant one.
    fn spans<'t>(&self, cases: &[Case<'t>], miss: usize) -> Vec<(&'t Pattern, usize)> {
        let (mut spans, mut row): (Vec<(&Pattern, usize)>, usize) = (Vec::new(), 0);
        for case in cases {
            if self.is_constant(case) {
                spans.extend(case.patterns.iter().map(|pattern| (*pattern, row)));
                row += 1;
            } else if case.variant.is_none() || self.options.narrowest_first.is_some() {
                spans.extend(case.patterns.iter().map(|pattern| (*pattern, miss)));
            }
        }
        spans
    }

    fn span_ends(&self, pattern: &Pattern) -> (TokenStream, TokenStream) {
        let (low, high) = self.ends(pattern);
        (generated(&low), generated(&high))
    }

    /// What becomes of a value for which the index has no row.
    fn leftovers(&self, Cases { fallback, refusal, .. }: &Cases<'_>, others: &[&Case<'_>]) -> TokenStream {
        let has_fallback_row = self.table.has_fallback_row();
        if !others.iter().any(|case| case.variant.is_some() || has_fallback_row) {
            return fallback.as_ref().unwrap_or(refusal).clone();
        }
        let cases = others.iter().copied().cloned().collect();
        let matched =
            self.integer_match(&Cases { cases, fallback: fallback.clone(), refusal: refusal.clone() });
        quote!(return { #matched })
    }
}

/// If the numbers `are_discriminants`, a `match` has only to tell them from the gaps.
fn index_is_faster(spans: &[(&Pattern, usize)], are_discriminants: bool) -> bool {
    let ranges = spans.iter().filter(|(pattern, _)| !pattern.is_plain()).count();
    let bounds: Option<Vec<(Number, Number)>> = spans.iter().map(|(pattern, _)| pattern.bounds()).collect();
    let extent = bounds.and_then(|bounds| extent(bounds.iter().flat_map(|&(low, high)| [low, high])));
    match extent {
        _ if spans.len() > MAX_KEYS => false,
        Some(extent) if ranges == 0 => {
            let has_gaps = extent >= spans.len() as u128;
            is_sparse(spans.len(), extent) || (has_gaps && extent >= WORD_SPAN && !are_discriminants)
        }
        _ => ranges <= MOST_LOOSE_RANGES || extent.is_some_and(|extent| extent < SURE_ARRAY_SPAN),
    }
}

/// The greatest of the numbers less the least.
pub(super) fn extent(numbers: impl Iterator<Item = Number> + Clone) -> Option<u128> {
    Some(match (numbers.clone().min()?, numbers.max()?) {
        (Number::Natural(least), Number::Natural(greatest)) => greatest - least,
        (Number::Negative(least), Number::Negative(greatest)) => greatest.abs_diff(least),
        (Number::Negative(negative), Number::Natural(natural))
        | (Number::Natural(natural), Number::Negative(negative)) => {
            natural.saturating_add(negative.unsigned_abs())
        }
    })
}

/// Whether `count` numbers fill less than the two fifths of their span from which the optimiser makes an array.
pub(super) fn is_sparse(count: usize, extent: u128) -> bool {
    extent >= count as u128 * 5 / 2
}
