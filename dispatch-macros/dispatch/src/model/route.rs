//! The one signature that serves all routed methods of an `impl` block.

use std::cmp::Reverse;
use std::collections::HashMap;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{FnArg, Receiver, ReceiverKind, ReturnType, Signature, Type};

use super::returned::Returned;
use crate::generics::{non_lifetimes, parameter_name, predicates};
use crate::parse::methods::Methods;
use crate::parse::signature::{Access, access, arguments, is_unsafe, output};
use crate::rewrite::rewrite;
use crate::spelling::future_output;
use support::text::text;
use support::tokens::{bare, mentions};

pub(crate) struct Route {
    /// Without the key.
    pub(crate) signature: Signature,
    pub(crate) returned: Returned,
    /// The result keeps its `use<..>`: all methods have the same, and none has a turbofish that the key's
    /// type would join.
    pub(crate) keeps_captures: bool,
    /// One for each routed method, or the error that stands in its place.
    pub(crate) calls: Vec<syn::Result<Call>>,
}

pub(crate) struct Call {
    /// The method's signature, `async` if its result is to be awaited.
    pub(crate) signature: Signature,
    /// What the route passes as its `self`.
    pub(crate) receiver: TokenStream,
}

impl Route {
    /// Gives nothing if there is no method.
    pub(crate) fn new(methods: &Methods) -> Option<Self> {
        let mut signatures: Vec<Signature> =
            methods.routed.iter().map(|method| method.signature.clone()).collect();
        if signatures.iter().any(|signature| signature.asyncness.is_some()) {
            signatures.iter_mut().for_each(await_result);
        }
        let (model, strongest) = (commonest(&signatures)?, strongest(&signatures)?);
        let mut calls: Vec<syn::Result<Call>> =
            signatures.iter().map(|own| call(own, model, strongest)).collect();
        let mut signature = Signature { constness: None, abi: None, ..model.clone() };
        take_receiver(&mut signature, strongest.receiver()?);
        for call in calls.iter().flatten() {
            take_demands(&mut signature, call);
        }
        let keeps_captures = mentions(&signature.output, "use")
            && non_lifetimes(&signature.generics.params).is_empty()
            && signatures.iter().all(|own| text(&own.output) == text(&signature.output));
        let returned = returned(&signature, &methods.header.self_ty);
        if let (Some(reason), [_, second, ..]) = (returned.cannot_join(), signatures.as_slice()) {
            let message = format!("one route cannot return what these methods do: {reason}");
            calls.fill_with(|| Err(syn::Error::new(second.ident.span(), &message)));
        }
        Some(Self { signature, returned, keeps_captures, calls })
    }
}

/// Beside an `async fn`, a function that returns a future counts as one too.
fn await_result(signature: &mut Signature) {
    if let (None, Some(result)) = (signature.asyncness, output(signature).and_then(future_output).cloned()) {
        signature.output = ReturnType::Type(Default::default(), Box::new(result));
        signature.asyncness = Some(Default::default());
    }
}

