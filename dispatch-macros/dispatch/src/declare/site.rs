//! One use of the attribute.

use proc_macro2::TokenStream;
use quote::quote;

use crate::parse::arguments::Arguments;
use crate::parse::attributes::Cfg;
use support::diagnostics::Errors;

pub(super) struct Site {
    written: TokenStream,
    pub(super) arguments: Arguments,
    pub(super) cfg: Cfg,
    pub(super) errors: Errors,
}

impl Site {
    pub(super) fn new(written: TokenStream) -> Self {
        let mut errors = Errors::default();
        let arguments = Arguments::parse(written.clone(), &mut errors);
        Self { written, arguments, cfg: Cfg::default(), errors }
    }

    /// The attribute itself, for another pass.
    pub(super) fn attribute(&self) -> TokenStream {
        let (root, written) = (self.arguments.root(), &self.written);
        quote!(#[#root::dispatch_enum(#written)])
    }
}
