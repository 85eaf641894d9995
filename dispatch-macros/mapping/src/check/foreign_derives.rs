//! A library's own derive, where the user probably expects it to follow a table.
//!
//! A derive sees only the `#[derive(..)]` attributes below its own. A kind has its extra derives there.

use syn::punctuated::Punctuated;
use syn::{Attribute, Path, Token};

use crate::model::Mapping;
use crate::parse::table::Declaration;
use crate::type_syntax::TableType;
use support::diagnostics::Errors;
use support::text::text;

/// The end of a derive's path, our name for it, and the attributes with which a user spells names for it.
const FOREIGN: [(&str, &str, &[&str]); 9] = [
    ("Serialize", "Serialize", &["serde"]),
    ("Deserialize", "Deserialize", &["serde"]),
    ("ValueEnum", "ValueEnum", &["value", "clap"]),
    ("JsonSchema", "JsonSchema", &["schemars", "serde"]),
    ("ToSchema", "ToSchema", &["schema", "serde"]),
    ("sqlx::Type", "Sqlx", &["sqlx"]),
    ("EnumString", "FromStr", &["strum"]),
    ("AsRefStr", "AsRef", &["strum"]),
    ("strum::Display", "Display", &["strum"]),
];

pub(super) fn read_no_table(mapping: &Mapping<'_>, errors: &mut Errors) {
    if let Some(table) = mapping.tables.iter().find(|table| spells_the_enum(&table.declaration)) {
        on_the_enum(mapping, &table.declaration, errors);
    }
    for table in &mapping.tables {
        on_the_newtype(&table.declaration, errors);
    }
}

fn spells_the_enum(table: &Declaration) -> bool {
    table.table_type == TableType::Str && table.has_way_in() && table.newtype.is_none()
}

fn on_the_enum(mapping: &Mapping<'_>, table: &Declaration, errors: &mut Errors) {
    let mut attributes: Vec<&Attribute> = mapping.input.attrs.iter().collect();
    for variant in &mapping.variants {
        attributes.extend(&variant.syntax.attrs);
    }
    for path in derives_in(&mapping.input.attrs) {
        // On its own, `Serialize` often serves a log, where the variant's name is what is wanted.
        if path.segments.last().is_none_or(|last| last.ident != "Serialize") {
            warn(&path, &attributes, table, errors);
        }
    }
}

fn on_the_newtype(table: &Declaration, errors: &mut Errors) {
    let Some(newtype) = &table.newtype else { return };
    let attributes: Vec<&Attribute> = newtype.attributes.iter().collect();
    for path in [newtype.derives.clone(), derives_in(&newtype.attributes)].concat() {
        warn(&path, &attributes, table, errors);
    }
}

fn derives_in(attributes: &[Attribute]) -> Vec<Path> {
    let mut paths: Vec<Path> = Vec::new();
    for attribute in attributes {
        if attribute.path().is_ident("derive") {
            paths.extend(
                attribute
                    .parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated)
                    .unwrap_or_default(),
            );
        }
    }
    paths
}

fn warn(path: &Path, attributes: &[&Attribute], table: &Declaration, errors: &mut Errors) {
    let written = text(path);
    let is_it =
        |end: &str| written.strip_suffix(end).is_some_and(|start| start.is_empty() || start.ends_with("::"));
    let Some((_, ours, helpers)) = FOREIGN.iter().find(|(end, ..)| is_it(end)) else { return };
    if attributes.iter().any(|attribute| helpers.iter().any(|helper| attribute.path().is_ident(helper))) {
        return;
    }
    let message = format!(
        "`{written}` does not read table `{0}`, and so has a spelling of its own; \
         write `derive({ours})` among the options of `{0}` instead",
        table.word
    );
    errors.warn(path, message);
}
