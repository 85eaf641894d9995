//! The patterns and values of an external type.
//!
//! Each path starts with a generated token. The compiler then says nothing of a deprecated variant,
//! which a table must cover like any other, and no `allow` is needed that a `forbid` would refuse.

pub(super) mod host;
pub(super) mod matching;
mod patterns;
pub(super) mod values;

use proc_macro2::TokenStream;
use quote::quote;

use crate::plan::external::Alias;

/// `type __Insurer = Insurer;`
pub(super) fn alias(Alias { name, ty }: &Alias) -> TokenStream {
    quote!(type #name = #ty;)
}
