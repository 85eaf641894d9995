//! The rules that need both the enum and its traits.

use crate::model::{Dispatch, Implemented};
use crate::parse::listed::Listed;
use crate::parse::replacement::Replacement;
use crate::relay::standard::built_in_paths;
use crate::spelling::PRELUDE_DERIVES;
use support::diagnostics::{Errors, error_at, suggestion};
use support::text::text;

pub(crate) fn check(dispatch: &Dispatch, errors: &mut Errors) {
    // The item may be that of a trait without a description.
    if dispatch.unannotated.is_empty() {
        for replacement in &dispatch.options.replacements {
            replacement_is_used(dispatch, replacement, errors);
        }
    }
    for implemented in &dispatch.traits {
        unsafe_trait_is_vouched_for(dispatch, implemented, errors);
    }
}

fn replacement_is_used(dispatch: &Dispatch, replacement: &Replacement, errors: &mut Errors) {
    let mut candidates: Vec<String> = Vec::new();
    for implemented in &dispatch.traits {
        for item in &implemented.items {
            let name = &item.name;
            if !replacement.names(&implemented.listed, name) {
                candidates.push(match replacement.trait_name {
                    Some(_) => format!("{}::{name}", implemented.listed.name()),
                    None => name.to_string(),
                });
                continue;
            }
            if implemented.is_by_kind_only && implemented.given_type(name).is_none() {
                let message = format!(
                    "`{}` does not implement `{}`, so `{name}` is never called; \
                     give its other items a `with` too, or mark one variant `#[dispatch(primary)]`",
                    dispatch.wrapper.name,
                    text(&implemented.listed.written)
                );
                errors.at(&replacement.item, message);
            }
            return;
        }
    }
    let written = match &replacement.trait_name {
        Some(trait_name) => format!("{trait_name}::{}", replacement.item),
        None => replacement.item.to_string(),
    };
    let candidates: Vec<&str> = candidates.iter().map(String::as_str).collect();
    let hint = if candidates.is_empty() { "remove it".to_owned() } else { suggestion(&written, &candidates) };
    errors.at(&replacement.item, format!("no listed trait has an item `{written}`; {hint}"));
}

fn unsafe_trait_is_vouched_for(dispatch: &Dispatch, implemented: &Implemented, errors: &mut Errors) {
    let written = &implemented.listed.written;
    let wrapper = &dispatch.wrapper.name;
    let name = text(written);
    match &implemented.listed.vouched {
        None if implemented.is_unsafe && !implemented.is_by_kind_only => {
            errors.at(
                written,
                format!(
                    "`{name}` is an unsafe trait; \
                 if `{wrapper}` keeps its promises as the handlers do, list it as `unsafe({name})`"
                ),
            );
        }
        Some(keyword) if !implemented.is_unsafe => {
            errors.at(keyword, format!("`{name}` is not an unsafe trait; list it without `unsafe(..)`"))
        }
        _ => {}
    }
}

/// The error for a trait that only a kind could have, on an enum without one. `fallback` reports it.
pub(crate) fn lacks_kind(implemented: &Implemented) -> syn::Error {
    let written = &implemented.listed.written;
    let way_out = "add `kind(Name)` to call it by kind, or mark one variant `#[dispatch(primary)]`";
    error_at(written, format!("`{}` has no `self` method to pick a handler by; {way_out}", text(written)))
}

/// The error for a listed trait that has no hidden macro. `fallback` reports it.
pub(crate) fn unannotated(listed: &Listed) -> syn::Error {
    let written = text(&listed.path);
    let name = listed.name();
    let mut paths: Vec<String> = Vec::new();
    for path in built_in_paths() {
        if path.ends_with(&format!("::{name}")) {
            paths.push(format!("`std::{path}`"));
        }
    }
    let annotate = format!(
        "add the attribute to `trait {name}`, \
         or describe another crate's trait with `#[dispatch_enum(remote = path::to::{name})]`"
    );
    let problem = format!("`{written}` is not a trait with `#[dispatch_enum]`");
    let message = if !paths.is_empty() {
        format!("{problem}; list a standard trait by its full path, {}", paths.join(" or "))
    } else if PRELUDE_DERIVES.contains(&name.as_str()) {
        format!("{problem}; derive it instead")
    } else if listed.path.get_ident().is_some() {
        format!(
            "no trait `{name}` with `#[dispatch_enum]` is in scope; import it with `use path::to::{name}`, or if it is in scope, {annotate}"
        )
    } else {
        format!("{problem}; {annotate}")
    };
    error_at(&listed.path, message)
}
