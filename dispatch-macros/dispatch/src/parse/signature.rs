//! A function's signature, in the form that generated code repeats.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{FnArg, Pat, PatIdent, Receiver, ReceiverKind, ReturnType, Safety, Signature, Type};

use super::attributes::Cfg;
use crate::spelling::{Pointer, constructor, is_self, pinned, pointee};
use support::spans::respan;
use support::tokens::bare;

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

/// Drops the arguments that `cfg` removes, and gives each of the others a plain name of its own.
pub(crate) fn normalise(signature: &mut Signature, cfg: &mut Cfg) {
    for mut input in std::mem::take(&mut signature.inputs) {
        let (FnArg::Receiver(Receiver { attrs, .. }) | FnArg::Typed(syn::PatType { attrs, .. })) = &mut input;
        if cfg.resolve(&std::mem::take(attrs)).is_none() {
            continue;
        }
        match &mut input {
            FnArg::Receiver(receiver) => normalise_receiver(receiver),
            FnArg::Typed(argument) => {
                let ident = match &*argument.pat {
                    // A function without a body may give two arguments one name.
                    Pat::Ident(own) if arguments(signature).all(|(name, _)| *name != own.ident) => {
                        own.ident.clone()
                    }
                    _ => Ident::new(&format!("__arg{}", arguments(signature).count()), Span::call_site()),
                };
                *argument.pat = Pat::Ident(PatIdent {
                    attrs: Vec::new(),
                    by_ref: None,
                    mutability: None,
                    ident,
                    subpat: None,
                });
            }
        }
        signature.inputs.push(input);
    }
}

/// The `self` becomes one that generated code can name. In its short form, `self: &Self` fits the set too.
fn normalise_receiver(receiver: &mut Receiver) {
    (receiver.mutability, receiver.self_token) = (None, Default::default());
    let ReceiverKind::Typed(_, ty) = &receiver.kind else { return };
    match bare(ty) {
        Type::Reference(to) if is_self(&to.elem) => {
            receiver.kind = ReceiverKind::Reference(to.and_token, to.lifetime.clone(), to.mutability);
        }
        _ => {}
    }
}

pub(crate) fn access(signature: &Signature) -> Option<Access> {
    Some(match &signature.receiver()?.kind {
        ReceiverKind::Value => Access::Owned,
        ReceiverKind::Reference(_, _, None) => Access::Shared,
        ReceiverKind::Reference(..) => Access::Exclusive,
        ReceiverKind::Typed(_, ty) if is_self(ty) => Access::Owned,
        ReceiverKind::Typed(_, ty) => match (pointee(ty).filter(|(_, target)| is_self(target)), pinned(ty)) {
            (Some((Pointer::Box, _)), _) => Access::Boxed(constructor(ty)),
            (Some(_), Some(Pointer::Shared)) => Access::PinnedShared,
            (Some(_), Some(Pointer::Exclusive)) => Access::PinnedExclusive,
            _ => Access::Unsupported,
        },
        _ => Access::Unsupported,
    })
}

/// The name and type of each argument after `self`.
pub(crate) fn arguments(signature: &Signature) -> impl Iterator<Item = (&Ident, &Type)> {
    signature.inputs.iter().filter_map(|input| {
        let FnArg::Typed(argument) = input else { return None };
        if let Pat::Ident(name) = &*argument.pat { Some((&name.ident, &*argument.ty)) } else { None }
    })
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
    while arguments(signature).any(|(taken, _)| *taken == name) {
        name.push('_');
    }
    Ident::new(&name, span)
}

/// Gives another name to each argument whose own `is_taken`.
pub(crate) fn rename_arguments(signature: &mut Signature, is_taken: impl Fn(&Ident) -> bool) {
    for (position, input) in signature.inputs.iter_mut().enumerate() {
        let FnArg::Typed(argument) = input else { continue };
        match &mut *argument.pat {
            Pat::Ident(PatIdent { ident, .. }) if is_taken(ident) => {
                *ident = format_ident!("__{}{}", &*ident, position)
            }
            _ => {}
        }
    }
}

/// The signature under another name, with its keywords at `span`.
pub(crate) fn header(signature: &Signature, name: &dyn ToTokens, span: Span) -> TokenStream {
    let Signature { constness, asyncness, safety, abi, generics, inputs, output, .. } = signature;
    let (keywords, where_clause) =
        (respan(&quote!(#constness #asyncness #safety #abi fn), span), &generics.where_clause);
    quote!(#keywords #name #generics(#inputs) #output #where_clause)
}
