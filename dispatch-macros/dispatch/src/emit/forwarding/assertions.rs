//! Code that only has the compiler confirm what the macro cannot see.

use proc_macro2::TokenStream;
use quote::quote;

use crate::plan::code::ImplHeader;
use crate::plan::forwarding::assertions::{Agreement, ConstantTypes};

/// ```text
/// const _: () = { same_type::<<Square as Shape>::Unit, <Circle as Shape>::Unit>(); };
/// ```
pub(super) fn agreements(agreements: &[Agreement], root: &TokenStream) -> TokenStream {
    let mut checks = TokenStream::new();
    for Agreement { own, shared } in agreements {
        checks.extend(quote!(#root::__private::same_type::<#own, #shared>();));
    }
    if checks.is_empty() { checks } else { quote!(const _: () = { #checks };) }
}

/// ```text
/// const _: () = { fn __handler_types() { let _: Flat = Flat::new(30); } };
/// ```
pub(super) fn constant_types(plan: &ConstantTypes) -> TokenStream {
    let mut checks = TokenStream::new();
    for (ty, value) in &plan.constants {
        checks.extend(quote!(let _: #ty = #value;));
    }
    let allows = &plan.allows;
    let ImplHeader { parameters, where_clause, .. } = &plan.header;
    quote!(#allows const _: () = { fn __handler_types #parameters() #where_clause { #checks } };)
}
