//! Code that only has the compiler confirm what the macro cannot see.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::plan::code::ImplHeader;
use crate::plan::forwarding::assertions::{Agreement, ConstantTypes};
use crate::plan::forwarding::defaults::{Condition, DefaultWarning};
use crate::spelling::Comparison;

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

/// A macro can warn only by using something deprecated. Here the compiler picks the constant that is.
///
/// ```text
/// const _: () = {
///     struct Warning<const SHOWS: bool>;
///     impl Warning<true> { #[deprecated(note = "..")] const PROBABLE_MISTAKE: () = (); }
///     impl Warning<false> { const PROBABLE_MISTAKE: () = (); }
///     Warning::<{ <u8 as Limit>::MAX != 0 }>::PROBABLE_MISTAKE
/// };
/// ```
pub(super) fn default_warning(plan: &DefaultWarning, root: &TokenStream) -> TokenStream {
    let mut conditions: Vec<TokenStream> = Vec::new();
    match &plan.condition {
        Condition::Always => conditions.push(quote!(true)),
        Condition::Differs { comparison, default, of_handlers } => {
            for own in of_handlers {
                conditions.push(match comparison {
                    Comparison::Primitive => quote!(#own != #default),
                    Comparison::Text => quote!(!#root::__private::same_text(#own, #default)),
                });
            }
        }
    }
    let DefaultWarning { allows, message, span, .. } = plan;
    let name = Ident::new("PROBABLE_MISTAKE", *span);
    quote! {
        #allows
        const _: () = {
            struct __Warning<const SHOWS: ::core::primitive::bool>;
            impl __Warning<true> {
                #[deprecated(note = #message)]
                const PROBABLE_MISTAKE: () = ();
            }
            impl __Warning<false> {
                const PROBABLE_MISTAKE: () = ();
            }
            __Warning::<{ #(#conditions)||* }>::#name
        };
    }
}
