//! Writes a trait's arguments in place of its generic parameters.

use std::collections::BTreeMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{Lifetime, PathSegment, Type, TypeParamBound};

use crate::generics::is_relaxed;
use crate::rewrite::{Name, rewrite};
use crate::spelling::is_self;
use support::names::plain;
use support::spans::generated;
use support::tokens::mentions;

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
    pub(super) fn visitor(&mut self) -> impl VisitMut {
        rewrite(|name| self.project(name).or_else(|| self.replace(name)))
    }

    fn replace(&self, name: Name<'_>) -> Option<TokenStream> {
        if let Name::Lifetime(lifetime) = name {
            return self
                .lifetimes
                .iter()
                .find(|(own, _)| own.ident == lifetime.ident)
                .map(|(_, given)| quote!(#given));
        }
        let (first, rest) = name.split()?;
        let argument = self_contained(&self.values.iter().find(|value| value.name == *first)?.argument);
        Some(quote!(#argument #rest))
    }

    /// What replaces `T::Name` once `T` has an argument: `u8::Name` would be ambiguous.
    fn project(&mut self, name: Name<'_>) -> Option<TokenStream> {
        let (Name::Path(path), (first, rest)) = (name, name.split()?) else { return None };
        let value = self.values.iter().find(|value| value.name == *first)?;
        let Value { name: parameter, argument, bounds, .. } = value;
        let member = path.segments.get(1).filter(|_| !value.is_parameter && !is_self(argument))?;
        if let Some(mut bound) = self.sole_provider(value, member).cloned() {
            // A bound may name `T::Name` itself, which must not lead back here.
            rewrite(|name| self.replace(name)).visit_type_param_bound_mut(&mut bound);
            return Some(quote!(<#argument as #bound> #rest));
        }
        // An alias may say `T::Name` and leave it to the compiler to find which bound has that name.
        let name = format!("__{}{}{}", plain(parameter), plain(&member.ident), self.position);
        let alias = Ident::new(&name, Span::call_site());
        self.aliases
            .insert(name, generated(&quote!(type #alias<#parameter: #(#bounds)+*> = #parameter #rest;)));
        Some(quote!(#alias<#argument>))
    }

    /// The bound to qualify `T::Name` with, where an alias cannot carry the bounds or the arguments.
    fn sole_provider<'a>(&self, value: &'a Value, member: &PathSegment) -> Option<&'a TypeParamBound> {
        let others = self.values.iter().map(|other| &other.name).filter(|name| **name != value.name);
        let others = others.chain(self.lifetimes.iter().map(|(own, _)| &own.ident));
        let mut traits = value
            .bounds
            .iter()
            .filter(|bound| matches!(bound, TypeParamBound::Trait(_)) && !is_relaxed(bound));
        traits.find(|bound| {
            !member.arguments.is_none() || others.clone().any(|other| mentions(bound, &other.to_string()))
        })
    }
}

/// An argument as a type that keeps its meaning behind a `&`, which `dyn A + B` and `dyn A` do not.
fn self_contained(argument: &Type) -> TokenStream {
    let Type::TraitObject(object) = argument else { return argument.to_token_stream() };
    let has_lifetime = object.bounds.iter().any(|bound| matches!(bound, TypeParamBound::Lifetime(_)));
    let (bounds, lifetime) = (object.bounds.iter(), (!has_lifetime).then(|| quote!(+ 'static)));
    quote!((dyn #(#bounds)+* #lifetime))
}
