//! The first stage: finds out what the attribute stands on, and has `cfg` resolved.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};

use super::{on_enum, on_impl, on_trait};
use crate::fallback;
use crate::parse::cfg::{self, Cfg};
use crate::parse::item::Annotated;
use crate::parse::options::Options;
use crate::syntax::attributes::named;
use support::diagnostics::{Errors, error_at};
use support::fragments::{open, open_with_bodies};

/// One use of the attribute.
pub(super) struct Site {
    /// The attribute itself, for another pass.
    pub(super) attribute: TokenStream,
    pub(super) options: Options,
    pub(super) cfg: Cfg,
    pub(super) errors: Errors,
}

/// Writes what the one item under the attribute decides.
pub fn attribute(written: TokenStream, item: TokenStream) -> TokenStream {
    let mut item: Annotated = match syn::parse2(open(item.clone())) {
        Ok(item) => item,
        Err(error) => return TokenStream::from_iter([error.into_compile_error(), item]),
    };
    let written = item.take_options(open_with_bodies(written));
    let mut errors = Errors::default();
    let options = Options::parse(written.clone(), &mut errors);
    let root = options.root();
    let attribute = quote!(#[#root::dispatch_enum(#written)]);
    if let Some(predicate) = cfg::take_open_question(&mut item) {
        return once_for_each_answer(&predicate, &attribute, &item);
    }
    let mut site = Site { attribute, options, cfg: Cfg::take_answers(&mut item), errors };
    for misplaced in named(&item.attributes, &["dispatch"]) {
        let message = "`#[dispatch(..)]` goes on a variant, a trait item or a method; other options go in `#[dispatch_enum(..)]`";
        site.errors.at(misplaced, message);
    }
    let code = expand(&mut site, &item);
    let Site { attribute, mut cfg, mut errors, .. } = site;
    let code = errors.keep(code).unwrap_or_else(|| fallback::item(&item, &mut cfg));
    match cfg.markers() {
        Some(markers) => quote!(#attribute #markers #item),
        None => quote!(#errors #code),
    }
}

fn expand(site: &mut Site, item: &Annotated) -> syn::Result<TokenStream> {
    let is_routed = site.options.kind.is_some() && site.options.inline_enum.is_none();
    let keyword = item.keyword();
    match &keyword {
        Some(word) if word == "trait" => on_trait::expand(site, item),
        Some(word) if word == "enum" => on_enum::expand(site, open_with_bodies(item.to_token_stream()), None),
        Some(word) if word == "impl" && (is_routed || !item.is_mock()) => on_impl::expand(site, item),
        _ if item.is_mock() => {
            let message = "`#[automock]` copies the attributes below it to its mock; \
                           swap them, so that `#[dispatch_enum]` comes first";
            Err(syn::Error::new(Span::call_site(), message))
        }
        _ => Err(error_at(
            &keyword,
            "`#[dispatch_enum]` goes on a trait, an enum or an `impl` block".to_owned(),
        )),
    }
}

/// An editor that leaves `cfg_attr` alone still drops whole items by their `cfg`.
fn once_for_each_answer(predicate: &TokenStream, attribute: &TokenStream, item: &Annotated) -> TokenStream {
    let mut code = TokenStream::new();
    for answer in [predicate.clone(), quote!(not(#predicate))] {
        let marker = cfg::answer(&answer);
        code.extend(quote!(#[cfg(#answer)] #attribute #marker #item));
    }
    code
}
