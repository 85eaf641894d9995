//! Which items become methods of the kind or the set, and under which names.

use proc_macro2::Ident;
use syn::TypeParamBound;

use super::arms::Subject;
use crate::model::{Dispatch, Implemented, Item, Source};
use crate::spelling::trait_name;
use crate::syntax::generics::bounds_on;
use crate::syntax::signature::{Access, access};
use support::names::{identifier, plain, snake_case};
use support::spans::generated_at;
use support::text::text;
use support::tokens::mentions;

/// [`is_for_kind`] or [`is_for_set`].
type Filter = fn(&Item) -> bool;

pub(super) fn is_for_kind(item: &Item) -> bool {
    item.is_static()
}

pub(super) fn is_for_set(item: &Item) -> bool {
    matches!(item.signature().and_then(access), Some(Access::Shared | Access::Exclusive))
}

/// The items of a trait that become methods.
pub(super) fn served_items<'a>(
    dispatch: &Dispatch,
    implemented: &'a Implemented,
    filter: Filter,
) -> Vec<&'a Item> {
    let mut served: Vec<&Item> = Vec::new();
    if implemented.is_standard {
        return served;
    }
    for item in &implemented.items {
        if filter(item) && !(item.is_excused && may_fail(dispatch, implemented, item)) {
            served.push(item);
        }
    }
    served
}

/// Whether some handler may be unable to serve an item. Then `skip` and `with` leave it out.
fn may_fail(dispatch: &Dispatch, implemented: &Implemented, item: &Item) -> bool {
    let has_trait_object = dispatch.wrapper.handlers.iter().any(|handler| handler.is_dyn);
    if item.obstacle.is_some() || (item.is_static() && has_trait_object) {
        return true;
    }
    let Some(signature) = item.signature() else { return false };
    let is_common = |bound: &TypeParamBound| {
        trait_name(bound).is_none_or(|name| ["Sized", "Send", "Sync"].contains(&&*name))
    };
    let is_shown_and_replaced = |other: &Item| {
        other.declaration.is_type()
            && matches!(other.source, Source::With(_))
            && mentions(signature, &other.name.to_string())
    };
    !bounds_on("Self", &signature.generics).iter().all(is_common)
        || implemented.items.iter().any(is_shown_and_replaced)
}

/// The item's name, after its trait's if another listed trait has it too.
pub(super) fn method_name(subject: Subject<'_>, filter: Filter) -> Ident {
    let Subject { dispatch, implemented, item } = subject;
    let own = base_name(item);
    let is_function_of_that_name =
        |other: &Item| other.signature().is_some() && plain(&other.name) == plain(&own);
    if item.signature().is_none()
        && served_items(dispatch, implemented, filter).into_iter().any(is_function_of_that_name)
    {
        // Beside `fn name()`, the constant `NAME` keeps its case.
        return Ident::new(&plain(&item.name), own.span());
    }
    // The names of the other traits that give a method of this name.
    let mut rivals: Vec<String> = Vec::new();
    for other in &dispatch.traits {
        let has_that_name = |item: &Item| plain(&base_name(item)) == plain(&own);
        if !std::ptr::eq(other, implemented)
            && served_items(dispatch, other, filter).into_iter().any(has_that_name)
        {
            rivals.push(other.listed.name());
        }
    }
    if rivals.is_empty() {
        return own;
    }
    let listed = &implemented.listed;
    let prefix = if rivals.contains(&listed.name()) {
        text(&listed.written).replace("crate::", "")
    } else {
        listed.name()
    };
    let prefix = plain(&snake_case(&prefix, own.span()));
    Ident::new(&format!("{prefix}_{}", plain(&own)), own.span())
}

/// A function's own name, or a constant's in snake case.
fn base_name(item: &Item) -> Ident {
    let name = plain(&item.name);
    let span = generated_at(item.name.span());
    let unchanged = item.signature().and_then(|_| identifier(&name, span));
    unchanged.unwrap_or_else(|| snake_case(&name, span))
}
