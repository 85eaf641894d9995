//! An enum together with its traits.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Attribute, Expr, GenericParam, PathArguments, Signature, TypeParamBound};

use super::binding::Binding;
use super::returned::{GivenType, Returned};
use crate::parse::handler::Handler;
use crate::parse::listed::Listed;
use crate::parse::options::Options;
use crate::parse::traits::Declaration;
use crate::parse::wrapper::Wrapper;
use crate::spelling::{TRAITS_WITHOUT_TYPES, trait_name};
use crate::syntax::attributes::has_attribute;
use crate::syntax::generics::parameters;
use support::spans::{generated, generated_at};
use support::tokens::first_span;

pub(crate) struct Dispatch {
    pub(crate) options: Options,
    pub(crate) wrapper: Wrapper,
    pub(crate) traits: Vec<Implemented>,
    /// The listed traits that have no description.
    pub(crate) unannotated: Vec<Listed>,
    /// The position of the handler whose associated types the others must share.
    pub(super) representative: Option<usize>,
}

/// A listed trait, with its generic parameters filled in.
pub(crate) struct Implemented {
    pub(crate) listed: Listed,
    /// Each name that a subtrait may know it by: as listed, as declared, and that of a `remote`.
    pub(crate) names: Vec<String>,
    pub(crate) is_unsafe: bool,
    pub(crate) is_standard: bool,
    /// The imports and type aliases that its signatures need.
    pub(crate) prelude: TokenStream,
    pub(crate) binding: Binding,
    pub(crate) supertraits: Vec<TypeParamBound>,
    /// The associated types that `with` replaces, whose values its results convert.
    pub(crate) converted: Vec<GivenType>,
    pub(crate) items: Vec<Item>,
    /// The wrapper does not implement it: only the kind has its items.
    pub(crate) is_by_kind_only: bool,
}

pub(crate) struct Item {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) name: Ident,
    pub(crate) declaration: Declaration,
    /// Where `Self` and `impl Trait` stand in the type that it gives.
    pub(crate) returned: Returned,
    /// The error that says why no `match` over all handlers can forward it.
    pub(crate) obstacle: Option<syn::Error>,
    pub(crate) has_default: bool,
    pub(crate) literal_default: Option<Box<Expr>>,
    /// The user has said what stands in for it, with `skip` or `with`.
    pub(crate) is_excused: bool,
    pub(crate) source: Source,
    pub(crate) lending: Lending,
}

/// How a handler that its variant only lends serves an item.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Lending {
    /// Itself, like any other handler.
    Direct,
    /// As a `&mut Handler`, which is sized and has the standard trait too.
    Reborrowed,
}

/// Where the wrapper's own impl takes an item from.
pub(crate) enum Source {
    Handlers,
    Primary,
    Default,
    With(TokenStream),
    /// Nowhere: this error stands in its place.
    Refused(syn::Error),
}

impl Item {
    pub(crate) fn signature(&self) -> Option<&Signature> {
        self.declaration.signature()
    }

    pub(crate) fn has_receiver(&self) -> bool {
        self.declaration.has_receiver()
    }

    pub(crate) fn is_deprecated(&self) -> bool {
        has_attribute(&self.attributes, "deprecated")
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
    pub(crate) fn path_with(&self, extra: &[TokenStream]) -> TokenStream {
        let mut path = self.listed.path.to_token_stream();
        if self.is_standard {
            // It has to be listed by its full path, which `unused_qualifications` must not mind.
            path = generated(&path);
        }
        let arguments = [&self.binding.arguments, extra].concat();
        if arguments.is_empty() { path } else { quote!(#path<#(#arguments),*>) }
    }

    pub(crate) fn item(&self, name: &Ident) -> Option<&Item> {
        self.items.iter().find(|item| item.name == *name)
    }

    /// The type that `with` gives for the associated type `name`.
    pub(crate) fn given_type(&self, name: &Ident) -> Option<&TokenStream> {
        match self.item(name)? {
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
    pub(crate) fn representative(&self) -> Option<&Handler> {
        self.wrapper.handlers.get(self.representative?)
    }

    /// The generic parameters of the trait's impl.
    pub(crate) fn parameters(&self, implemented: &Implemented) -> Vec<GenericParam> {
        let mut parameters = parameters(&self.wrapper.generics);
        parameters.extend_from_slice(&implemented.binding.open);
        parameters
    }

    /// The listed trait that a supertrait bound names.
    pub(crate) fn listed_as(&self, bound: &TypeParamBound) -> Option<&Implemented> {
        let name = trait_name(bound)?;
        self.traits.iter().find(|listed| listed.names.contains(&name))
    }

    /// The listed trait that declares the associated type `name`, which the signatures of `user` show.
    pub(crate) fn declaring<'a>(&'a self, user: &'a Implemented, name: &Ident) -> Option<&'a Implemented> {
        let mut candidates: Vec<&Implemented> = vec![user];
        for supertrait in &user.supertraits {
            candidates.extend(self.listed_as(supertrait));
        }
        candidates.extend(&self.traits);
        candidates.into_iter().find(|candidate| candidate.item(name).is_some())
    }

    /// The path of that trait, or else of the supertrait that most likely declares it.
    pub(crate) fn declaring_path(&self, user: &Implemented, name: &Ident) -> TokenStream {
        if let Some(declaring) = self.declaring(user, name) {
            return declaring.path();
        }
        for supertrait in &user.supertraits {
            let TypeParamBound::Trait(bound) = supertrait else { continue };
            // `Fn(u8)` cannot follow `<Type as`.
            let is_nameable = bound
                .path
                .segments
                .iter()
                .all(|segment| !matches!(segment.arguments, PathArguments::Parenthesized(_)));
            let may_have_types =
                trait_name(supertrait).is_some_and(|name| !TRAITS_WITHOUT_TYPES.contains(&name.as_str()));
            if is_nameable && may_have_types && self.listed_as(supertrait).is_none() {
                return bound.path.to_token_stream();
            }
        }
        user.path()
    }
}
