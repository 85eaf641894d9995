//! How a trait's signatures reach an enum, with no state between macro calls.
//!
//! Each trait defines a `macro_rules!` under its own name. It takes the path of the next macro and
//! calls that with its description appended. The enum starts the chain
//! `A! { {B} {forward} {arguments} {enum} }`, which ends as
//! `forward! { {arguments} {enum} {description of A} {description of B} }`. For a trait without such a
//! macro, one in `dispatch-core` appends an empty description.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro2::{Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{ItemEnum, ItemTrait, Path, Visibility};

use super::parse::arguments::Arguments;
use super::parse::attributes::{Cfg, named};
use super::parse::listed::Listed;
use super::parse::traits::Trait;
use super::parse::wrapper::Wrapper;
use super::rewrite::rewrite;
use super::standard::{macro_path, standard_path};
use support::diagnostics::Errors;
use support::names::plain;
use support::spans::{generated, generated_at, generated_visibility, map_spans, respan};
use support::tokens::first_span;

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
    let declared = declared_name(&header.ident);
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

/// A second name of the hidden macro, which can be imported even where the trait's own name cannot.
fn declared_name(name: &Ident) -> Ident {
    Ident::new(&format!("__declared_{}", plain(name)), Span::call_site())
}

/// Sends the enum through the macro of each listed trait. `own` is the trait that the enum is written on,
/// with its hidden macro. A standard trait that is not built in is reported and unlisted.
pub(super) fn start(
    arguments: &mut Arguments,
    wrapper: &Wrapper,
    own: Option<(&Ident, &Ident)>,
    errors: &mut Errors,
) -> TokenStream {
    let root = arguments.root();
    // Each macro to call, with what it is told first.
    let mut stops: Vec<(TokenStream, Option<TokenStream>)> = Vec::new();
    let mut imported: Vec<(Path, Ident)> = Vec::new();
    arguments.traits.retain(|listed| {
        let mut tries: Option<TokenStream> = None;
        let stop = match (own, standard_path(listed)) {
            // By its own name, the macro cannot be confused with one that is imported or further out.
            (Some((name, macro_name)), _) if listed.path.is_ident(name) => Some(macro_name.to_token_stream()),
            (_, Some(path)) => errors.keep(macro_path(listed, &path, &root)),
            _ => {
                let span = generated_at(first_span(&listed.path));
                let alias = Ident::new(&format!("__{}{}", listed.name(), imported.len()), span);
                imported.push((listed.path.clone(), alias.clone()));
                tries = listed.path.get_ident().map(|name| {
                    let (declared, name) = (declared_name(name), generated(name));
                    quote!([#name #declared #name])
                });
                Some(alias.into_token_stream())
            }
        };
        stop.map(|stop| stops.push((stop, tries))).is_some()
    });
    stops.push((quote!(#root::__private::forward), None));
    let (first, tries) = &stops[0];
    let rest = stops[1..].iter().map(|(stop, tries)| quote!({ #stop } #tries));
    let (arguments, wrapper) = (arguments.relayed(), relayed(wrapper));
    let call = quote!(#first! { #tries #(#rest)* { #arguments } { #wrapper } });
    if imported.is_empty() { call } else { with_fallbacks(&call, &imported, &root) }
}

/// Puts `call` where each alias names the macro of its trait, or `unannotated` in `dispatch-core` if the
/// import finds none. A bare name is tried in the enum's module first.
fn with_fallbacks(call: &TokenStream, imported: &[(Path, Ident)], root: &TokenStream) -> TokenStream {
    let paths = imported.iter().map(|(path, _)| match path.get_ident() {
        Some(name) => generated(&quote!(__module::#name)),
        None => generated(path),
    });
    let (root, aliases) = (generated(root), imported.iter().map(|(_, alias)| alias));
    let fallbacks = aliases.clone().map(|alias| quote!(use #root::__private::unannotated as #alias;));
    let mut seen: HashSet<&Ident> = HashSet::new();
    let bare = imported.iter().filter_map(|(path, _)| path.get_ident()).filter(|name| seen.insert(name));
    let bare: Vec<TokenStream> = bare.map(|name| generated(name)).collect();
    let module = (!bare.is_empty())
        .then(|| quote!(mod __module { pub(super) use super::*; #(pub(super) const #bare: () = ();)* }));
    quote!(const _: () = { #module #(#fallbacks)* { #(use #paths as #aliases;)* { #call } } };)
}

/// The enum with only what the second stage needs.
fn relayed(wrapper: &Wrapper) -> TokenStream {
    let Wrapper { visibility, name, generics, malformed, .. } = wrapper;
    let (allows, where_clause) = (wrapper.allows(), &generics.where_clause);
    let variants = wrapper.variants.iter().map(|variant| {
        let (options, name, field) =
            (named(&variant.attributes, &["dispatch"]), &variant.name, &variant.field);
        match &variant.member {
            _ if variant.constant.is_some() => quote!(#(#options)* #name),
            Some(member) => quote!(#(#options)* #name { #member: #field }),
            None => quote!(#(#options)* #name(#field)),
        }
    });
    quote!(#allows #visibility enum #name #generics #where_clause { #(#variants,)* #(#malformed(),)* })
}

/// An enum at the end of the chain.
pub(super) struct Arrival {
    pub(super) arguments: Arguments,
    pub(super) wrapper: Wrapper,
    /// One for each trait in `arguments`.
    pub(super) descriptions: Vec<Description>,
    /// The traits that were listed too, but have no hidden macro.
    pub(super) unannotated: Vec<Listed>,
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
    let mut arguments = Arguments::parse(arguments.clone(), reported);
    let (mut descriptions, mut unannotated): (Vec<Description>, Vec<Listed>) = (Vec::new(), Vec::new());
    for (listed, description) in std::mem::take(&mut arguments.traits).into_iter().zip(described) {
        if description.is_empty() {
            unannotated.push(listed);
            continue;
        }
        let [imports, described, remote] = blocks_of(description.clone()).try_into().map_err(|_| misuse())?;
        let (described, _) = Trait::parse(described, cfg, errors)?;
        descriptions.push(Description { imports, described, remote: syn::parse2(remote)? });
        arguments.traits.push(listed);
    }
    let mut item: ItemEnum = syn::parse2(wrapper.clone())?;
    let attributes = item.attrs.clone();
    let wrapper = Wrapper::parse(&mut item, attributes, cfg, reported);
    Ok(Arrival { arguments, wrapper, descriptions, unannotated })
}

fn blocks_of(tokens: TokenStream) -> Vec<TokenStream> {
    let contents =
        |token: TokenTree| if let TokenTree::Group(block) = token { Some(block.stream()) } else { None };
    tokens.into_iter().filter_map(contents).collect()
}
