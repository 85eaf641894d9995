//! The attribute on a trait: the trait, its hidden macro, and the enum if it is written in place.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Attribute, ItemTrait, Path};

use super::on_enum;
use super::site::Site;
use crate::parse::attributes::{Annotated, docs, is_macro, named};
use crate::parse::imports::Imports;
use crate::parse::listed::Listed;
use crate::parse::traits::Trait;
use crate::relay;
use support::diagnostics::Errors;
use support::spans::{allows, generated, generated_visibility};

const HELPERS: [&str; 2] = ["dispatch", "mapping"];

pub(super) fn declare(site: &mut Site, item: &Annotated) -> syn::Result<TokenStream> {
    let (described, block) = Trait::parse(item.rest.clone(), &mut site.cfg, &mut site.errors)?;
    let mut code = TokenStream::new();
    if site.arguments.remote.is_none() && named(&item.attributes, &["dispatch_copy"]).is_empty() {
        let (mut attributes, rest) = (item.attributes.clone(), block.emit(&mut site.cfg, &HELPERS));
        site.cfg.strip(&mut attributes, &HELPERS);
        code = quote!(#(#attributes)* #rest);
    }
    // `async_trait` changes the signatures, and a macro between us and it, such as `automock`, must see them
    // unchanged. So the trait goes on as it is, and a copy comes back through `async_trait` to be described.
    if let Some(async_trait) = item.attributes.iter().find(|attribute| is_macro(attribute, "async_trait")) {
        let kept = named(&item.attributes, &["allow", "expect", "doc", "mapping", "dispatch"]);
        let (own, rest) = (site.attribute(), &item.rest);
        site.errors = Errors::default();
        return Ok(quote!(#code #async_trait #own #[dispatch_copy] #(#kept)* #rest));
    }
    let attribute_lists =
        std::iter::once(&item.attributes).chain(described.items.iter().map(|item| &item.attributes));
    for table in attribute_lists.flat_map(|attributes| named(attributes, &["mapping"])) {
        let message =
            "a table belongs to an enum; move it there, just before the word `enum` or its visibility";
        site.errors.at(table, message);
    }
    let header = described.header.clone();
    if let Some(remote) = &site.arguments.remote {
        code = import_remote(&header, &item.attributes, remote, &mut site.errors);
    }
    let macro_name = relay::macro_name(&header.ident);
    let description = relay::describe(described, &allows(&item.attributes), &site.arguments);
    code.extend(relay::define(&header, &macro_name, &description));
    code.extend(check_imports(&site.arguments.imports));
    if let Some(inline_enum) = site.arguments.inline_enum.take() {
        code.extend(declare_inline_enum(site, inline_enum, &header.ident, &macro_name));
    } else if let Some(stray) = site.arguments.for_enum.first() {
        let message = "a trait lists nothing by itself; name traits and options in the enum's `#[dispatch_enum(..)]`, \
                       or write the enum here: `#[dispatch_enum(.., enum Name { A, B })]`";
        site.errors.at(stray, message);
    } else if let Some(route) = &site.arguments.route {
        site.errors.at(&route.name, "`route` belongs to an `impl` block; move the attribute there");
    }
    Ok(code)
}

/// Gives a foreign trait the name of its description.
fn import_remote(
    header: &ItemTrait,
    attributes: &[Attribute],
    remote: &Path,
    errors: &mut Errors,
) -> TokenStream {
    let (visibility, name) = (generated_visibility(&header.vis), &header.ident);
    if let Some(arguments) =
        remote.segments.iter().map(|segment| &segment.arguments).find(|arguments| !arguments.is_none())
    {
        errors.at(
            arguments,
            format!("generic parameters go on the description; remove these, and write `trait {name}<..>`"),
        );
    }
    let (leading, segments) = (&remote.leading_colon, remote.segments.iter().map(|segment| &segment.ident));
    let docs = docs(attributes);
    // `self` imports the trait alone, and not a derive macro of its name.
    let import = generated(&quote!(#leading #(#segments)::*::{self as #name}));
    if remote.is_ident(name) { TokenStream::new() } else { quote!(#(#docs)* #visibility use #import;) }
}

/// Makes a wrong path in `use(..)` an error here, where it was written.
fn check_imports(imports: &Imports) -> Option<TokenStream> {
    let by_name = imports.names.iter().map(|(name, path)| quote_spanned!(name.span()=> #path as _));
    let paths: Vec<TokenStream> = by_name.chain(imports.unnamed.iter().cloned()).collect();
    (!paths.is_empty()).then(|| generated(&quote!(const _: () = { #(use #paths;)* };)))
}

fn declare_inline_enum(
    site: &mut Site,
    item: TokenStream,
    name: &Ident,
    macro_name: &Ident,
) -> Option<TokenStream> {
    let traits = &mut site.arguments.traits;
    if !traits.iter().any(|listed| listed.path.is_ident(name)) {
        let (path, written) = (Path::from(name.clone()), name.to_token_stream());
        traits.insert(0, Listed { path, arguments: Vec::new(), written, vouched: None });
    }
    site.arguments.for_trait.clear();
    let code = on_enum::declare(site, item, Some((name, macro_name)));
    site.errors.keep(code)
}
