//! Where the fields of an incoming variant come from.

use proc_macro2::Ident;
use quote::ToTokens;
use syn::Member;

use crate::parse::pattern::{Form, Pattern};
use crate::parse::table::Declaration;
use crate::parse::variant::Variant;
use crate::spelling::holds_input;
use support::diagnostics::{Errors, error_at, suggestion};
use support::names::plain;
use support::text::text;

/// One way in.
pub(crate) struct Arm {
    pub(crate) pattern: Pattern,
    /// One for each field of the variant, unless `from(..)` makes it.
    pub(crate) fills: Vec<Fill>,
}

#[derive(Clone)]
pub(crate) enum Fill {
    /// The whole input.
    Input,
    /// The whole input, if the compiler finds that the field has its type.
    InputOrDefault,
    Binding(Ident),
    Default,
}

impl Arm {
    /// Whether the variant is made of the input, or of a part of it.
    pub(crate) fn takes_input(&self) -> bool {
        self.pattern.binder.is_some()
            || !self.pattern.bindings().is_empty()
            || self.fills.iter().any(|fill| matches!(fill, Fill::Input))
    }
}

/// The arms of a variant that `from(..)` makes.
pub(super) fn leave_unfilled(patterns: Vec<Pattern>, errors: &mut Errors) -> Vec<Arm> {
    for pattern in &patterns {
        errors.keep(bound_names(pattern));
    }
    patterns.into_iter().map(|pattern| Arm { pattern, fills: Vec::new() }).collect()
}

/// Pairs each pattern with the fields that it fills. A variant's first mistake stands for all.
pub(super) fn fill(
    patterns: Vec<Pattern>,
    variant: &Variant<'_>,
    table: &Declaration,
    automatic: bool,
    errors: &mut Errors,
) -> Vec<Arm> {
    let capture = capture(&patterns, variant, table);
    let before = errors.count();
    let mut arms: Vec<Arm> = Vec::new();
    for mut pattern in patterns {
        align_bindings(&mut pattern, &arms);
        let fills = sources(&pattern, variant, capture.as_ref())
            .and_then(|found| complete(found, &pattern, variant, table, automatic));
        let fills = if errors.count() > before { fills.ok() } else { errors.keep(fills) };
        arms.push(Arm { pattern, fills: fills.unwrap_or_default() });
    }
    arms
}

/// What a fallback gives to its variant's only field. A `default` one takes only its own type.
fn capture(patterns: &[Pattern], variant: &Variant<'_>, table: &Declaration) -> Option<Fill> {
    let [field] = variant.fields.as_slice() else { return None };
    if !patterns.iter().any(Pattern::is_fallback) {
        return None;
    }
    if !field.default {
        return Some(Fill::Input);
    }
    match holds_input(field.ty, &table.ty, table.kind) {
        Some(true) => Some(Fill::Input),
        Some(false) => None,
        None => Some(Fill::InputOrDefault),
    }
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

fn bound_names(pattern: &Pattern) -> syn::Result<Vec<&Ident>> {
    if let (Some(binder), [first, ..]) = (&pattern.binder, pattern.bindings()) {
        let message = format!(
            "`{binder}` takes the whole value, so `{first}` cannot take a part of it; bind one of them"
        );
        return Err(error_at(binder, message));
    }
    Ok(pattern.binder.iter().chain(pattern.bindings()).collect())
}

/// For each field, what the pattern gives it.
fn sources(
    pattern: &Pattern,
    variant: &Variant<'_>,
    capture: Option<&Fill>,
) -> syn::Result<Vec<Option<Fill>>> {
    let names = bound_names(pattern)?;
    if names.is_empty() && capture.is_some() {
        return Ok(vec![capture.cloned()]);
    }
    let braced = pattern.external().is_some_and(|external| matches!(external.syntax, syn::Pat::Struct(_)));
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
