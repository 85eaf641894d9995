//! The rules for the attribute on an enum.

use std::collections::HashMap;

use proc_macro2::Ident;

use crate::parse::companion::Companion;
use crate::parse::options::Options;
use crate::parse::wrapper::Wrapper;
use crate::relay::standard::{built_in_name, built_in_paths, standard_path};
use crate::syntax::attributes::named;
use support::diagnostics::{Errors, nearest};
use support::names::plain;
use support::text::text;

type Rule = fn(&Options, &Wrapper, &mut Errors);

const RULES: &[Rule] = &[
    options_are_for_an_enum,
    attributes_have_a_companion,
    something_is_asked_for,
    kind_is_there_if_needed,
    each_derives_nothing,
    one_primary_at_most,
    kind_derives_are_new,
    set_fields_differ,
    standard_traits_are_built_in,
    super::payload::check,
];

pub(crate) fn check(options: &Options, wrapper: &Wrapper, errors: &mut Errors) {
    for rule in RULES {
        rule(options, wrapper, errors);
    }
}

fn options_are_for_an_enum(options: &Options, _: &Wrapper, errors: &mut Errors) {
    for option in &options.for_trait {
        errors.at(
            option,
            format!("`{option}` belongs to a trait; move it to the trait's `#[dispatch_enum(..)]`"),
        );
    }
    if let Some(second) = &options.inline_enum {
        errors.at(second, "an enum is written in place only on a trait; here, list the traits to implement");
    }
    if let Some(route) = &options.route {
        errors.at(
            &route.name,
            "`route` belongs to an `impl` block; an enum's handlers are picked by key through `set(Name)`",
        );
    }
}

fn attributes_have_a_companion(options: &Options, wrapper: &Wrapper, errors: &mut Errors) {
    for variant in &wrapper.variants {
        for (passed_on, companion) in
            [(&variant.helper.kind, &options.kind), (&variant.helper.set, &options.set)]
        {
            if let (Some(option), None) = (&passed_on.option, companion) {
                let way_out = format!("add `{option}(Name)` to `#[dispatch_enum(..)]`, or remove this");
                errors.at(option, format!("the enum has no {option}; {way_out}"));
            }
        }
    }
}

fn something_is_asked_for(options: &Options, wrapper: &Wrapper, errors: &mut Errors) {
    if options.traits.is_empty()
        && options.kind.is_none()
        && options.each.is_none()
        && options.payload.is_none()
        && errors.count() == 0
    {
        let name = &wrapper.name;
        errors.at(name, format!("`{name}` lists no trait; write `#[dispatch_enum(Trait)]`, or ask for `kind(Name)` or `each(name)`"));
    }
}

/// After an earlier error, the kind may be missing only because it could not be read.
fn kind_is_there_if_needed(options: &Options, wrapper: &Wrapper, errors: &mut Errors) {
    if options.kind.is_some() || errors.count() > 0 {
        return;
    }
    if let Some(set) = &options.set {
        errors.at(&set.name, "a set picks its handler by kind; add `kind(Name)` before `set(..)`");
    }
    if let Some(payload) = &options.payload {
        errors.at(
            &payload.option,
            "a payload is read by its variant's kind; add `kind(Name)` before `payload(..)`",
        );
    }
    if wrapper.may_derive_tables(options) {
        return;
    }
    for attributes in wrapper.attribute_lists() {
        if let Some(table) = named(attributes, &["mapping"]).first() {
            let message = "a table maps keys to the enum's kind; add `kind(Name)` to `#[dispatch_enum(..)]`, \
                           or put `#[derive(EnumMapping)]` below that attribute";
            return errors.at(table, message);
        }
    }
}

fn each_derives_nothing(options: &Options, _: &Wrapper, errors: &mut Errors) {
    if let Some(derive) = options.each.as_ref().and_then(|each| each.derives.first()) {
        errors.at(derive, "`each` adds a macro, which derives nothing; remove this");
    }
}

fn one_primary_at_most(_: &Options, wrapper: &Wrapper, errors: &mut Errors) {
    let mut primaries: Vec<&Ident> = Vec::new();
    for variant in &wrapper.variants {
        primaries.extend(&variant.helper.primary);
    }
    if primaries.len() > 1 {
        for primary in primaries {
            errors.at(primary, "only one variant can be `primary`; keep one");
        }
    }
}

fn kind_derives_are_new(options: &Options, _: &Wrapper, errors: &mut Errors) {
    if let Some(kind) = &options.kind {
        super::kind::check(kind, errors);
    }
}

fn set_fields_differ(options: &Options, wrapper: &Wrapper, errors: &mut Errors) {
    let Some(Companion { name: set, .. }) = &options.set else { return };
    let mut variants_by_field: HashMap<String, &Ident> = HashMap::new();
    for handler in &wrapper.handlers {
        let Some(field) = handler.set_field() else { continue };
        let second = &handler.variant;
        if let Some(first) = variants_by_field.insert(plain(&field), second) {
            errors.at(
                second,
                format!("`{first}` and `{second}` would both be the field `{field}` of `{set}`; rename one"),
            );
        }
    }
}

fn standard_traits_are_built_in(options: &Options, _: &Wrapper, errors: &mut Errors) {
    for listed in &options.traits {
        let Some(path) = standard_path(listed) else { continue };
        if built_in_name(&path).is_some() {
            continue;
        }
        let written = text(&listed.path);
        let name = listed.name();
        let hint = match nearest(&path, &built_in_paths()) {
            Some(near) => format!("did you mean `{}{near}`?", written.trim_end_matches(&path)),
            None => format!(
                "derive it, or describe it with `#[dispatch_enum(remote = {written})] trait \
             {name} {{ .. }}` and list `{name}`"
            ),
        };
        errors.at(
            &listed.path,
            format!("`{written}` is not among the standard traits that are built in; {hint}"),
        );
    }
}
