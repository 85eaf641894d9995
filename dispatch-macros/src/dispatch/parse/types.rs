//! What the spelling of a type or a generic parameter tells.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{GenericArgument, GenericParam, Generics, PathArguments, Type, TypeParamBound, WherePredicate};

use crate::support::text::text;
use crate::support::tokens::{is_punct, rewrite};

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

/// A type without the parentheses and invisible groups around it.
pub(crate) fn bare(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => bare(&group.elem),
        Type::Paren(parenthesised) => bare(&parenthesised.elem),
        _ => ty,
    }
}

/// The last name in a type's path, and the types in its `<..>`.
pub(crate) fn applied(ty: &Type) -> Option<(String, Vec<&Type>)> {
    let Type::Path(path) = bare(ty) else { return None };
    let last = path.path.segments.last().filter(|_| path.qself.is_none())?;
    let mut types: Vec<&Type> = Vec::new();
    if let PathArguments::AngleBracketed(list) = &last.arguments {
        for argument in &list.args {
            if let GenericArgument::Type(ty) = argument {
                types.push(bare(ty));
            }
        }
    }
    Some((last.ident.to_string(), types))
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

/// A type's path without its last `<..>`: the `Box` of `Box<Self>`.
pub(crate) fn constructor(ty: &Type) -> TokenStream {
    let Type::Path(ty) = bare(ty) else { return TokenStream::new() };
    let mut path = ty.path.clone();
    if let Some(last) = path.segments.last_mut() {
        last.arguments = PathArguments::None;
    }
    path.into_token_stream()
}

/// The name of a generic parameter, without a lifetime's `'`.
pub(crate) fn parameter_name(parameter: &GenericParam) -> &Ident {
    match parameter {
        GenericParam::Lifetime(parameter) => &parameter.lifetime.ident,
        GenericParam::Type(parameter) => &parameter.ident,
        GenericParam::Const(parameter) => &parameter.ident,
    }
}

/// A generic parameter as the argument that stands for it.
pub(crate) fn parameter_as_argument(parameter: &GenericParam) -> TokenStream {
    match parameter {
        GenericParam::Lifetime(parameter) => parameter.lifetime.to_token_stream(),
        _ => parameter_name(parameter).to_token_stream(),
    }
}

/// Replaces each `use<..>` bound with what `change` makes of the tokens between its brackets.
pub(crate) fn map_captures(ty: TokenStream, change: &dyn Fn(&[TokenTree]) -> TokenStream) -> TokenStream {
    rewrite(ty, &|ident, tokens, at| {
        let rest = (ident == "use").then(|| &tokens[at + 1..])?;
        let end = rest.iter().position(|token| is_punct(Some(token), '>'))?;
        Some((change(rest.get(1..end)?), end + 2))
    })
}

/// The type with each `use<..>` bound turned into one that says nothing.
pub(crate) fn without_captures(ty: TokenStream) -> TokenStream {
    map_captures(ty, &|_| quote!(::core::marker::Sized))
}

/// The bounds on `Self` or a type parameter, from its declaration and from the `where` clause.
pub(crate) fn bounds_on(name: &str, generics: &Generics) -> Vec<TypeParamBound> {
    let declared = generics.type_params().filter(|parameter| parameter.ident == name);
    let mut bounds: Vec<TypeParamBound> = declared.flat_map(|parameter| &parameter.bounds).cloned().collect();
    for predicate in generics.where_clause.iter().flat_map(|clause| &clause.predicates) {
        match predicate {
            WherePredicate::Type(predicate)
                if predicate.lifetimes.is_none() && text(&predicate.bounded_ty) == name =>
            {
                bounds.extend(predicate.bounds.iter().cloned());
            }
            _ => {}
        }
    }
    bounds
}

/// Whether the bound is `?Sized`.
pub(crate) fn is_relaxed(bound: &TypeParamBound) -> bool {
    matches!(bound, TypeParamBound::Trait(bound) if bound.maybe.is_some())
}
