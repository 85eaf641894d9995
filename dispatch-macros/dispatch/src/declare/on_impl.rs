//! The attribute on an `impl` block: the block, the kind of its methods, and their route.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Attribute, Signature, Visibility};

use super::kind::{KindVariant, Origin, declare_kind};
use super::site::Site;
use crate::expand::route;
use crate::model::Route;
use crate::parse::attributes::{Annotated, named};
use crate::parse::companion::Companion;
use crate::parse::helper::given;
use crate::parse::methods::Methods;
use crate::parse::signature::arguments;
use support::diagnostics::{Errors, error_at};
use support::spans::allows;
use support::text::text;

pub(super) fn declare(site: &mut Site, item: &Annotated) -> syn::Result<TokenStream> {
    let (methods, block) = Methods::parse(item.rest.clone(), &mut site.cfg, &mut site.errors)?;
    check(site, &methods);
    let Site { arguments, cfg, errors, .. } = site;
    let mut helpers: Vec<&str> = vec!["dispatch", "mapping"];
    helpers.extend(arguments.kind.as_ref().is_some_and(|kind| kind.derives("Default")).then_some("default"));
    let (mut attributes, rest) = (item.attributes.clone(), block.emit(cfg, &helpers));
    cfg.strip(&mut attributes, &helpers);
    let mut code = quote!(#(#attributes)* #rest);
    let Some(kind) = &arguments.kind else { return Ok(code) };

    let owner = text(&methods.header.self_ty);
    let variants = methods.routed.iter().map(|method| KindVariant {
        name: &method.variant,
        stands_for: format!("{owner}::{}", method.signature.ident),
        attributes: &method.attributes,
        given: given(&method.helper.kind),
        discriminant: None,
    });
    // The block's own docs are about the methods.
    let moved: Vec<Attribute> =
        named(&item.attributes, &["mapping", "allow", "expect"]).into_iter().cloned().collect();
    let origin = Origin {
        summary: format!(" Names a method of `{owner}`."),
        visibility: &Visibility::Inherited,
        attributes: &moved,
        variants: variants.collect(),
    };
    code.extend(declare_kind(kind, arguments, &origin, errors));
    // If `cfg` has left no method, nothing says what the route would take.
    if let Some(option) = arguments.route.as_ref().filter(|_| !(methods.routed.is_empty() && cfg.is_asked()))
    {
        let route = errors.keep(check_route(option, &methods)).and_then(|()| Route::new(&methods));
        if let Some(route) = &route {
            warn_of_swapped_arguments(route, errors);
            code.extend(errors.warnings(&allows(&item.attributes)));
        }
        let root = arguments.root();
        let method =
            route.map(|route| route::method(&route, option, &methods, &item.attributes, kind, &root));
        code.extend(method.and_then(|method| errors.keep(method)));
    }
    Ok(code)
}

fn check(site: &mut Site, methods: &Methods) {
    let Site { arguments, errors, .. } = site;
    if let Some((path, _)) = &methods.header.trait_ {
        let message = "the attribute goes on a type's own `impl` block; to forward a trait, \
                       put it on the trait and on an enum of handlers";
        errors.at(path, message);
        arguments.route = None;
        return;
    }
    let options =
        arguments.for_enum.iter().map(|token| quote!(#token)).filter(|option| text(option) != "kind");
    let others = arguments.for_trait.iter().map(|name| quote!(#name)).chain(arguments.inline_enum.clone());
    for stray in options.chain(others) {
        errors.at(&stray, "an `impl` block takes only `kind(..)`, `route(..)` and `crate = ..`; remove this");
    }
    if arguments.kind.is_none() && errors.count() == 0 {
        let message =
            "the methods need an enum to be picked by; write `#[dispatch_enum(kind(Method), route(call))]`";
        errors.at(&methods.header.self_ty, message);
    }
}

fn check_route(option: &Companion, methods: &Methods) -> syn::Result<()> {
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

/// Arguments go by position, so of `(from, to)` and `(to, from)` with equal types one is probably wrong.
fn warn_of_swapped_arguments(route: &Route, errors: &mut Errors) {
    let names = |signature: &Signature| -> Vec<String> {
        arguments(signature).map(|(name, _)| name.to_string().trim_start_matches('_').to_owned()).collect()
    };
    let passed = names(&route.signature);
    for call in route.calls.iter().flatten() {
        let (method, taken) = (&call.signature.ident, names(&call.signature));
        let is_misplaced =
            |(own, given): &(&String, &String)| own != given && !own.is_empty() && passed.contains(own);
        if let Some((own, given)) = taken.iter().zip(&passed).find(is_misplaced) {
            let message = format!(
                "the route passes arguments by position, so `{method}` gets its `{given}` as `{own}`; \
                 give all methods one order"
            );
            errors.warn(method, message);
        }
    }
}
