//! The attribute on a trait: the trait, its hidden macro, and the enum if it is written in place.

use proc_macro2::TokenStream;
use quote::quote;

use super::attribute::Site;
use super::on_enum;
use crate::parse::item::Annotated;
use crate::parse::listed::Listed;
use crate::parse::traits::Trait;
use crate::relay::{self, TraitMacro};
use crate::syntax::attributes::{copied, has_attribute, is_macro};
use crate::{check, emit};
use support::diagnostics::Errors;
use support::spans::allows;

pub(super) fn expand(site: &mut Site, item: &Annotated) -> syn::Result<TokenStream> {
    let Site { attribute, options, cfg, errors } = site;
    let declared = Trait::parse(item.rest.clone(), cfg, errors)?;
    let mut code = TokenStream::new();
    if options.remote.is_none() && !has_attribute(&item.attributes, "dispatch_copy") {
        code = declared.block.without_helpers(&item.attributes, &["dispatch", "mapping"], cfg);
    }
    // `async_trait` changes the signatures, and a macro between us and it, such as `automock`, must see them
    // unchanged. So the trait goes on as it is, and a copy comes back through `async_trait` to be described.
    if let Some(async_trait) = item.attributes.iter().find(|attribute| is_macro(attribute, "async_trait")) {
        let kept = copied(&item.attributes, &["allow", "expect", "doc", "mapping", "dispatch"]);
        let rest = &item.rest;
        // The pass over the copy reports them.
        *errors = Errors::default();
        return Ok(quote!(#code #async_trait #attribute #[dispatch_copy] #kept #rest));
    }
    check::traits::check(options, &item.attributes, &declared, errors);
    if let Some(remote) = &options.remote {
        code = emit::imports::remote(remote, &declared.header, &item.attributes);
    }
    let trait_macro = TraitMacro::of(&declared.header.ident);
    code.extend(relay::define(&trait_macro, &declared, &allows(&item.attributes), options));
    code.extend(emit::imports::trial(&options.imports));
    code.extend(inline_enum(site, &trait_macro));
    Ok(code)
}

/// Treats the enum in the trait's attribute as if it stood under an attribute of its own.
fn inline_enum(site: &mut Site, host: &TraitMacro) -> Option<TokenStream> {
    let item = site.options.inline_enum.take()?;
    let traits = &mut site.options.traits;
    if !traits.iter().any(|listed| listed.path.is_ident(&host.trait_name)) {
        traits.insert(0, Listed::implied(&host.trait_name));
    }
    site.options.for_trait.clear();
    let code = on_enum::expand(site, item, Some(host));
    site.errors.keep(code)
}
