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
use crate::support::tokens::{allows, generated};

pub(super) fn expand(dispatch: &Dispatch) -> TokenStream {
    let mut code = TokenStream::new();
    for implemented in &dispatch.traits {
        let (imports, aliases) = (&implemented.imports, &implemented.binding.aliases);
        let own = [
            wrapper::trait_impl(dispatch, implemented),
            kind::methods(dispatch, implemented),
            set::methods(dispatch, implemented),
        ];
        let own = quote!(#aliases #(#own)*);
        code.extend(if imports.is_empty() {
            own
        } else {
            quote!(#[allow(unused_imports, clippy::wildcard_imports)] const _: () = { #imports #own };)
        });
    }
    code.extend(kind::from_wrapper(dispatch));
    let allows = allows(&dispatch.wrapper.attributes);
    quote!(#allows #[allow(deprecated)] const _: () = { #code };)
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
