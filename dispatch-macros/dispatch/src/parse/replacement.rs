//! One entry of `with(..)`.

use proc_macro2::{Ident, TokenStream};
use syn::parse::ParseStream;
use syn::{Expr, Token, Type};

use super::listed::Listed;
use support::diagnostics::error_at;
use support::names::plain;

/// `item = value` or `Trait::item = value`.
pub(crate) struct Replacement {
    pub(crate) trait_name: Option<Ident>,
    pub(crate) item: Ident,
    /// A function's path, a constant or a type.
    pub(crate) value: TokenStream,
}

impl Replacement {
    pub(super) fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let written = input.cursor().token_stream();
        match Self::read(input) {
            Ok(replacement) if is_value(&replacement.value) => Ok(replacement),
            _ => Err(error_at(&written, "expected `method = path::to::function`".to_owned())),
        }
    }

    fn read(input: ParseStream<'_>) -> syn::Result<Self> {
        let mut trait_name: Option<Ident> = None;
        if input.peek2(Token![::]) {
            trait_name = Some(input.parse()?);
            input.parse::<Token![::]>()?;
        }
        let item: Ident = input.parse()?;
        input.parse::<Token![=]>()?;
        Ok(Self { trait_name, item, value: input.parse()? })
    }

    /// Whether it stands for this item of this trait.
    pub(crate) fn names(&self, listed: &Listed, item: &Ident) -> bool {
        plain(&self.item) == plain(item)
            && self.trait_name.as_ref().is_none_or(|name| plain(name) == listed.name())
    }
}

/// Whether the tokens are an expression or a type.
pub(super) fn is_value(tokens: &TokenStream) -> bool {
    syn::parse2::<Expr>(tokens.clone()).is_ok() || syn::parse2::<Type>(tokens.clone()).is_ok()
}
