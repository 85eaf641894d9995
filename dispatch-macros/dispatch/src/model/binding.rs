//! A trait's generic parameters, bound to the arguments that the enum lists it with.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{
    GenericArgument, GenericParam, Generics, Lifetime, LifetimeParam, Type, TypeParamBound, WherePredicate,
};

use super::substitution::{Substitution, Value};
use crate::fallback;
use crate::parse::listed::Listed;
use crate::parse::options::Options;
use crate::parse::traits::Declaration;
use crate::parse::wrapper::Wrapper;
use crate::spelling::Bounds;
use crate::syntax::generics::{
    bounds_on, is_relaxed, mentions_any, non_lifetimes, parameter_name, predicates,
};
use crate::syntax::rewrite::{Node, as_type, rewrite};
use crate::syntax::signature::without_hiding;
use support::diagnostics::error_at;
use support::lifetimes::{has_elided, name_elided};
use support::names::plain;
use support::text::text;
use support::tokens::{mentions, replace_self};

#[derive(Default)]
pub(crate) struct Binding {
    /// What follows the trait's name. A parameter that keeps its default has none.
    pub(crate) arguments: Vec<TokenStream>,
    /// The parameters that the impl has besides the enum's, because no argument fixes them.
    pub(crate) open: Vec<GenericParam>,
    /// What the trait asks of its parameters, as far as the impl must repeat it.
    pub(crate) predicates: Vec<TokenStream>,
    pub(super) substitution: Substitution,
    /// Every name that the impl's header or a handler's type may use.
    taken: TokenStream,
    /// The expressions after `handler =`, whose names no argument may hide.
    constants: TokenStream,
}

