//! A trait's generic parameters, bound to the arguments that the enum lists it with.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{
    GenericArgument, GenericParam, Generics, Lifetime, LifetimeParam, Type, TypeParamBound, WherePredicate,
};

use super::substitution::{Substitution, Value};
use crate::generics::{bounds_on, is_relaxed, non_lifetimes, parameter_name, predicates};
use crate::parse::listed::Listed;
use crate::parse::signature::rename_arguments;
use crate::parse::traits::Declaration;
use crate::parse::wrapper::Wrapper;
use crate::rewrite::{Name, as_type, error_type, rewrite};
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
    pub(super) predicates: Vec<TokenStream>,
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
        kind: Option<&Ident>,
    ) -> Self {
        let (name, own, path) = (&wrapper.name, &wrapper.generics, &listed.path);
        let handlers = wrapper.variants.iter().map(|variant| &variant.field);
        let constants = wrapper.variants.iter().map(|variant| &variant.constant);
        let constants = quote!(#(#constants)*);
        let mut binding = Self {
            taken: quote!(#name #kind #path #own #(#handlers)* #constants),
            constants,
            ..Self::default()
        };
        binding.substitution.position = position;
        let (lifetimes, others): (Vec<&GenericArgument>, Vec<&GenericArgument>) =
            listed.arguments.iter().partition(|argument| matches!(argument, GenericArgument::Lifetime(_)));
        let (mut lifetimes, mut others) = (lifetimes.into_iter(), others.into_iter());
        for parameter in &generics.params {
            match parameter {
                GenericParam::Lifetime(own) => {
                    binding.bind_lifetime(&own.lifetime, lifetimes.next(), wrapper)
                }
                _ => binding.bind_value(parameter, others.next(), generics, wrapper),
            }
        }
        // The compiler reports these as too many.
        binding.arguments.extend(lifetimes.chain(others).map(ToTokens::to_token_stream));
        binding.collect_predicates(generics, wrapper);
        let (open, arguments) = (&binding.open, &binding.arguments);
        binding.taken.extend(quote!(#(#open)* #(#arguments)*));
        binding
    }

    /// The names of the impl's parameters.
    fn declared<'a>(&'a self, wrapper: &'a Wrapper) -> impl Iterator<Item = &'a Ident> {
        wrapper.generics.params.iter().chain(&self.open).map(parameter_name)
    }

    fn bind_lifetime(&mut self, own: &Lifetime, given: Option<&GenericArgument>, wrapper: &Wrapper) {
        let lifetime = match given {
            Some(GenericArgument::Lifetime(given)) if given.ident != "_" => given,
            _ => own,
        };
        if lifetime.ident != "static" && self.declared(wrapper).all(|name| *name != lifetime.ident) {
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
        let (argument, is_written) = match (given, default) {
            (None, _) if wrapper.parameters().contains(&name.to_string()) => (quote!(#name), true),
            (None, Some(mut default)) => {
                self.substitution.visitor().visit_type_mut(&mut default);
                (quote!(#default), false)
            }
            (None | Some(GenericArgument::Type(Type::Infer(_))), _) => {
                (self.leave_open(parameter, &bounds), true)
            }
            (Some(given @ GenericArgument::Const(_)), _) if matches!(parameter, GenericParam::Type(_)) => {
                let message = format!("the trait's `{name}` is a type, and this is a constant; write a type");
                (error_type(&error_at(given, message).into_compile_error()), true)
            }
            (Some(given), _) => (self.name_lifetimes(replace_self(quote!(#given), &wrapper.ty())), true),
        };
        self.arguments.extend(is_written.then(|| argument.clone()));
        let is_parameter = self.declared(wrapper).any(|name| *name == argument.to_string());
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
        let outlives = generics.lifetimes().filter(|own| !own.bounds.is_empty());
        let mut written: Vec<TokenStream> = outlives.map(ToTokens::to_token_stream).collect();
        let each = |subject: TokenStream| move |bound| (!is_relaxed(bound)).then(|| quote!(#subject: #bound));
        for parameter in generics.type_params() {
            written.extend(parameter.bounds.iter().filter_map(each(parameter.ident.to_token_stream())));
        }
        for predicate in predicates(generics) {
            match predicate {
                WherePredicate::Type(syn::PredicateType { lifetimes, bounded_ty, bounds, .. }) => {
                    written.extend(bounds.iter().filter_map(each(quote!(#lifetimes #bounded_ty))));
                }
                other => written.push(other.to_token_stream()),
            }
        }
        for mut predicate in written.into_iter().flat_map(syn::parse2::<WherePredicate>) {
            self.substitution.visitor().visit_where_predicate_mut(&mut predicate);
            let is_generic = self.declared(wrapper).any(|name| mentions(&predicate, &name.to_string()));
            if is_generic && !text(&predicate).starts_with("Self: ") {
                self.predicates.push(predicate.into_token_stream());
            }
        }
    }

    /// Whether the trait's arguments hold a generic type or const parameter.
    pub(super) fn is_generic(&self, wrapper: &Wrapper) -> bool {
        !non_lifetimes(&self.open).is_empty()
            || self.arguments.iter().any(|argument| wrapper.is_generic(argument))
    }

    /// Fills in the trait's parameters, after renaming those of the item that would hide a name the impl needs.
    pub(super) fn apply(&mut self, declaration: &mut Declaration) {
        let own: Vec<Ident> = match &*declaration {
            Declaration::Function(syn::Signature { generics, .. }) | Declaration::Type(generics) => {
                non_lifetimes(&generics.params).into_iter().cloned().collect()
            }
            Declaration::Const(_) => Vec::new(),
        };
        declaration.visit(&mut rewrite(|name| {
            let Name::Lifetime(Lifetime { apostrophe, ident }) = name else {
                let (first, rest) = name.split().filter(|(first, _)| own.contains(first))?;
                return self.other_name(first).map(|first| quote!(#first #rest));
            };
            let is_of_trait = self.substitution.lifetimes.iter().any(|(own, _)| own.ident == *ident);
            let ident =
                self.other_name(ident).filter(|_| ident != "static" && ident != "_" && !is_of_trait)?;
            Some(Lifetime { apostrophe: *apostrophe, ident }.into_token_stream())
        }));
        declaration.visit(&mut self.substitution.visitor());
        if let Declaration::Function(signature) = declaration {
            rename_arguments(signature, |name| mentions(&self.constants, &name.to_string()));
        }
    }

    /// What stands in for a name that is taken.
    fn other_name(&self, name: &Ident) -> Option<Ident> {
        mentions(&self.taken, &name.to_string())
            .then(|| Ident::new(&format!("{}_", plain(name)), name.span()))
    }
}
