//! What a `Subset` needs to know about the wrapper.

use proc_macro2::{Ident, TokenStream};
use syn::Visibility;

use crate::parse::companion::Companion;
use crate::parse::options::Options;
use crate::parse::wrapper::Wrapper;
use support::spans::generated;
use support::text::text;

pub(crate) struct Slots {
    pub(crate) kind: TokenStream,
    pub(crate) variants: Vec<Ident>,
    /// An associated type must be as visible as the wrapper, so a public type stands in for a narrower kind.
    pub(crate) needs_proxy: bool,
    pub(crate) root: TokenStream,
}

pub(super) fn slots(kind: &Companion, options: &Options, wrapper: &Wrapper) -> Slots {
    let is_as_visible = matches!(kind.visibility, Visibility::Inherited | Visibility::Public(_))
        || text(&kind.visibility) == text(&wrapper.visibility);
    Slots {
        kind: generated(&kind.name),
        variants: wrapper.variants.iter().map(|variant| variant.name.clone()).collect(),
        needs_proxy: !is_as_visible,
        root: options.root(),
    }
}
