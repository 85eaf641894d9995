//! `#[dispatch_enum]`, in two stages.
//!
//! The attribute sees one item, a trait, an enum or an `impl` block, and `declare` writes what that item alone
//! decides. An enum then passes through the hidden macro of each trait that it lists, and arrives
//! at [`forward`] with their signatures: see `relay`.
#![forbid(unsafe_code)]

mod check;
mod declare;
mod expand;
mod generics;
mod model;
mod parse;
mod relay;
mod rewrite;
mod spelling;
mod standard;

use proc_macro2::TokenStream;
use quote::quote;

use support::diagnostics::Errors;

pub use self::declare::attribute;

pub fn forward(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let arrival = relay::receive(input, &mut errors);
    let code = errors.keep(arrival).map(|arrival| {
        let dispatch = model::build(arrival);
        check::check(&dispatch, &mut errors);
        expand::expand(&dispatch)
    });
    quote!(#errors #code)
}
