//! The procedural macros behind `dispatch-core`, which re-exports and documents them.
#![forbid(unsafe_code)]

mod mapping;
mod support;

use proc_macro::TokenStream;

#[proc_macro_derive(EnumMapping, attributes(mapping))]
pub fn derive_enum_mapping(input: TokenStream) -> TokenStream {
    mapping::derive(input.into()).into()
}
