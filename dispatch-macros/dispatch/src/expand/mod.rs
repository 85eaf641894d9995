//! The second stage's code: the wrapper's impls, and the methods of the kind and the set.

mod assertions;
mod call;
mod inherent;
mod kind;
mod returns;
pub(super) mod route;
mod set;
mod unannotated;
mod wrapper;

use proc_macro2::TokenStream;
use quote::quote;
use syn::Attribute;

use super::model::{Dispatch, Item};
use super::parse::helper::given;
use support::spans::{allows_of_all, scoped};

pub(super) fn expand(dispatch: &Dispatch) -> TokenStream {
    let (mut code, allows) = (TokenStream::new(), allows(dispatch));
    for implemented in &dispatch.traits {
        let own = [
            assertions::same_types(dispatch, implemented).unwrap_or_default(),
            wrapper::trait_impl(dispatch, implemented),
            kind::methods(dispatch, implemented),
            set::methods(dispatch, implemented),
        ];
        let is_deprecated = !implemented.is_standard && implemented.items.iter().any(Item::is_deprecated);
        let (deprecated, prelude) =
            (is_deprecated.then(|| quote!(#[allow(deprecated)])), &implemented.prelude);
        code.extend(if prelude.is_empty() {
            scoped(&quote!(#allows #deprecated), quote!(#(#own)*))
        } else {
            quote!(#allows #deprecated const _: () = { #prelude #(#own)* };)
        });
    }
    code.extend(scoped(&allows, kind::from_wrapper(dispatch)));
    code.extend(assertions::constant_types(dispatch));
    code.extend(unannotated::report(dispatch));
    code
}

/// The lint attributes for code that names the enum, its kind and its set.
fn allows(Dispatch { arguments, wrapper, .. }: &Dispatch) -> TokenStream {
    let mut lists: Vec<&[Attribute]> = wrapper.attribute_lists();
    lists.extend(arguments.kind.iter().chain(&arguments.set).map(|own| own.attributes.as_slice()));
    lists.extend(wrapper.variants.iter().flat_map(|own| [&own.helper.kind, &own.helper.set].map(given)));
    allows_of_all(&lists, false)
}
