//! The standard traits, which `dispatch-core` describes on their behalf.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::parse::listed::Listed;
use super::spelling::PRELUDE_DERIVES;
use support::diagnostics::{error_at, nearest};
use support::text::text;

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

/// The error for a listed trait that has no hidden macro.
pub(super) fn unannotated(listed: &Listed) -> syn::Error {
    let (written, name) = (text(&listed.path), listed.name());
    let paths = STANDARD.iter().filter(|(path, _)| path.ends_with(&format!("::{name}")));
    let paths: Vec<String> = paths.map(|(path, _)| format!("`std::{path}`")).collect();
    let way_out = match paths.as_slice() {
        [] if PRELUDE_DERIVES.contains(&name.as_str()) => "derive it instead".to_owned(),
        [] => format!(
            "add the attribute to `trait {name}` and import the trait, \
             or describe another crate's trait with `#[dispatch_enum(remote = path::to::{name})]`"
        ),
        paths => format!("list a standard trait by its full path, {}", paths.join(" or ")),
    };
    error_at(&listed.path, format!("`{written}` is not a trait with `#[dispatch_enum]`; {way_out}"))
}
