//! Puts an enum and the descriptions of its traits together.

use proc_macro2::Ident;
use quote::quote;
use syn::visit_mut::VisitMut;
use syn::{Type, TypeParamBound};

use super::binding::Binding;
use super::dispatch::{Dispatch, Implemented, Item};
use super::provided::Replaced;
use super::returned::GivenType;
use super::source::Chooser;
use crate::parse::traits::DeclaredItem;
use crate::parse::wrapper::Wrapper;
use crate::relay::standard::standard_path;
use crate::relay::{Arrival, Description};
use crate::spelling::{holds, is_coerced_to};
use crate::syntax::generics::bounds_on;
use crate::syntax::rewrite::rewrite;
use support::spans::generated;

pub(crate) fn build(arrival: Arrival) -> Dispatch {
    let replaced = Replaced::new(&arrival);
    let mut traits: Vec<Implemented> = Vec::new();
    for position in 0..arrival.descriptions.len() {
        traits.push(implement(&arrival, position, &replaced));
    }
    let Arrival { options, wrapper, unannotated, .. } = arrival;
    Dispatch { representative: representative(&wrapper), options, wrapper, traits, unannotated }
}

/// Prefers a handler whose associated types are known without any bound.
fn representative(wrapper: &Wrapper) -> Option<usize> {
    (0..wrapper.handlers.len()).min_by_key(|position| {
        let handler = &wrapper.handlers[*position];
        let is_recursive = holds(&handler.ty, &wrapper.name);
        let needs_bound = !handler.is_dyn && wrapper.is_generic(&handler.ty);
        (is_recursive, needs_bound, handler.is_dyn)
    })
}

/// The trait at `position` among the descriptions.
fn implement(arrival: &Arrival, position: usize, replaced: &Replaced) -> Implemented {
    let Arrival { options, wrapper, descriptions, .. } = arrival;
    let description = &descriptions[position];
    let header = &description.declared.header;
    let mut binding = Binding::new(&header.generics, &description.listed, position, wrapper, options);

    let mut supertraits: Vec<TypeParamBound> = header.supertraits.iter().cloned().collect();
    // `where Self: Base` is another way to write a supertrait.
    supertraits.extend(bounds_on("Self", &header.generics));
    for supertrait in &mut supertraits {
        binding.substitution.visitor().visit_type_param_bound_mut(supertrait);
    }
    let mut declared_items: Vec<DeclaredItem> = Vec::new();
    for item in &description.declared.items {
        declared_items
            .push(DeclaredItem { declaration: binding.applied_to(&item.declaration), ..item.clone() });
    }

    let mut names: Vec<String> = vec![description.listed.name(), header.ident.to_string()];
    names.extend(description.remote.as_ref().map(Ident::to_string));
    let imports = generated(&description.imports);
    let aliases = binding.substitution.aliases.values();
    let mut implemented = Implemented {
        listed: description.listed.clone(),
        names,
        is_unsafe: header.unsafety.is_some(),
        is_standard: standard_path(&description.listed).is_some(),
        prelude: quote!(#imports #(#aliases)*),
        binding,
        supertraits,
        converted: converted_types(arrival, description),
        items: Vec::new(),
        is_by_kind_only: false,
    };
    for declared in declared_items {
        let item =
            Chooser { options, wrapper, replaced, implemented: &implemented, declared: &declared }.item();
        implemented.items.push(item);
    }
    implemented.is_by_kind_only = is_by_kind_only(&implemented.items, wrapper);
    implemented
}

/// Whether the trait has no method, and has a static item that the wrapper can take from nowhere.
fn is_by_kind_only(items: &[Item], wrapper: &Wrapper) -> bool {
    let lacks_static = items.iter().any(|item| item.is_static() && !item.has_default && !item.is_excused);
    lacks_static && wrapper.primary().is_none() && !items.iter().any(Item::has_receiver)
}

/// The associated types that `with` replaces, and whose values the results of `user` convert.
fn converted_types(arrival: &Arrival, user: &Description) -> Vec<GivenType> {
    let mut converted: Vec<GivenType> = Vec::new();
    for description in &arrival.descriptions {
        for item in &description.declared.items {
            let Some(given) = conversion_target(item, description, arrival) else { continue };
            // `Self::Error` is the trait's own if it has one, and else that of a supertrait.
            if std::ptr::eq(description, user) || user.declared.items.iter().all(|own| own.name != item.name)
            {
                converted.push(given);
            }
        }
    }
    converted
}

/// What `with` gives for an associated type, unless only coercion can lead to it.
fn conversion_target(item: &DeclaredItem, description: &Description, arrival: &Arrival) -> Option<GivenType> {
    if !item.declaration.is_type() {
        return None;
    }
    let replacements = arrival.options.replacements.iter();
    let for_item = replacements.filter(|replacement| replacement.names(&description.listed, &item.name));
    let replacement = for_item.max_by_key(|replacement| replacement.trait_name.is_some())?;
    let ty: Type = syn::parse2(replacement.value.clone()).ok().filter(|ty| !is_coerced_to(ty))?;
    // The kind and the set name it too, and there `Self` is not the wrapper.
    let ty = rewrite(|node| node.is_self().then(|| arrival.wrapper.ty())).applied_to(&ty);
    Some(GivenType { name: item.name.clone(), ty: quote!(#ty) })
}
