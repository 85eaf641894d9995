//! Where the wrapper takes each item from, or why it cannot.

use proc_macro2::TokenStream;
use syn::{Expr, ExprPath, Type};

use super::{Dispatch, Form, Implemented, Item, Shape, Source, obstacles};
use crate::dispatch::parse::signature::Signature;
use crate::dispatch::parse::traits;
use crate::dispatch::parse::wrapper::Variant;
use crate::support::diagnostics::error_at;
use crate::support::text::text;

pub(super) fn plan(dispatch: &Dispatch, implemented: &Implemented, item: traits::Item, form: Form) -> Item {
    let traits::Item { attributes, keywords, name, has_default, skip, .. } = item;
    let wrapper = &dispatch.wrapper;
    let owner = text(&implemented.listed.written);
    let refusal = |reason: &str, way_out: &str| {
        let message = format!("`{}` cannot forward `{owner}::{name}`: {reason}; {way_out}", wrapper.name);
        // The description of a standard trait is no place to send the user to.
        error_at(if implemented.is_standard { &implemented.listed.written } else { &name }, message)
            .into_compile_error()
    };
    let way_out = match (&form, has_default) {
        (Form::Type(_), _) => format!("write `with({name} = Type)` on the enum"),
        _ if implemented.is_standard => format!("write `with({name} = path)` on the enum"),
        (_, true) => format!(
            "mark it `#[dispatch(skip)]` to keep its default, or write `with({name} = path)` on the enum"
        ),
        (_, false) => format!(
            "write `with({name} = path)` on the enum, or give it a default and mark it `#[dispatch(skip)]`"
        ),
    };
    let shape = obstacles::shape_of(&form);
    let blocked = |variants: &[Variant]| {
        obstacles::find(&form, &shape, variants).map(|reason| refusal(&reason, &way_out))
    };
    let obstacle = blocked(&wrapper.variants);
    let with = dispatch.arguments.overrides.iter().filter(|given| implemented.is_overridden_by(&name, given));
    let with = with.max_by_key(|given| given.owner.is_some());
    let is_static = !matches!(&form, Form::Type(_) | Form::Function(Signature { receiver: Some(_), .. }));
    let source = match (with, wrapper.primary()) {
        (Some(with), _) => replacement(&with.value, &form),
        _ if skip && has_default => Source::Default,
        (_, Some(primary)) if is_static => {
            blocked(std::slice::from_ref(primary)).map_or(Source::Primary, Source::Refused)
        }
        _ if is_static && has_default => Source::Default,
        _ if is_static => {
            let way_out = format!(
                "mark one variant `#[dispatch(primary)]`, give it a default, write `with({name} \
                 = path)` on the enum, \
                 or move it to a trait without `self` methods and call it by `kind(..)`"
            );
            Source::Refused(refusal("it has no `self` to pick a handler by", &way_out))
        }
        // These defaults only save work: `fold` gives what `next` would.
        _ if implemented.is_standard && has_default && obstacle.is_some() => Source::Default,
        _ => obstacle.clone().map_or(Source::Handlers, Source::Refused),
    };
    let (shape, excused) = (shape.unwrap_or(Shape::Plain), skip || with.is_some());
    Item { attributes, keywords, name, form, shape, obstacle, excused, source }
}

/// Checks that what `with` gives is of the item's sort.
fn replacement(value: &TokenStream, form: &Form) -> Source {
    let (fits, expected) = match form {
        Form::Function(_) => (syn::parse2::<ExprPath>(value.clone()).is_ok(), "the path of a function"),
        Form::Const(_) => (syn::parse2::<Expr>(value.clone()).is_ok(), "a constant"),
        Form::Type(_) => (syn::parse2::<Type>(value.clone()).is_ok(), "a type"),
    };
    if fits {
        return Source::With(value.clone());
    }
    Source::Refused(
        error_at(value, format!("`{}` cannot stand in for this item; write {expected}", text(value)))
            .into_compile_error(),
    )
}