/// The signature whose types most methods have, so that the odd one gets the error. Among those, the first
/// that names its arguments.
fn commonest(signatures: &[Signature]) -> Option<&Signature> {
    let spelling = |signature: &Signature| {
        let (types, output) = (arguments(signature).map(|(_, ty)| ty), &signature.output);
        text(&quote!(#(#types,)* #output))
    };
    let mut groups: HashMap<String, (usize, Reverse<usize>)> = HashMap::new();
    for (position, signature) in signatures.iter().enumerate() {
        groups.entry(spelling(signature)).or_insert((0, Reverse(position))).0 += 1;
    }
    signatures.iter().min_by_key(|signature| {
        let unnamed = arguments(signature).filter(|(name, _)| name.to_string().starts_with('_')).count();
        (Reverse(groups[&spelling(signature)]), unnamed)
    })
}

/// The method whose receiver serves most of the others.
fn strongest(signatures: &[Signature]) -> Option<&Signature> {
    let mut distinct: Vec<&Signature> = Vec::new();
    for signature in signatures {
        if distinct.iter().all(|seen| text(&seen.receiver()) != text(&signature.receiver())) {
            distinct.push(signature);
        }
    }
    distinct
        .into_iter()
        .min_by_key(|route| signatures.iter().filter(|method| lend(route, method).is_none()).count())
}

/// How a function that takes `self` as `route` does can pass it to `method`.
fn lend(route: &Signature, method: &Signature) -> Option<TokenStream> {
    let (held, wanted) = (receiver_type(route), receiver_type(method));
    let pin = quote!(::core::pin::Pin);
    Some(match (access(route)?, access(method)?) {
        (Access::Shared | Access::Exclusive, Access::Shared)
        | (Access::Exclusive, Access::Exclusive)
        | (Access::Owned, Access::Owned) => quote!(self),
        _ if held.is_some() && text(&held) == text(&wanted) => quote!(self),
        (Access::PinnedShared, Access::Shared) => quote!(#pin::get_ref(self)),
        (Access::PinnedExclusive, Access::Shared) => quote!(#pin::get_ref(#pin::into_ref(self))),
        (Access::PinnedExclusive, Access::PinnedShared) => quote!(#pin::into_ref(self)),
        (Access::PinnedExclusive, Access::Exclusive) => quote!(#pin::get_mut(self)),
        (_, Access::Shared) if matches!(held, Some(Type::Reference(_))) => quote!(self),
        (_, Access::Shared) => quote!(&self),
        (Access::Owned | Access::Boxed(_), Access::Exclusive) => quote!(&mut self),
        (Access::Boxed(_), Access::Owned) => quote!(*self),
        _ if matches!(wanted, Some(Type::Reference(to)) if to.mutability.is_none() && text(&to.elem) == text(&held)) =>
        {
            quote!(&self)
        }
        _ => return None,
    })
}

/// The type after `self:`, if one is written.
fn receiver_type(signature: &Signature) -> Option<&Type> {
    if let ReceiverKind::Typed(_, ty) = &signature.receiver()?.kind { Some(bare(ty)) } else { None }
}

/// Types are left to the compiler, which knows when two spellings mean one.
fn call(own: &Signature, model: &Signature, strongest: &Signature) -> syn::Result<Call> {
    let refuse = |reason: String, other: &Ident| {
        let message = format!(
            "{reason}, so one route cannot call both; make it like `{other}`, or mark it `#[dispatch(skip)]`"
        );
        syn::Error::new(own.ident.span(), message)
    };
    let types = |signature: &Signature| {
        let types = arguments(signature).map(|(_, ty)| ty);
        text(&quote!((#(#types),*)))
    };
    let difference = |other: &Signature, own_part: String, other_part: String| {
        refuse(
            format!("`{}` takes `{own_part}` and `{}` takes `{other_part}`", own.ident, other.ident),
            &other.ident,
        )
    };
    if own.inputs.len() != model.inputs.len() {
        return Err(difference(model, types(own), types(model)));
    }
    match lend(strongest, own) {
        Some(receiver) => Ok(Call { signature: own.clone(), receiver }),
        None => Err(difference(strongest, text(&own.receiver()), text(&strongest.receiver()))),
    }
}

/// A reference keeps the lifetime that the rest of the signature knows it by.
fn take_receiver(signature: &mut Signature, strongest: &Receiver) {
    let Some(FnArg::Receiver(own)) = signature.inputs.first_mut() else { return };
    match (&mut own.kind, &strongest.kind) {
        (ReceiverKind::Reference(_, _, own), ReceiverKind::Reference(_, _, mutability)) => *own = *mutability,
        _ => own.clone_from(strongest),
    }
}

/// Adds what one method asks of its caller: `await`, `unsafe`, a mutable `self`, bounds on the type's parameters.
fn take_demands(route: &mut Signature, Call { signature: method, receiver }: &Call) {
    route.asyncness = route.asyncness.or(method.asyncness);
    if is_unsafe(method) {
        route.safety = method.safety.clone();
    }
    if let (Some(FnArg::Receiver(own)), true) = (route.inputs.first_mut(), mentions(receiver, "mut")) {
        own.mutability = Some(Default::default());
    }
    for predicate in predicates(&method.generics) {
        let is_local =
            method.generics.params.iter().any(|own| mentions(predicate, &parameter_name(own).to_string()));
        if !is_local && predicates(&route.generics).all(|known| text(known) != text(predicate)) {
            route.generics.make_where_clause().predicates.push(predicate.clone());
        }
    }
}

/// `Self` is one type for all methods, so only an `impl Trait` differs.
fn returned(signature: &Signature, own_type: &Type) -> Returned {
    let Some(mut result) = output(signature).cloned() else { return Returned::Plain };
    rewrite(|name| name.is_self().then(|| own_type.to_token_stream())).visit_type_mut(&mut result);
    Returned::of(&result, &[]).unwrap_or(Returned::Plain)
}
