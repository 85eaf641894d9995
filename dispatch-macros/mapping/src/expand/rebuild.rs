//! A pattern as the expression that it matches.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::punctuated::Punctuated;
use syn::{Pat, PatReference, PatSlice, Token};

use crate::parse::external::is_binding;

#[derive(Clone, Copy)]
pub(super) struct Builder<'b> {
    /// The path of `dispatch-core`, unless the expression must be constant and so can call no trait.
    pub(super) root: Option<&'b TokenStream>,
    /// What stands in place of a binding.
    pub(super) bound: &'b dyn Fn(&Ident) -> TokenStream,
}

impl Builder<'_> {
    /// What the pattern leaves out with `..` is left out here too.
    pub(super) fn value(&self, pattern: &Pat) -> TokenStream {
        match pattern {
            Pat::Ident(name) if is_binding(name) => (self.bound)(&name.ident),
            Pat::Paren(inner) => self.value(&inner.pat),
            Pat::Reference(PatReference { mutability, pat, .. }) => {
                let inner = self.constant().value(pat);
                quote!(&#mutability #inner)
            }
            Pat::Tuple(tuple) => {
                let values = self.values(&tuple.elems);
                quote_spanned!(tuple.paren_token.span=> (#(#values,)*))
            }
            Pat::Slice(slice) => self.elements(slice),
            Pat::TupleStruct(tuple) => {
                let (path, values) = (&tuple.path, self.values(&tuple.elems));
                quote_spanned!(tuple.paren_token.span=> #path(#(#values),*))
            }
            Pat::Struct(record) => {
                let (path, members) = (&record.path, record.fields.iter().map(|field| &field.member));
                let values = record.fields.iter().map(|field| self.value(&field.pat));
                quote_spanned!(record.brace_token.span=> #path { #(#members: #values),* })
            }
            _ => pattern.to_token_stream(),
        }
    }

    pub(super) fn values(&self, patterns: &Punctuated<Pat, Token![,]>) -> Vec<TokenStream> {
        let present = patterns.iter().filter(|pattern| !matches!(pattern, Pat::Rest(_)));
        present.map(|pattern| self.value(pattern)).collect()
    }

    /// `[1, 2]` matches an array and a reference to a slice alike, so the compiler picks the one to make.
    fn elements(&self, slice: &PatSlice) -> TokenStream {
        let values = self.constant().values(&slice.elems);
        let array = quote_spanned!(slice.bracket_token.span=> [#(#values),*]);
        let is_fixed = |element: &Pat| match element {
            Pat::Ident(name) => !is_binding(name),
            _ => matches!(element, Pat::Lit(_) | Pat::Path(_)),
        };
        match self.root {
            Some(root) if slice.elems.iter().all(is_fixed) => {
                quote!(#root::__private::Elements::pick(#array, const { &#array }))
            }
            _ => array,
        }
    }

    fn constant(&self) -> Self {
        Self { root: None, ..*self }
    }
}
