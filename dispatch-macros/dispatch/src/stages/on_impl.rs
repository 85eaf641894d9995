//! The attribute on an `impl` block: the block, the kind of its methods, and their route.

use proc_macro2::TokenStream;

use super::attribute::Site;
use crate::model::Route;
use crate::parse::item::Annotated;
use crate::parse::methods::Methods;
use crate::{check, emit, plan};
use support::spans::allows;

pub(super) fn expand(site: &mut Site, item: &Annotated) -> syn::Result<TokenStream> {
    let Site { options, cfg, errors, .. } = site;
    let methods = Methods::parse(item.rest.clone(), cfg, errors)?;
    check::methods::check(options, &methods, errors);
    let mut helpers: Vec<&str> = vec!["dispatch", "mapping"];
    if options.kind.as_ref().is_some_and(|kind| kind.derives("Default")) {
        helpers.push("default");
    }
    let mut code = methods.block.without_helpers(&item.attributes, &helpers, cfg);

    let Some(kind) = &options.kind else { return Ok(code) };
    check::kind::check(kind, errors);
    code.extend(emit::kind(&plan::kind::of_methods(kind, options, &methods, &item.attributes)));

    let Some(option) = &options.route else { return Ok(code) };
    let is_of_trait = methods.header.trait_.is_some();
    // If `cfg` has left no method, nothing says what the route would take.
    let is_configured_out = methods.routed.is_empty() && cfg.is_second_pass();
    if is_of_trait
        || is_configured_out
        || errors.keep(check::methods::check_route(option, &methods)).is_none()
    {
        return Ok(code);
    }
    let Some(route) = Route::new(&methods) else { return Ok(code) };
    check::methods::warn_of_swapped_arguments(&route, errors);
    code.extend(errors.warnings(&allows(&item.attributes)));
    for method in &methods.routed {
        check::methods::warn_of_private_method(method, &methods, option, errors);
        code.extend(errors.warnings(&allows(&[&item.attributes[..], &method.attributes].concat())));
    }
    let planned = plan::route(&route, option, kind, &methods, &item.attributes, &options.root());
    if let Some(planned) = errors.keep(planned) {
        code.extend(emit::inherent_impl(&planned));
    }
    Ok(code)
}
