//! The plain `match` on an integer.

use proc_macro2::TokenStream;
use quote::quote;

use super::inward::Cases;
use super::writer::Writer;
use crate::parse::pattern::{Form, Pattern};
use support::spans::generated;

impl Writer<'_> {
    pub(super) fn integer_match(&self, Cases { cases, fallback, refusal }: &Cases<'_>) -> TokenStream {
        let nests = self.options.narrowest_first.is_some();
        let is_unsorted = |pattern: &&Pattern| nests && !pattern.is_plain() && pattern.bounds().is_none();
        let mut unsorted: Vec<&Pattern> =
            cases.iter().flat_map(|case| case.patterns.iter().copied()).filter(is_unsorted).collect();
        let (mut aliases, mut arms) = (TokenStream::new(), TokenStream::new());
        for case in cases {
            let (result, mut unguarded): (_, Vec<TokenStream>) = (&case.result, Vec::new());
            for pattern in &case.patterns {
                unsorted.retain(|other| !std::ptr::eq(*other, *pattern));
                let matcher = self.integer_pattern(pattern, &mut aliases);
                if pattern.is_plain() || unsorted.is_empty() {
                    unguarded.push(matcher);
                } else {
                    let narrower = unsorted.iter().map(|inner| self.is_in_narrower(inner, pattern));
                    arms.extend(quote!(#matcher if #(!(#narrower))&&* => #result,));
                }
            }
            if !unguarded.is_empty() {
                arms.extend(quote!(#(#unguarded)|* => #result,));
            }
        }
        let miss = fallback.as_ref().unwrap_or(refusal);
        let matched = self.wrap_ok(quote!(match value { #arms _ => #miss, }));
        quote!(#aliases #matched)
    }

    /// The macro cannot sort a range whose ends are constants, so each earlier range looks out for it.
    /// The optimiser leaves a test only where one does lie inside the other.
    fn is_in_narrower(&self, inner: &Pattern, outer: &Pattern) -> TokenStream {
        let ((low, high), (outer_low, outer_high)) = (self.ends(inner), self.ends(outer));
        // Two bare literals would be compared as `i32`.
        let (ty, ends) = (&self.ty, [low, high, outer_low, outer_high]);
        let [low, high, outer_low, outer_high] = ends.map(|end| quote!((#end as #ty)));
        quote!(#outer_low <= #low && #high <= #outer_high && #low <= value && value <= #high)
    }

    /// The lowest and the highest value of a pattern, as expressions of the table's type.
    pub(super) fn ends(&self, pattern: &Pattern) -> (TokenStream, TokenStream) {
        let ty = &self.ty;
        let Form::Range { start, end, inclusive } = &pattern.form else {
            return (self.value(pattern), self.value(pattern));
        };
        let low = start.as_ref().map_or(quote!(<#ty>::MIN), |start| self.end(start));
        let high = end.as_ref().map_or(quote!(<#ty>::MAX), |end| self.end(end));
        (low, if *inclusive || end.is_none() { high } else { quote!(<#ty>::wrapping_sub(#high, 1)) })
    }

    /// As generated code, or clippy would offer `1..=3` for `1 | 2 | 3`, which has no value to send.
    /// It may need an item among `aliases`.
    fn integer_pattern(&self, pattern: &Pattern, aliases: &mut TokenStream) -> TokenStream {
        if let Form::Range { start, end, inclusive } = &pattern.form {
            let (start, end) = (start.iter().map(|end| self.end(end)), end.iter().map(|end| self.end(end)));
            let dots = if *inclusive { quote!(..=) } else { quote!(..) };
            return quote!(#(#start)* #dots #(#end)*);
        }
        let value = self.value(pattern);
        match (&pattern.form, syn::parse2::<syn::Ident>(value.clone())) {
            // On its own, a misspelt name would be a binding that matches everything.
            (Form::Constant(constant), Ok(name)) if constant.item.is_none() => {
                let (alias, ty) = (quote::format_ident!("__CONST_{}", name), &self.ty);
                aliases.extend(quote!(const #alias: #ty = #name;));
                quote!(#alias)
            }
            _ => generated(&value),
        }
    }
}