impl Binding {
    /// `position` is the trait's in the enum's list.
    pub(super) fn new(
        generics: &Generics,
        listed: &Listed,
        position: usize,
        wrapper: &Wrapper,
        options: &Options,
    ) -> Self {
        let mut binding = Self::default();
        binding.substitution.position = position;
        for handler in &wrapper.handlers {
            binding.constants.extend(handler.constant().map(ToTokens::to_token_stream));
            binding.take(&handler.stored);
        }
        binding.take(&binding.constants.clone());
        binding.take(&wrapper.name);
        binding.take(&wrapper.generics);
        binding.take(&options.kind.as_ref().map(|kind| &kind.name));
        binding.take(&listed.path);
        for replacement in &options.replacements {
            binding.take(&replacement.value);
        }

        let is_lifetime = |argument: &&GenericArgument| matches!(argument, GenericArgument::Lifetime(_));
        let mut lifetimes = listed.arguments.iter().filter(is_lifetime);
        let mut others = listed.arguments.iter().filter(|argument| !is_lifetime(argument));
        for parameter in &generics.params {
            match parameter {
                GenericParam::Lifetime(own) => {
                    binding.bind_lifetime(&own.lifetime, lifetimes.next(), wrapper)
                }
                _ => binding.bind_value(parameter, others.next(), generics, wrapper),
            }
        }
        // The compiler reports these as too many.
        for surplus in lifetimes.chain(others) {
            binding.arguments.push(surplus.to_token_stream());
        }
        binding.collect_predicates(generics, wrapper);
        let Self { open, arguments, .. } = &binding;
        binding.take(&quote!(#(#open)* #(#arguments)*));
        binding
    }

    /// Keeps the items' own parameters from hiding the names in `code`.
    fn take(&mut self, code: &dyn ToTokens) {
        self.taken.extend(code.to_token_stream());
    }

    /// The names of the impl's parameters.
    fn declared(&self, wrapper: &Wrapper) -> Vec<Ident> {
        let mut names: Vec<Ident> = Vec::new();
        for parameter in wrapper.generics.params.iter().chain(&self.open) {
            names.push(parameter_name(parameter).clone());
        }
        names
    }

    fn bind_lifetime(&mut self, own: &Lifetime, given: Option<&GenericArgument>, wrapper: &Wrapper) {
        let lifetime = match given {
            Some(GenericArgument::Lifetime(given)) if given.ident != "_" => given,
            _ => own,
        };
        if lifetime.ident != "static" && !self.declared(wrapper).contains(&lifetime.ident) {
            self.open.push(GenericParam::Lifetime(LifetimeParam::new(lifetime.clone())));
        }
        self.arguments.push(lifetime.to_token_stream());
        self.substitution.lifetimes.push((own.clone(), lifetime.clone()));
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
            GenericParam::Type(parameter) => parameter.default.as_ref().map(|(_, ty)| ty.clone()),
            GenericParam::Const(parameter) => {
                parameter.default.as_ref().map(|(_, value)| as_type(quote!(#value)))
            }
            GenericParam::Lifetime(_) => None,
        };
        let is_wrappers_own = given.is_none() && wrapper.parameters.contains(name);
        let keeps_default = given.is_none() && default.is_some() && !is_wrappers_own;
        let argument = match (given, default) {
            _ if is_wrappers_own => quote!(#name),
            (None, Some(default)) => self.substitution.visitor().applied_to(&default).into_token_stream(),
            (None | Some(GenericArgument::Type(Type::Infer(_))), _) => self.leave_open(parameter, &bounds),
            (Some(given @ GenericArgument::Const(_)), _) if matches!(parameter, GenericParam::Type(_)) => {
                let message = format!("the trait's `{name}` is a type, and this is a constant; write a type");
                fallback::ty(&error_at(given, message))
            }
            (Some(given), _) => self.name_lifetimes(replace_self(quote!(#given), &wrapper.ty())),
        };
        if !keeps_default {
            self.arguments.push(argument.clone());
        }
        let is_parameter = self.declared(wrapper).iter().any(|name| *name == argument.to_string());
        self.substitution.values.push(Value {
            name: name.clone(),
            argument: as_type(argument),
            is_parameter,
            bounds,
        });
    }

    /// Makes one of the trait's parameters a parameter of the impl, and gives its name there.
    fn leave_open(&mut self, parameter: &GenericParam, bounds: &[TypeParamBound]) -> TokenStream {
        let own = parameter_name(parameter);
        let name = self.other_name(own).unwrap_or_else(|| own.clone());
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
        let lifetime =
            Lifetime::new(&format!("'__argument{}", self.substitution.values.len()), Span::call_site());
        self.open.push(GenericParam::Lifetime(LifetimeParam::new(lifetime.clone())));
        name_elided(&argument, &quote!(#lifetime))
    }

    fn collect_predicates(&mut self, generics: &Generics, wrapper: &Wrapper) {
        for written in single_predicates(generics) {
            let Ok(mut predicate) = syn::parse2::<WherePredicate>(written) else { continue };
            self.substitution.visitor().visit_where_predicate_mut(&mut predicate);
            let is_generic = mentions_any(&predicate, &self.declared(wrapper));
            if is_generic && !text(&predicate).starts_with("Self: ") {
                self.predicates.push(predicate.into_token_stream());
            }
        }
    }

    /// Whether the trait's arguments hold a generic type or const parameter.
    pub(crate) fn is_generic(&self, wrapper: &Wrapper) -> bool {
        !non_lifetimes(&self.open).is_empty()
            || self.arguments.iter().any(|argument| wrapper.is_generic(argument))
    }

    /// Fills in the trait's parameters, after renaming those of the item that would hide a name the impl needs.
    pub(super) fn applied_to(&mut self, declaration: &Declaration) -> Declaration {
        let own: Vec<Ident> = match declaration {
            Declaration::Function(signature) => non_lifetimes(&signature.generics.params),
            Declaration::Type(generics) => non_lifetimes(&generics.params),
            Declaration::Const(_) => Vec::new(),
        };
        let renamed = declaration.clone().rewritten(rewrite(|node| self.renamed(node, &own)));
        match renamed.rewritten(self.substitution.visitor()) {
            Declaration::Function(signature) => {
                Declaration::Function(without_hiding(signature, &self.constants))
            }
            other => other,
        }
    }

    /// `node` under another name, if it is a taken lifetime of an item or starts with a taken one of `own`.
    fn renamed(&self, node: Node<'_>, own: &[Ident]) -> Option<TokenStream> {
        if let Node::Lifetime(Lifetime { apostrophe, ident }) = node {
            let is_of_trait = self.substitution.lifetimes.iter().any(|(own, _)| own.ident == *ident);
            if ident == "static" || ident == "_" || is_of_trait {
                return None;
            }
            return Some(
                Lifetime { apostrophe: *apostrophe, ident: self.other_name(ident)? }.into_token_stream(),
            );
        }
        let (first, rest) = node.split().filter(|(first, _)| own.contains(first))?;
        let first = self.other_name(first)?;
        Some(quote!(#first #rest))
    }

    /// What stands in for a name that is taken.
    fn other_name(&self, name: &Ident) -> Option<Ident> {
        mentions(&self.taken, &name.to_string())
            .then(|| Ident::new(&format!("{}_", plain(name)), name.span()))
    }
}

/// All that the generics ask of their parameters, with one trait bound to a predicate and no `?Sized`.
fn single_predicates(generics: &Generics) -> Vec<TokenStream> {
    let mut written: Vec<TokenStream> = Vec::new();
    for lifetime in generics.lifetimes() {
        if !lifetime.bounds.is_empty() {
            written.push(lifetime.to_token_stream());
        }
    }
    for parameter in generics.type_params() {
        written.extend(one_by_one(&parameter.ident, &parameter.bounds));
    }
    for predicate in predicates(generics) {
        match predicate {
            WherePredicate::Type(syn::PredicateType { lifetimes, bounded_ty, bounds, .. }) => {
                written.extend(one_by_one(&quote!(#lifetimes #bounded_ty), bounds));
            }
            other => written.push(other.to_token_stream()),
        }
    }
    written
}

fn one_by_one(subject: &dyn ToTokens, bounds: &Bounds) -> Vec<TokenStream> {
    let mut predicates: Vec<TokenStream> = Vec::new();
    for bound in bounds {
        if !is_relaxed(bound) {
            predicates.push(quote!(#subject: #bound));
        }
    }
    predicates
}
