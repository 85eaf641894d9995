//! Where the wrapper takes each item from, or why it cannot.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::visit_mut::VisitMut;
use syn::{Expr, ExprPath, Type, TypeParamBound};

use super::binding::Binding;
use super::obstacles;
use super::provided::{Replacements, needs_sized};
use super::returned::Returned;
use super::types::{Dispatch, Implemented, Item, Source};
use crate::generics::bounds_on;
use crate::parse::arguments::Override;
use crate::parse::listed::Listed;
use crate::parse::signature::output;
use crate::parse::traits::{self, Declaration, Trait};
use crate::parse::variant::Variant;
use crate::parse::wrapper::Wrapper;
use crate::relay::{Arrival, Description};
use crate::rewrite::as_type;
use crate::spelling::{holds, is_coerced_to};
use crate::standard::standard_path;
use support::diagnostics::error_at;
use support::spans::generated;
use support::text::text;

pub(crate) fn build(arrival: Arrival) -> Dispatch {
    let Arrival { mut arguments, wrapper, descriptions, unannotated } = arrival;
    let listed = std::mem::take(&mut arguments.traits);
    let replacements = Replacements::new(&arguments.overrides, &listed, &descriptions);
    let replaced = replaced_types(&arguments.overrides, &listed, &descriptions);
    let mut dispatch =
        Dispatch { reference: find_reference(&wrapper), arguments, wrapper, traits: Vec::new(), unannotated };
    for ((listed, description), own) in listed.into_iter().zip(descriptions).zip(&replaced) {
        // `Self::Error` is the trait's own if it has one, and else that of a supertrait.
        let is_inherited = |name: &&Ident| description.described.items.iter().all(|item| item.name != **name);
        let converted: Vec<Ident> =
            replaced.iter().flatten().filter(is_inherited).chain(own).cloned().collect();
        dispatch.traits.push(implement(&dispatch, listed, description, converted, &replacements));
    }
    dispatch
}

/// For each listed trait, its associated types that `with` replaces and that results convert.
fn replaced_types(
    overrides: &[Override],
    traits: &[Listed],
    descriptions: &[Description],
) -> Vec<Vec<Ident>> {
    let converts = |given: &Override| !is_coerced_to(&as_type(given.value.clone()));
    let of_one = |(listed, description): (&Listed, &Description)| {
        let types = description
            .described
            .items
            .iter()
            .filter(|item| matches!(item.declaration, Declaration::Type(_)));
        types
            .map(|item| item.name.clone())
            .filter(|name| overrides.iter().any(|given| given.names(listed, name) && converts(given)))
            .collect()
    };
    traits.iter().zip(descriptions).map(of_one).collect()
}

/// Prefers a handler whose associated types are known without any bound.
fn find_reference(wrapper: &Wrapper) -> Option<usize> {
    (0..wrapper.variants.len()).min_by_key(|position| {
        let Variant { handler, is_dyn, .. } = &wrapper.variants[*position];
        (holds(handler, &wrapper.name), !is_dyn && wrapper.is_generic(handler), *is_dyn)
    })
}

