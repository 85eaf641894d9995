//! The `#[serde(..)]` options that `payload(..)` cannot honour.

use quote::ToTokens;
use syn::Attribute;

use crate::parse::options::Options;
use crate::parse::payload::{
    ENUM_TAG_OPTIONS, PayloadOption, SUBSTITUTING_OPTIONS, SerdeOptions, VARIANT_TAG_OPTIONS,
};
use crate::parse::wrapper::Wrapper;
use crate::spelling::SERDE_READERS;
use crate::syntax::attributes::is_macro;
use support::diagnostics::Errors;
use support::text::text;
use support::tokens::{find_token, is_punct};

pub(super) fn check(options: &Options, wrapper: &Wrapper, errors: &mut Errors) {
    let Some(payload) = &options.payload else { return };
    let of_enum = SerdeOptions::parse(&wrapper.attributes);
    nothing_substitutes(payload, &of_enum, errors);
    no_options_come_later(wrapper, errors);
    if SERDE_READERS.iter().any(|derive| wrapper.derive(derive).is_some()) {
        return;
    }
    has_no_tag_option(&of_enum, &ENUM_TAG_OPTIONS, errors);
    for variant in &wrapper.variants {
        has_no_tag_option(&SerdeOptions::parse(&variant.attributes), &VARIANT_TAG_OPTIONS, errors);
    }
}

fn nothing_substitutes(payload: &PayloadOption, of_enum: &SerdeOptions, errors: &mut Errors) {
    for option in &of_enum.0 {
        for (word, direction) in SUBSTITUTING_OPTIONS {
            if option.word() == word
                && direction.is_none_or(|direction| payload.directions.contains(&direction))
            {
                let message = format!(
                    "`{word}` is about the whole enum, and a payload is one variant's content, so it would go round this; \
                     put it on the type that the variant holds, or use `#[serde(with = \"..\")]` on the variant"
                );
                errors.at(&option.tokens, message);
            }
        }
    }
}

/// A macro below `#[dispatch_enum]` runs after it, so the options that it writes would reach only serde's derives.
fn no_options_come_later(wrapper: &Wrapper, errors: &mut Errors) {
    for attribute in wrapper.attributes.iter().filter(|attribute| writes_serde_options(attribute)) {
        let message = format!(
            "`payload` cannot see the `#[serde(..)]` options that `{}` writes from here; \
             move it above `#[dispatch_enum]`",
            text(attribute.path())
        );
        errors.at(attribute.path(), message);
    }
}

fn writes_serde_options(attribute: &Attribute) -> bool {
    const WRITERS: [&str; 3] = ["serde_as", "skip_serializing_none", "serde_inline_default"];
    // Other crates have an `apply` too. That of serde_with is given attributes, as in `Option => #[serde(default)]`.
    let is_given_attributes =
        find_token(attribute.meta.to_token_stream(), &|token| is_punct(token, '#')).is_some();
    WRITERS.iter().any(|name| is_macro(attribute, name))
        || (is_macro(attribute, "apply") && is_given_attributes)
}

/// With no derive of serde's on the enum, nothing would read such an option.
fn has_no_tag_option(options: &SerdeOptions, tag_options: &[&str], errors: &mut Errors) {
    for option in &options.0 {
        let word = option.word();
        if !tag_options.contains(&word) {
            continue;
        }
        let for_fields = if word == "rename_all" { "write `rename_all_fields` for the fields, " } else { "" };
        let message = format!(
            "`{word}` is about how a variant is named, which is no part of its payload; \
             {for_fields}name the kinds with `#[mapping(..)]`, or put serde's own derive below `#[dispatch_enum]`"
        );
        errors.at(&option.tokens, message);
    }
}
