//! What the compiler is to confirm, because the macro cannot see it.

use proc_macro2::TokenStream;
use syn::Expr;

use super::arms::qualified;
use super::bounds::{asserts_agreement, names_type};
use crate::model::{Dispatch, GivenType, Implemented, Item, Source, given_type};
use crate::plan::code::ImplHeader;
use crate::spelling::pointee;
use crate::syntax::rewrite::as_type;
use crate::syntax::signature::arguments;
use support::spans::respan;
use support::text::text;

/// That a handler's associated type is the `shared` one. The calls would fail too, but not say why.
pub(crate) struct Agreement {
    pub(crate) own: TokenStream,
    pub(crate) shared: TokenStream,
}

/// That constant handlers have the types that were guessed for them, as far as the code names them.
pub(crate) struct ConstantTypes {
    pub(crate) allows: TokenStream,
    pub(crate) header: ImplHeader,
    /// Each after its type.
    pub(crate) constants: Vec<(TokenStream, Expr)>,
}

pub(super) fn agreements(dispatch: &Dispatch, implemented: &Implemented) -> Vec<Agreement> {
    let mut agreements: Vec<Agreement> = Vec::new();
    let Some(representative) = dispatch.representative() else { return agreements };
    for item in &implemented.items {
        if !asserts_agreement(dispatch, implemented, item) {
            continue;
        }
        for handler in &dispatch.wrapper.handlers {
            if text(&handler.ty) != text(&representative.ty) {
                let own = qualified(&handler.ty, implemented, item, handler.span);
                let shared = qualified(&representative.ty, implemented, item, representative.span);
                agreements.push(Agreement { own, shared });
            }
        }
    }
    agreements.extend(with_given_arguments(dispatch, implemented));
    agreements
}

/// Only results are converted, so a type that `with` gives must be each handler's own if a method takes it.
fn with_given_arguments(dispatch: &Dispatch, implemented: &Implemented) -> Vec<Agreement> {
    let mut agreements: Vec<Agreement> = Vec::new();
    if !dispatch.parameters(implemented).is_empty() {
        return agreements;
    }
    for given in &implemented.converted {
        let Some(item) = implemented.item(&given.name) else { continue };
        // A pointer may become the handler's type by coercion.
        let may_coerce = pointee(&as_type(given.ty.clone())).is_some();
        if may_coerce || !implemented.items.iter().any(|method| takes(method, given)) {
            continue;
        }
        for handler in &dispatch.wrapper.handlers {
            let own = qualified(&handler.ty, implemented, item, handler.span);
            let shared = qualified(&dispatch.wrapper.ty(), implemented, item, implemented.span());
            if handler.constant().is_none() && !implemented.is_by_kind_only {
                agreements.push(Agreement { own, shared });
            }
        }
    }
    agreements
}

/// Whether a forwarded method takes the given type by value.
fn takes(method: &Item, given: &GivenType) -> bool {
    let Some(signature) = method.signature().filter(|_| matches!(method.source, Source::Handlers)) else {
        return false;
    };
    arguments(signature).iter().any(|(_, ty)| given_type(ty, std::slice::from_ref(given)).is_some())
}

pub(super) fn constant_types(dispatch: &Dispatch) -> Option<ConstantTypes> {
    let wrapper = &dispatch.wrapper;
    let mut constants: Vec<(TokenStream, Expr)> = Vec::new();
    for handler in &wrapper.handlers {
        let Some(value) = handler.constant() else { continue };
        if names_type(dispatch, handler) {
            constants.push((respan(&handler.ty, handler.span), value.clone()));
        }
    }
    let header = ImplHeader::new(wrapper.ty(), &wrapper.generics);
    (!constants.is_empty()).then(|| ConstantTypes { allows: wrapper.allows(), header, constants })
}
