//! The way from a wrapper to its kind.

use proc_macro2::{Ident, TokenStream};

use crate::model::Dispatch;
use crate::plan::code::ImplHeader;
use support::spans::generated;

pub(crate) struct KindAccess {
    pub(crate) allows: TokenStream,
    pub(crate) header: ImplHeader,
    /// The wrapper's name.
    pub(crate) wrapper: TokenStream,
    pub(crate) kind: TokenStream,
    pub(crate) variants: Vec<Ident>,
    /// That of `wrapper.kind()`. There is no such method if it would hide an item of a listed trait.
    pub(crate) method_visibility: Option<TokenStream>,
}

pub(super) fn kind_access(dispatch: &Dispatch) -> Option<KindAccess> {
    let Dispatch { options, wrapper, traits, .. } = dispatch;
    let kind = options.kind.as_ref()?;
    let would_hide =
        traits.iter().any(|implemented| implemented.items.iter().any(|item| item.name == "kind"));
    Some(KindAccess {
        allows: wrapper.allows_with(options),
        header: ImplHeader::new(wrapper.ty(), &wrapper.generics),
        wrapper: wrapper.path(),
        kind: generated(&kind.name),
        variants: wrapper.variants.iter().map(|variant| variant.name.clone()).collect(),
        method_visibility: (!would_hide).then(|| kind.visibility_or(&wrapper.visibility)),
    })
}
