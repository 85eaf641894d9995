//! Options that cannot apply, or that contradict each other.

use proc_macro2::Ident;

use crate::model::{Mapping, Table};
use crate::parse::table::Declaration;
use crate::spelling::Kind;
use support::diagnostics::Errors;
use support::text::text;

/// Reports `token` as unfit for the table's type.
pub(super) fn misfit(token: &Ident, table: &Declaration, needs: &str, instead: &str, errors: &mut Errors) {
    let (word, ty) = (&table.word, text(&table.ty));
    errors.at(token, format!("`{token}` needs {needs}, and `{word}` holds `{ty}`; {instead}"));
}

/// Reports `token` as needing the direction that `to_only` or `from_only` removes.
pub(super) fn contradiction(token: &Ident, only: &Ident, table: &Declaration, errors: &mut Errors) {
    let lacks =
        if table.options.to_only.as_ref() == Some(only) { "no way in and no `From`" } else { "no way out" };
    let word = &table.word;
    errors
        .at(token, format!("`{token}` contradicts `{only}`: table `{word}` has {lacks}; remove one of them"));
}

pub(super) fn fit_the_type(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let (table, options) = (&table.declared, &table.declared.options);
    let mut refuse = |tokens: &[&Option<Ident>], needs: &str, instead: &str| {
        for token in tokens.iter().copied().flatten() {
            misfit(token, table, needs, instead, errors);
        }
    };
    if table.kind == Kind::Str {
        refuse(&[&options.narrowest_first], "a table that can have ranges", "remove it");
    } else {
        refuse(&[&options.ignore_case, &options.trim], "a `str` table", "remove it");
    }
    if let Kind::Int(_) = table.kind {
        refuse(&options.naming(), "a table of names", "write `by_discriminant`, or a number on each variant");
        return;
    }
    refuse(&[&options.integer], "an alias of an integer", "remove it");
    let instead = match table.kind {
        Kind::External => {
            "write `by_name` or a value on each variant, or `integer` if that is an alias of one"
        }
        _ => "write `by_name`, or a value on each variant",
    };
    refuse(&[&options.by_discriminant], "an integer table", instead);
}

pub(super) fn fit_the_directions(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let (table, options) = (&table.declared, &table.declared.options);
    if let Some(only) = &options.to_only {
        let mut needing =
            vec![&options.reject, &options.two_way, &options.values, &options.no_from, &options.from_only];
        // Where these do not fit the type, that has been reported.
        needing.extend(match table.kind {
            Kind::Str => vec![&options.ignore_case, &options.trim],
            _ => vec![&options.narrowest_first],
        });
        for token in needing.into_iter().flatten() {
            contradiction(token, only, table, errors);
        }
    } else if let (Some(only), Some(token)) = (&options.from_only, &options.two_way) {
        contradiction(token, only, table, errors);
    }
}

pub(super) fn words_have_a_style(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let table = &table.declared;
    let Some(words) = &table.options.words else { return };
    match table.naming.style {
        Some(style) if style.serde.is_none() => {
            errors.at(words, format!("serde has no style {:?}; remove `words`", style.name));
        }
        None if table.options.rename_all.is_none() => {
            errors.at(
                words,
                "`words` changes what `rename_all` does; add `rename_all = \"..\"`, or remove `words`",
            );
        }
        _ => {}
    }
}

pub(super) fn strips_strip_something(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let naming = &table.declared.naming;
    for (affix, verb) in [(&naming.strip_prefix, "starts"), (&naming.strip_suffix, "ends")] {
        let Some(affix) = affix else { continue };
        let part = affix.value();
        let has_it =
            |name: &str| if verb == "starts" { name.starts_with(&part) } else { name.ends_with(&part) };
        if !mapping.variants.is_empty() && !mapping.variants.iter().any(|variant| has_it(&variant.name)) {
            let message = format!(
                "no variant's name {verb} with {part:?}; write it as it stands in the names, before any change of case"
            );
            errors.at(affix, message);
        }
    }
}

pub(super) fn const_calls_no_trait(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let declared = &table.declared;
    let Some(token) = &declared.options.constant else { return };
    for variant in table.defaulted() {
        let name = &mapping.variants[variant].name;
        errors.at(
            token,
            format!(
                "a `const fn` cannot give `{name}` its `default` field; remove `const`, or bind the field"
            ),
        );
    }
    if declared.error.is_some() && table.can_fail() {
        errors.at(token, "a `const fn` cannot call `From` to make your error; remove `const` or `error`");
    }
}