fn implement(
    dispatch: &Dispatch,
    listed: Listed,
    description: Description,
    converted: Vec<Ident>,
    replacements: &Replacements,
) -> Implemented {
    let Description { imports, described: Trait { header, mut items }, remote } = description;
    let kind = dispatch.arguments.kind.as_ref().map(|kind| &kind.name);
    let mut binding = Binding::new(&header.generics, &listed, dispatch.traits.len(), &dispatch.wrapper, kind);
    // `where Self: Base` is another way to write a supertrait.
    let mut supertraits: Vec<TypeParamBound> =
        header.supertraits.into_iter().chain(bounds_on("Self", &header.generics)).collect();
    supertraits.iter_mut().for_each(|bound| binding.substitution.visitor().visit_type_param_bound_mut(bound));
    items.iter_mut().for_each(|item| binding.apply(&mut item.declaration));
    let (imports, aliases) = (generated(&imports), binding.substitution.aliases.values());
    let mut implemented = Implemented {
        names: remote.iter().chain([&header.ident]).map(ToString::to_string).chain([listed.name()]).collect(),
        is_standard: standard_path(&listed).is_some(),
        listed,
        is_unsafe: header.unsafety.is_some(),
        prelude: quote!(#imports #(#aliases)*),
        supertraits,
        converted,
        binding,
        items: Vec::new(),
        by_kind_only: false,
    };
    let mut lacks_statics = false;
    for item in items {
        let has_default = item.has_default;
        let item = plan(dispatch, &implemented, item, replacements);
        lacks_statics |= item.is_static() && !has_default && !item.excused;
        implemented.items.push(item);
    }
    implemented.by_kind_only = lacks_statics
        && dispatch.wrapper.primary().is_none()
        && !implemented.items.iter().any(Item::has_receiver);
    implemented
}

fn plan(
    dispatch: &Dispatch,
    implemented: &Implemented,
    item: traits::Item,
    replacements: &Replacements,
) -> Item {
    let traits::Item { attributes, name, declaration, has_default, skip } = item;
    let (wrapper, written) = (&dispatch.wrapper, &implemented.listed.written);
    let refusal = |reason: &str, way_out: &str| {
        let message =
            format!("`{}` cannot forward `{}::{name}`: {reason}; {way_out}", wrapper.name, text(written));
        // The description of a standard trait is no place to send the user to.
        error_at(if implemented.is_standard { written } else { &name }, message).into_compile_error()
    };
    let with = format!("write `with({name} = path)` on the enum");
    let way_out = match (&declaration, has_default) {
        (Declaration::Type(_), _) => format!("write `with({name} = Type)` on the enum"),
        _ if implemented.is_standard => with.clone(),
        (_, true) => format!("mark it `#[dispatch(skip)]` to keep its default, or {with}"),
        (_, false) => format!("{with}, or give it a default and mark it `#[dispatch(skip)]`"),
    };
    let returned = match &declaration {
        Declaration::Function(signature) => {
            output(signature).map_or(Ok(Returned::Plain), |ty| Returned::of(ty, &implemented.converted))
        }
        Declaration::Const(ty) => Returned::of(ty, &[]),
        Declaration::Type(_) => Ok(Returned::Plain),
    };
    let provided = declaration.signature().filter(|_| implemented.is_standard && has_default);
    let reborrows = provided.is_some_and(needs_sized);
    let blocked = |variants: &[Variant]| match &returned {
        Ok(returned) => obstacles::find(&declaration, returned, variants, reborrows)
            .map(|reason| refusal(&reason, &way_out)),
        Err(reason) => Some(refusal(reason, &way_out)),
    };
    let obstacle = blocked(&wrapper.variants);
    let given = dispatch.arguments.overrides.iter().filter(|given| given.names(&implemented.listed, &name));
    let given = given.filter(|given| provided.is_none() || !replacements.is_meant_elsewhere(given));
    let given = given.max_by_key(|given| given.owner.is_some());
    let is_static = declaration.is_static();
    let keeps_default = provided.is_some_and(|signature| {
        obstacle.is_some() || replacements.keeps_default(implemented, signature, wrapper)
    });
    let source = match (given, wrapper.primary()) {
        (Some(given), _) => replacement(&given.value, &declaration),
        _ if skip => Source::Default,
        (_, Some(primary)) if is_static => {
            blocked(std::slice::from_ref(primary)).map_or(Source::Primary, Source::Refused)
        }
        _ if is_static && has_default => Source::Default,
        _ if is_static => {
            let way_out = format!(
                "mark one variant `#[dispatch(primary)]`, give it a default, {with}, \
                 or move it to a trait without `self` methods and call it by `kind(..)`"
            );
            Source::Refused(refusal("it has no `self` to pick a handler by", &way_out))
        }
        _ if keeps_default => Source::Default,
        _ => obstacle.clone().map_or(Source::Handlers, Source::Refused),
    };
    let (returned, excused) = (returned.unwrap_or(Returned::Plain), skip || given.is_some());
    Item { attributes, name, declaration, returned, obstacle, excused, source, reborrows }
}

/// Checks that what `with` gives is of the item's sort.
fn replacement(value: &TokenStream, declaration: &Declaration) -> Source {
    let (fits, expected) = match declaration {
        Declaration::Function(_) => {
            (syn::parse2::<ExprPath>(value.clone()).is_ok(), "the path of a function")
        }
        Declaration::Const(_) => (syn::parse2::<Expr>(value.clone()).is_ok(), "a constant"),
        Declaration::Type(_) => (syn::parse2::<Type>(value.clone()).is_ok(), "a type"),
    };
    if fits {
        return Source::With(value.clone());
    }
    let message = format!("`{}` cannot stand in for this item; write {expected}", text(value));
    Source::Refused(error_at(value, message).into_compile_error())
}
