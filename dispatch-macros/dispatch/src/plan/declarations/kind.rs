//! The definition of the kind. Its methods follow in the second stage.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use syn::{Attribute, Expr, Path, Visibility};

use crate::parse::companion::Companion;
use crate::parse::helper::Helper;
use crate::parse::methods::Methods;
use crate::parse::options::Options;
use crate::parse::wrapper::Wrapper;
use crate::spelling::automatic_derive;
use crate::syntax::attributes::{copied, docs_or, named};
use support::diagnostics::Errors;
use support::names::integer_representation;
use support::options::attribute_entries;
use support::spans::{allows, generated};
use support::text::text;

pub(crate) struct Kind {
    pub(crate) docs: TokenStream,
    pub(crate) allows: TokenStream,
    /// Besides those that every kind has.
    pub(crate) derives: Vec<Path>,
    /// Its `repr`, its tables, and what the user gave it.
    pub(crate) attributes: TokenStream,
    pub(crate) visibility: TokenStream,
    pub(crate) name: Ident,
    pub(crate) variants: Vec<KindVariant>,
    pub(crate) root: TokenStream,
}

pub(crate) struct KindVariant {
    pub(crate) attributes: TokenStream,
    pub(crate) name: TokenStream,
    pub(crate) discriminant: Option<Expr>,
}

/// The enum or the `impl` block that a kind is made from.
struct Parent<'a> {
    /// The kind's doc, unless it gets another.
    summary: String,
    visibility: &'a Visibility,
    attributes: &'a [Attribute],
}

pub(super) fn of_variants(option: &Companion, options: &Options, wrapper: &Wrapper) -> Kind {
    let mut variants: Vec<KindVariant> = Vec::new();
    for variant in &wrapper.variants {
        let stands_for = format!("{}::{}", wrapper.name, variant.name);
        variants.push(KindVariant {
            attributes: variant_attributes(option, &variant.attributes, &variant.helper, &stands_for),
            name: generated(&variant.name),
            discriminant: variant.discriminant.clone(),
        });
    }
    let summary = format!(" Names a variant of `{}`, without what it holds.", wrapper.name);
    let parent = Parent { summary, visibility: &wrapper.visibility, attributes: &wrapper.attributes };
    kind(option, options, &parent, variants)
}

/// `attributes` are those of the `impl` block.
pub(crate) fn of_methods(
    option: &Companion,
    options: &Options,
    methods: &Methods,
    attributes: &[Attribute],
) -> Kind {
    let owner = text(&methods.header.self_ty);
    let mut variants: Vec<KindVariant> = Vec::new();
    for method in &methods.routed {
        let stands_for = format!("{owner}::{}", method.signature.ident);
        variants.push(KindVariant {
            attributes: variant_attributes(option, &method.attributes, &method.helper, &stands_for),
            name: generated(&method.variant),
            discriminant: None,
        });
    }
    // The block's own docs are about the methods.
    let moved: Vec<Attribute> =
        named(attributes, &["mapping", "allow", "expect"]).into_iter().cloned().collect();
    let summary = format!(" Names a method of `{owner}`.");
    let parent = Parent { summary, visibility: &Visibility::Inherited, attributes: &moved };
    kind(option, options, &parent, variants)
}

/// `own` are the attributes of the wrapper's variant, or of the method.
fn variant_attributes(
    option: &Companion,
    own: &[Attribute],
    helper: &Helper,
    stands_for: &str,
) -> TokenStream {
    let mut moved: Vec<&str> = vec!["mapping", "deprecated"];
    if option.derives("Default") {
        moved.push("default");
    }
    let given = &helper.kind.attributes;
    let mut attributes = docs_or(given, own, &format!(" Stands for `{stands_for}`."));
    attributes.extend(allows(own));
    attributes.extend(copied(own, &moved));
    attributes.extend(quote!(#(#given)*));
    attributes
}

fn kind(option: &Companion, options: &Options, parent: &Parent<'_>, variants: Vec<KindVariant>) -> Kind {
    let given = &option.attributes;
    let mut attributes = TokenStream::new();
    if let Some(integer) = inherited_representation(parent.attributes, given).filter(|_| !variants.is_empty())
    {
        attributes.extend(quote!(#[repr(#integer)]));
    }
    let tables = attribute_entries(&[parent.attributes, given].concat(), "mapping", &mut Errors::default());
    let has_option = |word: &str| tables.iter().flatten().any(|entry| entry.word == word);
    if !has_option("all") {
        attributes.extend(quote!(#[mapping(all)]));
    }
    if let Some(root) = options.root.as_ref().filter(|_| !has_option("crate")) {
        attributes.extend(quote!(#[mapping(crate = #root)]));
    }
    attributes.extend(copied(parent.attributes, &["mapping", "non_exhaustive"]));
    attributes.extend(quote!(#(#given)*));

    let mut derives = option.derives.clone();
    derives.retain(|derive| automatic_derive(derive).is_none());
    Kind {
        docs: docs_or(given, parent.attributes, &parent.summary),
        allows: allows(parent.attributes),
        derives,
        attributes,
        visibility: option.visibility_or(parent.visibility),
        name: option.name.clone(),
        variants,
        root: options.root(),
    }
}

/// The integer in the wrapper's `repr`, unless the kind is given one of its own.
fn inherited_representation(of_wrapper: &[Attribute], given: &[Attribute]) -> Option<TokenTree> {
    if integer_representation(given).is_some() { None } else { integer_representation(of_wrapper) }
}
