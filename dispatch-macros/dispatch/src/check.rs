//! The rules that need both the enum and its traits.

use super::model::{Dispatch, Implemented};
use support::diagnostics::{Errors, suggestion};
use support::text::text;

pub(super) fn check(dispatch: &Dispatch, errors: &mut Errors) {
    // The item may be that of a trait without a description.
    if dispatch.unannotated.is_empty() {
        overrides_name_an_item(dispatch, errors);
    }
    for implemented in &dispatch.traits {
        unsafe_traits_are_vouched_for(dispatch, implemented, errors);
        statics_have_a_kind(dispatch, implemented, errors);
    }
}

fn overrides_name_an_item(dispatch: &Dispatch, errors: &mut Errors) {
    for given in &dispatch.arguments.overrides {
        let items = || {
            dispatch.traits.iter().flat_map(|owner| owner.items.iter().map(move |item| (owner, &item.name)))
        };
        match items().find(|(owner, name)| given.names(&owner.listed, name)) {
            Some((owner, name)) if owner.by_kind_only && owner.given_type(name).is_none() => {
                let message = format!(
                    "`{}` does not implement `{}`, so `{name}` is never called; \
                     give its other items a `with` too, or mark one variant `#[dispatch(primary)]`",
                    dispatch.wrapper.name,
                    text(&owner.listed.written)
                );
                errors.at(&given.item, message);
            }
            Some(_) => {}
            None => {
                let qualified = |owner: &Implemented| {
                    if given.owner.is_some() { owner.listed.name() + "::" } else { String::new() }
                };
                let names: Vec<String> =
                    items().map(|(owner, name)| format!("{}{name}", qualified(owner))).collect();
                let written = given.owner.iter().map(|owner| format!("{owner}::")).collect::<String>()
                    + &given.item.to_string();
                let hint = if names.is_empty() {
                    "remove it".to_owned()
                } else {
                    suggestion(&written, &names.iter().map(String::as_str).collect::<Vec<&str>>())
                };
                errors.at(&given.item, format!("no listed trait has an item `{written}`; {hint}"));
            }
        }
    }
}

fn unsafe_traits_are_vouched_for(dispatch: &Dispatch, implemented: &Implemented, errors: &mut Errors) {
    let (written, wrapper) = (&implemented.listed.written, &dispatch.wrapper.name);
    let name = text(written);
    match &implemented.listed.vouched {
        None if implemented.is_unsafe && !implemented.by_kind_only => {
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

fn statics_have_a_kind(dispatch: &Dispatch, implemented: &Implemented, errors: &mut Errors) {
    if implemented.by_kind_only && dispatch.arguments.kind.is_none() {
        let written = &implemented.listed.written;
        let message = format!(
            "`{}` has no `self` method to pick a handler by; \
             add `kind(Name)` to call it by kind, or mark one variant `#[dispatch(primary)]`",
            text(written)
        );
        errors.at(written, message);
    }
}
