//! A pattern that has the name of the table's type: `Code(200)` in a table of `Code`.
//!
//! It is that struct, or a variant `Code::Code`, and a macro cannot tell which. One spelling means
//! both: inside an impl for the type that says `type Code = Self`, the compiler takes
//! `Self::Code { 0: 200 }` for the variant if there is one. So such a table's code runs in such an impl.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use syn::{Index, Pat};

use super::writer::Writer;
use support::spans::generated;
use support::tokens::enclose;

/// Stands for that impl's `Self` until the enum's own has been spelt out.
const HOST: &str = "__Host";

impl Writer<'_> {
    /// Where a trait cannot serve, in a `const fn`, beside generics or for `"{self}"`, the name is a variant's.
    pub(super) fn find_namesake(&self) -> Option<Ident> {
        let is_generic = !self.mapping.input.generics.params.is_empty() || self.input_lifetime().is_some();
        let mut written = self.declared.mentions.iter().filter_map(|mention| mention.to.as_ref());
        let formats_self = written.any(|expr| expr.to_string().contains("{self"));
        if is_generic || formats_self || self.options.constant.is_some() || !self.declared.has_way_in() {
            return None;
        }
        let mut namesake: Option<Ident> = None;
        for external in self.table.claims().iter().filter_map(|claim| claim.pattern.external()) {
            let Some(head) = external.bare_head() else { continue };
            if !external.has_fields() || self.declared.type_name != Some(head.to_string()) {
                continue;
            }
            // The fields after `..` have no number.
            if matches!(&external.syntax, Pat::TupleStruct(tuple) if tuple.elems.iter().rev().skip(1).any(|field| matches!(field, Pat::Rest(_))))
            {
                return None;
            }
            namesake = Some(head.clone());
        }
        namesake
    }

    pub(super) fn is_namesake(&self, head: &Ident) -> bool {
        self.namesake.as_ref() == Some(head)
    }

    pub(super) fn namesake_path(&self, head: &Ident) -> TokenStream {
        let host = generated(&Ident::new(HOST, head.span()));
        quote!(#host::#head)
    }

    /// `Code(a, ..)` as `Code { 0: a, .. }`. `None` stands for `..`.
    pub(super) fn namesake_tuple(&self, head: &Ident, fields: Vec<Option<TokenStream>>) -> TokenStream {
        let numbered = fields.into_iter().enumerate().map(|(position, field)| {
            let position = Index::from(position);
            field.map_or(quote!(..), |field| quote!(#position: #field))
        });
        let path = self.namesake_path(head);
        quote!(#path { #(#numbered),* })
    }

    /// The body of a function with one `parameter`, which is `value: T` or `self: T`.
    pub(super) fn hosted(
        &self,
        parameter: &TokenStream,
        output: &TokenStream,
        predicate: Option<&TokenStream>,
        body: TokenStream,
    ) -> TokenStream {
        let Some(namesake) = &self.namesake else { return body };
        let (ty, namesake, argument) = (&self.ty, generated(namesake), parameter.clone().into_iter().next());
        let predicate = predicate.into_iter();
        let signature = self.moved_in(quote!(fn run<'__value>(#parameter) -> #output #(where #predicate)*));
        let body = self.moved_in(body);
        quote! {
            trait __Host {
                type #namesake;
                #signature;
            }
            impl __Host for #ty {
                type #namesake = Self;
                #[inline]
                #signature { #body }
            }
            <#ty as __Host>::run(#argument)
        }
    }

    fn moved_in(&self, tokens: TokenStream) -> TokenStream {
        renamed(self.outside_impl(&tokens))
    }
}

fn renamed(tokens: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let starts_path = |at: usize| matches!(tokens.get(at + 1..at + 3), Some([TokenTree::Punct(a), TokenTree::Punct(b)]) if a.as_char() == ':' && b.as_char() == ':');
    let rename = |(at, token): (usize, &TokenTree)| match token {
        TokenTree::Ident(name) if name == HOST => Ident::new("Self", name.span()).into(),
        TokenTree::Ident(name) if name == "self" && !starts_path(at) => {
            Ident::new("__self", name.span()).into()
        }
        TokenTree::Group(group) => enclose(group.delimiter(), renamed(group.stream()), group.span()),
        _ => token.clone(),
    };
    tokens.iter().enumerate().map(rename).collect()
}
