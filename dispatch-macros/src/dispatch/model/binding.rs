//! A trait's generic parameters, bound to the arguments that the enum lists it with.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{GenericArgument, GenericParam, Generics, Lifetime, TypeParamBound, WherePredicate};

use crate::dispatch::parse::arguments::Listed;
use crate::dispatch::parse::traits::Trait;
use crate::dispatch::parse::types::{parameter_as_argument, parameter_name};
use crate::dispatch::parse::wrapper::Wrapper;
use crate::support::names::plain;
use crate::support::tokens::{
    find_outside_angles, flatten, is_free_name, is_operator, is_punct, mentions, replace_self, rewrite,
    stream,
};

#[derive(Default)]
pub(crate) struct Binding {
    /// What follows the trait's name. A parameter that keeps its default has none.
    pub(crate) arguments: Vec<TokenStream>,
    /// The parameters that the impl has besides the enum's, because no argument fixes them.
    pub(crate) open: Vec<GenericParam>,
    /// What the trait asks of its parameters, as far as the impl must repeat it.
    pub(crate) predicates: Vec<TokenStream>,
    /// Type aliases that stand for `T::Name`.
    pub(crate) aliases: TokenStream,
    lifetimes: Vec<(Ident, Ident)>,
    values: Vec<Value>,
    /// Every name that the impl's header or a handler's type may use.
    taken: TokenStream,
    /// The trait's position in the enum's list, which keeps its aliases apart.
    position: usize,
}

/// A type or const parameter with its argument.
struct Value {
    name: Ident,
    argument: TokenStream,
    /// The argument is a generic parameter itself, so `T::Name` stays valid.
    is_parameter: bool,
    bounds: Vec<TypeParamBound>,
}

