//! The attribute on an enum: the enum, its conversions, kind and set, and the start of the relay.

use proc_macro2::TokenStream;
use quote::quote;
use syn::ItemEnum;

use super::attribute::Site;
use crate::parse::wrapper::Wrapper;
use crate::relay::{self, TraitMacro};
use crate::{check, emit, fallback, plan};
use support::spans::allows;

/// `host` is the trait that the enum is written on.
pub(super) fn expand(
    site: &mut Site,
    item: TokenStream,
    host: Option<&TraitMacro>,
) -> syn::Result<TokenStream> {
    let Site { options, cfg, errors, .. } = site;
    let item = syn::parse2::<ItemEnum>(item).map_err(|error| {
        syn::Error::new(error.span(), format!("{error}; write `enum Name {{ Handler, Other(Type) }}`"))
    })?;
    let Some(wrapper) = Wrapper::parse(&item, options, cfg, errors) else { return Ok(TokenStream::new()) };

    let refused_shorthand = check::own_tables::check(options, &wrapper, errors);
    let wrapper = fallback::without_shorthand(wrapper, &refused_shorthand);
    check::wrapper::check(options, &wrapper, errors);
    let refused_helpers = check::foreign_helpers::check(options, &wrapper, errors);

    let declarations = plan::declarations(item, options, &wrapper, &refused_helpers, cfg);
    let declarations = emit::declarations(&declarations);
    let relay = relay::start(options, &wrapper, host);
    let warnings = errors.warnings(&allows(&wrapper.attributes));
    let hint = fallback::hint_at_plain(options, &wrapper);
    Ok(quote!(#declarations #hint #relay #warnings))
}
