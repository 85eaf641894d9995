//! The attribute on an enum: the enum, its conversions, kind and set, and the start of the relay.

use std::collections::HashSet;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::ItemEnum;

use super::site::Site;
use super::{companions, conversions};
use crate::dispatch::parse::attributes::named;
use crate::dispatch::parse::wrapper::{Variant, Wrapper, expand_shorthand};
use crate::dispatch::{relay, standard};
use crate::support::spans::generated_at;
use crate::support::tokens::mentions;

/// `own` is the trait that the enum is written on, with its hidden macro.
pub(super) fn declare(
    site: &mut Site,
    item: TokenStream,
    own: Option<(&Ident, &Ident)>,
) -> syn::Result<TokenStream> {
    let mut item = syn::parse2::<ItemEnum>(item).map_err(|error| {
        syn::Error::new(error.span(), format!("{error}; write `enum Name {{ Handler, Other(Type) }}`"))
    })?;
    expand_shorthand(&mut item);
    let Some(attrs) = site.cfg.resolve(&item.attrs) else { return Ok(TokenStream::new()) };
    let wrapper = Wrapper::parse(ItemEnum { attrs, ..item.clone() }, &mut site.cfg, &mut site.errors);
    let maps_itself = site.arguments.kind.is_none()
        && named(&wrapper.attributes, &["derive"]).iter().any(|derive| mentions(derive, "EnumMapping"));
    check(site, &wrapper, maps_itself);

    let mut helpers: Vec<&str> = vec!["dispatch"];
    helpers.extend((!maps_itself).then_some("mapping"));
    helpers.extend(companions::kind_has_default(&site.arguments).then_some("default"));
    site.cfg.strip(&mut item.attrs, &helpers);
    item.variants.iter_mut().for_each(|variant| site.cfg.strip(&mut variant.attrs, &helpers));
    let convertible = conversions::convertible(&wrapper);
    if site.arguments.kind.is_some() {
        excuse_unused_variants(&mut item, &convertible);
    }
    let conversions = conversions::declare(&wrapper, &convertible);
    let companions = companions::declare(&site.arguments, &wrapper, &mut site.errors);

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
    let relay = relay::start(stops, &site.arguments, &wrapper);
    Ok(quote!(#item #conversions #companions #relay))
}

/// A program may use only the kind or the set, for which the enum is just the declaration. So a variant that
/// no `From` builds counts as generated code, which is never reported as dead. An `allow` would clash
/// with `forbid(dead_code)`.
fn excuse_unused_variants(item: &mut ItemEnum, convertible: &[&Variant]) {
    let built: HashSet<&Ident> = convertible.iter().map(|variant| &variant.name).collect();
    for variant in item.variants.iter_mut().filter(|variant| !built.contains(&variant.ident)) {
        variant.ident.set_span(generated_at(variant.ident.span()));
    }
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
