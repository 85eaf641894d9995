//! The enum whose variants hold the handlers.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Attribute, Generics, ItemEnum, Visibility, WhereClause};

use super::attributes::{Cfg, named};
use super::variant::Variant;
use crate::generics::non_lifetimes;
use support::diagnostics::Errors;
use support::spans::{allows_of_all, generated};
use support::tokens::{find_token, mentions};

pub(crate) struct Wrapper {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) visibility: Visibility,
    pub(crate) name: Ident,
    pub(crate) generics: Generics,
    pub(crate) variants: Vec<Variant>,
    /// The variants that hold no single handler, which has been reported.
    pub(crate) malformed: Vec<Ident>,
}

impl Wrapper {
    /// Also writes each shorthand `Circle` in `item` as `Circle(Circle)`.
    pub(crate) fn parse(
        item: &mut ItemEnum,
        attributes: Vec<Attribute>,
        cfg: &mut Cfg,
        errors: &mut Errors,
    ) -> Self {
        let (visibility, name, generics) = (item.vis.clone(), item.ident.clone(), item.generics.clone());
        let mut wrapper =
            Self { attributes, visibility, name, generics, variants: Vec::new(), malformed: Vec::new() };
        for syntax in &mut item.variants {
            let Some(attributes) = cfg.resolve(&syntax.attrs) else { continue };
            match Variant::parse(syntax, attributes, &wrapper.name, &wrapper.generics, cfg, errors) {
                Some(variant) => wrapper.variants.push(variant),
                None => wrapper.malformed.push(syntax.ident.clone()),
            }
        }
        wrapper
    }

    /// `Name<'a, T>`, as generated code.
    pub(crate) fn ty(&self) -> TokenStream {
        let (name, (_, arguments, _)) = (self.path(), self.generics.split_for_impl());
        quote!(#name #arguments)
    }

    pub(crate) fn path(&self) -> TokenStream {
        generated(&self.name)
    }

    /// What stands after `impl`, and the `where` clause.
    pub(crate) fn impl_generics(&self) -> (TokenStream, Option<&WhereClause>) {
        let (parameters, _, where_clause) = self.generics.split_for_impl();
        (generated(&parameters), where_clause)
    }

    /// The attributes of the enum, then of each variant.
    pub(crate) fn attribute_lists(&self) -> Vec<&[Attribute]> {
        let mut lists: Vec<&[Attribute]> = vec![&self.attributes];
        lists.extend(self.variants.iter().map(|variant| variant.attributes.as_slice()));
        lists
    }

    /// The lint attributes for code that repeats the enum's names and types.
    pub(crate) fn allows(&self) -> TokenStream {
        allows_of_all(&self.attribute_lists(), false)
    }

    /// The token that names this derive, if it stands below the attribute.
    pub(crate) fn derive(&self, name: &str) -> Option<TokenTree> {
        let derives = named(&self.attributes, &["derive"]);
        find_token(quote!(#(#derives)*), &|token| matches!(token, TokenTree::Ident(word) if word == name))
    }

    pub(crate) fn primary(&self) -> Option<&Variant> {
        self.variants.iter().find(|variant| variant.helper.primary.is_some())
    }

    /// The names of the type and const parameters.
    pub(crate) fn parameters(&self) -> Vec<String> {
        non_lifetimes(&self.generics.params).into_iter().map(Ident::to_string).collect()
    }

    pub(crate) fn is_generic(&self, tokens: &dyn ToTokens) -> bool {
        self.parameters().iter().any(|parameter| mentions(tokens, parameter))
    }
}
