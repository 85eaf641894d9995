//! One trait in an enum's list.

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::parse::ParseStream;
use syn::{GenericArgument, Path, PathArguments};

use support::diagnostics::error_at;
use support::names::{identifier, plain};
use support::text::text;

/// A trait that the enum implements.
#[derive(Clone)]
pub(crate) struct Listed {
    /// Without generic arguments.
    pub(crate) path: Path,
    pub(crate) arguments: Vec<GenericArgument>,
    pub(crate) written: TokenStream,
    /// The `unsafe` of `unsafe(Trait)`.
    pub(crate) vouched: Option<Ident>,
}

impl Listed {
    pub(super) fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let written: TokenStream = input.parse()?;
        let invalid = || {
            error_at(&written, format!("expected one trait, such as `Codec<u8>`, found `{}`", text(&written)))
        };
        let mut path = syn::parse2::<Path>(written.clone()).map_err(|_| invalid())?;
        let last = path.segments.last_mut().ok_or_else(invalid)?;
        if identifier(&plain(&last.ident), last.ident.span()).is_none() {
            return Err(invalid());
        }
        let arguments: Vec<GenericArgument> = match std::mem::take(&mut last.arguments) {
            PathArguments::AngleBracketed(list) => list.args.into_iter().collect(),
            _ => Vec::new(),
        };
        if path.segments.iter().any(|segment| !segment.arguments.is_none() || segment.ident == "Self") {
            return Err(invalid());
        }
        for argument in &arguments {
            if !matches!(
                argument,
                GenericArgument::Lifetime(_) | GenericArgument::Type(_) | GenericArgument::Const(_)
            ) {
                return Err(error_at(
                    argument,
                    "associated types come from the handlers; remove this".to_owned(),
                ));
            }
        }
        Ok(Self { path, arguments, written, vouched: None })
    }

    /// The trait that an enum is written on, which it lists without saying so.
    pub(crate) fn implied(name: &Ident) -> Self {
        Self {
            path: name.clone().into(),
            arguments: Vec::new(),
            written: name.to_token_stream(),
            vouched: None,
        }
    }

    /// The trait's name as the enum knows it.
    pub(crate) fn name(&self) -> String {
        self.path.segments.last().map(|last| plain(&last.ident)).unwrap_or_default()
    }
}
