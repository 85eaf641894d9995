//! The first stage: what the attribute writes from the one item that it sees.

mod companions;
mod conversions;
mod on_enum;
mod on_trait;

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;
use syn::{Attribute, Meta};

use super::parse::arguments::Arguments;
use super::parse::attributes::{Cfg, named, strip_helpers, take_attributes, take_open_question};
use crate::support::diagnostics::Errors;
use crate::support::tokens::{is_punct, is_word, stream};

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
    let written = join_repeats(written, &mut attributes);
    let mut errors = Errors::default();
    let arguments = Arguments::parse(written.clone(), &mut errors);
    let root = arguments.root();
    let again = |before: TokenStream, after: TokenStream, attributes: &[Attribute]| {
        let own = quote!(#[#root::dispatch_enum(#written)]);
        quote!(#before #own #after #(#attributes)* #(#rest)*)
    };
    // `async_trait` changes the signatures, so it must run first wherever it stands.
    if let Some(async_trait) = take_macro(&mut attributes, "async_trait") {
        return again(quote!(#async_trait), TokenStream::new(), &attributes);
    }
    // An editor that leaves `cfg_attr` alone still drops whole items by their `cfg`.
    if let Some(answers) = take_open_question(&mut attributes) {
        return answers.into_iter().map(|(cfg, marker)| again(cfg, marker, &attributes)).collect();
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

/// Takes off the first attribute macro of this name, whatever its path.
fn take_macro(attributes: &mut Vec<Attribute>, name: &str) -> Option<Attribute> {
    let is_named =
        |attribute: &Attribute| attribute.path().segments.last().is_some_and(|last| last.ident == name);
    attributes.iter().position(is_named).map(|position| attributes.remove(position))
}

/// Several `#[dispatch_enum(..)]` on one item count as one.
fn join_repeats(mut written: TokenStream, attributes: &mut Vec<Attribute>) -> TokenStream {
    while let Some(repeat) = take_macro(attributes, "dispatch_enum") {
        let ends_open = written.clone().into_iter().last().is_some_and(|last| !is_punct(Some(&last), ','));
        written.extend(ends_open.then(|| quote!(,)));
        written.extend(match repeat.meta {
            Meta::Path(_) => TokenStream::new(),
            Meta::List(list) => list.tokens,
            malformed => quote!(#malformed),
        });
    }
    written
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
