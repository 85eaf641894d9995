//! What the second stage knows.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Attribute, GenericParam, Signature, TypeParamBound};

use super::binding::Binding;
use super::returned::Returned;
use crate::parse::arguments::Arguments;
use crate::parse::attributes::named;
use crate::parse::listed::Listed;
use crate::parse::traits::Declaration;
use crate::parse::variant::Variant;
use crate::parse::wrapper::Wrapper;
use crate::spelling::{TRAITS_WITHOUT_TYPES, trait_name};
use support::spans::{generated, generated_at};
use support::tokens::first_span;

pub(crate) struct Dispatch {
    pub(crate) arguments: Arguments,
    pub(crate) wrapper: Wrapper,
    pub(crate) traits: Vec<Implemented>,
    /// The listed traits that have no description.
    pub(crate) unannotated: Vec<Listed>,
    /// The position of the handler whose associated types the others must share.
    pub(super) reference: Option<usize>,
}

/// A listed trait, with its generic parameters filled in.
pub(crate) struct Implemented {
    pub(crate) listed: Listed,
    /// Each name that a subtrait may know it by: as listed, as declared, and that of a `remote`.
    pub(super) names: Vec<String>,
    pub(crate) is_unsafe: bool,
    pub(crate) is_standard: bool,
    /// The imports and type aliases that its signatures need.
    pub(crate) prelude: TokenStream,
    pub(crate) binding: Binding,
    pub(super) supertraits: Vec<TypeParamBound>,
    /// The associated types that `with` replaces, whose values its results convert.
    pub(super) converted: Vec<Ident>,
    pub(crate) items: Vec<Item>,
    /// The wrapper does not implement it: only the kind has its items.
    pub(crate) by_kind_only: bool,
}

pub(crate) struct Item {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) name: Ident,
    pub(crate) declaration: Declaration,
    /// Where `Self` and `impl Trait` stand in the type that it gives.
    pub(crate) returned: Returned,
    /// The error that says why no `match` over all variants can forward it.
    pub(crate) obstacle: Option<TokenStream>,
    /// The user has said what stands in for it, with `skip` or `with`.
    pub(crate) excused: bool,
    pub(crate) source: Source,
    /// A handler that its variant only lends serves it as `&mut Handler`, which has the standard trait too.
    pub(crate) reborrows: bool,
}

/// Where the wrapper's own impl takes an item from.
pub(crate) enum Source {
    Handlers,
    Primary,
    Default,
    With(TokenStream),
    /// Nowhere: this error stands in its place.
    Refused(TokenStream),
}

impl Item {
    pub(crate) fn signature(&self) -> Option<&Signature> {
        self.declaration.signature()
    }

    pub(crate) fn has_receiver(&self) -> bool {
        self.declaration.has_receiver()
    }

    pub(crate) fn is_deprecated(&self) -> bool {
        !named(&self.attributes, &["deprecated"]).is_empty()
    }

    pub(crate) fn is_static(&self) -> bool {
        self.declaration.is_static()
    }
}

impl Implemented {
    /// Where errors about the impl as a whole point.
    pub(crate) fn span(&self) -> Span {
        generated_at(first_span(&self.listed.written))
    }

    /// `Trait<arguments>`, with `extra` after the arguments.
    pub(super) fn path_with(&self, extra: &[TokenStream]) -> TokenStream {
        let (written, arguments) = (&self.listed.path, &self.binding.arguments);
        // A standard trait has to be listed by its full path, which `unused_qualifications` must not mind.
        let path = if self.is_standard { generated(written) } else { written.to_token_stream() };
        let all = arguments.iter().chain(extra);
        if arguments.is_empty() && extra.is_empty() { quote!(#path) } else { quote!(#path<#(#all),*>) }
    }

    /// The type that `with` gives for the associated type `name`.
    pub(crate) fn given_type(&self, name: &Ident) -> Option<&TokenStream> {
        match self.items.iter().find(|item| item.name == *name)? {
            Item { declaration: Declaration::Type(generics), source: Source::With(ty), .. }
                if generics.params.is_empty() =>
            {
                Some(ty)
            }
            _ => None,
        }
    }

    pub(crate) fn path(&self) -> TokenStream {
        self.path_with(&[])
    }
}

impl Dispatch {
    pub(crate) fn reference(&self) -> Option<&Variant> {
        self.wrapper.variants.get(self.reference?)
    }

    /// The generic parameters of the trait's impl.
    pub(crate) fn parameters<'a>(&'a self, implemented: &'a Implemented) -> Vec<&'a GenericParam> {
        self.wrapper.generics.params.iter().chain(&implemented.binding.open).collect()
    }

    /// The listed trait that a supertrait bound names.
    pub(super) fn listed_as(&self, bound: &TypeParamBound) -> Option<&Implemented> {
        let name = trait_name(bound)?;
        self.traits.iter().find(|listed| listed.names.contains(&name))
    }

    /// The trait that declares the associated type `member`, as far as the enum can know it, and its path.
    pub(crate) fn declaring<'a>(
        &'a self,
        from: &'a Implemented,
        member: &Ident,
    ) -> (&'a Implemented, TokenStream) {
        let declares = |candidate: &&Implemented| candidate.items.iter().any(|item| item.name == *member);
        let listed = from.supertraits.iter().filter_map(|bound| self.listed_as(bound));
        if let Some(owner) = std::iter::once(from).chain(listed).chain(&self.traits).find(declares) {
            return (owner, owner.path());
        }
        let unlisted = from.supertraits.iter().find(|bound| {
            let may_have_types =
                trait_name(bound).is_some_and(|name| !TRAITS_WITHOUT_TYPES.contains(&name.as_str()));
            may_have_types && self.listed_as(bound).is_none()
        });
        (from, unlisted.map_or_else(|| from.path(), ToTokens::to_token_stream))
    }
}
