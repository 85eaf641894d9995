//! The standard traits, which `dispatch-core` describes on their behalf.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::parse::listed::Listed;
use crate::support::diagnostics::{error_at, nearest};
use crate::support::text::text;

/// The standard traits by their path after `std::` or `core::`, with their names in `dispatch-core`.
const STANDARD: [(&str, &str); 13] = [
    ("fmt::Display", "Display"),
    ("fmt::Debug", "Debug"),
    ("fmt::Write", "FmtWrite"),
    ("error::Error", "Error"),
    ("iter::Iterator", "Iterator"),
    ("iter::DoubleEndedIterator", "DoubleEndedIterator"),
    ("iter::ExactSizeIterator", "ExactSizeIterator"),
    ("future::Future", "Future"),
    ("convert::AsRef", "AsRef"),
    ("io::Read", "Read"),
    ("io::Write", "Write"),
    ("io::BufRead", "BufRead"),
    ("io::Seek", "Seek"),
];

pub(super) const PRELUDE_DERIVES: [&str; 9] =
    ["Debug", "Clone", "Copy", "Default", "PartialEq", "Eq", "PartialOrd", "Ord", "Hash"];

/// The path after `std::` or `core::`, if the trait has such a one.
pub(super) fn standard_path(listed: &Listed) -> Option<String> {
    let path = text(&listed.path);
    let (library, rest) = path.trim_start_matches("::").split_once("::")?;
    matches!(library, "std" | "core").then(|| rest.to_owned())
}

/// The path of the hidden macro that describes a standard trait, which is listed as `std::{path}`.
pub(super) fn macro_path(listed: &Listed, path: &str, root: &TokenStream) -> syn::Result<TokenStream> {
    if let Some((_, name)) = STANDARD.iter().find(|(known, _)| *known == path) {
        let name = Ident::new(name, Span::call_site());
        return Ok(quote!(#root::__private::standard::#name));
    }
    let (written, name) = (text(&listed.path), listed.name());
    let hint = match nearest(path, &STANDARD.map(|(known, _)| known)) {
        Some(near) => format!("did you mean `{}{near}`?", written.trim_end_matches(path)),
        None => format!(
            "derive it, or describe it with `#[dispatch_enum(remote = {written})] trait \
             {name} {{ .. }}` and list `{name}`"
        ),
    };
    Err(error_at(
        &listed.path,
        format!("`{written}` is not among the standard traits that are built in; {hint}"),
    ))
}

/// Whether a trait's name is that of a derive in the prelude, which an import would find before any fallback.
pub(super) fn is_prelude_derive(listed: &Listed) -> bool {
    PRELUDE_DERIVES.contains(&listed.name().as_str())
}

/// The error for a listed trait that has no hidden macro.
pub(super) fn unannotated(listed: &Listed) -> syn::Error {
    let (written, name) = (text(&listed.path), listed.name());
    let paths = STANDARD.iter().filter(|(path, _)| path.ends_with(&format!("::{name}")));
    let paths: Vec<String> = paths.map(|(path, _)| format!("`std::{path}`")).collect();
    let way_out = if paths.is_empty() {
        format!(
            "add it to `trait {name}`, or if that is in another crate, describe it with \
             `#[dispatch_enum(remote = path::to::{name})]`"
        )
    } else {
        format!("if it is the standard trait, list it by its full path, {}", paths.join(" or "))
    };
    error_at(&listed.path, format!("`{written}` has no `#[dispatch_enum]`; {way_out}"))
}
