//! The enum whose variants hold the handlers.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Attribute, Generics, ItemEnum, Visibility};

use super::cfg::Cfg;
use super::handler::Handler;
use super::options::Options;
use super::variant::Variant;
use crate::syntax::attributes::copied;
use crate::syntax::generics::{mentions_any, non_lifetimes};
use support::diagnostics::Errors;
use support::spans::{allows_of_all, generated};
use support::tokens::find_token;

pub(crate) struct Wrapper {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) visibility: Visibility,
    pub(crate) name: Ident,
    pub(crate) generics: Generics,
    /// The names of the type and const parameters.
    pub(crate) parameters: Vec<Ident>,
    /// All that `cfg` leaves.
    pub(crate) variants: Vec<Variant>,
    /// One for each variant that has one, in their order.
    pub(crate) handlers: Vec<Handler>,
}

impl Wrapper {
    /// Gives nothing if `cfg` removes the enum.
    pub(crate) fn parse(
        item: &ItemEnum,
        options: &Options,
        cfg: &mut Cfg,
        errors: &mut Errors,
    ) -> Option<Self> {
        let attributes = cfg.resolve(&item.attrs)?;
        let mut variants: Vec<Variant> = Vec::new();
        let mut handlers: Vec<Handler> = Vec::new();
        for written in &item.variants {
            let Some(variant) = Variant::parse(written, item, options, cfg, errors) else { continue };
            handlers.extend(Handler::of(&variant, variants.len(), item, options, errors));
            variants.push(variant);
        }
        Some(Self {
            attributes,
            visibility: item.vis.clone(),
            name: item.ident.clone(),
            generics: item.generics.clone(),
            parameters: non_lifetimes(&item.generics.params),
            variants,
            handlers,
        })
    }

    /// Its name, as generated code.
    pub(crate) fn path(&self) -> TokenStream {
        generated(&self.name)
    }

    /// `Name<'a, T>`, as generated code.
    pub(crate) fn ty(&self) -> TokenStream {
        self.with_arguments(&self.name)
    }

    /// `name<'a, T>`, for a type with the wrapper's parameters.
    pub(crate) fn with_arguments(&self, name: &Ident) -> TokenStream {
        let name = generated(name);
        let arguments = self.generics.split_for_impl().1;
        quote!(#name #arguments)
    }

    /// The attributes of the enum, then of each variant.
    pub(crate) fn attribute_lists(&self) -> Vec<&[Attribute]> {
        let mut lists: Vec<&[Attribute]> = vec![&self.attributes];
        lists.extend(self.variants.iter().map(|variant| variant.attributes.as_slice()));
        lists
    }

    /// The lint attributes for code that repeats the enum's names and types.
    pub(crate) fn allows(&self) -> TokenStream {
        allows_of_all(&self.attribute_lists())
    }

    /// The same for code that names the kind and the set too.
    pub(crate) fn allows_with(&self, options: &Options) -> TokenStream {
        let mut lists = self.attribute_lists();
        for companion in options.kind.iter().chain(&options.set) {
            lists.push(&companion.attributes);
        }
        for variant in &self.variants {
            lists.push(&variant.helper.kind.attributes);
            lists.push(&variant.helper.set.attributes);
        }
        allows_of_all(&lists)
    }

    /// The token that names this derive, if it stands below the attribute.
    pub(crate) fn derive(&self, name: &str) -> Option<TokenTree> {
        let derives = copied(&self.attributes, &["derive"]);
        find_token(derives, &|token| matches!(token, TokenTree::Ident(word) if word == name))
    }

    pub(crate) fn primary(&self) -> Option<&Handler> {
        self.handlers.iter().find(|handler| handler.is_primary)
    }

    /// Whether the enum may derive `EnumMapping` itself. Plain variants and those with a constant stay as they are, so their
    /// derive may stand above the attribute, where it cannot be seen.
    pub(crate) fn may_derive_tables(&self, options: &Options) -> bool {
        self.derive("EnumMapping").is_some() || self.has_constant_handler() || options.plain.is_some()
    }

    pub(crate) fn has_constant_handler(&self) -> bool {
        self.handlers.iter().any(|handler| handler.constant().is_some())
    }

    /// Whether the tokens name one of its type or const parameters.
    pub(crate) fn is_generic(&self, tokens: &dyn ToTokens) -> bool {
        mentions_any(tokens, &self.parameters)
    }
}
