//! Warnings for the shortcuts by which a library reads an enum through another table than the one meant for it.

use support::diagnostics::Errors;

use crate::model::{Mapping, Table};
use crate::parse::derives::Derive;
use crate::parse::table::Health;
use crate::type_syntax::TableType;

/// `sqlx::query_as!` decodes a column as a `String` or an integer, and calls `into` on that.
pub(super) fn sqlx_finds_no_other_from(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let Some(token) = table.derived_for_the_enum(Derive::Sqlx) else { return };
    for other in tables_that_take_anything(mapping, table) {
        let source: Option<Source> = match table.declaration.table_type {
            TableType::Str => from_string(mapping, other),
            _ => from_integer(mapping, other),
        };
        let Some(Source { ty, removal }) = source else { continue };
        let message = format!(
            "`sqlx::query_as!` prefers `From<{ty}>`, and so reads a column through table `{}` in place of `{}`; \
             {removal}, or select each such column as `AS \"name: _\"` and allow `deprecated` on the enum",
            other.declaration.word, table.declaration.word
        );
        errors.warn(token, message);
    }
}

/// Without a value parser, clap takes `From<&str>` before `FromStr`.
pub(super) fn clap_finds_no_other_from(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let Some(token) = table.derived_for_the_enum(Derive::FromStr) else { return };
    if mapping.table_deriving(Derive::ValueEnum).is_some() {
        return;
    }
    for other in tables_that_take_anything(mapping, table) {
        let Some(Source { ty, removal }) = from_str(mapping, other).or_else(|| from_string(mapping, other))
        else {
            continue;
        };
        let message = format!(
            "clap prefers `From<{ty}>` to `FromStr`, and so would read an argument through table `{}` in place \
             of `{}`; {removal}, or derive `ValueEnum` beside `FromStr`",
            other.declaration.word, table.declaration.word
        );
        errors.warn(token, message);
    }
}

/// clap's `default_value_t` goes out through `Display`, and comes back through the table.
pub(super) fn clap_defaults_come_back(mapping: &Mapping<'_>, table: &Table, errors: &mut Errors) {
    let Some(token) = table.declaration.derives.token(Derive::ValueEnum) else { return };
    let display: Option<&Table> = match table.declaration.newtype {
        Some(_) => table.declaration.derives.token(Derive::Display).map(|_| table),
        None => mapping.table_deriving(Derive::Display),
    };
    let Some(display) = display else { return };
    for row in &display.rows {
        let Some(shown) = row.output_text() else { continue };
        let Some(read) = variant_of_default(table, &shown).filter(|read| *read != row.variant) else {
            continue;
        };
        let message = format!(
            "as clap's `default_value_t`, `{}` is displayed as {shown:?}, which table `{}` reads as `{}`; \
             let `Display` write what that table reads, or use `default_value = \"..\"` and allow `deprecated` \
             on the enum",
            mapping.variants[row.variant].name, table.declaration.word, mapping.variants[read].name
        );
        errors.warn(token, message);
        return;
    }
}

/// The variant that our value parser makes of a default, if literals tell. It follows `default_input` in
/// `dispatch-core`: text that is no key goes to the one variant that sends it, and only then to a fallback.
fn variant_of_default(table: &Table, default: &str) -> Option<usize> {
    if let Some(arm) = table.arm_with_key(default) {
        return arm.variant;
    }
    if table.has_unknown_values() {
        return None;
    }
    let mut senders = table.rows.iter().filter(|row| row.output_text().as_deref() == Some(default));
    match (senders.next(), senders.next()) {
        (Some(only), None) if only.arms.iter().any(|arm| arm.pattern.is_one_value()) => Some(only.variant),
        _ => table.arms().into_iter().find(|arm| arm.pattern.is_catch_all())?.variant,
    }
}

/// A type that the enum implements `From` for, and what a user can do to be rid of that impl.
struct Source {
    ty: &'static str,
    removal: String,
}

/// The other tables whose way in cannot fail, so that a conversion through them is `From` and not `TryFrom`.
fn tables_that_take_anything<'m>(mapping: &'m Mapping<'_>, table: &Table) -> Vec<&'m Table> {
    let mut tables: Vec<&Table> = Vec::new();
    for other in &mapping.tables {
        let is_usable: bool = other.declaration.health == Health::Sound && other.declaration.has_way_in();
        if is_usable && !other.is(table) && !other.can_fail_in() && mapping.captured_lifetime(other).is_none()
        {
            tables.push(other);
        }
    }
    tables
}

fn from_str(mapping: &Mapping<'_>, table: &Table) -> Option<Source> {
    own_from(mapping, table, "&str").filter(|_| table.declaration.table_type == TableType::Str)
}

fn from_string(mapping: &Mapping<'_>, table: &Table) -> Option<Source> {
    if table.derived_for_the_enum(Derive::String).is_some() {
        let removal = format!("remove `String` from the derives of `{}`", table.declaration.word);
        return Some(Source { ty: "String", removal });
    }
    own_from(mapping, table, "String").filter(|_| table.declaration.type_name.as_deref() == Some("String"))
}

fn from_integer(mapping: &Mapping<'_>, table: &Table) -> Option<Source> {
    let TableType::Integer(integer) = table.declaration.table_type else { return None };
    own_from(mapping, table, integer.name)
        .filter(|_| !matches!(integer.name, "i128" | "u128" | "isize" | "usize"))
}

/// The `From` that a table has for its own type, unless it says `no_from`.
fn own_from(mapping: &Mapping<'_>, table: &Table, ty: &'static str) -> Option<Source> {
    let removal = format!("write `no_from` among the options of `{}`", table.declaration.word);
    mapping.converts(table).then_some(Source { ty, removal })
}
