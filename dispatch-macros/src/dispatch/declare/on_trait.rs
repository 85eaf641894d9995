//! The attribute on a trait: the trait, its hidden macro, and the enum if it is written in place.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Path;

use super::{Site, on_enum};
use crate::dispatch::parse::attributes::{docs, named, take_attributes};
use crate::dispatch::parse::imports::Imports;
use crate::dispatch::parse::listed::Listed;
use crate::dispatch::parse::traits::Trait;
use crate::dispatch::relay;
use crate::support::spans::{allows, generated_visibility};
use crate::support::tokens::{flatten, stream};

pub(super) fn declare(site: &mut Site) -> TokenStream {
    let parsed = Trait::parse(site.item.clone(), &mut site.cfg, &mut site.errors);
    let Some(described) = site.errors.keep(parsed) else { return site.emit(&["dispatch"]) };
    let item_attributes = described.items.iter().map(|item| &item.attributes);
    for table in std::iter::once(&site.attributes)
        .chain(item_attributes)
        .flat_map(|attributes| named(attributes, &["mapping"]))
    {
        site.errors.at(
            table,
            "a table belongs to an enum; move it there, just before the word `enum` or its visibility",
        );
    }
    let macro_name = relay::macro_name(&described.name);
    let description = relay::describe(
        &described,
        &allows(&site.attributes),
        &site.arguments.imports,
        &mut site.cfg,
        &mut site.errors,
    );
    let mut code = match site.arguments.remote.clone() {
        Some(remote) => import_remote(site, &described, &remote),
        None => site.emit(&["dispatch", "mapping"]),
    };
    code.extend([
        relay::define(&described, &macro_name, &description),
        check_imports(&site.arguments.imports),
    ]);
    if let Some(inline_enum) = site.arguments.inline_enum.take() {
        code.extend(declare_inline_enum(site, inline_enum, &described, macro_name));
    } else if let Some(stray) = site.arguments.for_enum.first() {
        let message = "a trait lists nothing by itself; \
             name traits and options in the enum's `#[dispatch_enum(..)]`, \
                       or write the enum here: `#[dispatch_enum(.., enum Name { A, B })]`";
        site.errors.at(stray, message);
    }
    code
}

/// Gives a foreign trait the name of its description.
fn import_remote(site: &mut Site, described: &Trait, remote: &Path) -> TokenStream {
    let (visibility, name) = (generated_visibility(&described.visibility), &described.name);
    if let Some(arguments) =
        remote.segments.iter().map(|segment| &segment.arguments).find(|arguments| !arguments.is_none())
    {
        site.errors.at(
            arguments,
            format!("generic parameters go on the description; remove these, and write `trait {name}<..>`"),
        );
    }
    let (leading, segments) = (&remote.leading_colon, remote.segments.iter().map(|segment| &segment.ident));
    let docs = docs(&site.attributes);
    // `self` imports the trait alone, and not a derive macro of its name.
    let import =
        quote!(#(#docs)* #[allow(unused_imports)] #visibility use #leading #(#segments)::*::{self as #name};);
    if remote.is_ident(name) { TokenStream::new() } else { import }
}

/// Makes a wrong path in `use(..)` an error here, where it was written.
fn check_imports(imports: &Imports) -> TokenStream {
    let by_name = imports.names.iter().map(|(name, path)| quote_spanned!(name.span()=> #path as _));
    let paths: Vec<TokenStream> = by_name.chain(imports.unnamed.iter().cloned()).collect();
    if paths.is_empty() {
        return TokenStream::new();
    }
    quote!(#[allow(unused_imports, clippy::wildcard_imports)] const _: () = { #(use #paths;)* };)
}

fn declare_inline_enum(
    site: &mut Site,
    inline_enum: TokenStream,
    described: &Trait,
    macro_name: Ident,
) -> TokenStream {
    let traits = &mut site.arguments.traits;
    let is_own = |listed: &Listed| listed.path.is_ident(&described.name);
    if !traits.iter().any(is_own) {
        let (path, written) = (Path::from(described.name.clone()), described.name.to_token_stream());
        traits.insert(0, Listed { path, arguments: Vec::new(), written, vouched: None });
    }
    site.arguments.for_trait.clear();
    let tokens = flatten(inline_enum);
    let (attributes, item) = take_attributes(&tokens);
    let own = (
        std::mem::replace(&mut site.attributes, attributes),
        std::mem::replace(&mut site.item, stream(item)),
    );
    let code = on_enum::declare(site, Some((&described.name, &macro_name)));
    (site.attributes, site.item) = own;
    code
}
