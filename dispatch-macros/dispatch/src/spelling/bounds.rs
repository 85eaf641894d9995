//! What the bounds of an `impl Trait` or a trait object seem to say.

use proc_macro2::TokenStream;
use syn::punctuated::Punctuated;
use syn::{GenericArgument, PathSegment, Token, Type, TypeParamBound};

use super::types::{constructor, generic_arguments, inside};
use support::tokens::bare;

pub(crate) type Bounds = Punctuated<TypeParamBound, Token![+]>;

/// The last name in a trait bound's path, or else nothing.
pub(crate) fn trait_name(bound: &TypeParamBound) -> Option<String> {
    last_segment(bound).map(|last| last.ident.to_string())
}

pub(super) fn last_segment(bound: &TypeParamBound) -> Option<&PathSegment> {
    if let TypeParamBound::Trait(bound) = bound { bound.path.segments.last() } else { None }
}

pub(crate) fn has_trait<'a>(bounds: impl IntoIterator<Item = &'a TypeParamBound>, name: &str) -> bool {
    bounds.into_iter().any(|bound| trait_name(bound).as_deref() == Some(name))
}

/// The `T` of the bound `name<T>`.
pub(crate) fn trait_argument<'a>(bounds: &'a Bounds, name: &str) -> Option<&'a GenericArgument> {
    for bound in bounds {
        let Some(last) = last_segment(bound) else { continue };
        if last.ident == name {
            return generic_arguments(last).first().copied();
        }
    }
    None
}

/// The `T` of `name = T` in one of the bounds.
pub(crate) fn associated<'a>(bounds: &'a Bounds, name: &str) -> Option<&'a Type> {
    for bound in bounds {
        let Some(last) = last_segment(bound) else { continue };
        for argument in generic_arguments(last) {
            match argument {
                GenericArgument::AssocType(binding) if binding.ident == name => return Some(&binding.ty),
                _ => {}
            }
        }
    }
    None
}

/// The path of the `Box` and the bounds in `Pin<Box<dyn Future + ..>>`.
pub(crate) fn boxed_future(ty: &Type) -> Option<(TokenStream, &Bounds)> {
    let pointer = inside(ty, "Pin")?;
    let Type::TraitObject(object) = inside(pointer, "Box")? else { return None };
    has_trait(&object.bounds, "Future").then(|| (constructor(pointer), &object.bounds))
}

/// The `T` of `BoxFuture<'_, T>` or `LocalBoxFuture<'_, T>`.
fn aliased_future(ty: &Type) -> Option<&Type> {
    inside(ty, "BoxFuture").or_else(|| inside(ty, "LocalBoxFuture"))
}

/// What an `impl Future` or a boxed future gives.
pub(crate) fn future_output(ty: &Type) -> Option<&Type> {
    match bare(ty) {
        Type::ImplTrait(opaque) if has_trait(&opaque.bounds, "Future") => {
            associated(&opaque.bounds, "Output")
        }
        _ => aliased_future(ty).or_else(|| associated(boxed_future(ty)?.1, "Output")),
    }
}

/// What a box of items holds.
#[derive(Clone, Copy)]
pub(crate) enum Sequence {
    Iterator,
    /// In a `Box`, so it is `Unpin`.
    Stream,
    /// In a `Pin<Box<..>>`.
    PinnedStream,
    /// In a `Pin<Box<..>>`. Its output is its one item.
    Future,
}

/// For a boxed iterator or stream: which it is, the path of the `Box` unless an alias hides it, and its item.
pub(crate) fn boxed_sequence(ty: &Type) -> Option<(Sequence, Option<TokenStream>, &Type)> {
    if let Some(item) = inside(ty, "BoxStream").or(inside(ty, "LocalBoxStream")) {
        return Some((Sequence::PinnedStream, None, item));
    }
    let pinned = inside(ty, "Pin");
    let pointer = pinned.unwrap_or(ty);
    let Type::TraitObject(object) = inside(pointer, "Box")? else { return None };
    let has_any = |names: &[&str]| names.iter().any(|name| has_trait(&object.bounds, name));
    let sequence = if has_any(&["Stream", "FusedStream"]) {
        if pinned.is_some() { Sequence::PinnedStream } else { Sequence::Stream }
    } else if pinned.is_none()
        && has_any(&["Iterator", "DoubleEndedIterator", "ExactSizeIterator", "FusedIterator"])
    {
        Sequence::Iterator
    } else {
        return None;
    };
    Some((sequence, Some(constructor(pointer)), associated(&object.bounds, "Item")?))
}
