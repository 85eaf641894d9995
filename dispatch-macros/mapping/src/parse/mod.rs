//! Reads the `#[mapping(..)]` attributes of an enum, its variants and their fields.

pub(super) mod derives;
mod entries;
pub(super) mod external;
pub(super) mod field;
pub(super) mod naming;
pub(super) mod newtype;
pub(super) mod pattern;
pub(super) mod row;
pub(super) mod table;
pub(super) mod variant;

use proc_macro2::{Ident, TokenStream};
use syn::{Data, DeriveInput, Path};

use self::entries::mapping_entries;
use self::table::{Declaration, Health, OPTIONS};
use self::variant::Variant;
use support::diagnostics::{Errors, nearest};
use support::options::{Argument, Entry, crate_path};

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
    let mut header = Header::default();
    for entries in mapping_entries(&input.attrs, &["reject"], errors) {
        header.read(&entries, errors);
    }
    let Header { mut tables, all, root, .. } = header;
    for table in &mut tables {
        table.settle_type(errors);
    }
    let mut variants: Vec<Variant<'a>> = Vec::new();
    for variant in &data.variants {
        variants.push(Variant::parse(variant, variants.len(), &mut tables, errors));
    }
    Some(Parsed { input, root: crate_path(root.as_ref()), all, tables, variants })
}

/// What the attributes on the enum itself say.
#[derive(Default)]
struct Header {
    tables: Vec<Declaration>,
    all: Option<Ident>,
    root: Option<Path>,
    seen: Vec<String>,
}

impl Header {
    /// Reads one attribute, in which each option belongs to the table before it.
    fn read(&mut self, entries: &[Entry], errors: &mut Errors) {
        let mut current: Option<usize> = None;
        for entry in entries {
            match (&entry.argument, entry.word.as_str(), current) {
                (Argument::Type(ty), ..) => current = Some(self.declare(entry, Some(ty), errors)),
                (_, "all" | "crate", _) if entry.is_repeated(&mut self.seen, errors) => {}
                (_, "all", _) => self.all = Some(entry.flag(errors)),
                (_, "crate", _) => self.root = entry.path("path::to::dispatch_core", errors),
                (_, _, Some(table)) => self.tables[table].read_option(entry, errors),
                (_, _, None) => current = self.read_stray(entry, errors),
            }
        }
    }

    /// Adds a table, and gives its position.
    fn declare(&mut self, entry: &Entry, ty: Option<&TokenStream>, errors: &mut Errors) -> usize {
        if let Some(first) = self.tables.iter().position(|table| table.word == entry.word) {
            let message = format!("table `{}` is declared twice; rename one, or merge them", entry.word);
            errors.at(&entry.name, message);
            self.tables[first].health = Health::Untyped;
            return first;
        }
        self.tables.push(Declaration::new(entry, ty, errors));
        self.tables.len() - 1
    }

    /// Reports an entry that no table stands before, and gives the table that it was meant for.
    fn read_stray(&mut self, entry: &Entry, errors: &mut Errors) -> Option<usize> {
        let word = &entry.word;
        if OPTIONS.contains(&word.as_str()) {
            let message = format!(
                "`{word}` is an option of a table; write it after one, in the same attribute: \
                 `#[mapping(name: Type, {word} ..)]`"
            );
            errors.at(&entry.name, message);
            let last = self.tables.len().checked_sub(1)?;
            self.tables[last].mark_faulty();
            return Some(last);
        }
        match nearest(word, &["all", "crate"]) {
            Some(near) => {
                errors.at(&entry.name, format!("unknown option `{word}`; did you mean `{near}`?"));
                if near == "all" {
                    self.all.get_or_insert_with(|| entry.name.clone());
                }
                None
            }
            None => Some(self.declare(entry, None, errors)),
        }
    }
}
