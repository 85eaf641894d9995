//! Questions about a function's signature, once `parse::signature` has given each argument a plain name.

use proc_macro2::{Ident, Span, TokenStream};
use quote::format_ident;
use syn::{FnArg, Pat, ReceiverKind, ReturnType, Safety, Signature, Type};

use crate::spelling::{Pointer, constructor, is_self, pinned, pointee};
use support::tokens::mentions;

/// How a method takes `self`.
pub(crate) enum Access {
    Shared,
    Exclusive,
    Owned,
    /// `Box<Self>`, with the path of that `Box`.
    Boxed(TokenStream),
    PinnedShared,
    PinnedExclusive,
    Unsupported,
}

/// Gives nothing for a function without `self`.
pub(crate) fn access(signature: &Signature) -> Option<Access> {
    Some(match &signature.receiver()?.kind {
        ReceiverKind::Value => Access::Owned,
        ReceiverKind::Reference(_, _, None) => Access::Shared,
        ReceiverKind::Reference(..) => Access::Exclusive,
        ReceiverKind::Typed(_, ty) => access_by_type(ty),
        _ => Access::Unsupported,
    })
}

fn access_by_type(ty: &Type) -> Access {
    if is_self(ty) {
        return Access::Owned;
    }
    let Some((pointer, target)) = pointee(ty) else { return Access::Unsupported };
    match (pointer, pinned(ty)) {
        _ if !is_self(target) => Access::Unsupported,
        (Pointer::Box, _) => Access::Boxed(constructor(ty)),
        (_, Some(Pointer::Shared)) => Access::PinnedShared,
        (_, Some(Pointer::Exclusive)) => Access::PinnedExclusive,
        _ => Access::Unsupported,
    }
}

/// The name and type of each argument after `self`.
pub(crate) fn arguments(signature: &Signature) -> Vec<(&Ident, &Type)> {
    let mut arguments: Vec<(&Ident, &Type)> = Vec::new();
    for input in &signature.inputs {
        let FnArg::Typed(argument) = input else { continue };
        if let Pat::Ident(name) = &*argument.pat {
            arguments.push((&name.ident, &argument.ty));
        }
    }
    arguments
}

pub(crate) fn has_argument(signature: &Signature, name: &str) -> bool {
    arguments(signature).iter().any(|(taken, _)| *taken == name)
}

pub(crate) fn output(signature: &Signature) -> Option<&Type> {
    if let ReturnType::Type(_, ty) = &signature.output { Some(ty) } else { None }
}

pub(crate) fn is_unsafe(signature: &Signature) -> bool {
    matches!(signature.safety, Safety::Unsafe(_))
}

/// A name for a generated local that no argument has.
pub(crate) fn free_name(signature: &Signature, wish: &str, span: Span) -> Ident {
    let mut name = wish.to_owned();
    while has_argument(signature, &name) {
        name.push('_');
    }
    Ident::new(&name, span)
}

/// The signature with another name for each argument that would hide a name in `code`.
pub(crate) fn without_hiding(mut signature: Signature, code: &TokenStream) -> Signature {
    for (position, input) in signature.inputs.iter_mut().enumerate() {
        let FnArg::Typed(argument) = input else { continue };
        let Pat::Ident(name) = &mut *argument.pat else { continue };
        if mentions(code, &name.ident.to_string()) {
            name.ident = format_ident!("__{}{}", name.ident, position);
        }
    }
    signature
}
