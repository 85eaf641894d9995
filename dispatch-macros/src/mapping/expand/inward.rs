//! `from_t` and `try_from_t`.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::{ARRAY_THRESHOLD, Writer};
use crate::mapping::model::{Arm, Fill};
use crate::mapping::parse::pattern::{Form, Pattern};
use crate::mapping::parse::table::Kind;
use crate::mapping::parse::variant::Variant;
use crate::support::spans::generated_at;
use crate::support::tokens::first_span;

/// Patterns that lead to one result.
struct Case<'t> {
    patterns: Vec<&'t Pattern>,
    /// The variant, or nothing for a rejected value.
    result: Option<TokenStream>,
}

impl Writer<'_> {
    pub(super) fn inward_name(&self) -> Ident {
        self.name(if self.table.can_fail_in() { "try_from_" } else { "from_" }, "")
    }

    /// The function. What it needs beside the `impl` is added to `items`.
    pub(super) fn inward(&self, table_doc: &str, items: &mut TokenStream) -> TokenStream {
        if self.declared.has("to_only") {
            return TokenStream::new();
        }
        let head = self.function_head(&self.inward_doc(table_doc));
        let (name, input, error) = (self.inward_name(), self.input_type(), self.unknown_value_type());
        let output = if self.table.can_fail_in() {
            quote!(::core::result::Result<Self, #error>)
        } else {
            quote!(Self)
        };
        let body = if self.declared.kind == Kind::Str { self.lookup(items) } else { self.matching(false) };
        let lifetime = self.input_lifetime().map(|lifetime| quote!(<#lifetime>));
        quote!(#head #name #lifetime(value: #input) -> #output { #body })
    }

    /// A `match` on `value`, which is of the table's type or a reference to it.
    pub(super) fn matching(&self, by_reference: bool) -> TokenStream {
        let (cases, fallback) = self.cases();
        let (mut aliases, mut arms) = (TokenStream::new(), TokenStream::new());
        for Case { patterns, result } in cases {
            let patterns = patterns.into_iter().map(|pattern| self.matcher(pattern, &mut aliases));
            let result = result.unwrap_or_else(|| self.refusal());
            arms.extend(quote!(#(#patterns)|* => #result,));
        }
        let external = self.declared.kind == Kind::External;
        if let Some(result) = fallback.or_else(|| (!external).then(|| self.refusal())) {
            arms.extend(quote!(#[allow(unreachable_patterns)] _ => #result,));
        }
        // The compiler reports the variants that no arm covers at the matched value.
        let span = generated_at(self.declared.name.span());
        let value = if by_reference { quote_spanned!(span=> *value) } else { quote_spanned!(span=> value) };
        let matched = self.wrap_ok(quote!(match #value { #arms }));
        // Only the compiler can tell that two constants are equal, or that a name is none.
        let lints = match () {
            () if !external => quote!(#[allow(unreachable_patterns)]),
            () if by_reference => quote!(#[allow(unreachable_patterns, unused_variables, non_snake_case)]),
            () => quote!(#[deny(unreachable_patterns, unused_variables)]),
        };
        if external || self.has_constants() { quote!(#aliases #lints #matched) } else { matched }
    }

    /// Finds the row of the string `value` through the index.
    fn lookup(&self, items: &mut TokenStream) -> TokenStream {
        let (cases, fallback) = self.cases();
        let miss = fallback.unwrap_or_else(|| self.refusal());
        if cases.is_empty() {
            return self.wrap_ok(miss);
        }
        let mut keys = TokenStream::new();
        for (row, case) in cases.iter().enumerate() {
            let row = Literal::usize_unsuffixed(row);
            for key in case.patterns.iter().map(|pattern| self.value(pattern)) {
                keys.extend(quote!((#key, #row),));
            }
        }
        let (root, ignore_case) = (self.root, self.declared.has("ignore_case"));
        let input = if self.declared.has("trim") { quote!(value.trim_ascii()) } else { quote!(value) };
        let arms = self.row_arms(&cases);
        let matched = self.wrap_ok(quote!(match #root::__private::row(__found) { #arms _ => #miss, }));
        let name = self.keys_name();
        items.extend(quote!(const #name: &[(&str, u16)] = &[#keys];));
        quote! {
            let __found = #root::__private::lookup!(#input, #name, ignore_case = #ignore_case);
            #matched
        }
    }

    pub(super) fn keys_name(&self) -> Ident {
        Ident::new(&format!("__KEYS_{}", self.declared.word), Span::call_site())
    }

    /// The arms that lead from the number of a case to its result.
    fn row_arms(&self, cases: &[Case<'_>]) -> TokenStream {
        let variants: Vec<&TokenStream> = cases.iter().filter_map(|case| case.result.as_ref()).collect();
        let is_plain = variants.len() == cases.len()
            && self.mapping.variants.iter().all(|variant| variant.fields.is_empty());
        if is_plain && cases.len() >= ARRAY_THRESHOLD {
            let (root, spare, count) = (self.root, variants[0], Literal::usize_unsuffixed(cases.len()));
            let all = quote!(const { [#(#variants),*] });
            return quote!(__row @ 0..#count => #root::__private::pick(#all, __row, #spare),);
        }
        let mut arms = TokenStream::new();
        for (row, case) in cases.iter().enumerate() {
            let (row, result) =
                (Literal::usize_unsuffixed(row), case.result.clone().unwrap_or_else(|| self.refusal()));
            arms.extend(quote!(#row => #result,));
        }
        arms
    }

    /// The cases in the order to try them, and what `_` leads to.
    fn cases(&self) -> (Vec<Case<'_>>, Option<TokenStream>) {
        let mut cases: Vec<Case<'_>> = Vec::new();
        let mut fallback = self.table.rejects.iter().any(Pattern::is_fallback).then(|| self.refusal());
        for (row, variant) in self.table.rows.iter().zip(&self.mapping.variants) {
            let first = cases.len();
            for arm in &row.arms {
                match cases[first..].last_mut() {
                    _ if arm.pattern.is_fallback() => fallback = Some(self.fill(variant, arm)),
                    Some(case) if variant.fields.is_empty() => case.patterns.push(&arm.pattern),
                    _ => cases
                        .push(Case { patterns: vec![&arm.pattern], result: Some(self.fill(variant, arm)) }),
                }
            }
        }
        let rejected = self.table.rejects.iter().filter(|pattern| !pattern.is_fallback());
        cases.extend(rejected.map(|pattern| Case { patterns: vec![pattern], result: None }));
        (if self.declared.kind == Kind::External { narrowest_first(&cases) } else { cases }, fallback)
    }

    fn fill(&self, variant: &Variant<'_>, arm: &Arm) -> TokenStream {
        let fields = variant.fields.iter().zip(&arm.fills).map(|(field, fill)| match fill {
            Fill::Input => self.convert(&quote!(value), field.ty),
            Fill::Binding(name) => self.convert(name, field.ty),
            Fill::Default => {
                quote_spanned!(generated_at(first_span(field.ty))=> ::core::default::Default::default())
            }
        });
        self.owner.construct(variant, &fields.collect::<Vec<TokenStream>>())
    }

    /// Without any arm, the expression only ever leaves the function, and `Ok` would be unreachable.
    fn wrap_ok(&self, variant: TokenStream) -> TokenStream {
        if self.table.can_fail_in() && self.table.arms().next().is_some() {
            quote!(::core::result::Result::Ok(#variant))
        } else {
            variant
        }
    }

    /// Leaves the function with the error for `value`.
    fn refusal(&self) -> TokenStream {
        let Self { root, metadata, .. } = self;
        let value =
            if self.declared.kind == Kind::Str { quote!(#root::Excerpt::new(value)) } else { quote!(value) };
        quote!(return ::core::result::Result::Err(#root::UnknownValue::new(#metadata, #value)))
    }
}

/// Puts `Failed(0)` before `Failed(0..=9)`, and that before `Failed(..)`, wherever each stands.
fn narrowest_first<'t>(cases: &[Case<'t>]) -> Vec<Case<'t>> {
    let width = |pattern: &Pattern| match &pattern.form {
        Form::External(shape) if shape.tests_fields => u8::from(shape.open),
        _ => 2,
    };
    let mut ordered: Vec<Case<'t>> = Vec::new();
    for wanted in 0..=2 {
        for case in cases {
            let patterns: Vec<&Pattern> =
                case.patterns.iter().copied().filter(|pattern| width(pattern) == wanted).collect();
            ordered.extend((!patterns.is_empty()).then(|| Case { patterns, result: case.result.clone() }));
        }
    }
    ordered
}
