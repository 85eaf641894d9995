//! The likely mistakes on a wrapper that derives `EnumMapping` itself.

use proc_macro2::Ident;
use syn::{Fields, ItemEnum};

use super::site::Site;
use crate::parse::attributes::named;
use crate::parse::wrapper::Wrapper;
use support::diagnostics::Errors;
use support::options::attribute_entries;

/// `units` are the variants that were written without fields.
pub(super) fn check(site: &mut Site, wrapper: &mut Wrapper, item: &mut ItemEnum, units: &[Ident]) {
    let Some(derive) = wrapper.derive("EnumMapping") else { return };
    let options = attribute_entries(&wrapper.attributes, "mapping", &mut Errors::default());
    let has_any = |words: [&str; 2]| options.iter().flatten().any(|entry| words.contains(&&*entry.word));
    if let Some(kind) = site.arguments.kind.as_ref().filter(|_| !options.is_empty()) {
        let message = format!(
            "every `#[mapping]` moves to the kind `{}`, so this derive gets no table; \
             remove it, or remove `kind(..)` to keep the tables on `{}`",
            kind.name, wrapper.name
        );
        return site.errors.warn(&derive, message);
    }
    // Such a table builds each variant from its key alone, so it could not fill a field.
    let needs_units = has_any(["rename_all", "by_discriminant"]) && !has_any(["to_only", "by_name"]);
    if !needs_units || wrapper.variants.iter().all(|variant| variant.constant.is_none()) {
        return;
    }
    wrapper.variants.retain(|variant| {
        let name = &variant.name;
        let has_row = !named(&variant.attributes, &["mapping"]).is_empty();
        if variant.constant.is_some() || has_row || !units.contains(name) {
            return true;
        }
        let message = format!(
            "`{name}` has no handler, so it is short for `{name}({name})`, which the table cannot build; \
             add `#[dispatch(handler = ..)]`"
        );
        site.errors.at(name, message);
        wrapper.malformed.push(name.clone());
        item.variants.iter_mut().filter(|own| own.ident == *name).for_each(|own| own.fields = Fields::Unit);
        false
    });
}
