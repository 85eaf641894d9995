//! The macro that `each(name)` adds. It carries the shapes of the variants to `stages::each`.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Attribute, Fields, Member, Visibility};

use crate::parse::companion::Companion;
use crate::parse::options::Options;
use crate::parse::variant::Variant;
use crate::parse::wrapper::Wrapper;
use crate::syntax::attributes::docs_or;
use crate::syntax::macros::unique_name;
use support::spans::{generated, generated_visibility};

pub(crate) struct EachMacro {
    pub(crate) docs: TokenStream,
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) is_exported: bool,
    pub(crate) visibility: TokenStream,
    pub(crate) name: TokenStream,
    /// The name that it is defined under.
    pub(crate) own_name: Ident,
    /// The enum, with `()` for each type.
    pub(crate) shapes: TokenStream,
    pub(crate) root: TokenStream,
}

pub(super) fn each_macro(option: &Companion, options: &Options, wrapper: &Wrapper) -> EachMacro {
    // Only `each(pub name)` adds a macro to a crate's API.
    let visibility = match (&option.visibility, &wrapper.visibility) {
        (Visibility::Inherited, Visibility::Public(_)) => quote!(pub(crate)),
        (Visibility::Inherited, inherited) => generated_visibility(inherited),
        (own, _) => generated_visibility(own),
    };
    let name = &wrapper.name;
    let variants: Vec<TokenStream> = wrapper.variants.iter().map(shape).collect();
    let summary = format!(
        " A `match` on a `{name}`, in which an arm with `Each` stands for every variant of that shape."
    );
    EachMacro {
        docs: docs_or(&option.attributes, &[], &summary),
        attributes: option.attributes.clone(),
        is_exported: matches!(option.visibility, Visibility::Public(_)),
        visibility,
        name: generated(&option.name),
        own_name: unique_name(&option.name),
        shapes: generated(&quote!(enum #name { #(#variants),* })),
        root: options.root(),
    }
}

fn shape(variant: &Variant) -> TokenStream {
    let name = &variant.name;
    let members: Vec<&Member> = variant.fields.iter().map(|field| &field.member).collect();
    match variant.syntax {
        Fields::Named(_) => quote!(#name { #(#members: ()),* }),
        Fields::Unnamed(_) => {
            let types = vec![quote!(()); members.len()];
            quote!(#name(#(#types),*))
        }
        Fields::Unit => quote!(#name),
    }
}
