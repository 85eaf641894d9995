//! The reasons why no `match` can forward an item.

use syn::{Generics, WherePredicate};

use super::Form;
use super::shape::{Shape, has_self};
use crate::dispatch::parse::signature::{Access, Signature};
use crate::dispatch::parse::types::{Pointer, bounds_on};
use crate::dispatch::parse::wrapper::Variant;
use crate::support::text::text;
use crate::support::tokens::mentions;

pub(super) fn shape_of(form: &Form) -> Result<Shape, String> {
    match form {
        Form::Function(Signature { output: Some(ty), .. }) | Form::Const(ty) => Shape::parse(ty),
        _ => Ok(Shape::Plain),
    }
}

/// The first obstacle to forwarding an item to these variants.
pub(super) fn find(form: &Form, shape: &Result<Shape, String>, variants: &[Variant]) -> Option<String> {
    let shape = match shape {
        Ok(shape) => shape,
        Err(reason) => return Some(reason.clone()),
    };
    let in_item = match form {
        Form::Function(signature) => in_signature(signature),
        Form::Const(_) => in_constant(shape, variants),
        Form::Type(_) => variants.is_empty().then(|| NO_HANDLER.to_owned()),
    };
    in_item
        .or_else(|| in_opaque_type(shape, variants))
        .or_else(|| variants.iter().find_map(|variant| in_pointer(form, shape, variant)))
}

const NO_HANDLER: &str = "the enum has no handler to take a type from";

fn in_signature(signature: &Signature) -> Option<String> {
    if let Some(receiver) =
        signature.receiver.as_ref().filter(|receiver| matches!(receiver.access, Access::Unsupported))
    {
        return Some(format!("a handler cannot be taken out of `{}`", text(&receiver.tokens)));
    }
    if let Some(argument) = signature.arguments.iter().find(|argument| has_self(&argument.ty)) {
        return Some(format!(
            "the `Self` in `{}` may hold another handler than the one that is called",
            text(&argument.ty)
        ));
    }
    has_self_in_bounds(&signature.generics)
        .then(|| "its bounds name `Self`, which is another type for each handler".to_owned())
}

/// Whether `Self` occurs in the generics other than as the subject of `where Self: ..`.
fn has_self_in_bounds(generics: &Generics) -> bool {
    let mut predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    has_self(generics)
        || predicates.any(|predicate| {
            matches!(predicate, WherePredicate::Type(predicate)
            if text(&predicate.bounded_ty) != "Self" && has_self(predicate))
        })
}

fn in_constant(shape: &Shape, variants: &[Variant]) -> Option<String> {
    let needs_calls = shape.any(&|shape| match shape {
        Shape::Plain | Shape::Tuple(_) => false,
        Shape::Wrapper => variants.iter().any(|variant| variant.pointer.is_some() && !variant.is_dyn),
        _ => true,
    });
    needs_calls.then(|| "the `Self` in its type cannot be wrapped again at compile time".to_owned())
}

fn in_opaque_type(shape: &Shape, variants: &[Variant]) -> Option<String> {
    match variants {
        [] => shape
            .any(&|shape| matches!(shape, Shape::Opaque { .. } | Shape::Future { .. }))
            .then(|| NO_HANDLER.to_owned()),
        [_] => None,
        _ => match shape.find(&|shape| matches!(shape, Shape::Opaque { foreign_bound: Some(_), .. }))? {
            Shape::Opaque { foreign_bound: Some(bound), .. } => Some(format!(
                "each handler returns its own `impl {bound}`, and only futures, iterators, \
                 `Display`, `Debug`, `Error` and `AsRef` can be joined without a box"
            )),
            _ => None,
        },
    }
}

fn in_pointer(form: &Form, shape: &Shape, variant: &Variant) -> Option<String> {
    let (pointer, Form::Function(signature)) = (variant.pointer?, form) else { return None };
    let returns_self = shape.any(&|shape| matches!(shape, Shape::Wrapper));
    let is_reference = matches!(pointer, Pointer::Shared | Pointer::Exclusive);
    let lacks = match signature.receiver.as_ref().map(|receiver| &receiver.access) {
        // For a trait object, the pointer itself provides what has no `self`.
        None if variant.is_dyn => return None,
        Some(Access::Exclusive | Access::PinnedExclusive)
            if matches!(pointer, Pointer::Shared | Pointer::Counted) =>
        {
            "lend its handler mutably"
        }
        Some(Access::Owned | Access::Boxed(_)) if pointer != Pointer::Box => "give its handler away",
        Some(Access::Owned) if variant.is_dyn => "give its handler away",
        _ if returns_self && (is_reference || variant.is_dyn) => "hold a new handler",
        _ if variant.is_dyn
            && bounds_on("Self", &signature.generics).iter().any(|bound| mentions(bound, "Sized")) =>
        {
            "call a method that needs `Self: Sized`"
        }
        _ => return None,
    };
    Some(format!("the `{}` in `{}` cannot {lacks}", text(&variant.field), variant.name))
}
