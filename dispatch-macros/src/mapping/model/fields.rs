//! Where the fields of an incoming variant come from.

use proc_macro2::Ident;
use quote::ToTokens;
use syn::{Lifetime, Member, Type};

use super::{Arm, Row};
use crate::mapping::parse::pattern::{Form, Pattern};
use crate::mapping::parse::table::{Declaration, Kind};
use crate::mapping::parse::variant::{Field, Variant};
use crate::support::diagnostics::{Errors, error_at, suggestion};
use crate::support::names::plain;
use crate::support::text::text;
use crate::support::tokens::mentions;

pub(crate) enum Fill {
    /// The whole input.
    Input,
    Binding(Ident),
    Default,
}

/// Pairs each pattern with the fields that it fills. A variant's first mistake stands for all.
pub(super) fn fill(
    patterns: Vec<Pattern>,
    variant: &Variant<'_>,
    table: &Declaration,
    automatic: bool,
    errors: &mut Errors,
) -> Vec<Arm> {
    let can_capture = |field: &Field<'_>| !field.default || holds_input(field.ty, table);
    let captures = matches!(variant.fields.as_slice(), [field] if can_capture(field))
        && patterns.iter().any(Pattern::is_fallback);
    let before = errors.count();
    let mut arms: Vec<Arm> = Vec::new();
    for mut pattern in patterns {
        align_bindings(&mut pattern, &arms);
        let fills = sources(&pattern, variant, captures)
            .and_then(|found| complete(found, &pattern, variant, table, automatic));
        let fills = if errors.count() > before { fills.ok() } else { errors.keep(fills) };
        arms.push(Arm { pattern, fills: fills.unwrap_or_default() });
    }
    arms
}

/// Whether a field's type is plainly the table's own, or for strings one that holds text.
fn holds_input(ty: &Type, table: &Declaration) -> bool {
    if table.kind == Kind::Str {
        return mentions(ty, "str") || mentions(ty, "String");
    }
    text(ty).rsplit("::").next() == text(&table.ty).rsplit("::").next()
}

/// As in Rust, `A(low, high) | B(high, low)` gives each name one place.
fn align_bindings(pattern: &mut Pattern, earlier: &[Arm]) {
    let Form::External(own) = &mut pattern.form else { return };
    for arm in earlier {
        let Form::External(first) = &arm.pattern.form else { continue };
        let aligned = first.bindings.iter().map(|name| own.bindings.iter().find(|own| *own == name).cloned());
        if let Some(aligned) =
            aligned.collect::<Option<Vec<Ident>>>().filter(|aligned| aligned.len() == own.bindings.len())
        {
            own.bindings = aligned;
            return;
        }
    }
}

/// For each field, what the pattern gives it.
fn sources(pattern: &Pattern, variant: &Variant<'_>, captures: bool) -> syn::Result<Vec<Option<Fill>>> {
    let (bindings, braced) = match &pattern.form {
        Form::External(shape) => (shape.bindings.as_slice(), shape.braced),
        _ => (&[][..], false),
    };
    let names: Vec<&Ident> = match (&pattern.binder, bindings) {
        (Some(binder), [first, ..]) => {
            let message = format!(
                "`{binder}` takes the whole value, so `{first}` cannot take a part of it; bind one of them"
            );
            return Err(error_at(binder, message));
        }
        (None, []) if captures => return Ok(vec![Some(Fill::Input)]),
        (binder, _) => binder.iter().chain(bindings).collect(),
    };
    let source =
        |name: &Ident| Some(if pattern.binder.is_some() { Fill::Input } else { Fill::Binding(name.clone()) });
    let fields = &variant.fields;
    let own_names: Vec<String> = fields
        .iter()
        .filter(|field| matches!(field.member, Member::Named(_)))
        .map(|field| plain(&field.local))
        .collect();
    let mut found: Vec<Option<Fill>> = fields.iter().map(|_| None).collect();
    let mut in_order: Vec<&Ident> = Vec::new();
    for name in names {
        match own_names.iter().position(|own| *own == plain(name)) {
            Some(field) => found[field] = source(name),
            None if braced && !own_names.is_empty() => {
                let hint =
                    suggestion(&plain(name), &own_names.iter().map(String::as_str).collect::<Vec<&str>>());
                return Err(error_at(
                    name,
                    format!(
                        "`{}` has no field `{name}`, so bind it as `{name}: field`; {hint}",
                        variant.name
                    ),
                ));
            }
            None => in_order.push(name),
        }
    }
    // A `default` field takes a binding only while there are more than the other fields need.
    let required = fields.iter().zip(&found).filter(|(field, fill)| !field.default && fill.is_none()).count();
    let mut spare = in_order.len().saturating_sub(required);
    let mut in_order = in_order.into_iter();
    for (field, fill) in fields.iter().zip(&mut found) {
        if fill.is_none() && (!field.default || spare > 0) {
            spare -= usize::from(field.default);
            *fill = in_order.next().and_then(source);
        }
    }
    match in_order.next() {
        Some(extra) => Err(error_at(
            extra,
            format!("`{}` has no field left for `{extra}`; write `_` or `..` to ignore it", variant.name),
        )),
        None => Ok(found),
    }
}

/// Gives the remaining fields their default, which they must have asked for.
fn complete(
    found: Vec<Option<Fill>>,
    pattern: &Pattern,
    variant: &Variant<'_>,
    table: &Declaration,
    automatic: bool,
) -> syn::Result<Vec<Fill>> {
    let mut fills: Vec<Fill> = Vec::new();
    for (field, fill) in variant.fields.iter().zip(found) {
        if fill.is_none() && !field.default {
            let (name, word) = (text(&field.member), &table.word);
            let other_way = if automatic {
                format!("write `skip({word})` on the variant, or make the table `to_only`")
            } else {
                "or bind it in the pattern".to_owned()
            };
            let message = format!(
                "nothing fills field `{name}` of `{}` when `{}` comes in through `{word}`; \
                 mark the field `#[mapping(default)]`, {other_way}",
                variant.name,
                text(&pattern.tokens)
            );
            let place: &dyn ToTokens = if let Member::Named(name) = &field.member { name } else { field.ty };
            return Err(error_at(place, message));
        }
        fills.push(fill.unwrap_or(Fill::Default));
    }
    Ok(fills)
}

/// Whether the row puts the input into a field that has this lifetime.
pub(super) fn keeps_input(row: &Row, variant: &Variant<'_>, lifetime: &Lifetime) -> bool {
    let mut filled = row.arms.iter().flat_map(|arm| arm.fills.iter().zip(&variant.fields));
    filled.any(|(fill, field)| matches!(fill, Fill::Input) && mentions(field.ty, &lifetime.ident.to_string()))
}
