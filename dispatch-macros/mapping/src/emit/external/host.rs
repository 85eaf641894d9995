//! The `impl` in which a function's body runs if a pattern has the name of the table's type: see
//! [`Host`](crate::plan::external::Host).

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use support::spans::generated;
use support::tokens::{enclose, is_punct, replace_self};
use syn::Index;

use crate::emit::Scope;

/// Stands for that impl's `Self` until the enum's own has been spelt out.
const HOST: &str = "__Host";

/// A function of the enum that has one parameter.
pub(crate) struct HostedFunction<'p> {
    /// `value: T` or `self: T`.
    pub(crate) parameter: TokenStream,
    pub(crate) output: TokenStream,
    pub(crate) predicate: Option<&'p TokenStream>,
    pub(crate) body: TokenStream,
}

/// The function's body as it is, or if the table has a host:
///
/// ```text
/// trait __Host { type Code; fn run(value: Code) -> Status; }
/// impl __Host for Code {
///     type Code = Self;
///     fn run(value: Code) -> Status { match value { Self::Code { 0: 200 } => Status::Fine } }
/// }
/// <Code as __Host>::run(value)
/// ```
pub(crate) fn hosted(scope: Scope<'_>, function: HostedFunction<'_>) -> TokenStream {
    let HostedFunction { parameter, output, predicate, body } = function;
    let Some(host) = scope.host else { return body };
    let moved_in = |tokens: TokenStream| renamed(replace_self(tokens, &scope.owner.syntax.ident));
    let predicate = predicate.into_iter();
    let signature: TokenStream =
        moved_in(quote!(fn run<'__value>(#parameter) -> #output #(where #predicate)*));
    let body: TokenStream = moved_in(body);
    let ty: &TokenStream = &scope.table.ty;
    let name: TokenStream = generated(&host.shared_name);
    let argument: Option<TokenTree> = parameter.into_iter().next();
    quote! {
        trait __Host {
            type #name;
            #signature;
        }
        impl __Host for #ty {
            type #name = Self;
            #[inline]
            #signature { #body }
        }
        <#ty as __Host>::run(#argument)
    }
}

/// `Self::Code`, once it is inside the host.
pub(super) fn path(name: &Ident) -> TokenStream {
    let host: TokenStream = generated(&Ident::new(HOST, name.span()));
    quote!(#host::#name)
}

/// `Code(a, ..)` as `Self::Code { 0: a, .. }`. `None` stands for `..`.
pub(super) fn tuple(name: &Ident, fields: &[Option<TokenStream>]) -> TokenStream {
    let mut numbered: Vec<TokenStream> = Vec::new();
    for (position, field) in fields.iter().enumerate() {
        let position = Index::from(position);
        numbered.push(field.as_ref().map_or(quote!(..), |field| quote!(#position: #field)));
    }
    let path: TokenStream = path(name);
    quote!(#path { #(#numbered),* })
}

/// Makes the host `Self`, and gives the enum's `self` another name.
fn renamed(tokens: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let mut out = TokenStream::new();
    for (at, token) in tokens.iter().enumerate() {
        let starts_path: bool =
            matches!(&tokens[at + 1..], [a, b, ..] if is_punct(a, ':') && is_punct(b, ':'));
        let replacement: TokenTree = match token {
            TokenTree::Ident(name) if name == HOST => Ident::new("Self", name.span()).into(),
            TokenTree::Ident(name) if name == "self" && !starts_path => {
                Ident::new("__self", name.span()).into()
            }
            TokenTree::Group(group) => enclose(group.delimiter(), renamed(group.stream()), group.span()),
            _ => token.clone(),
        };
        replacement.to_tokens(&mut out);
    }
    out
}
