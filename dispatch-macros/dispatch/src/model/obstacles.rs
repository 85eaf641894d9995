//! The reasons why no `match` can forward an item.

use syn::visit_mut::VisitMut;
use syn::{Generics, Signature, WherePredicate};

use super::dispatch::Lending;
use super::returned::{Returned, has_self};
use crate::parse::handler::Handler;
use crate::parse::traits::Declaration;
use crate::spelling::{Pointer, has_trait, is_self, pinned};
use crate::syntax::generics::{bounds_on, predicates};
use crate::syntax::rewrite::any_node;
use crate::syntax::signature::{Access, access, arguments};
use support::text::text;

/// The first obstacle to forwarding an item to these handlers.
pub(super) fn find(
    declaration: &Declaration,
    returned: &Returned,
    handlers: &[Handler],
    lending: Lending,
) -> Option<String> {
    if let Some(Handler { variant, .. }) = unbuildable(returned, handlers) {
        return Some(format!("`{variant}` has other fields, so a `Self` from its handler cannot make one"));
    }
    for handler in handlers {
        if let Some(reason) = in_constant_handler(declaration, returned, handler) {
            return Some(reason);
        }
    }
    match declaration {
        Declaration::Function(signature) => in_function(signature, returned, handlers, lending),
        Declaration::Const(_) => in_constant(returned, handlers),
        Declaration::Type(_) => handlers.is_empty().then(|| NO_HANDLER.to_owned()),
    }
}

/// A handler whose variant the result would have to rebuild, although it has other fields.
pub(super) fn unbuildable<'a>(returned: &Returned, handlers: &'a [Handler]) -> Option<&'a Handler> {
    handlers.iter().find(|handler| handler.has_other_fields && returned.has_wrapper())
}

fn in_function(
    signature: &Signature,
    returned: &Returned,
    handlers: &[Handler],
    lending: Lending,
) -> Option<String> {
    if let Some(reason) = in_signature(signature).or_else(|| in_opaque_type(returned, handlers)) {
        return Some(reason);
    }
    for handler in handlers {
        if lending == Lending::Reborrowed && handler.is_lent {
            continue;
        }
        if let Some(reason) = in_pointer(signature, returned, handler) {
            return Some(reason);
        }
    }
    None
}

const NO_HANDLER: &str = "the enum has no handler to take a type from";

fn in_signature(signature: &Signature) -> Option<String> {
    if let Some(Access::Unsupported) = access(signature) {
        return Some(format!("a handler cannot be taken out of `{}`", text(&signature.receiver())));
    }
    if let Some((_, ty)) = arguments(signature).into_iter().find(|(_, ty)| has_self(ty)) {
        return Some(format!(
            "the `Self` in `{}` may hold another handler than the one that is called",
            text(ty)
        ));
    }
    has_self_in_bounds(&signature.generics)
        .then(|| "its bounds name `Self`, which is another type for each handler".to_owned())
}

/// Whether `Self` occurs in the generics other than in `where Self: ..`.
fn has_self_in_bounds(generics: &Generics) -> bool {
    let mut others = Generics { where_clause: None, ..generics.clone() };
    for predicate in predicates(generics) {
        if !matches!(predicate, WherePredicate::Type(on) if is_self(&on.bounded_ty)) {
            others.make_where_clause().predicates.push(predicate.clone());
        }
    }
    any_node(&mut |visitor| visitor.visit_generics_mut(&mut others), &|node| node.is_self())
}

fn in_constant(returned: &Returned, handlers: &[Handler]) -> Option<String> {
    let needs_calls = returned.any(&|part| match part {
        Returned::Plain | Returned::Tuple(_) => false,
        Returned::Wrapper => handlers.iter().any(|handler| handler.pointer.is_some() && !handler.is_dyn),
        _ => true,
    });
    needs_calls.then(|| "the `Self` in its type cannot be wrapped again at compile time".to_owned())
}

fn in_opaque_type(returned: &Returned, handlers: &[Handler]) -> Option<String> {
    match handlers {
        [] => (returned.cannot_join().is_some() || returned.has_stream()).then(|| NO_HANDLER.to_owned()),
        [_] => None,
        _ => returned.cannot_join(),
    }
}

/// A variant with `handler = ..` has nowhere to keep a handler.
fn in_constant_handler(declaration: &Declaration, returned: &Returned, handler: &Handler) -> Option<String> {
    let lacks = match declaration.signature().and_then(access) {
        _ if handler.constant().is_none() => return None,
        Some(Access::Exclusive | Access::PinnedExclusive) => "keep what a `&mut self` method changes",
        _ if returned.has_wrapper() => "keep the new handler that comes back as `Self`",
        _ => return None,
    };
    if handler.has_other_fields {
        return Some(format!("the handler of `{}` is a constant, so it cannot {lacks}", handler.variant));
    }
    Some(format!("`{}` holds nothing and its handler is a constant, so it cannot {lacks}", handler.variant))
}

fn in_pointer(signature: &Signature, returned: &Returned, handler: &Handler) -> Option<String> {
    let pointer = handler.pointer?;
    let innermost = pinned(&handler.stored).unwrap_or(pointer);
    let returns_self = returned.has_wrapper();
    let is_reference = matches!(innermost, Pointer::Shared | Pointer::Exclusive);
    let lacks = match access(signature) {
        // For a trait object, the pointer itself provides what has no `self`.
        None if handler.is_dyn => return None,
        Some(Access::Exclusive | Access::PinnedExclusive)
            if matches!(innermost, Pointer::Shared | Pointer::Counted) =>
        {
            "lend its handler mutably"
        }
        Some(Access::Owned | Access::Boxed(_)) if pointer != Pointer::Box => "give its handler away",
        Some(Access::Owned) if handler.is_dyn => "give its handler away",
        _ if returns_self && (is_reference || handler.is_dyn) => "hold a new handler",
        _ if handler.is_dyn && has_trait(&bounds_on("Self", &signature.generics), "Sized") => {
            "call a method that needs `Self: Sized`"
        }
        _ => return None,
    };
    Some(format!("the `{}` in `{}` cannot {lacks}", text(&handler.stored), handler.variant))
}
