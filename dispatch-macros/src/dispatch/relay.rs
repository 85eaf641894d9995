//! How a trait's signatures reach an enum, with no state between macro calls.
//!
//! Each trait defines a `macro_rules!` under its own name. It takes the path of the next macro and
//! calls that with its description appended. The enum starts the chain
//! `A! { {B} {forward} {arguments} {enum} }`, which ends as
//! `forward! { {arguments} {enum} {description of A} {description of B} }`.

use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro2::{Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{ItemTrait, Visibility};

use super::parse::arguments::Arguments;
use super::parse::attributes::{Cfg, named};
use super::parse::traits::Trait;
use super::parse::wrapper::Wrapper;
use super::rewrite::rewrite;
use crate::support::diagnostics::Errors;
use crate::support::names::plain;
use crate::support::spans::{generated, generated_visibility, map_spans, respan};

/// The hidden macro's own name. Exported macros share the crate root, so it holds a hash of the
/// place, which tells two traits of one name apart even when one `macro_rules!` wrote both.
pub(super) fn macro_name(name: &Ident) -> Ident {
    let mut hasher = DefaultHasher::new();
    format!("{:?} {:?}", Span::call_site(), name.span()).hash(&mut hasher);
    Ident::new(&format!("__dispatch_{}_{:012x}", plain(name), hasher.finish() >> 16), Span::call_site())
}

/// The trait as the enum will read it: its imports, its signatures with names that resolve anywhere,
/// and the name of the foreign trait that it describes.
pub(super) fn describe(described: Trait, allows: &TokenStream, arguments: &Arguments) -> TokenStream {
    let Trait { mut header, mut items } = described;
    let mut qualify = rewrite(|name| {
        let (first, rest) = name.split()?;
        let (_, path) = arguments.imports.names.iter().find(|(imported, _)| imported == first)?;
        let path = respan(path, first.span());
        Some(quote!(#path #rest))
    });
    qualify.visit_item_trait_mut(&mut header);
    items.iter_mut().for_each(|item| item.declaration.visit(&mut qualify));
    let ItemTrait { unsafety, ident, generics, colon_token, supertraits, .. } = header;
    let (where_clause, imports) = (&generics.where_clause, &arguments.imports.unnamed);
    let remote = arguments.remote.as_ref().and_then(|path| path.segments.last()).map(|last| &last.ident);
    let description = quote! {
        { #(use #imports;)* }
        { #unsafety trait #ident #generics #colon_token #supertraits #where_clause { #(#allows #items)* } }
        { #remote }
    };
    with_dollar_crate(map_spans(description, &|span| span))
}

/// Writes `$crate::` for each `crate::`.
fn with_dollar_crate(tokens: TokenStream) -> TokenStream {
    let (mut tokens, mut out) = (tokens.into_iter().peekable(), TokenStream::new());
    while let Some(mut token) = tokens.next() {
        let span = token.span();
        match (&token, tokens.peek()) {
            (TokenTree::Group(group), _) => {
                token = Group::new(group.delimiter(), with_dollar_crate(group.stream())).into()
            }
            (TokenTree::Ident(word), Some(TokenTree::Punct(next)))
                if word == "crate" && next.as_char() == ':' =>
            {
                out.extend(respan(&Punct::new('$', Spacing::Alone), span));
            }
            _ => {}
        }
        token.set_span(span);
        token.to_tokens(&mut out);
    }
    out
}

/// The hidden macro, and the import that gives it the trait's name.
pub(super) fn define(header: &ItemTrait, macro_name: &Ident, description: &TokenStream) -> TokenStream {
    let export = matches!(header.vis, Visibility::Public(_))
        .then(|| quote!(#[macro_export] #[allow(non_local_definitions)]));
    let (visibility, name) = (generated_visibility(&header.vis), generated(&header.ident));
    quote! {
        #[doc(hidden)]
        #export
        macro_rules! #macro_name {
            ({ $($next:tt)* } $($state:tt)*) => { $($next)*! { $($state)* { #description } } };
        }
        #[doc(hidden)]
        #visibility use #macro_name as #name;
    }
}

/// Sends the enum through the macros at `stops`, one for each trait in `arguments`.
pub(super) fn start(mut stops: Vec<TokenStream>, arguments: &Arguments, wrapper: &Wrapper) -> TokenStream {
    let root = arguments.root();
    stops.push(quote!(#root::__private::forward));
    let (first, rest) = (&stops[0], &stops[1..]);
    let Wrapper { visibility, name, generics, malformed, .. } = wrapper;
    let where_clause = &generics.where_clause;
    let (allows, arguments) = (wrapper.allows(), arguments.relayed());
    let variants = wrapper.variants.iter().map(|variant| {
        let (options, name, field) =
            (named(&variant.attributes, &["dispatch"]), &variant.name, &variant.field);
        variant.member.as_ref().map_or(
            quote!(#(#options)* #name(#field)),
            |member| quote!(#(#options)* #name { #member: #field }),
        )
    });
    quote! {
        #first! {
            #({ #rest })*
            { #arguments }
            { #allows #visibility enum #name #generics #where_clause { #(#variants,)* #(#malformed(),)* } }
        }
    }
}

/// An enum at the end of the chain.
pub(super) struct Arrival {
    pub(super) arguments: Arguments,
    pub(super) wrapper: Wrapper,
    /// One for each listed trait.
    pub(super) descriptions: Vec<Description>,
}

pub(super) struct Description {
    pub(super) imports: TokenStream,
    pub(super) described: Trait,
    /// The name of the foreign trait that it stands for.
    pub(super) remote: Option<Ident>,
}

pub(super) fn receive(input: TokenStream, errors: &mut Errors) -> syn::Result<Arrival> {
    let misuse = || syn::Error::new(Span::call_site(), "this macro is internal to `#[dispatch_enum]`");
    let blocks = blocks_of(input);
    let [arguments, wrapper, described @ ..] = blocks.as_slice() else { return Err(misuse()) };
    // The attributes have reported the mistakes in options already, and have left no `cfg`.
    let (cfg, reported) = (&mut Cfg::default(), &mut Errors::default());
    let mut descriptions: Vec<Description> = Vec::new();
    for description in described {
        let [imports, described, remote] = blocks_of(description.clone()).try_into().map_err(|_| misuse())?;
        let (described, _) = Trait::parse(described, cfg, errors)?;
        descriptions.push(Description { imports, described, remote: syn::parse2(remote)? });
    }
    let arguments = Arguments::parse(arguments.clone(), reported);
    let wrapper = Wrapper::parse(syn::parse2(wrapper.clone())?, cfg, reported);
    Ok(Arrival { arguments, wrapper, descriptions })
}

fn blocks_of(tokens: TokenStream) -> Vec<TokenStream> {
    let contents =
        |token: TokenTree| if let TokenTree::Group(block) = token { Some(block.stream()) } else { None };
    tokens.into_iter().filter_map(contents).collect()
}
