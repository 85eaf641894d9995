//! The enum's end of the relay: the call that sends it through the macro of each listed trait.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Member, Path};

use super::describe::{TraitMacro, declared_name};
use super::standard::{built_in_name, standard_path};
use crate::parse::handler::{Handler, Storage};
use crate::parse::listed::Listed;
use crate::parse::options::Options;
use crate::parse::wrapper::Wrapper;
use crate::syntax::attributes::copied;
use support::spans::{generated, generated_at};
use support::tokens::first_span;

/// One macro in the chain.
struct Stop {
    path: TokenStream,
    /// For a trait that is listed by a bare name, the imports that `unannotated` in `dispatch-core` tries.
    tries: TokenStream,
    /// The trait's path, if `path` is an alias that it is imported under.
    import: Option<Path>,
}

impl Stop {
    fn direct(path: TokenStream) -> Self {
        Self { path, tries: TokenStream::new(), import: None }
    }
}

/// `host` is the trait that the enum is written on.
///
/// ```text
/// __Shape0! { { __Named1 } { ::dispatch_core::__private::forward } { Shape, Named, kind(Kind), } { enum .. } }
/// ```
pub(crate) fn start(options: &Options, wrapper: &Wrapper, host: Option<&TraitMacro>) -> TokenStream {
    let root = options.root();
    let mut stops: Vec<Stop> = Vec::new();
    let mut listed_traits = TokenStream::new();
    for listed in &options.traits {
        let imports_so_far = stops.iter().filter(|stop| stop.import.is_some()).count();
        let Some(stop) = stop_for(listed, imports_so_far, host, &root) else { continue };
        stops.push(stop);
        let written = &listed.written;
        listed_traits.extend(match &listed.vouched {
            Some(keyword) => quote!(#keyword(#written),),
            None => quote!(#written,),
        });
    }
    stops.push(Stop::direct(quote!(#root::__private::forward)));

    let mut input = stops[0].tries.clone();
    for Stop { path, tries, .. } in &stops[1..] {
        input.extend(quote!({ #path } #tries));
    }
    let first = &stops[0].path;
    let other_options = &options.written;
    let wrapper = relayed(wrapper);
    let call = quote!(#first! { #input { #listed_traits #(#other_options,)* } { #wrapper } });
    with_imports(call, &stops, &root)
}

/// Gives nothing for a standard trait that is not built in, which has been reported.
fn stop_for(listed: &Listed, number: usize, host: Option<&TraitMacro>, root: &TokenStream) -> Option<Stop> {
    if let Some(host) = host.filter(|host| listed.path.is_ident(&host.trait_name)) {
        // By its own name, the macro cannot be confused with one that is imported or further out.
        return Some(Stop::direct(host.own_name.to_token_stream()));
    }
    if let Some(path) = standard_path(listed) {
        let name = Ident::new(built_in_name(&path)?, Span::call_site());
        return Some(Stop::direct(quote!(#root::__private::standard::#name)));
    }
    let alias = Ident::new(&format!("__{}{number}", listed.name()), generated_at(first_span(&listed.path)));
    let mut tries = TokenStream::new();
    if let Some(name) = listed.path.get_ident() {
        let declared = declared_name(name);
        let name = generated(name);
        tries = quote!([#name #declared #name]);
    }
    Some(Stop { path: alias.into_token_stream(), tries, import: Some(listed.path.clone()) })
}

/// Puts `call` where each alias names the macro of its trait, or `unannotated` in `dispatch-core` if the
/// import finds none. A bare name is tried in the enum's module first.
///
/// ```text
/// const _: () = {
///     mod __module { pub(super) use super::*; pub(super) const Shape: () = (); }
///     use ::dispatch_core::__private::unannotated as __Shape0;
///     { use __module::Shape as __Shape0; { /* the call */ } }
/// };
/// ```
fn with_imports(call: TokenStream, stops: &[Stop], root: &TokenStream) -> TokenStream {
    let root = generated(root);
    let mut outer = TokenStream::new();
    let mut inner = TokenStream::new();
    let mut constants = TokenStream::new();
    let mut bare_names: Vec<&Ident> = Vec::new();
    for Stop { path: alias, import, .. } in stops {
        let Some(path) = import else { continue };
        let mut imported = generated(path);
        if let Some(name) = path.get_ident() {
            if !bare_names.contains(&name) {
                bare_names.push(name);
                constants.extend(quote!(pub(super) const #imported: () = ();));
            }
            imported = generated(&quote!(__module::#name));
        }
        outer.extend(quote!(use #root::__private::unannotated as #alias;));
        inner.extend(quote!(use #imported as #alias;));
    }
    if inner.is_empty() {
        return call;
    }
    let module =
        (!constants.is_empty()).then(|| quote!(mod __module { pub(super) use super::*; #constants }));
    quote!(const _: () = { #module #outer { #inner { #call } } };)
}

/// The enum with only what the second stage needs. A variant without a handler is `Name()`.
fn relayed(wrapper: &Wrapper) -> TokenStream {
    let mut variants: Vec<TokenStream> = Vec::new();
    for variant in &wrapper.variants {
        let name = &variant.name;
        variants.push(quote!(#name()));
    }
    for handler in &wrapper.handlers {
        let helper = copied(&wrapper.variants[handler.position].attributes, &["dispatch"]);
        let name = &handler.variant;
        let fields = relayed_fields(handler);
        variants[handler.position] = quote!(#helper #name #fields);
    }
    let Wrapper { visibility, name, generics, .. } = wrapper;
    let allows = wrapper.allows();
    let where_clause = &generics.where_clause;
    quote!(#allows #visibility enum #name #generics #where_clause { #(#variants,)* })
}

/// The handler's field in its place. A `()` stands for the other fields.
fn relayed_fields(handler: &Handler) -> TokenStream {
    let stored = &handler.stored;
    match (&handler.storage, handler.has_other_fields) {
        (Storage::Constant(_), false) => TokenStream::new(),
        (Storage::Constant(_), true) => quote!((())),
        (Storage::Field(Member::Named(field)), false) => quote!({ #field: #stored }),
        (Storage::Field(Member::Named(field)), true) => {
            quote!({ #[dispatch(handler)] #field: #stored, __other: () })
        }
        (Storage::Field(Member::Unnamed(_)), false) => quote!((#stored)),
        (Storage::Field(Member::Unnamed(position)), true) => {
            let before = vec![quote!(()); position.index as usize];
            quote!((#(#before,)* #[dispatch(handler)] #stored, ()))
        }
    }
}
