//! Where the fields of an incoming variant come from.

use proc_macro2::Ident;
use quote::ToTokens;
use support::diagnostics::{Errors, error_at, suggestion};
use support::names::plain;
use support::text::text;
use syn::{Member, Pat};

use super::arm::{Arm, Construction, FieldSource};
use super::row::Origin;
use crate::parse::field::Field;
use crate::parse::pattern::{Form, Pattern};
use crate::parse::table::Declaration;
use crate::parse::variant::Variant;
use crate::type_syntax::holds_input;

const PAYLOAD_ADVICE: &str = "to read a payload beside its key, put \
    `#[dispatch_enum(plain, kind(Kind), payload(Deserialize))]` in place of `derive(EnumMapping)`";

/// The arms for a variant's patterns, each with a source for every field. The first mistake stands for all.
pub(super) fn arms(
    patterns: Vec<Pattern>,
    origin: Origin,
    variant: &Variant<'_>,
    table: &Declaration,
    errors: &mut Errors,
) -> Vec<Arm> {
    let capture: Option<FieldSource> = capture(&patterns, variant, table);
    let mut first_mistake: Option<syn::Error> = None;
    let mut arms: Vec<Arm> = Vec::new();
    for mut pattern in patterns {
        align_bindings(&mut pattern, &arms);
        let sources = bound_sources(&pattern, variant, table, capture.as_ref())
            .and_then(|bound| with_defaults(bound, &pattern, origin, variant, table));
        let sources: Vec<FieldSource> = sources.unwrap_or_else(|mistake| {
            first_mistake.get_or_insert(mistake);
            Vec::new()
        });
        arms.push(Arm {
            pattern,
            variant: Some(variant.position),
            construction: Construction::Fields(sources),
        });
    }
    if let Some(mistake) = first_mistake {
        errors.push(mistake);
    }
    arms
}

/// What a catch-all gives to its variant's only field. One with a bare `default` takes only its own type.
fn capture(patterns: &[Pattern], variant: &Variant<'_>, table: &Declaration) -> Option<FieldSource> {
    let [field] = variant.fields.as_slice() else { return None };
    if !patterns.iter().any(Pattern::is_catch_all) {
        return None;
    }
    if field.names_table(&table.word) {
        return None;
    }
    if field.bare_default.is_none() {
        return Some(FieldSource::Input);
    }
    match holds_input(field.ty, &table.ty, table.table_type) {
        Some(true) => Some(FieldSource::Input),
        Some(false) => None,
        None => Some(FieldSource::InputOrDefault),
    }
}

/// As in Rust, `A(low, high) | B(high, low)` gives each name one place: that in the first pattern.
fn align_bindings(pattern: &mut Pattern, earlier: &[Arm]) {
    let Form::External(own) = &mut pattern.form else { return };
    for arm in earlier {
        let order: &[Ident] = arm.pattern.bindings();
        let mut aligned: Vec<Ident> = Vec::new();
        for name in order {
            aligned.extend(own.bindings.iter().find(|own| *own == name).cloned());
        }
        if aligned.len() == order.len() && aligned.len() == own.bindings.len() {
            own.bindings = aligned;
            return;
        }
    }
}

/// The names that a pattern binds: one for the whole input, or any number for its parts.
pub(super) fn bound_names(pattern: &Pattern) -> syn::Result<&[Ident]> {
    match (&pattern.binder, pattern.bindings()) {
        (None, parts) => Ok(parts),
        (Some(whole), []) => Ok(std::slice::from_ref(whole)),
        (Some(whole), [part, ..]) => {
            let message = format!(
                "`{whole}` takes the whole value, so `{part}` cannot take a part of it; bind one of them"
            );
            Err(error_at(whole, message))
        }
    }
}

