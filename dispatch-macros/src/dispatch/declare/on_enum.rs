//! The attribute on an enum: the enum, its conversions, kind and set, and the start of the relay.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::DeriveInput;

use super::{Site, companions, conversions};
use crate::dispatch::parse::attributes::{named, strip_helpers};
use crate::dispatch::parse::wrapper::{Wrapper, expand_shorthand};
use crate::dispatch::{relay, standard};
use crate::support::tokens::mentions;

/// `own` is the trait that the enum is written on, with its hidden macro.
pub(super) fn declare(site: &mut Site, own: Option<(&Ident, &Ident)>) -> TokenStream {
    let (attributes, item) = (&site.attributes, &site.item);
    let parsed = syn::parse2::<DeriveInput>(quote!(#(#attributes)* #item)).map_err(|error| {
        syn::Error::new(error.span(), format!("{error}; write `enum Name {{ Handler, Other(Type) }}`"))
    });
    let Some(mut input) = site.errors.keep(parsed) else {
        // The compiler has checked an item's syntax, but not that of an enum among the arguments.
        return if own.is_some() { TokenStream::new() } else { site.emit(&["dispatch", "mapping"]) };
    };
    expand_shorthand(&mut input);
    let written = input.to_token_stream();
    let Some(attributes) = site.cfg.resolve(&input.attrs) else { return TokenStream::new() };
    input.attrs = attributes;
    let wrapper = Wrapper::parse(input, &mut site.cfg, &mut site.errors);
    let maps_itself = site.arguments.kind.is_none()
        && named(&wrapper.attributes, &["derive"]).iter().any(|derive| mentions(derive, "EnumMapping"));
    check(site, &wrapper, maps_itself);

    let mut helpers: Vec<&str> = vec!["dispatch"];
    helpers.extend((!maps_itself).then_some("mapping"));
    helpers.extend(companions::kind_has_default(&site.arguments).then_some("default"));
    // A program may use only the kind or the set, for which the enum is just the declaration.
    let mut code = site.arguments.kind.as_ref().map(|_| quote!(#[allow(dead_code)])).into_token_stream();
    code.extend([
        strip_helpers(written, &helpers),
        conversions::declare(&wrapper),
        companions::declare(site, &wrapper),
    ]);

    let root = site.arguments.root();
    let mut stops: Vec<TokenStream> = Vec::new();
    site.arguments.traits.retain(|listed| {
        // By its own name, the macro cannot be confused with one that is imported or further out.
        let stop = match own {
            Some((name, macro_name)) if listed.path.is_ident(name) => Some(macro_name.to_token_stream()),
            _ => site.errors.keep(standard::macro_path(listed, &root)),
        };
        stop.map(|stop| stops.push(stop)).is_some()
    });
    code.extend(relay::start(stops, &site.arguments, &wrapper));
    code
}

fn check(site: &mut Site, wrapper: &Wrapper, maps_itself: bool) {
    let Site { arguments, errors, .. } = site;
    for option in &arguments.for_trait {
        errors.at(
            option,
            format!("`{option}` belongs to a trait; move it to the trait's `#[dispatch_enum(..)]`"),
        );
    }
    if let Some(second) = &arguments.inline_enum {
        errors.at(second, "an enum is written in place only on a trait; here, list the traits to implement");
    }
    if arguments.traits.is_empty() && arguments.kind.is_none() && errors.count() == 0 {
        errors
            .at(&wrapper.name, format!("`{}` lists no trait; write `#[dispatch_enum(Trait)]`", wrapper.name));
    }
    if arguments.kind.is_none() && errors.count() == 0 {
        if let Some(set) = &arguments.set {
            errors.at(&set.name, "a set picks its handler by kind; add `kind(Name)` before `set(..)`");
        }
        let mut tables =
            wrapper.attribute_lists().into_iter().flat_map(|attributes| named(attributes, &["mapping"]));
        if let Some(table) = tables.next().filter(|_| !maps_itself) {
            let message = "a table maps keys to the enum's kind; add `kind(Name)` to `#[dispatch_enum(..)]`, \
                           or put `#[derive(EnumMapping)]` below that attribute";
            errors.at(table, message);
        }
    }
    let primaries: Vec<&Ident> =
        wrapper.variants.iter().filter_map(|variant| variant.primary.as_ref()).collect();
    for primary in primaries.iter().filter(|_| primaries.len() > 1) {
        errors.at(primary, "only one variant can be `primary`; keep one");
    }
}
