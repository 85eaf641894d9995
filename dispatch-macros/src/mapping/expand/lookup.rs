//! From a string or an integer to its case.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::inward::{Case, Cases};
use super::owner::ARRAY_THRESHOLD;
use super::writer::Writer;

impl Writer<'_> {
    pub(super) fn integer_lookup(&self, cases: &Cases<'_>) -> TokenStream {
        self.integer_match(cases)
    }

    /// Finds the row of the string `value` through the index. What that needs is added to `items`.
    pub(super) fn string_lookup(
        &self,
        Cases { cases, fallback, refusal }: &Cases<'_>,
        items: &mut TokenStream,
    ) -> TokenStream {
        let miss = fallback.as_ref().unwrap_or(refusal);
        if cases.is_empty() {
            return self.wrap_ok(miss.clone());
        }
        let mut keys = TokenStream::new();
        for (row, case) in cases.iter().enumerate() {
            let row = Literal::usize_unsuffixed(row);
            for key in case.patterns.iter().map(|pattern| self.value(pattern)) {
                keys.extend(quote!((#key, #row),));
            }
        }
        let (root, ignore_case) = (self.root, self.options.ignore_case.is_some());
        let input =
            if self.options.trim.is_some() { quote!(<str>::trim_ascii(value)) } else { quote!(value) };
        let arms = self.row_arms(cases);
        let matched = self.wrap_ok(quote!(match #root::__private::row(__found) { #arms _ => #miss, }));
        let name = self.keys_name();
        items.extend(quote!(const #name: &[(&str, ::core::primitive::u16)] = &[#keys];));
        quote! {
            let __found = #root::__private::lookup!(#input, #name, ignore_case = #ignore_case);
            #matched
        }
    }

    pub(super) fn keys_name(&self) -> Ident {
        self.item_name("KEYS")
    }

    /// The arms that lead from the number of a case to its result.
    fn row_arms(&self, cases: &[Case<'_>]) -> TokenStream {
        let results = cases.iter().map(|case| &case.result);
        let is_plain = cases.iter().all(|case| case.variant.is_some())
            && self.mapping.variants.iter().all(|variant| variant.fields.is_empty())
            && self.table.rows.iter().all(|row| row.incoming.is_none());
        if is_plain && cases.len() >= ARRAY_THRESHOLD {
            let (root, spare, count) = (self.root, &cases[0].result, Literal::usize_unsuffixed(cases.len()));
            return quote!(__row @ 0..#count => #root::__private::pick(const { [#(#results),*] }, __row, #spare),);
        }
        let rows = (0..cases.len()).map(Literal::usize_unsuffixed);
        quote!(#(#rows => #results,)*)
    }
}