impl Binding {
    pub(super) fn new(described: &Trait, listed: &Listed, wrapper: &Wrapper, position: usize) -> Self {
        let mut binding = Self { position, ..Self::default() };
        let (lifetimes, others): (Vec<&GenericArgument>, Vec<&GenericArgument>) =
            listed.arguments.iter().partition(|argument| matches!(argument, GenericArgument::Lifetime(_)));
        let (mut lifetimes, mut others) = (lifetimes.into_iter(), others.into_iter());
        for parameter in &described.generics.params {
            match parameter {
                GenericParam::Lifetime(own) => {
                    binding.bind_lifetime(&own.lifetime, lifetimes.next(), wrapper)
                }
                _ => binding.bind_value(parameter, others.next(), &described.generics, wrapper),
            }
        }
        // The compiler reports these as too many.
        binding.arguments.extend(lifetimes.chain(others).map(ToTokens::to_token_stream));
        binding.aliases = binding.declare_aliases(described);
        binding.collect_predicates(&described.generics, wrapper);
        let (generics, open, arguments) = (&wrapper.generics, &binding.open, &binding.arguments);
        let (handlers, name, path) =
            (wrapper.variants.iter().map(|variant| &variant.field), &wrapper.name, &listed.path);
        binding.taken = quote!(#name #path #generics #(#open)* #(#arguments)* #(#handlers)*);
        binding
    }

    fn bind_lifetime(&mut self, own: &Lifetime, given: Option<&GenericArgument>, wrapper: &Wrapper) {
        let lifetime = match given {
            Some(GenericArgument::Lifetime(given)) if given.ident != "_" => given,
            _ => own,
        };
        let mut declared = wrapper.generics.params.iter().chain(&self.open);
        if lifetime.ident != "static"
            && !declared.any(|parameter| *parameter_name(parameter) == lifetime.ident)
        {
            self.open.push(GenericParam::Lifetime(syn::LifetimeParam::new(lifetime.clone())));
        }
        self.arguments.push(lifetime.to_token_stream());
        self.lifetimes.push((own.ident.clone(), lifetime.ident.clone()));
    }

    fn bind_value(
        &mut self,
        parameter: &GenericParam,
        given: Option<&GenericArgument>,
        generics: &Generics,
        wrapper: &Wrapper,
    ) {
        let name = parameter_name(parameter);
        let is_shared = wrapper.parameters().contains(&name.to_string());
        let (mut open, bounds) = (parameter.clone(), bounds_of(name, generics));
        let default = match &mut open {
            GenericParam::Type(open) => {
                open.bounds = bounds.iter().filter(|bound| is_relaxed(bound)).cloned().collect();
                open.default.take().map(|(_, ty)| ty.into_token_stream())
            }
            GenericParam::Const(open) => open.default.take().map(|(_, value)| value.into_token_stream()),
            GenericParam::Lifetime(_) => None,
        };
        let argument = match (given, default) {
            (None, Some(default)) if !is_shared => self.substitute(default),
            (given, _) => {
                let given =
                    given.filter(|given| !matches!(given, GenericArgument::Type(syn::Type::Infer(_))));
                self.open.extend((given.is_none() && !is_shared).then_some(open));
                let argument = given.map_or_else(
                    || parameter_as_argument(parameter),
                    |given| replace_self(given.to_token_stream(), &wrapper.ty()),
                );
                self.arguments.push(argument.clone());
                argument
            }
        };
        let mut parameters = wrapper.generics.params.iter().chain(&self.open);
        let is_parameter = parameters.any(|parameter| *parameter_name(parameter) == argument.to_string());
        self.values.push(Value { name: name.clone(), argument, is_parameter, bounds });
    }

    fn collect_predicates(&mut self, generics: &Generics, wrapper: &Wrapper) {
        let mut written: Vec<TokenStream> = generics
            .lifetimes()
            .filter(|own| !own.bounds.is_empty())
            .map(ToTokens::to_token_stream)
            .collect();
        let mut add = |subject: TokenStream, bounds: &mut dyn Iterator<Item = &TypeParamBound>| {
            written.extend(bounds.filter(|bound| !is_relaxed(bound)).map(|bound| quote!(#subject: #bound)));
        };
        for parameter in generics.type_params() {
            add(parameter.ident.to_token_stream(), &mut parameter.bounds.iter());
        }
        for predicate in generics.where_clause.iter().flat_map(|clause| &clause.predicates) {
            if let WherePredicate::Type(syn::PredicateType { lifetimes, bounded_ty, bounds, .. }) = predicate
            {
                add(quote!(#lifetimes #bounded_ty), &mut bounds.iter());
            }
        }
        let outlives = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        written.extend(
            outlives
                .filter(|predicate| matches!(predicate, WherePredicate::Lifetime(_)))
                .map(ToTokens::to_token_stream),
        );
        for predicate in written {
            let predicate = self.substitute(predicate);
            let mut parameters = wrapper.generics.params.iter().chain(&self.open);
            if parameters.any(|parameter| mentions(&predicate, &parameter_name(parameter).to_string())) {
                self.predicates.push(predicate);
            }
        }
    }

    /// Whether the trait's arguments hold a generic type or const parameter.
    pub(super) fn is_generic(&self, wrapper: &Wrapper) -> bool {
        self.open.iter().any(|parameter| !matches!(parameter, GenericParam::Lifetime(_)))
            || self.arguments.iter().any(|argument| wrapper.is_generic(argument))
    }

    /// Writes the arguments in place of the trait's parameters.
    pub(super) fn substitute(&self, tokens: TokenStream) -> TokenStream {
        if self.lifetimes.is_empty() && self.values.is_empty() {
            return tokens;
        }
        rewrite(tokens, &|ident, tokens, at| {
            if at > 0 && is_punct(tokens.get(at - 1), '\'') {
                return self
                    .lifetimes
                    .iter()
                    .find(|(own, _)| own == ident)
                    .map(|(_, given)| (quote!(#given), 1));
            }
            let value = self.values.iter().find(|value| value.name == *ident && is_free_name(tokens, at))?;
            let argument = &value.argument;
            let Some(member) =
                projected(tokens, at).filter(|_| !value.is_parameter && argument.to_string() != "Self")
            else {
                let words = flatten(argument.clone());
                let has_bounds = find_outside_angles(&words, &|at| is_punct(words.get(at), '+')).is_some();
                return Some((if has_bounds { quote!((#argument)) } else { argument.clone() }, 1));
            };
            // `u8::Name` is ambiguous where `T::Name` was not.
            match self.sole_provider(value, is_punct(tokens.get(at + 4), '<')) {
                Some(bound) => {
                    let bound = self.substitute(bound);
                    Some((quote!(<#argument as #bound>), 1))
                }
                None => {
                    let alias = self.alias_name(value, member);
                    Some((quote!(#alias<#argument>), 4))
                }
            }
        })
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
    fn declare_aliases(&self, described: &Trait) -> TokenStream {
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
                    aliases.extend(quote!(#[allow(type_alias_bounds)] type #alias<#name: #(#bounds)+*> = #name::#member;));
                    declared.push(alias);
                }
            }
        }
        aliases
    }

    /// Renames those generic parameters of an item that would hide a name the impl needs.
    pub(super) fn rename_clashes(&self, item: TokenStream) -> TokenStream {
        let tokens = flatten(item.clone());
        if !is_punct(tokens.first(), '<') {
            return item;
        }
        let end = find_outside_angles(&tokens, &|at| at > 0).unwrap_or(tokens.len());
        let Ok(generics) = syn::parse2::<Generics>(stream(&tokens[..end])) else { return item };
        let clashing: Vec<&Ident> = generics
            .params
            .iter()
            .map(parameter_name)
            .filter(|name| mentions(&self.taken, &name.to_string()))
            .collect();
        rewrite(item, &|ident, tokens, at| {
            let is_lifetime = at > 0 && is_punct(tokens.get(at - 1), '\'');
            let renamed = clashing.contains(&ident) && (is_lifetime || is_free_name(tokens, at));
            renamed.then(|| (Ident::new(&format!("{}_", plain(ident)), ident.span()).into_token_stream(), 1))
        })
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

/// Whether the bound is `?Sized`.
fn is_relaxed(bound: &TypeParamBound) -> bool {
    matches!(bound, TypeParamBound::Trait(bound) if bound.maybe.is_some())
}

/// A parameter's bounds, from its declaration and from the `where` clause.
fn bounds_of(name: &Ident, generics: &Generics) -> Vec<TypeParamBound> {
    let declared = generics.type_params().filter(|parameter| parameter.ident == *name);
    let mut bounds: Vec<TypeParamBound> = declared.flat_map(|parameter| &parameter.bounds).cloned().collect();
    for predicate in generics.where_clause.iter().flat_map(|clause| &clause.predicates) {
        match predicate {
            WherePredicate::Type(predicate)
                if predicate.lifetimes.is_none()
                    && *name == predicate.bounded_ty.to_token_stream().to_string() =>
            {
                bounds.extend(predicate.bounds.iter().cloned());
            }
            _ => {}
        }
    }
    bounds
}
