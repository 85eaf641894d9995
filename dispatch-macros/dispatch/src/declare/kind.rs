//! The definition of the kind. Its methods follow in the second stage.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Attribute, Expr, Visibility};

use crate::parse::arguments::Arguments;
use crate::parse::attributes::{docs_or, named};
use crate::parse::companion::Companion;
use crate::parse::helper::given;
use crate::parse::wrapper::Wrapper;
use support::diagnostics::Errors;
use support::names::integer_representation;
use support::options::attribute_entries;
use support::spans::{allows, generated};

const KIND_DERIVES: [&str; 9] =
    ["Debug", "Clone", "Copy", "PartialEq", "Eq", "PartialOrd", "Ord", "Hash", "EnumMapping"];

/// The enum or the `impl` block that a kind is made from.
pub(super) struct Origin<'a> {
    /// The kind's doc, unless it gets another.
    pub(super) summary: String,
    pub(super) visibility: &'a Visibility,
    pub(super) attributes: &'a [Attribute],
    pub(super) variants: Vec<KindVariant<'a>>,
}

pub(super) struct KindVariant<'a> {
    pub(super) name: &'a Ident,
    pub(super) stands_for: String,
    /// Those of the wrapper's variant or of the method, and those in its `#[dispatch(kind(..))]`.
    pub(super) attributes: &'a [Attribute],
    pub(super) given: &'a [Attribute],
    pub(super) discriminant: Option<&'a Expr>,
}

impl<'a> Origin<'a> {
    pub(super) fn of(wrapper: &'a Wrapper) -> Self {
        let bare = |name: &'a Ident| {
            let stands_for = format!("{}::{name}", wrapper.name);
            KindVariant { name, stands_for, attributes: &[], given: &[], discriminant: None }
        };
        let variants = wrapper.variants.iter().map(|variant| KindVariant {
            attributes: &variant.attributes,
            given: given(&variant.helper.kind),
            discriminant: variant.discriminant.as_ref(),
            ..bare(&variant.name)
        });
        Self {
            summary: format!(" Names a variant of `{}`, without its handler.", wrapper.name),
            visibility: &wrapper.visibility,
            attributes: &wrapper.attributes,
            variants: variants.chain(wrapper.malformed.iter().map(bare)).collect(),
        }
    }
}

pub(super) fn declare_kind(
    kind: &Companion,
    arguments: &Arguments,
    origin: &Origin<'_>,
    errors: &mut Errors,
) -> TokenStream {
    let mut derives = kind.derives.clone();
    derives.retain(|derive| {
        let repeated =
            derive.segments.last().filter(|last| KIND_DERIVES.iter().any(|name| last.ident == name));
        repeated
            .map(|last| errors.at(derive, format!("a kind always derives `{}`; remove it here", last.ident)))
            .is_none()
    });
    let mut moved: Vec<&str> = vec!["mapping", "deprecated"];
    moved.extend(kind.derives("Default").then_some("default"));
    let variants =
        origin.variants.iter().map(|KindVariant { name, stands_for, attributes, given, discriminant }| {
            let docs = docs_or(given, attributes, &format!(" Stands for `{stands_for}`."));
            let (allows, moved) = (allows(attributes), named(attributes, &moved));
            let (name, discriminant) = (generated(name), discriminant.iter());
            quote!(#docs #allows #(#moved)* #(#given)* #name #(= #discriminant)*)
        });
    let (attributes, given) = (origin.attributes, &kind.attributes);
    let representation = integer_representation(attributes)
        .filter(|_| !origin.variants.is_empty() && integer_representation(given).is_none())
        .map(|ty| quote!(#[repr(#ty)]));
    let options = attribute_entries(&[attributes, given].concat(), "mapping", &mut Errors::default());
    let is_given = |option: &str| options.iter().flatten().any(|entry| entry.word == option);
    let all = (!is_given("all")).then(|| quote!(#[mapping(all)]));
    let root_option =
        arguments.root.as_ref().filter(|_| !is_given("crate")).map(|root| quote!(#[mapping(crate = #root)]));
    let (docs, allows) = (docs_or(given, attributes, &origin.summary), allows(attributes));
    let moved = named(attributes, &["mapping", "non_exhaustive"]);
    let (visibility, name, root) = (kind.visibility_or(origin.visibility), &kind.name, arguments.root());
    quote! {
        #docs
        #allows
        #[derive(
            ::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy, ::core::cmp::PartialEq,
            ::core::cmp::Eq, ::core::cmp::PartialOrd, ::core::cmp::Ord, ::core::hash::Hash,
            #root::EnumMapping,
        )]
        // Apart, because `EnumMapping` sees only the derives below it, and warns of some.
        #[derive(#(#derives),*)]
        #representation
        #all
        #root_option
        #(#moved)*
        #(#given)*
        #visibility enum #name { #(#variants,)* }
    }
}
