//! What each option needs of its table: a sort of type, or a direction.

use proc_macro2::Ident;
use support::diagnostics::{Errors, error_at};
use support::text::text;

use crate::model::{Mapping, Table};
use crate::parse::table::{Declaration, Options};
use crate::type_syntax::TableType;

#[derive(Clone, Copy)]
enum Need {
    Strings,
    Integers,
    /// Strings, or an outside enum's variants.
    Names,
    Ranges,
    /// A type that the macro cannot tell for an integer by its spelling.
    MaybeInteger,
    WayIn,
    WayOut,
    /// A direction that gives a `From` or a `TryFrom`.
    Conversion,
}

/// The options that suit only some tables. Of an option's needs, the first that is not met is reported.
fn requirements(options: &Options) -> Vec<(&Option<Ident>, &'static [Need])> {
    let mut list: Vec<(&Option<Ident>, &[Need])> = vec![
        (&options.ignore_case, &[Need::Strings, Need::WayIn]),
        (&options.trim, &[Need::Strings, Need::WayIn]),
        (&options.narrowest_first, &[Need::Ranges, Need::WayIn]),
        (&options.integer, &[Need::MaybeInteger]),
        (&options.by_discriminant, &[Need::Integers]),
        (&options.reject, &[Need::WayIn]),
        (&options.two_way, &[Need::WayIn, Need::WayOut]),
        (&options.values, &[Need::WayIn]),
        (&options.no_from, &[Need::Conversion]),
        (&options.from_only, &[Need::WayIn]),
        (&options.otherwise, &[Need::WayOut]),
    ];
    for option in options.naming() {
        list.push((option, &[Need::Names]));
    }
    list
}

pub(super) fn are_met(_: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let table: &Declaration = &table.declaration;
    for (token, needs) in requirements(&table.options) {
        let Some(token) = token else { continue };
        if let Some(error) = needs.iter().find_map(|need| unmet(*need, token, table)) {
            errors.push(error);
        }
    }
}

/// The error at `token`, if the table lacks what it needs.
fn unmet(need: Need, token: &Ident, table: &Declaration) -> Option<syn::Error> {
    let wrong_type = |needs: &str, instead: &str| Some(misfit(token, table, needs, instead));
    let against = |only: Option<&Ident>| Some(contradiction(token, only?, table));
    match (need, table.table_type) {
        (Need::Strings, TableType::Integer(_) | TableType::External) => {
            wrong_type("a `str` table", "remove it")
        }
        (Need::Integers, TableType::Str) => {
            wrong_type("an integer table", "write `by_name`, or a value on each variant")
        }
        (Need::Integers, TableType::External) => wrong_type(
            "an integer table",
            "write `by_name` or a value on each variant, or `integer` if that is an alias of one",
        ),
        (Need::Names, TableType::Integer(_)) => {
            wrong_type("a table of names", "write `by_discriminant`, or a number on each variant")
        }
        (Need::Ranges, TableType::Str) => wrong_type("a table that can have ranges", "remove it"),
        (Need::MaybeInteger, TableType::Str | TableType::External) => {
            wrong_type("an alias of an integer", "remove it")
        }
        (Need::WayIn, _) => against(table.option_against_way_in()),
        // Beside an option against the way in, `from_only` is itself the mistake.
        (Need::WayOut, _) if table.has_way_in() => against(table.options.from_only.as_ref()),
        (Need::Conversion, _) if !table.is_into_only() => against(table.options.to_only.as_ref()),
        _ => None,
    }
}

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
