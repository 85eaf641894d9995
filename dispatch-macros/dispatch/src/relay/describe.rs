//! The trait's end of the relay: its hidden macro.

use proc_macro2::{Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{ItemTrait, Visibility};

use crate::parse::imports::Imports;
use crate::parse::options::Options;
use crate::parse::traits::{Declaration, DeclaredItem, Trait};
use crate::syntax::attributes::copied;
use crate::syntax::macros::unique_name;
use crate::syntax::rewrite::{Rewrite, rewrite};
use support::names::plain;
use support::spans::{generated, generated_visibility, map_spans, respan};

/// A trait's name, and the name of its hidden macro.
pub(crate) struct TraitMacro {
    pub(crate) trait_name: Ident,
    pub(super) own_name: Ident,
}

impl TraitMacro {
    pub(crate) fn of(trait_name: &Ident) -> Self {
        Self { trait_name: trait_name.clone(), own_name: unique_name(trait_name) }
    }
}

/// A second name of the hidden macro, which can be imported even where the trait's own name cannot.
pub(super) fn declared_name(name: &Ident) -> Ident {
    Ident::new(&format!("__declared_{}", plain(name)), Span::call_site())
}

/// ```text
/// macro_rules! __dispatch_Shape_1f0c94e2a7b3 {
///     ({ $($next:tt)* } $($state:tt)*) => { $($next)*! { $($state)* { /* the description */ } } };
/// }
/// pub use __dispatch_Shape_1f0c94e2a7b3 as Shape;
/// ```
pub(crate) fn define(
    names: &TraitMacro,
    parsed: &Trait,
    allows: &TokenStream,
    options: &Options,
) -> TokenStream {
    let is_public = matches!(parsed.header.vis, Visibility::Public(_));
    let export = is_public.then(|| quote!(#[macro_export] #[allow(non_local_definitions)]));
    let description = description(parsed, allows, options);
    let visibility = generated_visibility(&parsed.header.vis);
    let macro_name = &names.own_name;
    let name = generated(&names.trait_name);
    let declared = declared_name(&names.trait_name);
    quote! {
        #[doc(hidden)]
        #export
        macro_rules! #macro_name {
            ([$name:ident $($tries:ident)*] $($state:tt)*) => { $name! { $($state)* } };
            ({ $($next:tt)* } $($state:tt)*) => { $($next)*! { $($state)* { #description } } };
        }
        #[doc(hidden)]
        #visibility use #macro_name as #name;
        use #macro_name as #declared;
    }
}

/// The trait as the enum will read it: its imports, its signatures with names that resolve anywhere,
/// and the name of the foreign trait that it describes.
///
/// ```text
/// { use std::fmt::*; } { trait Timer { fn left(&self) -> std::time::Duration; } } { RemoteName }
/// ```
fn description(parsed: &Trait, allows: &TokenStream, options: &Options) -> TokenStream {
    let mut header = parsed.header.clone();
    qualifying(&options.imports).visit_item_trait_mut(&mut header);
    let mut items = TokenStream::new();
    for item in &parsed.items {
        items.extend(allows.clone());
        items.extend(described_item(item, &options.imports));
    }
    let ItemTrait { unsafety, ident, generics, colon_token, supertraits, .. } = header;
    let where_clause = &generics.where_clause;
    let imports = &options.imports.unnamed;
    let remote = options.remote.as_ref().and_then(|path| path.segments.last()).map(|last| &last.ident);
    let description = quote! {
        { #(use #imports;)* }
        { #unsafety trait #ident #generics #colon_token #supertraits #where_clause { #items } }
        { #remote }
    };
    with_dollar_crate(map_spans(description, &|span| span))
}

/// The item as a trait would declare it, with a blank default unless that is a literal.
fn described_item(item: &DeclaredItem, imports: &Imports) -> TokenStream {
    let name = &item.name;
    let default = match &item.literal_default {
        Some(literal) => Some(quote!(= #literal)),
        None => item.has_default.then(|| quote!(= _)),
    };
    let declaration = match &item.declaration.clone().rewritten(qualifying(imports)) {
        Declaration::Function(signature) if item.has_default => quote!(#signature {}),
        Declaration::Function(signature) => quote!(#signature;),
        Declaration::Const(ty) => quote!(const #name: #ty #default;),
        Declaration::Type(generics) => {
            let where_clause = &generics.where_clause;
            quote!(type #name #generics #default #where_clause;)
        }
    };
    let kept = copied(&item.attributes, &["allow", "expect", "deprecated", "must_use", "track_caller"]);
    let skip = item.is_skipped.then(|| quote!(#[dispatch(skip)]));
    quote!(#kept #skip #declaration)
}

/// Writes its path for each name in `use(..)`.
fn qualifying(imports: &Imports) -> Rewrite<'_> {
    rewrite(|node| {
        let (first, rest) = node.split()?;
        let (_, path) = imports.names.iter().find(|(imported, _)| imported == first)?;
        let path = respan(path, first.span());
        Some(quote!(#path #rest))
    })
}

/// Writes `$crate::` for each `crate::`.
fn with_dollar_crate(tokens: TokenStream) -> TokenStream {
    let mut out = TokenStream::new();
    let mut tokens = tokens.into_iter().peekable();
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
