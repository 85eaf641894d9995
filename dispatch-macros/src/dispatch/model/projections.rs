//! `T::Name` in a signature, once `T` has an argument: `u8::Name` would be ambiguous.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::TypeParamBound;

use super::binding::{Binding, Value};
use crate::dispatch::parse::traits::Trait;
use crate::dispatch::parse::types::is_relaxed;
use crate::support::names::plain;
use crate::support::tokens::{flatten, is_operator, is_punct, mentions};

impl Binding {
    /// What replaces the start of `T::Name` at `tokens[at]`, and how many tokens go.
    pub(super) fn project(
        &self,
        value: &Value,
        tokens: &[TokenTree],
        at: usize,
    ) -> Option<(TokenStream, usize)> {
        let argument = &value.argument;
        let member =
            projected(tokens, at).filter(|_| !value.is_parameter && argument.to_string() != "Self")?;
        if let Some(bound) = self.sole_provider(value, is_punct(tokens.get(at + 4), '<')) {
            // A bound may name `T::Name` itself, which must not lead back here.
            let bound = self.substitute_plainly(bound);
            return Some((quote!(<#argument as #bound>), 1));
        }
        let alias = self.alias_name(value, member);
        Some((quote!(#alias<#argument>), 4))
    }

    /// The bound to qualify `T::Name` with, where an alias cannot carry the bounds or the arguments.
    fn sole_provider(&self, value: &Value, has_arguments: bool) -> Option<TokenStream> {
        let mut traits = value
            .bounds
            .iter()
            .filter(|bound| matches!(bound, TypeParamBound::Trait(_)) && !is_relaxed(bound));
        let others = self.values.iter().map(|other| &other.name).filter(|name| **name != value.name);
        let others: Vec<String> =
            others.chain(self.lifetimes.iter().map(|(own, _)| own)).map(Ident::to_string).collect();
        traits
            .find(|bound| has_arguments || others.iter().any(|other| mentions(bound, other)))
            .map(ToTokens::to_token_stream)
    }

    fn alias_name(&self, value: &Value, member: &Ident) -> Ident {
        Ident::new(&format!("__{}{}{}", plain(&value.name), plain(member), self.position), Span::call_site())
    }

    /// An alias may say `T::Name` and leave it to the compiler to find which bound has that name.
    pub(super) fn declare_aliases(&self, described: &Trait) -> TokenStream {
        let (items, where_clause) =
            (described.items.iter().map(|item| &item.rest), &described.generics.where_clause);
        let everything = quote!(#(#items)* #where_clause);
        let mut declared: Vec<Ident> = Vec::new();
        let mut aliases = TokenStream::new();
        for value in self
            .values
            .iter()
            .filter(|value| !value.is_parameter && self.sole_provider(value, false).is_none())
        {
            for member in projections(everything.clone(), &value.name) {
                let (alias, name, bounds) = (self.alias_name(value, &member), &value.name, &value.bounds);
                if !declared.contains(&alias) {
                    aliases.extend(quote!(type #alias<#name: #(#bounds)+*> = #name::#member;));
                    declared.push(alias);
                }
            }
        }
        aliases
    }
}

/// The `Name` of `T::Name`, if `tokens[at]` starts such a path.
pub(crate) fn projected(tokens: &[TokenTree], at: usize) -> Option<&Ident> {
    match tokens.get(at + 3) {
        Some(TokenTree::Ident(member)) if is_operator(tokens, at + 1, [':', ':']) => Some(member),
        _ => None,
    }
}

/// Every `Name` in `parameter::Name` that takes no arguments of its own.
fn projections(tokens: TokenStream, parameter: &Ident) -> Vec<Ident> {
    let tokens = flatten(tokens);
    let mut members: Vec<Ident> = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        match token {
            TokenTree::Group(group) => members.extend(projections(group.stream(), parameter)),
            TokenTree::Ident(ident) if ident == parameter && !is_punct(tokens.get(at + 4), '<') => {
                members.extend(projected(&tokens, at).cloned())
            }
            _ => {}
        }
    }
    members
}
