//! `newtype(Name)`, and the way from the enum to the type that a table's impls are for, and back.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use support::names::plain;
use support::spans::{allows_of_all, generated};

use super::conversions::conversion;
use crate::emit::Scope;
use crate::emit::functions::unknown_value;
use crate::parse::newtype::Newtype;
use crate::plan::TablePlan;
use crate::plan::conversions::Header;
use crate::plan::owner::Owner;
use crate::plan::signatures::Function;
use crate::plan::traits::Target;

/// `pub struct Paddle(pub Status);`, which stands beside the enum.
pub(crate) fn definition(owner: &Owner<'_>, table: &TablePlan<'_>) -> Option<TokenStream> {
    let Newtype { name, derives, attributes } = table.traits.newtype?;
    let Owner { syntax, visibility, ty, where_clause, .. } = owner;
    let has_doc: bool = attributes.iter().any(|attribute| attribute.path().is_ident("doc"));
    let doc = format!(" `{}`, spelt as in its table `{}`.", plain(&syntax.ident), table.signatures.word);
    let doc: Option<TokenStream> = (!has_doc).then(|| quote!(#[doc = #doc]));
    let derives: Option<TokenStream> = (!derives.is_empty()).then(|| quote!(#[derive(#(#derives),*)]));
    let allows: TokenStream = allows_of_all(&[&syntax.attrs]);
    let generics: TokenStream = generated(&syntax.generics);
    Some(
        quote!(#doc #allows #derives #(#attributes)* #visibility struct #name #generics(pub #ty) #where_clause;),
    )
}

/// `From<Status> for Paddle` and `From<Paddle> for Status`.
pub(super) fn conversions(owner: &Owner<'_>, target: &Target) -> Option<TokenStream> {
    target.wrapper.as_ref()?;
    let wrap =
        conversion(owner, &Header::new(owner.ty.clone(), target.ty.clone(), None), &quote!(Self(value)));
    let unwrap = conversion(owner, &Header::new(target.ty.clone(), owner.ty.clone(), None), &quote!(value.0));
    Some(quote!(#wrap #unwrap))
}

/// The result of a `call` of `function`, with the target in place of the enum.
///
/// `Paddle(call)` or `Result::map(call, Paddle)`
pub(crate) fn wrapped_result(target: &Target, function: &Function, call: &TokenStream) -> TokenStream {
    match (&target.wrapper, &function.error) {
        (None, _) => call.clone(),
        (Some(wrapper), None) => quote!(#wrapper(#call)),
        (Some(wrapper), Some(_)) => quote!(__::Result::map(#call, #wrapper)),
    }
}

/// Reads `value` as the target. It gives a `Result` with our own error, even if nothing can fail.
pub(super) fn read(scope: Scope<'_>, target: &Target) -> TokenStream {
    let owner: &TokenStream = &scope.owner.qualifier;
    let function: &Function = scope.table.from.innermost();
    let name: &Ident = &function.name;
    let result: TokenStream = wrapped_result(target, function, &quote!(#owner::#name(value)));
    let our_error: &TokenStream = &scope.table.unknown_value;
    if function.error.is_none() {
        return quote!(__::Result::<_, #our_error>::Ok(#result));
    }
    if scope.table.users_error.is_some() && scope.table.from.private.is_none() {
        let unknown: TokenStream = unknown_value(scope.table);
        return quote!(__::Result::or_else(#result, |_| #unknown));
    }
    result
}

/// The enum in an owned target: `value.0`
pub(crate) fn inner(target: &Target, value: &TokenStream) -> TokenStream {
    if target.wrapper.is_some() { quote!(#value.0) } else { value.clone() }
}

/// A reference to the enum, from one to the target: `&value.0`
pub(crate) fn borrowed(target: &Target, value: &TokenStream) -> TokenStream {
    if target.wrapper.is_some() { quote!(&#value.0) } else { value.clone() }
}
