//! The attributes on the enum itself: the tables with their options, `all` and `crate`.

use proc_macro2::{Ident, TokenStream};
use support::diagnostics::{Errors, nearest};
use support::options::{Argument, Entry};
use syn::{Attribute, Path};

use super::entries::mapping_entries;
use super::table::{Declaration, Health, OPTIONS};

/// The options that belong to the enum as a whole.
const ENUM_OPTIONS: [&str; 2] = ["all", "crate"];

#[derive(Default)]
pub(super) struct Header {
    pub(super) tables: Vec<Declaration>,
    pub(super) all: Option<Ident>,
    pub(super) root: Option<Path>,
    /// The [`ENUM_OPTIONS`] that have been read.
    seen: Vec<String>,
}

impl Header {
    pub(super) fn parse(attributes: &[Attribute], errors: &mut Errors) -> Self {
        let attributes: Vec<Vec<Entry>> = mapping_entries(attributes, &["reject"], errors);
        let mut declared: Vec<&str> = Vec::new();
        for entry in attributes.iter().flatten() {
            if matches!(entry.argument, Argument::Type(_)) {
                declared.push(&entry.word);
            }
        }
        // An attribute that adds to a table may stand above the one that declares it.
        let mut header = Self::default();
        let mut additions: Vec<&[Entry]> = Vec::new();
        for entries in &attributes {
            if entries.first().is_some_and(|first| names_one_of(first, &declared)) {
                additions.push(entries);
            } else {
                header.read(entries, errors);
            }
        }
        for entries in additions {
            header.read(entries, errors);
        }
        header
    }

    /// Reads one attribute, in which each option belongs to the table before it.
    fn read(&mut self, entries: &[Entry], errors: &mut Errors) {
        let mut current: Option<usize> = None;
        for entry in entries {
            let word: &str = &entry.word;
            let named: Option<usize> =
                self.tables.iter().position(|table| names_one_of(entry, &[&table.word]));
            let is_option: bool = current.is_some() && OPTIONS.contains(&word);
            match (&entry.argument, current) {
                (Argument::Type(ty), _) => current = Some(self.declare(entry, Some(ty), errors)),
                _ if ENUM_OPTIONS.contains(&word) => self.read_enum_option(entry, errors),
                _ if named.is_some() && !is_option => {
                    current = named.inspect(|table| self.tables[*table].reopen())
                }
                (_, Some(table)) => self.tables[table].read_option(entry, errors),
                (_, None) => current = self.read_stray(entry, errors),
            }
        }
    }

    fn read_enum_option(&mut self, entry: &Entry, errors: &mut Errors) {
        if entry.is_repeated(&mut self.seen, errors) {
            return;
        }
        if entry.word == "all" {
            self.all = Some(entry.flag(errors));
        } else {
            self.root = entry.path("path::to::dispatch_core", errors);
        }
    }

    /// Adds a table, and gives its position.
    fn declare(&mut self, entry: &Entry, ty: Option<&TokenStream>, errors: &mut Errors) -> usize {
        let word: &str = &entry.word;
        if let Some(first) = self.tables.iter().position(|table| table.word == word) {
            let message = format!(
                "table `{word}` is declared twice; rename one, or add options without the type: `#[mapping({word}, ..)]`"
            );
            errors.at(&entry.name, message);
            self.tables[first].health = Health::Untyped;
            return first;
        }
        self.tables.push(Declaration::new(entry, ty, errors));
        self.tables.len() - 1
    }

    /// Reports an entry that no table stands before, and gives the table that it was meant for.
    fn read_stray(&mut self, entry: &Entry, errors: &mut Errors) -> Option<usize> {
        let word: &str = &entry.word;
        if OPTIONS.contains(&word) {
            let table: &str = self.tables.last().map_or("name: Type", |last| &last.word);
            let message = format!(
                "`{word}` is an option of a table; write it after one, in the same attribute: \
                 `#[mapping({table}, {word} ..)]`"
            );
            errors.at(&entry.name, message);
            self.tables.last_mut()?.mark_faulty();
            return Some(self.tables.len() - 1);
        }
        if let Some(near) = nearest(word, &ENUM_OPTIONS) {
            errors.at(&entry.name, format!("unknown option `{word}`; did you mean `{near}`?"));
            if near == "all" {
                self.all.get_or_insert_with(|| entry.name.clone());
            }
            return None;
        }
        let is_misspelt = |table: &Declaration| table.word != word && nearest(word, &[&table.word]).is_some();
        let Some(meant) = self.tables.iter().position(is_misspelt) else {
            return Some(self.declare(entry, None, errors));
        };
        errors
            .at(&entry.name, format!("unknown table `{word}`; did you mean `{}`?", self.tables[meant].word));
        self.tables[meant].mark_faulty();
        self.tables[meant].reopen();
        Some(meant)
    }
}

/// Whether an entry is nothing but the name of one of these tables.
fn names_one_of(entry: &Entry, tables: &[&str]) -> bool {
    let word: &str = &entry.word;
    matches!(entry.argument, Argument::None) && tables.contains(&word) && !ENUM_OPTIONS.contains(&word)
}
