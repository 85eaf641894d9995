//! The reasons why no `match` can forward an item.

use syn::{Generics, Signature, WherePredicate};

use super::returned::{Returned, has_self};
use crate::generics::bounds_on;
use crate::parse::signature::{Access, access, arguments};
use crate::parse::traits::Declaration;
use crate::parse::variant::Variant;
use crate::rewrite::any_name;
use crate::spelling::{Pointer, has_trait, is_self, pinned};
use support::text::text;

/// The first obstacle to forwarding an item to these variants.
pub(super) fn find(
    declaration: &Declaration,
    returned: &Returned,
    variants: &[Variant],
    reborrows: bool,
) -> Option<String> {
    let access = || declaration.signature().and_then(access);
    if let Some(reason) = variants.iter().find_map(|variant| in_empty_variant(access(), returned, variant)) {
        return Some(reason);
    }
    let mut direct = variants.iter().filter(|variant| !(reborrows && variant.is_lent));
    match declaration {
        Declaration::Function(signature) => in_signature(signature)
            .or_else(|| in_opaque_type(returned, variants))
            .or_else(|| direct.find_map(|variant| in_pointer(signature, returned, variant))),
        Declaration::Const(_) => in_constant(returned, variants),
        Declaration::Type(_) => variants.is_empty().then(|| NO_HANDLER.to_owned()),
    }
}

const NO_HANDLER: &str = "the enum has no handler to take a type from";

fn in_signature(signature: &Signature) -> Option<String> {
    if let Some(Access::Unsupported) = access(signature) {
        return Some(format!("a handler cannot be taken out of `{}`", text(&signature.receiver())));
    }
    if let Some((_, ty)) = arguments(signature).find(|(_, ty)| has_self(ty)) {
        return Some(format!(
            "the `Self` in `{}` may hold another handler than the one that is called",
            text(ty)
        ));
    }
    has_self_in_bounds(signature.generics.clone())
        .then(|| "its bounds name `Self`, which is another type for each handler".to_owned())
}

/// Whether `Self` occurs in the generics other than in `where Self: ..`.
fn has_self_in_bounds(mut generics: Generics) -> bool {
    if let Some(clause) = &mut generics.where_clause {
        let is_on_self = |predicate: &WherePredicate| matches!(predicate, WherePredicate::Type(on) if is_self(&on.bounded_ty));
        clause.predicates =
            clause.predicates.iter().filter(|predicate| !is_on_self(predicate)).cloned().collect();
    }
    any_name(|visitor| visitor.visit_generics_mut(&mut generics), |name| name.is_self())
}

fn in_constant(returned: &Returned, variants: &[Variant]) -> Option<String> {
    let needs_calls = returned.any(&|part| match part {
        Returned::Plain | Returned::Tuple(_) => false,
        Returned::Wrapper => variants.iter().any(|variant| variant.pointer.is_some() && !variant.is_dyn),
        _ => true,
    });
    needs_calls.then(|| "the `Self` in its type cannot be wrapped again at compile time".to_owned())
}

fn in_opaque_type(returned: &Returned, variants: &[Variant]) -> Option<String> {
    match variants {
        [] => (returned.cannot_join().is_some() || returned.has_stream()).then(|| NO_HANDLER.to_owned()),
        [_] => None,
        _ => returned.cannot_join(),
    }
}

/// A variant with `handler = ..` holds nothing.
fn in_empty_variant(access: Option<Access>, returned: &Returned, variant: &Variant) -> Option<String> {
    let lacks = match access {
        _ if variant.constant.is_none() => return None,
        Some(Access::Exclusive | Access::PinnedExclusive) => "keep what a `&mut self` method changes",
        _ if returned.has_wrapper() => "keep the new handler that comes back as `Self`",
        _ => return None,
    };
    Some(format!("`{}` holds nothing and its handler is a constant, so it cannot {lacks}", variant.name))
}

fn in_pointer(signature: &Signature, returned: &Returned, variant: &Variant) -> Option<String> {
    let pointer = variant.pointer?;
    let innermost = pinned(&variant.field).unwrap_or(pointer);
    let returns_self = returned.has_wrapper();
    let is_reference = matches!(innermost, Pointer::Shared | Pointer::Exclusive);
    let lacks = match access(signature) {
        // For a trait object, the pointer itself provides what has no `self`.
        None if variant.is_dyn => return None,
        Some(Access::Exclusive | Access::PinnedExclusive)
            if matches!(innermost, Pointer::Shared | Pointer::Counted) =>
        {
            "lend its handler mutably"
        }
        Some(Access::Owned | Access::Boxed(_)) if pointer != Pointer::Box => "give its handler away",
        Some(Access::Owned) if variant.is_dyn => "give its handler away",
        _ if returns_self && (is_reference || variant.is_dyn) => "hold a new handler",
        _ if variant.is_dyn && has_trait(&bounds_on("Self", &signature.generics), "Sized") => {
            "call a method that needs `Self: Sized`"
        }
        _ => return None,
    };
    Some(format!("the `{}` in `{}` cannot {lacks}", text(&variant.field), variant.name))
}
