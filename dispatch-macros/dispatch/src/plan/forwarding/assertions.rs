//! What the compiler is to confirm, because the macro cannot see it.

use proc_macro2::TokenStream;
use syn::Expr;

use super::arms::qualified;
use super::bounds::{asserts_agreement, names_type};
use crate::model::{Dispatch, Implemented};
use crate::plan::code::ImplHeader;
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
    agreements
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
