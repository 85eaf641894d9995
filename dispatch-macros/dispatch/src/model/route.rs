//! The one signature that serves all routed methods of an `impl` block.

use std::cmp::Reverse;
use std::collections::HashMap;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{FnArg, Receiver, ReceiverKind, ReturnType, Signature, Type};

use super::returned::Returned;
use crate::parse::methods::Methods;
use crate::spelling::future_output;
use crate::syntax::generics::{mentions_parameter, non_lifetimes, predicates};
use crate::syntax::rewrite::rewrite;
use crate::syntax::signature::{Access, access, arguments, is_unsafe, output};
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
    pub(crate) callees: Vec<syn::Result<Callee>>,
}

pub(crate) struct Callee {
    /// The method's signature, `async` if its result is to be awaited.
    pub(crate) signature: Signature,
    /// What turns the route's `self` into the method's.
    pub(crate) receiver: Vec<Step>,
}

/// One operation on a value that is to be passed as `self`.
#[derive(Clone)]
pub(crate) enum Step {
    /// `*value`
    Deref,
    /// `&value`
    Borrow,
    /// `&mut value`
    BorrowMut,
    /// `Pin::name(value)`
    Pin(&'static str),
    /// `Box::new(value)`, with the path of that `Box`.
    Box(TokenStream),
}

impl Route {
    /// Gives nothing if there is no method.
    pub(crate) fn new(methods: &Methods) -> Option<Self> {
        let is_async = methods.routed.iter().any(|method| method.signature.asyncness.is_some());
        let mut signatures: Vec<Signature> = Vec::new();
        for method in &methods.routed {
            signatures.push(if is_async { awaited(&method.signature) } else { method.signature.clone() });
        }
        let commonest = commonest(&signatures)?;
        let strongest = strongest(&signatures)?;
        let mut signature = Signature { constness: None, abi: None, ..commonest.clone() };
        signature = with_receiver(signature, strongest.receiver()?);
        let mut callees: Vec<syn::Result<Callee>> = Vec::new();
        for own in &signatures {
            let callee = callee(own, commonest, strongest);
            if let Ok(callee) = &callee {
                signature = with_demands(signature, callee);
            }
            callees.push(callee);
        }
        let keeps_captures = mentions(&signature.output, "use")
            && non_lifetimes(&signature.generics.params).is_empty()
            && signatures.iter().all(|own| text(&own.output) == text(&signature.output));
        let returned = returned(&signature, &methods.header.self_ty);
        if let (Some(reason), [_, second, ..]) = (returned.cannot_join(), signatures.as_slice()) {
            let message = format!("one route cannot return what these methods do: {reason}");
            callees.fill_with(|| Err(syn::Error::new(second.ident.span(), &message)));
        }
        Some(Self { signature, returned, keeps_captures, callees })
    }
}

/// Beside an `async fn`, a function that returns a future counts as one too.
fn awaited(signature: &Signature) -> Signature {
    let mut awaited = signature.clone();
    if let (None, Some(result)) = (signature.asyncness, output(signature).and_then(future_output)) {
        awaited.output = ReturnType::Type(Default::default(), Box::new(result.clone()));
        awaited.asyncness = Some(Default::default());
    }
    awaited
}

/// `(A, B)`, for the arguments after `self`.
fn argument_types(signature: &Signature) -> String {
    let types = arguments(signature).into_iter().map(|(_, ty)| ty);
    text(&quote!((#(#types),*)))
}

/// The signature whose types most methods have, so that the odd one gets the error. Among those, the first
/// that names its arguments.
fn commonest(signatures: &[Signature]) -> Option<&Signature> {
    let spelling = |signature: &Signature| argument_types(signature) + &text(&signature.output);
    // For each spelling, how many methods have it, and which is the first.
    let mut groups: HashMap<String, (usize, Reverse<usize>)> = HashMap::new();
    for (position, signature) in signatures.iter().enumerate() {
        let (count, _) = groups.entry(spelling(signature)).or_insert((0, Reverse(position)));
        *count += 1;
    }
    signatures.iter().min_by_key(|signature| {
        let unnamed =
            arguments(signature).iter().filter(|(name, _)| name.to_string().starts_with('_')).count();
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
fn lend(route: &Signature, method: &Signature) -> Option<Vec<Step>> {
    let held = receiver_type(route);
    let wanted = receiver_type(method);
    Some(match (access(route)?, access(method)?) {
        (Access::Shared | Access::Exclusive, Access::Shared)
        | (Access::Exclusive, Access::Exclusive)
        | (Access::Owned, Access::Owned) => Vec::new(),
        _ if held.is_some() && text(&held) == text(&wanted) => Vec::new(),
        (Access::PinnedShared, Access::Shared) => vec![Step::Pin("get_ref")],
        (Access::PinnedExclusive, Access::Shared) => vec![Step::Pin("into_ref"), Step::Pin("get_ref")],
        (Access::PinnedExclusive, Access::PinnedShared) => vec![Step::Pin("into_ref")],
        (Access::PinnedExclusive, Access::Exclusive) => vec![Step::Pin("get_mut")],
        (_, Access::Shared) if matches!(held, Some(Type::Reference(_))) => Vec::new(),
        (_, Access::Shared) => vec![Step::Borrow],
        (Access::Owned | Access::Boxed(_), Access::Exclusive) => vec![Step::BorrowMut],
        (Access::Boxed(_), Access::Owned) => vec![Step::Deref],
        _ if matches!(wanted, Some(Type::Reference(to)) if to.mutability.is_none() && text(&to.elem) == text(&held)) =>
        {
            vec![Step::Borrow]
        }
        _ => return None,
    })
}

/// The type after `self:`, if one is written.
fn receiver_type(signature: &Signature) -> Option<&Type> {
    if let ReceiverKind::Typed(_, ty) = &signature.receiver()?.kind { Some(bare(ty)) } else { None }
}

/// Types are left to the compiler, which knows when two spellings mean one.
fn callee(own: &Signature, commonest: &Signature, strongest: &Signature) -> syn::Result<Callee> {
    let refuse = |reason: String, other: &Ident| {
        let message = format!(
            "{reason}, so one route cannot call both; make it like `{other}`, or mark it `#[dispatch(skip)]`"
        );
        syn::Error::new(own.ident.span(), message)
    };
    let difference = |other: &Signature, own_part: String, other_part: String| {
        refuse(
            format!("`{}` takes `{own_part}` and `{}` takes `{other_part}`", own.ident, other.ident),
            &other.ident,
        )
    };
    if own.inputs.len() != commonest.inputs.len() {
        return Err(difference(commonest, argument_types(own), argument_types(commonest)));
    }
    match lend(strongest, own) {
        Some(receiver) => Ok(Callee { signature: own.clone(), receiver }),
        None => Err(difference(strongest, text(&own.receiver()), text(&strongest.receiver()))),
    }
}

/// A reference keeps the lifetime that the rest of the signature knows it by.
fn with_receiver(mut signature: Signature, strongest: &Receiver) -> Signature {
    let Some(FnArg::Receiver(own)) = signature.inputs.first_mut() else { return signature };
    match (&mut own.kind, &strongest.kind) {
        (ReceiverKind::Reference(_, _, own), ReceiverKind::Reference(_, _, mutability)) => *own = *mutability,
        _ => own.clone_from(strongest),
    }
    signature
}

/// Adds what one method asks of its caller: `await`, `unsafe`, a mutable `self`, bounds on the type's parameters.
fn with_demands(mut route: Signature, callee: &Callee) -> Signature {
    let method = &callee.signature;
    route.asyncness = route.asyncness.or(method.asyncness);
    if is_unsafe(method) {
        route.safety = method.safety.clone();
    }
    if let Some(FnArg::Receiver(own)) = route.inputs.first_mut() {
        if let [Step::BorrowMut] = callee.receiver.as_slice() {
            own.mutability = Some(Default::default());
        }
    }
    for predicate in predicates(&method.generics) {
        let is_local = mentions_parameter(predicate, &method.generics);
        if !is_local && predicates(&route.generics).iter().all(|known| text(known) != text(predicate)) {
            route.generics.make_where_clause().predicates.push(predicate.clone());
        }
    }
    route
}

/// `Self` is one type for all methods, so only an `impl Trait` differs.
fn returned(signature: &Signature, own_type: &Type) -> Returned {
    let Some(result) = output(signature) else { return Returned::Plain };
    let result = rewrite(|node| node.is_self().then(|| own_type.to_token_stream())).applied_to(result);
    Returned::of(&result, &[]).unwrap_or(Returned::Plain)
}
