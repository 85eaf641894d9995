//! A trait's generic parameters, bound to the arguments that the enum lists it with.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{
    GenericArgument, GenericParam, Generics, Lifetime, LifetimeParam, Type, TypeParamBound, WherePredicate,
};

use super::Dispatch;
use crate::dispatch::parse::listed::Listed;
use crate::dispatch::parse::traits::Trait;
use crate::dispatch::parse::types::{bounds_on, is_relaxed, parameter_name};
use crate::dispatch::parse::wrapper::Wrapper;
use crate::support::lifetimes::{has_elided, name_elided};
use crate::support::names::plain;
use crate::support::text::text;
use crate::support::tokens::{
    find_outside_angles, flatten, is_free_name, is_lifetime, is_punct, is_word, mentions, replace_self,
    rewrite, split, stream,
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
    pub(super) lifetimes: Vec<(Ident, Ident)>,
    pub(super) values: Vec<Value>,
    /// Every name that the impl's header or a handler's type may use.
    taken: TokenStream,
    /// The trait's position in the enum's list, which keeps its aliases apart.
    pub(super) position: usize,
}

/// A type or const parameter with its argument.
pub(super) struct Value {
    pub(super) name: Ident,
    pub(super) argument: TokenStream,
    /// The argument is a generic parameter itself, so `T::Name` stays valid.
    pub(super) is_parameter: bool,
    pub(super) bounds: Vec<TypeParamBound>,
}

impl Binding {
    pub(super) fn new(described: &Trait, listed: &Listed, dispatch: &Dispatch) -> Self {
        let wrapper = &dispatch.wrapper;
        let (name, generics, path) = (&wrapper.name, &wrapper.generics, &listed.path);
        let handlers = wrapper.variants.iter().map(|variant| &variant.field);
        let kind = dispatch.arguments.kind.as_ref().map(|kind| &kind.name);
        let taken = quote!(#name #kind #path #generics #(#handlers)*);
        let mut binding = Self { position: dispatch.traits.len(), taken, ..Self::default() };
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
        let (open, arguments) = (&binding.open, &binding.arguments);
        binding.taken.extend(quote!(#(#open)* #(#arguments)*));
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
            self.open.push(GenericParam::Lifetime(LifetimeParam::new(lifetime.clone())));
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
        let bounds = bounds_on(&name.to_string(), generics);
        let default = match parameter {
            GenericParam::Type(parameter) => parameter.default.as_ref().map(|(_, ty)| quote!(#ty)),
            GenericParam::Const(parameter) => parameter.default.as_ref().map(|(_, value)| quote!(#value)),
            GenericParam::Lifetime(_) => None,
        };
        let is_shared = wrapper.parameters().contains(&name.to_string());
        let (argument, is_written) = match (given, default) {
            (None, _) if is_shared => (quote!(#name), true),
            (None, Some(default)) => (self.substitute_plainly(default), false),
            (None | Some(GenericArgument::Type(Type::Infer(_))), _) => {
                (self.leave_open(parameter, &bounds), true)
            }
            (Some(given), _) => (self.name_lifetimes(replace_self(quote!(#given), &wrapper.ty())), true),
        };
        self.arguments.extend(is_written.then(|| argument.clone()));
        let mut parameters = wrapper.generics.params.iter().chain(&self.open);
        let is_parameter = parameters.any(|parameter| *parameter_name(parameter) == argument.to_string());
        self.values.push(Value { name: name.clone(), argument, is_parameter, bounds });
    }

    /// Makes one of the trait's parameters a parameter of the impl, and gives its name there.
    fn leave_open(&mut self, parameter: &GenericParam, bounds: &[TypeParamBound]) -> TokenStream {
        let own = parameter_name(parameter);
        let name = if mentions(&self.taken, &own.to_string()) { renamed(own) } else { own.clone() };
        let mut open = parameter.clone();
        match &mut open {
            GenericParam::Type(open) => {
                open.ident = name.clone();
                open.bounds = bounds.iter().filter(|bound| is_relaxed(bound)).cloned().collect();
            }
            GenericParam::Const(open) => open.ident = name.clone(),
            GenericParam::Lifetime(_) => {}
        }
        self.open.push(open);
        quote!(#name)
    }

    /// Gives the `&` in `Trait<&str>` a lifetime of the impl, or each method would pick its own.
    fn name_lifetimes(&mut self, argument: TokenStream) -> TokenStream {
        if !has_elided(&argument) {
            return argument;
        }
        let lifetime = Lifetime::new(&format!("'__argument{}", self.values.len()), Span::call_site());
        self.open.push(GenericParam::Lifetime(LifetimeParam::new(lifetime.clone())));
        name_elided(&argument, &quote!(#lifetime))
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
            let is_generic =
                parameters.any(|parameter| mentions(&predicate, &parameter_name(parameter).to_string()));
            if is_generic && !text(&predicate).starts_with("Self: ") {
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
        self.substitute_with(tokens, true)
    }

    /// Substitutes without looking at `T::Name`.
    pub(super) fn substitute_plainly(&self, tokens: TokenStream) -> TokenStream {
        self.substitute_with(tokens, false)
    }

    fn substitute_with(&self, tokens: TokenStream, projects: bool) -> TokenStream {
        if self.lifetimes.is_empty() && self.values.is_empty() {
            return tokens;
        }
        rewrite(tokens, &|ident, tokens, at| {
            if is_lifetime(tokens, at) {
                return self
                    .lifetimes
                    .iter()
                    .find(|(own, _)| own == ident)
                    .map(|(_, given)| (quote!(#given), 1));
            }
            let value = self.values.iter().find(|value| value.name == *ident && is_free_name(tokens, at))?;
            let projection = projects.then(|| self.project(value, tokens, at)).flatten();
            projection.or_else(|| Some((self_contained(&value.argument), 1)))
        })
    }

    /// Renames the generic parameters and lifetimes of an item that would hide a name the impl needs.
    pub(super) fn rename_clashes(&self, item: TokenStream) -> TokenStream {
        let tokens = flatten(item.clone());
        let end = find_outside_angles(&tokens, &|at| at > 0).unwrap_or(tokens.len());
        let generics = is_punct(tokens.first(), '<').then(|| syn::parse2::<Generics>(stream(&tokens[..end])));
        let own: Vec<GenericParam> =
            generics.into_iter().flatten().flat_map(|generics| generics.params).collect();
        rewrite(item, &|ident, tokens, at| {
            let is_declared_here = if is_lifetime(tokens, at) {
                ident != "static"
                    && ident != "_"
                    && self.lifetimes.iter().all(|(of_trait, _)| of_trait != ident)
            } else {
                own.iter().any(|parameter| parameter_name(parameter) == ident) && is_free_name(tokens, at)
            };
            (is_declared_here && mentions(&self.taken, &ident.to_string()))
                .then(|| (renamed(ident).into_token_stream(), 1))
        })
    }
}

fn renamed(name: &Ident) -> Ident {
    Ident::new(&format!("{}_", plain(name)), name.span())
}

/// An argument as a type that keeps its meaning behind a `&`, which `dyn A + B` and `dyn A` do not.
fn self_contained(argument: &TokenStream) -> TokenStream {
    let words = flatten(argument.clone());
    if !is_word(words.first(), "dyn") {
        return argument.clone();
    }
    let has_lifetime = split(&words[1..], '+').iter().any(|bound| is_punct(bound.first(), '\''));
    if has_lifetime || is_punct(words.last(), '+') {
        quote!((#argument))
    } else {
        quote!((#argument + 'static))
    }
}
