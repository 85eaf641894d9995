//! The way in through an index: a function beside the `impl` finds a row, and a `match` names its result.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::inward::{Case, Cases};
use super::owner::ARRAY_THRESHOLD;
use super::writer::Writer;
use crate::parse::pattern::{Form, Pattern};
use support::text::text;

impl Writer<'_> {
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
        let (root, name, ignore_case) = (self.root, self.keys_name(), self.options.ignore_case.is_some());
        items.extend(quote!(const #name: #root::index::strings::Keys<'static> = &[#keys];));
        let search = quote!(#root::index::strings::find!(value, #name, ignore_case = #ignore_case));
        let find = self.finder(&quote!(&str), &search, items);
        let input =
            if self.options.trim.is_some() { quote!(<str>::trim_ascii(value)) } else { quote!(value) };
        self.match_row(&quote!(#find(#input)), &Vec::from_iter(cases), miss)
    }

    /// The constant that lists what the index holds.
    pub(super) fn keys_name(&self) -> Ident {
        self.item_name("KEYS")
    }

    /// Adds the function that holds the index to `items`, and gives its name.
    pub(super) fn finder(&self, input: &TokenStream, search: &TokenStream, items: &mut TokenStream) -> Ident {
        let name = self.item_name("find");
        items.extend(quote! {
            #[inline(always)]
            const fn #name(value: #input) -> ::core::primitive::u16 { #search }
        });
        name
    }

    /// Leads from `row`, a position in `cases` or any greater number, to the function's result.
    pub(super) fn match_row(
        &self,
        row: &TokenStream,
        cases: &[&Case<'_>],
        miss: &TokenStream,
    ) -> TokenStream {
        let has_fields = self.mapping.variants.iter().any(|variant| !variant.fields.is_empty());
        if cases.len() >= ARRAY_THRESHOLD && !has_fields && cases.iter().all(|case| self.is_constant(case)) {
            let (root, spare, count) = (self.root, &cases[0].result, Literal::usize_unsuffixed(cases.len()));
            let results = cases.iter().map(|case| &case.result);
            let picked = quote!(#root::index::pick(const { [#(#results),*] }, __row, #spare));
            return self.wrap_ok(quote!(match #row { __row @ 0..#count => #picked, _ => #miss, }));
        }
        let mut arms = TokenStream::new();
        for (row, Case { patterns, result, .. }) in cases.iter().enumerate() {
            let (row, comment) = (Literal::usize_unsuffixed(row), comment(patterns));
            arms.extend(quote!(#[doc = #comment] #row => #result,));
        }
        self.wrap_ok(quote!(match #row { #arms _ => #miss, }))
    }

    /// Whether the result is a variant that needs nothing of the input. The optimiser makes an array
    /// of such arms.
    pub(super) fn is_constant(&self, case: &Case<'_>) -> bool {
        case.variant.is_some_and(|variant| {
            self.mapping.variants[variant].fields.is_empty() && self.table.rows[variant].incoming.is_none()
        })
    }
}

/// The values of a row, for whoever reads the expansion.
fn comment(patterns: &[&Pattern]) -> String {
    let source = |pattern: &&Pattern| match &pattern.form {
        Form::Key(key) => format!("{key:?}"),
        _ => text(&pattern.tokens),
    };
    format!(" {}", patterns.iter().map(source).collect::<Vec<String>>().join(" | "))
}
