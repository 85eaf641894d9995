//! The first stage: what the attribute writes from the one item that it sees.

mod companions;
mod conversions;
mod on_enum;
mod on_trait;

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;
use syn::Attribute;

use super::parse::arguments::Arguments;
use super::parse::attributes::{Cfg, named, strip_helpers, take_attributes};
use crate::support::diagnostics::Errors;
use crate::support::tokens::{is_word, stream};

/// One use of the attribute.
struct Site {
    arguments: Arguments,
    /// The item's own attributes, and the rest of it.
    attributes: Vec<Attribute>,
    item: TokenStream,
    cfg: Cfg,
    errors: Errors,
}

pub(crate) fn attribute(written: TokenStream, item: TokenStream) -> TokenStream {
    let tokens = open(item.clone());
    let (mut attributes, rest) = take_attributes(&tokens);
    let mut errors = Errors::default();
    let arguments = Arguments::parse(written.clone(), &mut errors);
    let root = arguments.root();
    let again = |before: TokenStream, after: TokenStream, attributes: &[Attribute]| quote!(#before #[#root::dispatch_enum(#written)] #after #(#attributes)* #(#rest)*);
    // `async_trait` changes the signatures, so it must run first wherever it stands.
    let is_async_trait = |attribute: &Attribute| {
        attribute.path().segments.last().is_some_and(|last| last.ident == "async_trait")
    };
    if let Some(position) = attributes.iter().position(is_async_trait) {
        let async_trait = attributes.remove(position);
        return again(quote!(#async_trait), TokenStream::new(), &attributes);
    }
    let cfg = Cfg::take_answers(&mut attributes);
    for misplaced in named(&attributes, &["dispatch"]) {
        errors.at(
            misplaced,
            "`#[dispatch(..)]` goes on a variant or a trait item; other options go in `#[dispatch_enum(..)]`",
        );
    }
    let mut site = Site { arguments, attributes, item: stream(rest), cfg, errors };
    let keyword = rest.iter().find(|token| {
        ["trait", "enum", "struct", "union", "fn", "impl", "mod"]
            .iter()
            .any(|word| is_word(Some(token), word))
    });
    let code = if is_word(keyword, "trait") {
        on_trait::declare(&mut site)
    } else if is_word(keyword, "enum") {
        on_enum::declare(&mut site, None)
    } else {
        site.errors.at(&keyword, "`#[dispatch_enum]` goes on a trait or an enum");
        strip_helpers(item, &["dispatch"])
    };
    let errors = &site.errors;
    site.cfg
        .markers()
        .map_or_else(|| quote!(#errors #code), |markers| again(TokenStream::new(), markers, &site.attributes))
}

/// The item's tokens, also when `macro_rules!` passed it as a whole.
fn open(item: TokenStream) -> Vec<TokenTree> {
    let tokens: Vec<TokenTree> = item.into_iter().collect();
    match tokens.as_slice() {
        [attributes @ .., TokenTree::Group(whole)] if whole.delimiter() == Delimiter::None => {
            attributes.iter().cloned().chain(open(whole.stream())).collect()
        }
        _ => tokens,
    }
}

impl Site {
    /// The item as the user wrote it, less these helper attributes.
    fn emit(&self, helpers: &[&str]) -> TokenStream {
        let Self { attributes, item, .. } = self;
        strip_helpers(quote!(#(#attributes)* #item), helpers)
    }
}
