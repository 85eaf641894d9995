//! Options that cannot apply, or that contradict each other.

use proc_macro2::Ident;
use support::diagnostics::{Errors, error_at};
use support::names::plain;
use support::text::text;
use syn::LitStr;

use crate::model::{FieldSource, Mapping, Table};
use crate::parse::derives::Request;
use crate::parse::table::{Declaration, Options};
use crate::type_syntax::TableType;

/// The error for a `token` that does not fit the table's type.
pub(super) fn misfit(token: &Ident, table: &Declaration, needs: &str, instead: &str) -> syn::Error {
    let message =
        format!("`{token}` needs {needs}, and `{}` holds `{}`; {instead}", table.word, text(&table.ty));
    error_at(token, message)
}

/// The error for a `token` that needs the direction which the option `only` removes.
pub(super) fn contradiction(token: &Ident, only: &Ident, table: &Declaration) -> syn::Error {
    let lacks: &str = match only.to_string().as_str() {
        "to_only" => "no way in and no `From`",
        "into_only" => "no way in",
        _ => "no way out",
    };
    let message =
        format!("`{token}` contradicts `{only}`: table `{}` has {lacks}; remove one of them", table.word);
    error_at(token, message)
}

pub(super) fn fit_the_type(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let table: &Declaration = &table.declaration;
    let options: &Options = &table.options;
    let mut refuse = |tokens: &[&Option<Ident>], needs: &str, instead: &str| {
        for token in tokens.iter().copied().flatten() {
            errors.push(misfit(token, table, needs, instead));
        }
    };
    match table.table_type {
        TableType::Str => {
            refuse(&[&options.narrowest_first], "a table that can have ranges", "remove it");
            refuse(&[&options.integer], "an alias of an integer", "remove it");
            refuse(
                &[&options.by_discriminant],
                "an integer table",
                "write `by_name`, or a value on each variant",
            );
        }
        TableType::Integer(_) => {
            refuse(&[&options.ignore_case, &options.trim], "a `str` table", "remove it");
            refuse(
                &options.naming(),
                "a table of names",
                "write `by_discriminant`, or a number on each variant",
            );
        }
        TableType::External => {
            refuse(&[&options.ignore_case, &options.trim], "a `str` table", "remove it");
            refuse(&[&options.integer], "an alias of an integer", "remove it");
            let instead =
                "write `by_name` or a value on each variant, or `integer` if that is an alias of one";
            refuse(&[&options.by_discriminant], "an integer table", instead);
        }
    }
}

pub(super) fn fit_the_directions(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let table: &Declaration = &table.declaration;
    let options: &Options = &table.options;
    if let (Some(_), Some(into_only)) = (&options.to_only, &options.into_only) {
        let message = "`into_only` moves the variant, and `to_only` reads it through a reference; keep one";
        return errors.at(into_only, message);
    }
    let mut refuse = |tokens: &[&Option<Ident>], only: &Ident| {
        for token in tokens.iter().copied().flatten() {
            errors.push(contradiction(token, only, table));
        }
    };
    if let Some(only) = table.option_against_way_in() {
        let no_from: Option<Ident> = options.no_from.clone().filter(|_| !table.is_into_only());
        refuse(&[&options.reject, &options.two_way, &options.values, &no_from, &options.from_only], only);
        // Where these do not fit the type, that has been reported.
        match table.table_type {
            TableType::Str => refuse(&[&options.ignore_case, &options.trim], only),
            _ => refuse(&[&options.narrowest_first], only),
        }
    } else if let Some(only) = &options.from_only {
        refuse(&[&options.two_way, &options.otherwise], only);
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
