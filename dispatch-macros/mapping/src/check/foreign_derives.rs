//! A library's own derive, where the user probably expects it to follow a table.
//!
//! A derive sees only the `#[derive(..)]` attributes below its own. A kind has its extra derives there.

use syn::punctuated::Punctuated;
use syn::{Attribute, Path, Token};

use crate::model::Mapping;
use crate::parse::table::Declaration;
use crate::spelling::Kind;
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
    let tables = mapping.tables.iter().map(|table| &table.declared);
    let spells_the_enum =
        |table: &&Declaration| table.kind == Kind::Str && table.has_way_in() && table.newtype.is_none();
    if let Some(table) = tables.clone().find(spells_the_enum) {
        let variants = mapping.variants.iter().flat_map(|variant| &variant.syntax.attrs);
        let attributes: Vec<&Attribute> = mapping.input.attrs.iter().chain(variants).collect();
        // On its own, `Serialize` often serves a log, where the variant's name is what is wanted.
        let is_serialize = |path: &Path| path.segments.last().is_some_and(|last| last.ident == "Serialize");
        for path in derives_in(&mapping.input.attrs).iter().filter(|path| !is_serialize(path)) {
            warn(path, &attributes, table, errors);
        }
    }
    for (table, newtype) in tables.filter_map(|table| Some((table, table.newtype.as_ref()?))) {
        let attributes: Vec<&Attribute> = newtype.attributes.iter().collect();
        for path in newtype.derives.iter().chain(&derives_in(&newtype.attributes)) {
            warn(path, &attributes, table, errors);
        }
    }
}

fn derives_in(attributes: &[Attribute]) -> Vec<Path> {
    let lists = attributes.iter().filter(|attribute| attribute.path().is_ident("derive"));
    lists
        .filter_map(|list| list.parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated).ok())
        .flatten()
        .collect()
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
