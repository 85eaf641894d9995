//! `HasKind`, and what a `Subset` needs to know about the kind.

use proc_macro2::{Ident, TokenStream};

use crate::parse::companion::Companion;
use crate::parse::options::Options;
use crate::parse::wrapper::Wrapper;
use crate::syntax::visibility::{Reach, reach};
use support::diagnostics::Errors;
use support::options::{Argument, attribute_entries};
use support::spans::generated;
use support::text::text;
use support::tokens::mentions;

pub(crate) struct HasKind {
    pub(crate) kind: TokenStream,
    pub(crate) variants: Vec<Ident>,
    /// A table of the kind derives `Display`, by which `MissingHandler` then spells it.
    pub(crate) derives_display: bool,
    pub(crate) proxy: Option<Proxy>,
    pub(crate) root: TokenStream,
}

/// An associated type must be as visible as the wrapper, so a public type stands in for a narrower kind.
pub(crate) struct Proxy {
    /// It is read and written as the kind is, for the sake of a `Subset` of payloads.
    pub(crate) has_serde: bool,
}

pub(super) fn has_kind(kind: &Companion, options: &Options, wrapper: &Wrapper) -> HasKind {
    HasKind {
        kind: generated(&kind.name),
        variants: wrapper.variants.iter().map(|variant| variant.name.clone()).collect(),
        derives_display: table_derives_display(kind, wrapper),
        proxy: needs_proxy(kind, wrapper).then_some(Proxy { has_serde: options.payload.is_some() }),
        root: options.root(),
    }
}

pub(super) fn needs_proxy(kind: &Companion, wrapper: &Wrapper) -> bool {
    if matches!(kind.visibility, syn::Visibility::Inherited) {
        return false;
    }
    match (reach(&kind.visibility), reach(&wrapper.visibility)) {
        (Reach::OuterModule, Reach::OuterModule) => text(&kind.visibility) != text(&wrapper.visibility),
        (of_kind, of_wrapper) => of_kind < of_wrapper,
    }
}

fn table_derives_display(kind: &Companion, wrapper: &Wrapper) -> bool {
    let attributes = [&wrapper.attributes[..], &kind.attributes].concat();
    attribute_entries(&attributes, "mapping", &mut Errors::default()).iter().flatten().any(|entry| {
        entry.word == "derive"
            && matches!(&entry.argument, Argument::List(derives) if mentions(derives, "Display"))
    })
}
