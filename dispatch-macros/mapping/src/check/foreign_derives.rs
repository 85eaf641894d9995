//! A library's own derive, where the user probably expects it to follow a table.
//!
//! A derive sees only the `#[derive(..)]` attributes below its own. A kind has its extra derives there.

use heck::ToKebabCase;
use support::diagnostics::Errors;
use support::text::text;
use support::tokens::mentions;
use syn::punctuated::Punctuated;
use syn::{Attribute, Path, Token};

use crate::model::{Mapping, Row, Table};
use crate::parse::derives::Derive;
use crate::parse::pattern::Form;
use crate::parse::table::Declaration;
use crate::type_syntax::TableType;

/// A derive of a library.
struct Foreign {
    /// The end of its path.
    end: &'static str,
    /// What does its job through a table.
    ours: Derive,
    /// The attributes with which a user spells names for it.
    helpers: &'static [&'static str],
}

const FOREIGN: [Foreign; 12] = [
    Foreign { end: "Serialize", ours: Derive::Serialize, helpers: &["serde"] },
    Foreign { end: "Deserialize", ours: Derive::Deserialize, helpers: &["serde"] },
    Foreign { end: "ValueEnum", ours: Derive::ValueEnum, helpers: &["value", "clap"] },
    Foreign { end: "JsonSchema", ours: Derive::JsonSchema, helpers: &["schemars", "serde"] },
    Foreign { end: "ToSchema", ours: Derive::ToSchema, helpers: &["schema", "serde"] },
    Foreign { end: "sqlx::Type", ours: Derive::Sqlx, helpers: &["sqlx"] },
    Foreign { end: "Enum", ours: Derive::Diesel, helpers: &["diesel"] },
    Foreign { end: "ToSql", ours: Derive::Postgres, helpers: &["postgres"] },
    Foreign { end: "FromSql", ours: Derive::Postgres, helpers: &["postgres"] },
    Foreign { end: "EnumString", ours: Derive::FromStr, helpers: &["strum"] },
    Foreign { end: "AsRefStr", ours: Derive::AsRef, helpers: &["strum"] },
    Foreign { end: "strum::Display", ours: Derive::Display, helpers: &["strum"] },
];

pub(super) fn read_no_table(mapping: &Mapping<'_>, errors: &mut Errors) {
    on_the_enum(mapping, errors);
    for table in &mapping.tables {
        on_the_newtype(&table.declaration, errors);
    }
}

fn on_the_enum(mapping: &Mapping<'_>, errors: &mut Errors) {
    let tables: Vec<&Table> =
        mapping.tables.iter().filter(|table| spells_the_enum(&table.declaration)).collect();
    let Some(first) = tables.first() else { return };
    let mut attributes: Vec<&Attribute> = mapping.input.attrs.iter().collect();
    for variant in &mapping.variants {
        attributes.extend(&variant.syntax.attrs);
    }
    for path in derives_in(&mapping.input.attrs) {
        let Some(foreign) = with_default_spelling(&path, &attributes) else { continue };
        // On its own, `Serialize` often serves a log, where the variant's name is what is wanted.
        let is_for_a_log: bool = foreign.ours == Derive::Serialize;
        // An enum cannot have the impls twice, so this `Enum` is another crate's.
        let is_namesake: bool =
            foreign.ours == Derive::Diesel && mapping.table_deriving(Derive::Diesel).is_some();
        if !is_for_a_log && !is_namesake && !tables.iter().any(|table| agree(mapping, table, foreign)) {
            warn(&path, foreign, &first.declaration, errors);
        }
    }
}

/// A library's derive on a newtype passes on to the enum's impl, whose spelling cannot be known here.
fn on_the_newtype(table: &Declaration, errors: &mut Errors) {
    let Some(newtype) = &table.newtype else { return };
    let attributes: Vec<&Attribute> = newtype.attributes.iter().collect();
    for path in [newtype.derives.clone(), derives_in(&newtype.attributes)].concat() {
        if let Some(foreign) = with_default_spelling(&path, &attributes) {
            warn(&path, foreign, table, errors);
        }
    }
}

