//! The procedural macros behind `dispatch-core`, which re-exports and documents them.
//!
//! This crate is only the compiler's way in. The work is done by the library crates in the folders
//! `mapping` and `dispatch`, which tests can call and Cargo builds side by side.
#![forbid(unsafe_code)]

use proc_macro::TokenStream;

/// Use it through `dispatch-core`, which the generated code needs.
#[proc_macro_derive(EnumMapping, attributes(mapping))]
pub fn derive_enum_mapping(input: TokenStream) -> TokenStream {
    mapping::derive(input.into()).into()
}

/// Use it through `dispatch-core`, which the generated code needs.
#[proc_macro_attribute]
pub fn dispatch_enum(arguments: TokenStream, item: TokenStream) -> TokenStream {
    dispatch::attribute(arguments.into(), item.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn forward(input: TokenStream) -> TokenStream {
    dispatch::forward(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn each(input: TokenStream) -> TokenStream {
    dispatch::each(input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn in_variant(input: TokenStream) -> TokenStream {
    dispatch::in_variant(input.into()).into()
}

/// Lets `#[serde(..)]` stand on an enum with `payload(..)` that has none of serde's derives.
#[doc(hidden)]
#[proc_macro_derive(SerdeAttributes, attributes(serde))]
pub fn serde_attributes(_: TokenStream) -> TokenStream {
    TokenStream::new()
}
