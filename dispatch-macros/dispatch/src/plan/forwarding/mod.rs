//! The second stage: the wrapper's impls, and the methods of the kind and the set.

mod arms;
pub(crate) mod assertions;
mod bounds;
mod companions;
pub(crate) mod defaults;
pub(crate) mod kind_access;
mod names;
mod signatures;
pub(crate) mod trait_impl;

use proc_macro2::TokenStream;
use quote::quote;

use self::assertions::{Agreement, ConstantTypes};
use self::defaults::DefaultWarning;
use self::kind_access::KindAccess;
use self::trait_impl::TraitImpl;
use super::code::InherentImpl;
use crate::fallback;
use crate::model::{Dispatch, Implemented, Item};
use support::spans::generated;

pub(crate) struct Forwarding {
    pub(crate) traits: Vec<TraitCode>,
    pub(crate) kind_access: Option<KindAccess>,
    pub(crate) constant_types: Option<ConstantTypes>,
    pub(crate) root: TokenStream,
}

/// All that one listed trait adds.
pub(crate) struct TraitCode {
    pub(crate) allows: TokenStream,
    /// The imports and type aliases that its signatures need.
    pub(crate) prelude: TokenStream,
    pub(crate) default_warnings: Vec<DefaultWarning>,
    pub(crate) agreements: Vec<Agreement>,
    pub(crate) trait_impl: Option<TraitImpl>,
    pub(crate) kind_methods: Option<InherentImpl>,
    pub(crate) set_methods: Option<InherentImpl>,
}

pub(crate) fn forwarding(dispatch: &Dispatch) -> Forwarding {
    let mut traits: Vec<TraitCode> = Vec::new();
    for implemented in &dispatch.traits {
        traits.push(trait_code(dispatch, implemented));
    }
    Forwarding {
        traits,
        kind_access: kind_access::kind_access(dispatch),
        constant_types: assertions::constant_types(dispatch),
        root: dispatch.options.root(),
    }
}

fn trait_code(dispatch: &Dispatch, implemented: &Implemented) -> TraitCode {
    let mut allows = dispatch.wrapper.allows_with(&dispatch.options);
    if !implemented.is_standard && implemented.items.iter().any(Item::is_deprecated) {
        allows.extend(quote!(#[allow(deprecated)]));
    }
    let mut prelude = implemented.prelude.clone();
    if implemented.items.iter().any(|item| item.returned.converts()) {
        let root = dispatch.options.root();
        prelude.extend(generated(&quote!(use #root::__private::{Coerce as _, Rebox as _, Refuse as _};)));
    }
    if implemented.is_by_kind_only && dispatch.options.kind.is_none() {
        prelude.extend(fallback::lacking_kind(implemented));
    }
    TraitCode {
        allows,
        prelude,
        default_warnings: defaults::warnings(dispatch, implemented),
        agreements: assertions::agreements(dispatch, implemented),
        trait_impl: trait_impl::trait_impl(dispatch, implemented),
        kind_methods: companions::kind_methods(dispatch, implemented),
        set_methods: companions::set_methods(dispatch, implemented),
    }
}
