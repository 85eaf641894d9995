//! Writes a trait's arguments in place of its generic parameters.

use std::collections::BTreeMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{Lifetime, PathSegment, Type, TypeParamBound};

use crate::spelling::is_self;
use crate::syntax::generics::{is_relaxed, mentions_any};
use crate::syntax::rewrite::{Node, Rewrite, rewrite};
use support::names::plain;
use support::spans::generated;

#[derive(Default)]
pub(super) struct Substitution {
    /// The trait's position in the enum's list, which keeps its aliases apart.
    pub(super) position: usize,
    pub(super) lifetimes: Vec<(Lifetime, Lifetime)>,
    pub(super) values: Vec<Value>,
    /// The type aliases that stand for `T::Name` so far, by their names.
    pub(super) aliases: BTreeMap<String, TokenStream>,
}

/// A type or const parameter with its argument.
pub(super) struct Value {
    pub(super) name: Ident,
    pub(super) argument: Type,
    /// The argument is a generic parameter itself, so `T::Name` stays valid.
    pub(super) is_parameter: bool,
    pub(super) bounds: Vec<TypeParamBound>,
}

impl Substitution {
    pub(super) fn visitor(&mut self) -> Rewrite<'_> {
        rewrite(|node| self.project(node).or_else(|| self.replace(node)))
    }

    fn replace(&self, node: Node<'_>) -> Option<TokenStream> {
        if let Node::Lifetime(lifetime) = node {
            let (_, given) = self.lifetimes.iter().find(|(own, _)| own.ident == lifetime.ident)?;
            return Some(quote!(#given));
        }
        let (first, rest) = node.split()?;
        let argument = self_contained(&self.values.iter().find(|value| value.name == *first)?.argument);
        Some(quote!(#argument #rest))
    }

    /// What replaces `T::Name` once `T` has an argument: `u8::Name` would be ambiguous.
    fn project(&mut self, node: Node<'_>) -> Option<TokenStream> {
        let Node::Path(path) = node else { return None };
        let (first, rest) = node.split()?;
        let value = self.values.iter().find(|value| value.name == *first)?;
        let Value { name: parameter, argument, bounds, .. } = value;
        let associated = path.segments.get(1).filter(|_| !value.is_parameter && !is_self(argument))?;
        if let Some(mut bound) = self.sole_provider(value, associated).cloned() {
            // A bound may name `T::Name` itself, which must not lead back here.
            rewrite(|node| self.replace(node)).visit_type_param_bound_mut(&mut bound);
            return Some(quote!(<#argument as #bound> #rest));
        }
        // An alias may say `T::Name` and leave it to the compiler to find which bound has that name.
        let name = format!("__{}{}{}", plain(parameter), plain(&associated.ident), self.position);
        let alias = Ident::new(&name, Span::call_site());
        self.aliases
            .insert(name, generated(&quote!(type #alias<#parameter: #(#bounds)+*> = #parameter #rest;)));
        Some(quote!(#alias<#argument>))
    }

    /// The bound to qualify `T::Name` with, where an alias cannot carry the bounds or the arguments.
    fn sole_provider<'a>(&self, value: &'a Value, associated: &PathSegment) -> Option<&'a TypeParamBound> {
        let mut other_parameters: Vec<Ident> = Vec::new();
        for other in &self.values {
            if other.name != value.name {
                other_parameters.push(other.name.clone());
            }
        }
        for (own, _) in &self.lifetimes {
            other_parameters.push(own.ident.clone());
        }
        value.bounds.iter().find(|bound| {
            let is_trait = matches!(bound, TypeParamBound::Trait(_)) && !is_relaxed(bound);
            is_trait && (!associated.arguments.is_none() || mentions_any(bound, &other_parameters))
        })
    }
}

/// An argument as a type that keeps its meaning behind a `&`, which `dyn A + B` and `dyn A` do not.
fn self_contained(argument: &Type) -> TokenStream {
    let Type::TraitObject(object) = argument else { return argument.to_token_stream() };
    let has_lifetime = object.bounds.iter().any(|bound| matches!(bound, TypeParamBound::Lifetime(_)));
    let bounds = object.bounds.iter();
    let lifetime = (!has_lifetime).then(|| quote!(+ 'static));
    quote!((dyn #(#bounds)+* #lifetime))
}
