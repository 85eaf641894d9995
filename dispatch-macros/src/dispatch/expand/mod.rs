//! The second stage's code: the wrapper's impls, and the methods of the kind and the set.

mod call;
mod inherent;
mod kind;
mod returns;
mod set;
mod wrapper;

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{GenericParam, Generics};

use super::model::Dispatch;
use super::parse::attributes::named;
use crate::support::spans::{generated, scoped};

pub(super) fn expand(dispatch: &Dispatch) -> TokenStream {
    let (mut code, wrapper_allows) = (TokenStream::new(), dispatch.wrapper.allows());
    for implemented in &dispatch.traits {
        let (imports, aliases) = (&implemented.imports, &implemented.binding.aliases);
        let own = [
            wrapper::trait_impl(dispatch, implemented),
            kind::methods(dispatch, implemented),
            set::methods(dispatch, implemented),
        ];
        let mut allows = wrapper_allows.clone();
        allows.extend(
            (!imports.is_empty()).then(|| quote!(#[allow(unused_imports, clippy::wildcard_imports)])),
        );
        allows.extend((!aliases.is_empty()).then(|| quote!(#[allow(type_alias_bounds)])));
        let is_deprecated =
            implemented.items.iter().any(|item| !named(&item.attributes, &["deprecated"]).is_empty());
        allows.extend(is_deprecated.then(|| quote!(#[allow(deprecated)])));
        code.extend(scoped(&allows, quote!(#imports #aliases #(#own)*)));
    }
    code.extend(scoped(&wrapper_allows, kind::from_wrapper(dispatch)));
    code
}

/// `<..>` with these parameters, lifetimes first and without defaults.
fn parameter_list(parameters: Vec<&GenericParam>) -> TokenStream {
    let generics = Generics { params: parameters.into_iter().cloned().collect(), ..Generics::default() };
    generated(&generics.split_for_impl().0)
}

/// A function's body, without a second pair of braces if it is a block already.
fn unblock(body: &TokenStream) -> TokenStream {
    let mut tokens = body.clone().into_iter();
    match (tokens.next(), tokens.next()) {
        (Some(TokenTree::Group(block)), None) => block.stream(),
        _ => body.clone(),
    }
}

fn predicates_of(generics: &Generics) -> Vec<TokenStream> {
    generics
        .where_clause
        .iter()
        .flat_map(|clause| &clause.predicates)
        .map(ToTokens::to_token_stream)
        .collect()
}

fn where_clause(predicates: &[TokenStream]) -> Option<TokenStream> {
    (!predicates.is_empty()).then(|| quote!(where #(#predicates),*))
}
