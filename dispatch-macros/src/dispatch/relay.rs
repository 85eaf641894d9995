//! How a trait's signatures reach an enum, with no state between macro calls.
//!
//! Each trait defines a `macro_rules!` under its own name. It takes the path of the next macro and
//! calls that with its description appended. The enum starts the chain
//! `A! { {B} {forward} {arguments} {enum} }`, which ends as
//! `forward! { {arguments} {enum} {description of A} {description of B} }`.

use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro2::{Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::Visibility;

use super::parse::arguments::Arguments;
use super::parse::attributes::{Cfg, named};
use super::parse::imports::Imports;
use super::parse::signature::{Signature, has_expression};
use super::parse::traits::{ItemKind, Trait};
use super::parse::wrapper::Wrapper;
use crate::support::diagnostics::Errors;
use crate::support::names::plain;
use crate::support::spans::{generated, generated_visibility, map_spans, respan};
use crate::support::tokens::{is_free_name, is_operator, rewrite};

/// The hidden macro's own name. Exported macros share the crate root, so it holds a hash of the
/// place, which tells two traits of one name apart even when one `macro_rules!` wrote both.
pub(super) fn macro_name(name: &Ident) -> Ident {
    let mut hasher = DefaultHasher::new();
    format!("{:?} {:?}", Span::call_site(), name.span()).hash(&mut hasher);
    Ident::new(&format!("__dispatch_{}_{:012x}", plain(name), hasher.finish() >> 16), Span::call_site())
}

/// The trait as the enum will read it: signatures only, with names that resolve anywhere.
pub(super) fn describe(
    described: &Trait,
    allows: &TokenStream,
    imports: &Imports,
    cfg: &mut Cfg,
    errors: &mut Errors,
) -> TokenStream {
    let Trait { unsafety, name, generics, supertraits, .. } = described;
    let where_clause = &generics.where_clause;
    let mut items = TokenStream::new();
    for item in &described.items {
        let rest = match item.kind {
            ItemKind::Function => Signature::parse(item.rest.clone(), cfg).map(ToTokens::into_token_stream),
            ItemKind::Const | ItemKind::Type => Ok(item.rest.clone()),
        };
        match rest {
            Ok(rest) => items.extend([allows.clone(), item.declaration(&portable(rest, imports))]),
            Err(_) if has_expression(&item.rest) && !item.skip => {
                let message =
                    "an expression in these generics cannot be read here; move it to a named constant";
                errors.at(&item.name, message);
            }
            // Broken syntax has been reported by the compiler.
            Err(_) => {}
        }
    }
    let colon = (!supertraits.is_empty()).then(|| quote!(:));
    let header = portable(quote!(#generics #colon #supertraits #where_clause), imports);
    let unnamed = imports.unnamed.iter().map(|import| with_dollar_crate(import.clone()));
    map_spans(quote!({ #(use #unnamed;)* } { #unsafety trait #name #header { #items } }), &|span| span)
}

fn portable(tokens: TokenStream, imports: &Imports) -> TokenStream {
    if imports.names.is_empty() {
        return with_dollar_crate(tokens);
    }
    with_dollar_crate(rewrite(tokens, &|ident, tokens, at| {
        let (_, path) = imports.names.iter().find(|(name, _)| name == ident)?;
        is_free_name(tokens, at).then(|| (respan(path, ident.span()), 1))
    }))
}

fn with_dollar_crate(tokens: TokenStream) -> TokenStream {
    rewrite(tokens, &|ident, tokens, at| {
        let mut dollar = Punct::new('$', Spacing::Alone);
        dollar.set_span(ident.span());
        (ident == "crate" && is_operator(tokens, at + 1, [':', ':'])).then(|| (quote!(#dollar #ident), 1))
    })
}

/// The hidden macro, and the import that gives it the trait's name.
pub(super) fn define(described: &Trait, macro_name: &Ident, description: &TokenStream) -> TokenStream {
    let export = matches!(described.visibility, Visibility::Public(_))
        .then(|| quote!(#[macro_export] #[allow(non_local_definitions)]));
    let (visibility, name) = (generated_visibility(&described.visibility), generated(&described.name));
    quote! {
        #[doc(hidden)]
        #export
        macro_rules! #macro_name {
            ({ $($next:tt)* } $($state:tt)*) => { $($next)*! { $($state)* { #description } } };
        }
        #[doc(hidden)]
        #[allow(unused_imports)]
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
    let allows = wrapper.allows();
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
    /// For each listed trait, the imports that it brings and the trait itself.
    pub(super) descriptions: Vec<(TokenStream, Trait)>,
}

pub(super) fn receive(input: TokenStream) -> syn::Result<Arrival> {
    let misuse = || syn::Error::new(Span::call_site(), "this macro is internal to `#[dispatch_enum]`");
    let blocks = blocks_of(input);
    let [arguments, wrapper, described @ ..] = blocks.as_slice() else { return Err(misuse()) };
    // The attributes have reported these mistakes already.
    let (cfg, reported) = (&mut Cfg::default(), &mut Errors::default());
    let mut descriptions: Vec<(TokenStream, Trait)> = Vec::new();
    for description in described {
        let [imports, described] =
            <[TokenStream; 2]>::try_from(blocks_of(description.clone())).map_err(|_| misuse())?;
        descriptions.push((imports, Trait::parse(described, cfg, reported)?));
    }
    let arguments = Arguments::parse(arguments.clone(), reported);
    Ok(Arrival {
        arguments,
        wrapper: Wrapper::parse(syn::parse2(wrapper.clone())?, cfg, reported),
        descriptions,
    })
}

fn blocks_of(tokens: TokenStream) -> Vec<TokenStream> {
    let contents =
        |token: TokenTree| if let TokenTree::Group(block) = token { Some(block.stream()) } else { None };
    tokens.into_iter().filter_map(contents).collect()
}
