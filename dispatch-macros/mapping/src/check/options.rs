//! Options that would do nothing, or that contradict each other.

use support::diagnostics::Errors;
use support::names::plain;
use syn::LitStr;

use crate::model::{FieldSource, Mapping, Table};
use crate::parse::derives::Request;
use crate::parse::table::{Declaration, Options};

pub(super) fn one_way_out(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let options: &Options = &table.declaration.options;
    if let (Some(_), Some(into_only)) = (&options.to_only, &options.into_only) {
        errors.at(
            into_only,
            "`into_only` moves the variant, and `to_only` reads it through a reference; keep one",
        );
    }
}

pub(super) fn words_have_a_style(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let table: &Declaration = &table.declaration;
    let Some(words) = &table.options.words else { return };
    match table.naming.style {
        Some(style) if style.serde.is_none() => {
            errors.at(words, format!("serde has no style {:?}; remove `words`", style.name));
        }
        None if table.options.rename_all.is_none() => {
            let message =
                "`words` changes what `rename_all` does; add `rename_all = \"..\"`, or remove `words`";
            errors.at(words, message);
        }
        _ => {}
    }
}

pub(super) fn strips_strip_something(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let mut check = |affix: &Option<LitStr>, verb: &str, has_it: fn(&str, &str) -> bool| {
        let Some(affix) = affix else { return };
        let part: String = affix.value();
        if !mapping.variants.is_empty()
            && !mapping.variants.iter().any(|variant| has_it(&variant.name, &part))
        {
            let message = format!(
                "no variant's name {verb} with {part:?}; write it as it stands in the names, before any change of case"
            );
            errors.at(affix, message);
        }
    };
    check(&table.declaration.naming.strip_prefix, "starts", |name, part| name.starts_with(part));
    check(&table.declaration.naming.strip_suffix, "ends", |name, part| name.ends_with(part));
}

pub(super) fn const_calls_no_trait(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let Some(token) = &table.declaration.options.constant else { return };
    let is_default =
        |source: &FieldSource| matches!(source, FieldSource::Default | FieldSource::InputOrDefault);
    for row in &table.rows {
        if row.arms.iter().any(|arm| arm.sources().iter().any(is_default)) {
            let name: &str = &mapping.variants[row.variant].name;
            let message = format!(
                "a `const fn` cannot give `{name}` its `default` field; remove `const`, or bind the field"
            );
            errors.at(token, message);
        }
    }
    if table.declaration.error.is_some() && table.can_fail() {
        let callee: &str = if table.declaration.map_err.is_some() { "`map_err`" } else { "`From`" };
        errors.at(
            token,
            format!("a `const fn` cannot call {callee} to make your error; remove `const` or `error`"),
        );
    }
}

pub(super) fn names_have_a_function(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let table: &Declaration = &table.declaration;
    let word: &str = &table.word;
    if let Some(name) = table.names.from.as_ref().filter(|_| !table.has_way_in()) {
        errors.at(name, format!("table `{word}` has no way in to call `{name}`; remove `from = {name}`"));
    }
    if let Some(name) = table.names.to.as_ref().filter(|_| !table.has_way_out()) {
        errors.at(name, format!("table `{word}` has no way out to call `{name}`; remove `to = {name}`"));
    }
}

/// The compiler itself reports a name that another table uses, but it would let a variant hide a function.
pub(super) fn names_are_free(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let names = &table.declaration.names;
    if let Some(name) = names.to.as_ref().filter(|_| names.from == names.to) {
        errors.at(
            name,
            format!("both functions of table `{}` are called `{name}`; rename one", table.declaration.word),
        );
    }
    for name in names.given() {
        if mapping.variants.iter().any(|variant| variant.name == plain(name)) {
            errors
                .at(name, format!("the variant `{name}` would hide a function of that name; choose another"));
        }
    }
}

pub(super) fn map_err_has_a_type(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let options: &Options = &table.declaration.options;
    if let Some(token) = options.map_err.as_ref().filter(|_| options.error.is_none()) {
        errors.at(token, "`map_err` needs the type that it makes; add `error = MyError`");
    }
}

/// A derive that does not fit the table's type has been reported.
pub(super) fn into_only_derives_nothing(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let table: &Declaration = &table.declaration;
    for Request { derive, token, .. } in &table.derives.requests {
        if table.is_into_only() && table.options.to_only.is_none() && table.type_needed_by(*derive).is_none()
        {
            let message = format!(
                "`{token}` needs a way in, or a way out through a reference, and table `{}` only moves; \
                 remove `into_only`, or write `to_only` in its place",
                table.word
            );
            errors.at(token, message);
        }
    }
}
