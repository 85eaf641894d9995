//! Reads the `#[mapping(..)]` attributes of an enum, its variants and their fields.

pub(super) mod derives;
mod entries;
pub(super) mod external;
pub(super) mod field;
pub(super) mod function_names;
mod header;
pub(super) mod library_options;
pub(super) mod naming;
pub(super) mod newtype;
pub(super) mod pattern;
pub(super) mod row;
pub(super) mod table;
pub(super) mod variant;

use proc_macro2::{Ident, TokenStream};
use support::diagnostics::Errors;
use support::options::crate_path;
use syn::{Data, DeriveInput};

use self::header::Header;
use self::table::Declaration;
use self::variant::Variant;

/// An enum with all that its attributes say.
pub(super) struct Parsed<'a> {
    pub(super) input: &'a DeriveInput,
    /// The path of `dispatch-core`.
    pub(super) root: TokenStream,
    /// The token of `#[mapping(all)]`.
    pub(super) all: Option<Ident>,
    pub(super) tables: Vec<Declaration>,
    pub(super) variants: Vec<Variant<'a>>,
}

pub(super) fn parse<'a>(input: &'a DeriveInput, errors: &mut Errors) -> Option<Parsed<'a>> {
    let Data::Enum(data) = &input.data else {
        errors.at(&input.ident, format!("`EnumMapping` is for enums, and `{}` is not one", input.ident));
        return None;
    };
    let Header { mut tables, all, root, .. } = Header::parse(&input.attrs, errors);
    for table in &mut tables {
        table.settle_type(errors);
    }
    let mut variants: Vec<Variant<'a>> = Vec::new();
    for variant in &data.variants {
        variants.push(Variant::parse(variant, variants.len(), &mut tables, errors));
    }
    Some(Parsed { input, root: crate_path(root.as_ref()), all, tables, variants })
}