fn spells_the_enum(table: &Declaration) -> bool {
    table.table_type == TableType::Str && table.has_way_in() && table.newtype.is_none()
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

/// The library's derive at this path, unless the user has spelt names for it on purpose.
fn with_default_spelling(path: &Path, attributes: &[&Attribute]) -> Option<&'static Foreign> {
    let written: String = text(path);
    let is_it =
        |end: &str| written.strip_suffix(end).is_some_and(|start| start.is_empty() || start.ends_with("::"));
    let foreign: &Foreign = FOREIGN.iter().find(|foreign| is_it(foreign.end))?;
    let mut helpers: Vec<&Attribute> = attributes.to_vec();
    helpers.retain(|attribute| foreign.helpers.iter().any(|helper| attribute.path().is_ident(helper)));
    if foreign.ours != Derive::Diesel {
        return helpers.is_empty().then_some(foreign);
    }
    // Other crates have an `Enum` too. Diesel's always has an attribute, which names the SQL type.
    let is_diesels: bool = !helpers.is_empty() && (written == "Enum" || is_it("types::Enum"));
    let renames: bool =
        helpers.iter().any(|helper| mentions(helper, "rename") || mentions(helper, "rename_all"));
    (is_diesels && !renames).then_some(foreign)
}

/// Whether the library spells every variant as the table does, in the directions that it has.
fn agree(mapping: &Mapping<'_>, table: &Table, foreign: &Foreign) -> bool {
    let only_writes: bool = matches!(foreign.ours, Derive::Display | Derive::AsRef | Derive::ToSchema)
        && table.declaration.has_way_out();
    let only_reads: bool = matches!(foreign.ours, Derive::Deserialize | Derive::FromStr);
    let must_read_alike: bool = !only_writes;
    let must_write_alike: bool = !only_reads && table.declaration.has_way_out();
    let is_lenient: bool =
        table.declaration.options.ignore_case.is_some() || table.declaration.options.trim.is_some();
    if (must_read_alike && is_lenient) || (foreign.ours == Derive::Sqlx && sqlx_stores_numbers(mapping)) {
        return false;
    }
    for row in &table.rows {
        let name: &str = &mapping.variants[row.variant].name;
        let spelling: String =
            if foreign.ours == Derive::ValueEnum { name.to_kebab_case() } else { name.to_owned() };
        // serde and the schemas make a map of a variant with fields.
        let is_text: bool = mapping.variants[row.variant].fields.is_empty() || foreign.helpers == ["strum"];
        if !is_text
            || (must_read_alike && !takes_only(row, &spelling))
            || (must_write_alike && row.output_text() != Some(spelling))
        {
            return false;
        }
    }
    true
}

fn sqlx_stores_numbers(mapping: &Mapping<'_>) -> bool {
    mapping.input.attrs.iter().any(|attribute| attribute.path().is_ident("repr"))
}

fn takes_only(row: &Row, spelling: &str) -> bool {
    matches!(row.arms.as_slice(), [only] if matches!(&only.pattern.form, Form::Key(key) if key == spelling))
}

fn warn(path: &Path, foreign: &Foreign, table: &Declaration, errors: &mut Errors) {
    let versions: &str = match foreign.ours {
        Derive::JsonSchema => " (it serves schemars 1, and not 0.8)",
        Derive::Sqlx => " (with sqlx 0.8, `Sqlx(version = \"0.8\")`)",
        _ => "",
    };
    let message = format!(
        "`{0}` does not read table `{1}`, and so has a spelling of its own; \
         write `derive({2})` among the options of `{1}` instead{versions}",
        text(path),
        table.word,
        foreign.ours.name()
    );
    errors.warn(path, message);
}
