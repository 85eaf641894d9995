//! The second stage's code, and a route's.

mod assertions;
mod calls;
mod functions;
mod impls;
mod results;

use proc_macro2::TokenStream;
use quote::quote;

pub(crate) use self::impls::inherent_impl;
use crate::plan::forwarding::{Forwarding, TraitCode};
use support::spans::scoped;

pub(crate) fn forwarding(plan: &Forwarding) -> TokenStream {
    let mut code = TokenStream::new();
    for of_trait in &plan.traits {
        code.extend(trait_code(of_trait, &plan.root));
    }
    code.extend(plan.kind_access.as_ref().map(impls::kind_access));
    code.extend(plan.constant_types.as_ref().map(assertions::constant_types));
    code
}

/// ```text
/// const _: () = {
///     use std::fmt::*;
///     impl Shape for AnyShape { .. }
///     impl Kind { .. }
///     impl Shapes { .. }
/// };
/// ```
fn trait_code(plan: &TraitCode, root: &TokenStream) -> TokenStream {
    let mut items = assertions::agreements(&plan.agreements, root);
    for warning in &plan.default_warnings {
        items.extend(assertions::default_warning(warning, root));
    }
    items.extend(plan.trait_impl.as_ref().map(impls::trait_impl));
    items.extend(plan.kind_methods.as_ref().map(inherent_impl));
    items.extend(plan.set_methods.as_ref().map(inherent_impl));
    let TraitCode { allows, prelude, .. } = plan;
    if prelude.is_empty() {
        scoped(allows, items)
    } else {
        quote!(#allows const _: () = { #prelude #items };)
    }
}
