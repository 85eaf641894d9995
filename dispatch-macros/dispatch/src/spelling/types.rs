//! What a type seems to be: a pointer, a container, `Self`.

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::{Expr, GenericArgument, PathArguments, PathSegment, Type, TypePath};

use super::known::INLINE_CELLS;
use crate::syntax::rewrite::{Node, type_has};
use support::names::INTEGER_TYPES;
use support::text::text;
use support::tokens::bare;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Pointer {
    Box,
    /// `Rc` or `Arc`.
    Counted,
    Shared,
    Exclusive,
    Pinned,
    /// Any other type that implements `Deref`.
    Other,
}

pub(crate) fn is_self(ty: &Type) -> bool {
    matches!(bare(ty), Type::Path(path) if path.qself.is_none() && path.path.is_ident("Self"))
}

/// The last name in a type's path, and the types in its `<..>`.
pub(crate) fn applied(ty: &Type) -> Option<(String, Vec<&Type>)> {
    let Type::Path(TypePath { qself: None, path, .. }) = bare(ty) else { return None };
    let last = path.segments.last()?;
    let mut types: Vec<&Type> = Vec::new();
    for argument in generic_arguments(last) {
        if let GenericArgument::Type(ty) = argument {
            types.push(bare(ty));
        }
    }
    Some((last.ident.to_string(), types))
}

/// What stands in a segment's `<..>`.
pub(super) fn generic_arguments(segment: &PathSegment) -> Vec<&GenericArgument> {
    match &segment.arguments {
        PathArguments::AngleBracketed(list) => list.args.iter().collect(),
        _ => Vec::new(),
    }
}

/// The `T` of `name<T>`.
pub(crate) fn inside<'a>(ty: &'a Type, name: &str) -> Option<&'a Type> {
    let (found, types) = applied(ty)?;
    if found == name { types.first().copied() } else { None }
}

/// What a well-known pointer points to.
pub(crate) fn pointee(ty: &Type) -> Option<(Pointer, &Type)> {
    if let Type::Reference(reference) = bare(ty) {
        let pointer = if reference.mutability.is_some() { Pointer::Exclusive } else { Pointer::Shared };
        return Some((pointer, bare(&reference.elem)));
    }
    let (name, arguments) = applied(ty)?;
    match (name.as_str(), *arguments.first()?) {
        ("Box", target) => Some((Pointer::Box, target)),
        ("Rc" | "Arc", target) => Some((Pointer::Counted, target)),
        ("Pin", pointer) => Some((Pointer::Pinned, pointee(pointer)?.1)),
        _ => None,
    }
}

/// Whether other types become this one by coercion and not through `Into`: it is unsized, a reference to a
/// slice or a trait object, or a function pointer.
pub(crate) fn is_coerced_to(ty: &Type) -> bool {
    match bare(ty) {
        Type::Reference(to) => matches!(bare(&to.elem), Type::Slice(_) | Type::TraitObject(_)),
        Type::Path(name) => name.path.is_ident("str"),
        other => matches!(other, Type::Slice(_) | Type::TraitObject(_) | Type::FnPtr(_)),
    }
}

/// The pointer inside a `Pin`.
pub(crate) fn pinned(ty: &Type) -> Option<Pointer> {
    Some(pointee(inside(ty, "Pin")?)?.0)
}

/// A type's path without its last `<..>`: the `Box` of `Box<Self>`.
pub(crate) fn constructor(ty: &Type) -> TokenStream {
    let Type::Path(ty) = bare(ty) else { return TokenStream::new() };
    let mut path = ty.path.clone();
    if let Some(last) = path.segments.last_mut() {
        last.arguments = PathArguments::None;
    }
    path.into_token_stream()
}

/// The `Name` of `Self::Name` or `<Self as Trait>::Name`.
pub(crate) fn associated_name(ty: &Type) -> Option<&Ident> {
    let Type::Path(TypePath { qself, path, .. }) = bare(ty) else { return None };
    let is_of_self = match qself {
        Some(qself) => is_self(&qself.ty) && qself.position + 1 == path.segments.len(),
        None => path.segments.len() == 2 && path.segments[0].ident == "Self",
    };
    path.segments.last().filter(|last| is_of_self && last.arguments.is_none()).map(|last| &last.ident)
}

/// The type that an expression seems to have: `Flat` for `Flat(30)`, `Flat::new()` or `FLAT as Flat`.
pub(crate) fn type_of(value: &Expr) -> Option<Type> {
    let mut path = match value {
        Expr::Cast(cast) => return Some((*cast.ty).clone()),
        Expr::Paren(inner) => return type_of(&inner.expr),
        Expr::Call(call) => return type_of(&call.func),
        Expr::Struct(literal) if literal.qself.is_none() => literal.path.clone(),
        Expr::Path(name) if name.qself.is_none() => name.path.clone(),
        _ => return None,
    };
    for segment in std::mem::take(&mut path.segments) {
        let names_type = is_camel_case(&segment.ident.to_string());
        path.segments.push(segment);
        if names_type {
            return Some(Type::Path(TypePath { attrs: Vec::new(), qself: None, path }));
        }
    }
    None
}

fn is_camel_case(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && (name.len() == 1 || name.contains(char::is_lowercase))
}

/// Whether `ty` holds the type `name` of this crate, rather than one of its name from another module.
pub(crate) fn holds(ty: &Type, name: &Ident) -> bool {
    type_has(ty, &|node| {
        let Node::Path(path) = node else { return false };
        let Some((first, _)) = node.split() else { return false };
        let is_local = path.segments.len() == 1 || first == "crate" || first == "self" || first == "super";
        is_local && path.segments.last().is_some_and(|last| last.ident == *name)
    })
}

/// Whether `ty` is sized only if the type `name` is: it is that type, or a tuple or a cell that ends in it.
pub(crate) fn ends_in(ty: &Type, name: &Ident) -> bool {
    if let Type::Tuple(tuple) = bare(ty) {
        return tuple.elems.last().is_some_and(|last| ends_in(last, name));
    }
    let Some((outer, types)) = applied(ty) else { return false };
    match types.as_slice() {
        [] => *name == outer,
        [inner] => INLINE_CELLS.contains(&outer.as_str()) && ends_in(inner, name),
        _ => false,
    }
}

/// How a constant expression can compare two values.
#[derive(Clone, Copy)]
pub(crate) enum Comparison {
    /// With `!=`.
    Primitive,
    /// Byte by byte.
    Text,
}

pub(crate) fn comparison(ty: &Type) -> Option<Comparison> {
    if let Type::Reference(to) = bare(ty) {
        return (text(&to.elem) == "str").then_some(Comparison::Text);
    }
    let name = text(bare(ty));
    let is_primitive =
        INTEGER_TYPES.contains(&name.as_str()) || matches!(name.as_str(), "bool" | "char" | "f32" | "f64");
    is_primitive.then_some(Comparison::Primitive)
}
