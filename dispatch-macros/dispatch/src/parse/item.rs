//! An item of which only the attributes have been read.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Meta};

use crate::syntax::attributes::is_macro;

/// An item's attributes, and the rest of it as written.
pub(crate) struct Annotated {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) rest: TokenStream,
}

impl Parse for Annotated {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        Ok(Self { attributes: input.call(Attribute::parse_outer)?, rest: input.parse()? })
    }
}

impl ToTokens for Annotated {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { attributes, rest } = self;
        tokens.extend(quote!(#(#attributes)* #rest));
    }
}

impl Annotated {
    /// The word that says what sort of item this is.
    pub(crate) fn keyword(&self) -> Option<Ident> {
        self.find_word(|word| ["trait", "enum", "struct", "union", "fn", "impl", "mod"].contains(&word))
    }

    /// Whether mockall wrote this item.
    pub(crate) fn is_mock(&self) -> bool {
        self.find_word(|word| word.contains("Mock") || word.contains("_expectations")).is_some()
    }

    fn find_word(&self, wanted: fn(&str) -> bool) -> Option<Ident> {
        for token in self.rest.clone() {
            match token {
                TokenTree::Ident(word) if wanted(&word.to_string()) => return Some(word),
                _ => {}
            }
        }
        None
    }

    /// Several `#[dispatch_enum(..)]` on one item count as one. Takes the later ones off, and gives their
    /// options after those of the `first`.
    pub(crate) fn take_options(&mut self, first: TokenStream) -> TokenStream {
        let mut options = first;
        for attribute in std::mem::take(&mut self.attributes) {
            if !is_macro(&attribute, "dispatch_enum") {
                self.attributes.push(attribute);
                continue;
            }
            let last = options.clone().into_iter().last();
            if last.is_some_and(|last| last.to_string() != ",") {
                options.extend(quote!(,));
            }
            match attribute.meta {
                Meta::Path(_) => {}
                Meta::List(list) => options.extend(list.tokens),
                malformed => options.extend(quote!(#malformed)),
            }
        }
        options
    }
}