/// For each field, what the pattern gives it. Bindings go by name first, and then in order.
fn bound_sources(
    pattern: &Pattern,
    variant: &Variant<'_>,
    table: &Declaration,
    capture: Option<&FieldSource>,
) -> syn::Result<Vec<Option<FieldSource>>> {
    let names: &[Ident] = bound_names(pattern)?;
    if names.is_empty() && capture.is_some() {
        return Ok(vec![capture.cloned()]);
    }
    let source = |name: &Ident| match pattern.binder {
        Some(_) => FieldSource::Input,
        None => FieldSource::Binding(name.clone()),
    };

    let mut sources: Vec<Option<FieldSource>> = vec![None; variant.fields.len()];
    let mut unplaced: Vec<&Ident> = Vec::new();
    for name in names {
        match field_named(name, pattern, variant)? {
            Some(position) => sources[position] = Some(source(name)),
            None => unplaced.push(name),
        }
    }

    // A `default` field takes a binding only while there are more than the other fields need.
    let has_default = |position: usize| variant.fields[position].has_default_in(&table.word);
    let needed: usize = (0..sources.len()).filter(|at| sources[*at].is_none() && !has_default(*at)).count();
    let mut spare: usize = unplaced.len().saturating_sub(needed);
    let mut unplaced = unplaced.into_iter();
    for (position, field_source) in sources.iter_mut().enumerate() {
        if field_source.is_none() && (!has_default(position) || spare > 0) {
            spare -= usize::from(has_default(position));
            *field_source = unplaced.next().map(source);
        }
    }
    if let Some(extra) = unplaced.next() {
        let mut message: String =
            format!("`{}` has no field left for `{extra}`; write `_` or `..` to ignore it", variant.name);
        if variant.fields.is_empty() {
            message += " (under `#[dispatch_enum(kind(..))]`, a table is the kind's, which has no fields)";
        }
        return Err(error_at(extra, message));
    }
    Ok(sources)
}

/// The position of the field that has a binding's name. Between two sets of named fields, there must be one.
fn field_named(binding: &Ident, pattern: &Pattern, variant: &Variant<'_>) -> syn::Result<Option<usize>> {
    let mut names: Vec<String> = Vec::new();
    for field in &variant.fields {
        if let Member::Named(name) = &field.member {
            names.push(plain(name));
        }
    }
    let position: Option<usize> = names.iter().position(|name| *name == plain(binding));
    let has_braces: bool =
        pattern.external().is_some_and(|external| matches!(external.syntax, Pat::Struct(_)));
    if position.is_some() || !has_braces || names.is_empty() {
        return Ok(position);
    }
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let hint: String = suggestion(&plain(binding), &names);
    let message =
        format!("`{}` has no field `{binding}`, so bind it as `{binding}: field`; {hint}", variant.name);
    Err(error_at(binding, message))
}

/// Gives the remaining fields their default, which they must have asked for.
fn with_defaults(
    bound: Vec<Option<FieldSource>>,
    pattern: &Pattern,
    origin: Origin,
    variant: &Variant<'_>,
    table: &Declaration,
) -> syn::Result<Vec<FieldSource>> {
    let mut sources: Vec<FieldSource> = Vec::new();
    for (field, source) in variant.fields.iter().zip(bound) {
        sources.push(match source {
            Some(source) => source,
            None if field.has_default_in(&table.word) => FieldSource::Default,
            None => return Err(unfilled(field, pattern, origin, variant, table)),
        });
    }
    Ok(sources)
}

/// The error first offers what keeps the field's value, and `default` only with its cost.
fn unfilled(
    field: &Field<'_>,
    pattern: &Pattern,
    origin: Origin,
    variant: &Variant<'_>,
    table: &Declaration,
) -> syn::Error {
    let word: &str = &table.word;
    let name: String = text(&field.member);
    let written: String = text(&pattern.tokens);
    let binder: &str = if matches!(field.member, Member::Named(_)) { &name } else { "value" };
    let keeping: String = match &pattern.form {
        Form::External(_) => format!("bind it in the pattern, or make the variant with `from({word} = ..)`"),
        Form::CatchAll | Form::Range(_) if pattern.binder.is_none() => {
            format!("to keep the input in it, write `{word} = {binder} @ {written}`")
        }
        _ if origin == Origin::Automatic => format!(
            "{PAYLOAD_ADVICE}; if this variant need not come in, write `skip({word})` on it, or make the table `to_only`"
        ),
        _ => format!("{PAYLOAD_ADVICE}; to compute it, write `from({word} = ..)`"),
    };
    let message = format!(
        "nothing fills field `{name}` of `{}` when `{written}` comes in through `{word}`; {keeping}. \
         `#[mapping(default({word}))]` on the field builds too, but its value is then dropped",
        variant.name
    );
    let place: &dyn ToTokens = if let Member::Named(name) = &field.member { name } else { field.ty };
    error_at(place, message)
}
