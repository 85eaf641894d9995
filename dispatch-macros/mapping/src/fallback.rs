//! What stands in for a table that has a mistake in it.
//!
//! The build fails anyway. But if the table's functions and impls were missing, each use of them would add
//! an error that only repeats ours. So they all exist here, with bodies that always compile.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use support::lifetimes::name_elided;
use support::tokens::{enclose, is_punct};

use crate::emit::{self, Scope, TableCode};
use crate::plan::TablePlan;
use crate::plan::owner::Owner;
use crate::plan::signatures::{Receiver, Signatures, function_name};

pub(crate) fn table(owner: &Owner<'_>, table: &TablePlan<'_>) -> TableCode {
    let scope = Scope { owner, table: &table.signatures, host: None };
    TableCode {
        functions: functions(owner, &table.signatures),
        items: without_bodies(emit::traits::impls(scope, table, None)),
        rows: quote!(&[]),
        rejects: None,
    }
}

/// Every function that a table can have, since the mistake may have decided between them.
///
/// ```text
/// pub const fn from_wire(_: &str) -> Self { loop {} }
/// pub const fn try_from_wire(_: &str) -> Result<Self, UnknownValue<Excerpt>> { loop {} }
/// ```
fn functions(owner: &Owner<'_>, table: &Signatures) -> TokenStream {
    let Signatures { word, output, values_type, .. } = table;
    let lifetime = table.input_lifetime.iter();
    let generics: TokenStream = quote!(#(<#lifetime>)*);
    let input: TokenStream =
        if table.is_untyped { quote!(impl ::core::marker::Sized) } else { table.input.clone() };
    let unknown: TokenStream = table.error_or(&table.unknown_value);
    let missing: TokenStream = table.error_or(&quote!(__::MissingValue));
    let owned: TokenStream = name_elided(output, &quote!('static));
    let from: TokenStream = quote!(#generics(_: #input) -> Self);
    let try_from: TokenStream = quote!(#generics(_: #input) -> __::Result<Self, #unknown>);
    let to: TokenStream = quote!((&self) -> #output);
    let try_to: TokenStream = quote!((&self) -> __::Result<#output, #missing>);
    let into: TokenStream = quote!((self) -> #owned);
    let try_into: TokenStream = quote!((self) -> __::Result<#owned, #missing>);
    let values: TokenStream = quote!((&self) -> #values_type);
    let usual = |name: String| function_name(&table.name, &name);
    // The first two may have names of the user's. Those can have only the form that the rest of the table suggests.
    let signatures: [(Ident, &TokenStream); 9] = [
        (table.from.public.name.clone(), if table.from.public.error.is_some() { &try_from } else { &from }),
        (
            table.to.public.name.clone(),
            match (table.receiver, &table.to.public.error) {
                (Receiver::Reference, None) => &to,
                (Receiver::Reference, Some(_)) => &try_to,
                (Receiver::Value, None) => &into,
                (Receiver::Value, Some(_)) => &try_into,
            },
        ),
        (usual(format!("from_{word}")), &from),
        (usual(format!("try_from_{word}")), &try_from),
        (usual(format!("to_{word}")), &to),
        (usual(format!("try_to_{word}")), &try_to),
        (usual(format!("into_{word}")), &into),
        (usual(format!("try_into_{word}")), &try_into),
        (usual(format!("{word}_values")), &values),
    ];
    let visibility: &TokenStream = &owner.visibility;
    let mut functions = TokenStream::new();
    for (position, (name, signature)) in signatures.iter().enumerate() {
        if signatures[..position].iter().all(|(earlier, _)| earlier != name) {
            functions.extend(quote! {
                /// Stands in for a table that has an error.
                #visibility const fn #name #signature { loop {} }
            });
        }
    }
    functions
}

/// The items with `{ loop {} }` as the body of each function.
fn without_bodies(items: TokenStream) -> TokenStream {
    let mut out = TokenStream::new();
    let mut is_in_signature: bool = false;
    let mut tokens = items.into_iter().peekable();
    while let Some(token) = tokens.next() {
        match &token {
            TokenTree::Group(group) if !is_in_signature => {
                enclose(group.delimiter(), without_bodies(group.stream()), group.span()).to_tokens(&mut out);
            }
            // Before `,` or `>`, braces are a constant argument.
            TokenTree::Group(group)
                if group.delimiter() == Delimiter::Brace
                    && !tokens.peek().is_some_and(|next| is_punct(next, ',') || is_punct(next, '>')) =>
            {
                out.extend(quote!({ loop {} }));
                is_in_signature = false;
            }
            TokenTree::Ident(word) if word == "fn" && matches!(tokens.peek(), Some(TokenTree::Ident(_))) => {
                is_in_signature = true;
                token.to_tokens(&mut out);
            }
            _ => token.to_tokens(&mut out),
        }
    }
    out
}
