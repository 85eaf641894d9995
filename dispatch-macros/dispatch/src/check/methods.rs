//! The rules for the attribute on an `impl` block.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::Signature;

use crate::model::Route;
use crate::parse::companion::Companion;
use crate::parse::methods::{Methods, Routed};
use crate::parse::options::Options;
use crate::syntax::attributes::has_attribute;
use crate::syntax::signature::arguments;
use crate::syntax::visibility::reach;
use support::diagnostics::{Errors, error_at};

pub(crate) fn check(options: &Options, methods: &Methods, errors: &mut Errors) {
    if let Some((path, _)) = &methods.header.trait_ {
        let message = "the attribute goes on a type's own `impl` block; to forward a trait, \
                       put it on the trait and on an enum of handlers";
        return errors.at(path, message);
    }
    let mut strays: Vec<TokenStream> = Vec::new();
    for option in &options.for_enum {
        if option.to_string() != "kind" {
            strays.push(option.to_token_stream());
        }
    }
    for option in &options.for_trait {
        strays.push(option.to_token_stream());
    }
    strays.extend(options.inline_enum.clone());
    for stray in strays {
        errors.at(&stray, "an `impl` block takes only `kind(..)`, `route(..)` and `crate = ..`; remove this");
    }
    if options.kind.is_none() && errors.count() == 0 {
        let message =
            "the methods need an enum to be picked by; write `#[dispatch_enum(kind(Method), route(call))]`";
        errors.at(&methods.header.self_ty, message);
    }
}

/// Fails if no route can be written.
pub(crate) fn check_route(option: &Companion, methods: &Methods) -> syn::Result<()> {
    let name = &option.name;
    if let Some(derive) = option.derives.first() {
        return Err(error_at(derive, "a route is a method; move `derive(..)` into `kind(..)`".to_owned()));
    }
    if methods.functions.contains(name) {
        return Err(error_at(
            name,
            format!("the block has a function `{name}` already; give the route another name"),
        ));
    }
    if methods.routed.is_empty() {
        return Err(error_at(name, format!("`{name}` has nothing to call; add a method with `self`")));
    }
    Ok(())
}

/// A method that is less visible than the route and than another method is probably a helper of the others.
/// One with a row or other attributes for the kind is meant to be a key.
pub(crate) fn warn_of_private_method(
    method: &Routed,
    methods: &Methods,
    route: &Companion,
    errors: &mut Errors,
) {
    let own = reach(&method.visibility);
    let is_meant = has_attribute(&method.attributes, "mapping") || method.helper.kind.option.is_some();
    if is_meant
        || own >= reach(&route.visibility)
        || methods.routed.iter().all(|other| own >= reach(&other.visibility))
    {
        return;
    }
    let name = &method.signature.ident;
    let message = format!(
        "`{name}` is less visible than other methods, but anyone who can call `{}` reaches it by its key; \
         mark it `#[dispatch(skip)]`, or make it as visible as the others",
        route.name
    );
    errors.warn(name, message);
}

/// Arguments go by position, so of `(from, to)` and `(to, from)` with equal types one is probably wrong.
pub(crate) fn warn_of_swapped_arguments(route: &Route, errors: &mut Errors) {
    let passed = argument_names(&route.signature);
    for callee in route.callees.iter().flatten() {
        let method = &callee.signature.ident;
        for (own, given) in argument_names(&callee.signature).iter().zip(&passed) {
            if own == given || own.is_empty() || !passed.contains(own) {
                continue;
            }
            let message = format!(
                "the route passes arguments by position, so `{method}` gets its `{given}` as `{own}`; \
                 give all methods one order"
            );
            errors.warn(method, message);
            break;
        }
    }
}

/// Without the `_` that marks one as unused.
fn argument_names(signature: &Signature) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for (name, _) in arguments(signature) {
        names.push(name.to_string().trim_start_matches('_').to_owned());
    }
    names
}
