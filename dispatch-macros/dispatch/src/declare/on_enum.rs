//! The attribute on an enum: the enum, its conversions, kind and set, and the start of the relay.

use std::collections::HashSet;

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Attribute, Fields, ItemEnum};

use super::kind::{Origin, declare_kind};
use super::set::declare_set;
use super::site::Site;
use super::{conversions, own_tables};
use crate::parse::attributes::named;
use crate::parse::variant::Variant;
use crate::parse::wrapper::Wrapper;
use crate::relay;
use crate::spelling::PRELUDE_DERIVES;
use support::spans::{allows, generated_at};
use support::text::text;

/// The helper attributes of well-known derives.
const FOREIGN_HELPERS: [&str; 8] =
    ["serde", "strum", "value", "clap", "schemars", "schema", "sqlx", "diesel"];

/// `own` is the trait that the enum is written on, with its hidden macro.
pub(super) fn declare(
    site: &mut Site,
    item: TokenStream,
    own: Option<(&Ident, &Ident)>,
) -> syn::Result<TokenStream> {
    let mut item = syn::parse2::<ItemEnum>(item).map_err(|error| {
        syn::Error::new(error.span(), format!("{error}; write `enum Name {{ Handler, Other(Type) }}`"))
    })?;
    let Some(attributes) = site.cfg.resolve(&item.attrs) else { return Ok(TokenStream::new()) };
    let written_units = units(&item);
    let mut wrapper = Wrapper::parse(&mut item, attributes, &mut site.cfg, &mut site.errors);
    own_tables::check(site, &mut wrapper, &mut item, &written_units);
    let derives = |name: &str| wrapper.derive(name).is_some();
    // Variants that hold nothing stay as they are, so their derive may stand above, where it cannot be seen.
    let may_derive_above = wrapper.variants.iter().any(|variant| variant.constant.is_some());
    let maps_itself = site.arguments.kind.is_none() && (derives("EnumMapping") || may_derive_above);
    check(site, &wrapper, maps_itself);

    let mut helpers: Vec<&str> = vec!["dispatch"];
    helpers.extend((!maps_itself).then_some("mapping"));
    let kind_has_default = site.arguments.kind.as_ref().is_some_and(|kind| kind.derives("Default"));
    helpers.extend((kind_has_default && !derives("Default")).then_some("default"));
    // A derive above the attribute cannot be seen from here, but it cannot serve shorthand variants either.
    if units(&item) != written_units && refuse_foreign_helpers(site, &wrapper) {
        helpers.extend(FOREIGN_HELPERS);
    }
    let Site { arguments, cfg, errors, .. } = site;
    cfg.strip(&mut item.attrs, &helpers);
    item.variants.iter_mut().for_each(|variant| cfg.strip(&mut variant.attrs, &helpers));
    let convertible = conversions::convertible(&wrapper, arguments);
    if arguments.kind.is_some() {
        excuse_unused_variants(&mut item, &convertible);
    }
    let conversions = conversions::declare(&wrapper, arguments, &convertible);
    let kind =
        arguments.kind.as_ref().map(|kind| declare_kind(kind, arguments, &Origin::of(&wrapper), errors));
    let set = arguments.set.as_ref().map(|set| declare_set(set, &wrapper, errors));
    let relay = relay::start(arguments, &wrapper, own, errors);
    let warnings = errors.warnings(&allows(&wrapper.attributes));
    Ok(quote!(#item #conversions #kind #set #relay #warnings))
}

/// The variants without fields.
fn units(item: &ItemEnum) -> Vec<Ident> {
    let units = item.variants.iter().filter(|variant| matches!(variant.fields, Fields::Unit));
    units.map(|variant| variant.ident.clone()).collect()
}

/// Reports each `#[serde(..)]` or its like that only a derive of the kind or the set could mean. Gives
/// whether the enum has no such derive of its own.
fn refuse_foreign_helpers(site: &mut Site, wrapper: &Wrapper) -> bool {
    let Site { arguments, errors, .. } = site;
    let mut companions = [("kind", &arguments.kind), ("set", &arguments.set)].into_iter();
    let meant = companions.find_map(|(option, given)| {
        Some((option, given.as_ref().filter(|given| !given.derives.is_empty())?))
    });
    let is_standard = |derive: &&Attribute| {
        let names = text(derive);
        names
            .split(|letter: char| !letter.is_alphanumeric())
            .all(|name| matches!(name, "" | "derive") || PRELUDE_DERIVES.contains(&name))
    };
    let Some((option, meant)) =
        meant.filter(|_| named(&wrapper.attributes, &["derive"]).iter().all(is_standard))
    else {
        return false;
    };
    for (position, attributes) in wrapper.attribute_lists().into_iter().enumerate() {
        for stray in named(attributes, &FOREIGN_HELPERS) {
            let (name, written) = (&meant.name, text(stray));
            let fixed = if position == 0 {
                format!("{option}({name}, .., {written})")
            } else {
                format!("#[dispatch({option}({written}))]")
            };
            errors.at(stray, format!("this attribute stays on `{}`, which has no derive for it; to give it to `{name}`, write `{fixed}`", wrapper.name));
        }
    }
    true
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
    if let Some(route) = &arguments.route {
        errors.at(
            &route.name,
            "`route` belongs to an `impl` block; an enum's handlers are picked by key through `set(Name)`",
        );
    }
    for Variant { helper, .. } in &wrapper.variants {
        for (given, declared) in [(&helper.kind, &arguments.kind), (&helper.set, &arguments.set)] {
            if let (Some((option, _)), None) = (given, declared) {
                errors.at(option, format!("the enum has no {option}; add `{option}(Name)` to `#[dispatch_enum(..)]`, or remove this"));
            }
        }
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
        wrapper.variants.iter().filter_map(|variant| variant.helper.primary.as_ref()).collect();
    for primary in primaries.iter().filter(|_| primaries.len() > 1) {
        errors.at(primary, "only one variant can be `primary`; keep one");
    }
}
