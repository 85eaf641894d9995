//! A table as a `dispatch_core::hook::Description`.

use proc_macro2::{Literal, Span, TokenStream};
use quote::quote;

use super::doc_comment;
use crate::emit::{Scope, constants};
use crate::plan::description::{DescribedOutput, DescribedRow, Description, Meaning, Value, Values};
use crate::plan::scalars::Bounds;
use crate::plan::traits::Target;
use crate::type_syntax::TableType;

/// `Description::new("Status", "Its doc.", Key::Any, &[<entries>], &[<rejects>]).ignoring_case()`
pub(crate) fn description(
    scope: Scope<'_>,
    target: &Target,
    description: Option<&Description<'_>>,
) -> TokenStream {
    let ty: &TokenStream = &scope.table.ty;
    let name: &str = &target.name;
    let doc: TokenStream = doc_comment::text(&scope.owner.syntax.attrs);
    let domain: TokenStream = match scope.table.table_type {
        TableType::Str => quote!(__::Key::Any),
        _ => quote!(__::Integer::<#ty>::DOMAIN),
    };
    let Some(description) = description else {
        return quote!(__::hook::Description::new(#name, #doc, #domain, &[], &[]));
    };
    let entries = description.rows.iter().map(|row| entry(ty, row));
    let rejects: TokenStream = keys(ty, &description.rejects);
    let ignoring_case: Option<TokenStream> = description.ignore_case.then(|| quote!(.ignoring_case()));
    let trimming: Option<TokenStream> = description.trim.then(|| quote!(.trimming()));
    quote!(__::hook::Description::new(#name, #doc, #domain, &[#(#entries),*], #rejects) #ignoring_case #trimming)
}

/// `Entry::new("Paid", "Its doc.", &[Key::Text("paid")], Output::Constant(Key::Text("paid")))`
fn entry(ty: &TokenStream, row: &DescribedRow<'_>) -> TokenStream {
    let name: &str = &row.variant.name;
    let doc: TokenStream = doc_comment::text(&row.variant.syntax.attrs);
    let accepts: TokenStream = keys(ty, &row.accepts);
    let constant = |value: Option<&Value>| match value.and_then(|value| key(ty, value)) {
        Some(key) => quote!(Constant(#key)),
        None => quote!(Computed),
    };
    let output: TokenStream = match &row.output {
        DescribedOutput::Missing => quote!(Missing),
        DescribedOutput::FirstAccepted => constant(row.accepts.listed.first()),
        DescribedOutput::Other(value) => constant(Some(value)),
        DescribedOutput::Captured => quote!(Captured),
    };
    let capturing: Option<TokenStream> = row.captures.then(|| quote!(.capturing()));
    let hiding: Option<TokenStream> = row.is_hidden.then(|| quote!(.hiding()));
    quote!(__::hook::Entry::new(#name, #doc, #accepts, __::hook::Output::#output) #capturing #hiding)
}

/// `&[Key::Number(404)]`, or `List::as_slice(const { &Integer::<u16>::remaining_keys::<7>(&__CLAIMS_http, 1..3) })`
fn keys(ty: &TokenStream, values: &Values) -> TokenStream {
    let Some(run) = &values.claims else {
        let keys = values.listed.iter().filter_map(|value| key(ty, value));
        return quote!(&[#(#keys),*]);
    };
    // Each claim may be one key, and may cut another in two. A catch-all is one more.
    let at_most = Literal::usize_unsuffixed(2 * run.total + 1);
    let claims: TokenStream = constants::claim_run(run);
    let has_catch_all: bool = values.listed.iter().any(|value| matches!(value.meaning, Meaning::CatchAll));
    let catch_all: Option<TokenStream> = has_catch_all.then(|| quote!(.with(__::Key::Any)));
    quote!(__::List::as_slice(const { &__::Integer::<#ty>::remaining_keys::<#at_most>(#claims) #catch_all }))
}

/// A value first takes the table's type, in which `!0` or `1 << 31` has its meaning.
fn key(ty: &TokenStream, value: &Value) -> Option<TokenStream> {
    Some(match &value.meaning {
        Meaning::Text(text) => quote!(__::Key::Text(#text)),
        Meaning::Number(number) => {
            let number: TokenStream = number.tokens(Span::call_site());
            quote!(__::Key::Number(#number))
        }
        Meaning::Integer(number) => quote!(__::Integer::<#ty>::key(#number)),
        Meaning::Range(Bounds { low, high }) => quote!(__::Integer::<#ty>::range(#low, #high)),
        Meaning::CatchAll => quote!(__::Key::Any),
        Meaning::SourceOnly => return None,
    })
}
