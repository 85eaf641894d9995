//! The second stage: an enum that has come through the relay.

use proc_macro2::TokenStream;
use quote::quote;

use crate::{check, emit, fallback, model, plan, relay};
use support::diagnostics::Errors;

/// Writes the wrapper's impls, and the methods of its kind and its set.
pub fn forward(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let arrival = match relay::receive(input, &mut errors) {
        Ok(arrival) => arrival,
        Err(error) => return error.into_compile_error(),
    };
    let dispatch = model::build(arrival);
    check::dispatch::check(&dispatch, &mut errors);
    let code = emit::forwarding(&plan::forwarding(&dispatch));
    let unannotated = fallback::unannotated_traits(&dispatch);
    quote!(#errors #code #unannotated)
}
