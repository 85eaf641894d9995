//! Options that cannot apply, or that contradict each other.

use crate::mapping::model::{Mapping, Table};
use crate::mapping::parse::table::{DERIVES, Kind, NAMING_OPTIONS};
use crate::support::diagnostics::Errors;
use crate::support::text::text;

pub(super) fn fit_the_type(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let table = &table.declared;
    let mut refuse = |options: &[&str], needs: &str, instead: &str| {
        for token in options.iter().filter_map(|option| table.option(option)) {
            errors.at(
                token,
                format!(
                    "`{token}` needs {needs}, and `{}` holds `{}`; {instead}",
                    table.word,
                    text(&table.ty)
                ),
            );
        }
    };
    if table.kind != Kind::Str {
        refuse(&["ignore_case", "trim"], "a `str` table", "remove it");
    }
    if let Kind::Int(_) = table.kind {
        refuse(NAMING_OPTIONS, "a table of names", "write `by_discriminant`, or a number on each variant");
    } else {
        refuse(&["by_discriminant"], "an integer table", "write `by_name`, or a value on each variant");
    }
    if table.kind == Kind::External {
        let (needs, instead) = ("a `str` or integer table", "derive it through such a table");
        refuse(&["FromStr", "Serialize", "Deserialize"], needs, instead);
        if !table.has("to_only") {
            refuse(&["Display"], needs, instead);
        }
    }
}

pub(super) fn agree_with_to_only(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let table = &table.declared;
    let applicable: &[&str] = match table.kind {
        _ if !table.has("to_only") => return,
        Kind::Str => &["ignore_case", "trim", "FromStr", "Deserialize"],
        Kind::Int(_) => &["FromStr", "Deserialize"],
        Kind::External | Kind::Unknown => &[],
    };
    let needing_a_way_in = ["reject", "two_way", "values", "no_from"].iter().chain(applicable);
    for token in needing_a_way_in.filter_map(|option| table.option(option)) {
        errors.at(
            token,
            format!(
                "`{token}` contradicts `to_only`: table `{}` has no way in and no `From`; remove one of them",
                table.word
            ),
        );
    }
}

pub(super) fn derives_are_unique(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    for derived in DERIVES {
        let other = mapping
            .tables
            .iter()
            .find(|other| other.declared.word != table.declared.word && other.declared.has(derived));
        if let (Some(token), Some(other)) = (table.declared.option(derived), other) {
            errors.at(
                token,
                format!(
                    "`{derived}` is derived through table `{}` too; keep it on one table",
                    other.declared.word
                ),
            );
        }
    }
}

pub(super) fn derives_own_their_input(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let Some(lifetime) = mapping.captured_lifetime(table) else { return };
    for token in ["FromStr", "Deserialize"].iter().filter_map(|derived| table.declared.option(derived)) {
        errors.at(
            token,
            format!(
                "`{token}` cannot lend its input for `{lifetime}`; \
             capture it in a `String`, or remove `{token}`"
            ),
        );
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
            errors.at(
                affix,
                format!(
                    "no variant's name {verb} with {part:?}; \
                 write it as it stands in the names, before any change of case"
                ),
            );
        }
    }
}
