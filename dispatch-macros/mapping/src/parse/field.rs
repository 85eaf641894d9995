//! What a field says: `default` and `default(table)`.

use proc_macro2::{Ident, Span};
use support::diagnostics::{Errors, nearest, suggestion};
use support::options::{Argument, Entry, attribute_entries, entries};
use syn::{Member, Type};

pub(crate) struct Field<'a> {
    pub(crate) member: Member,
    /// What `to(..)` calls the field: its name, or `_0`, `_1`.
    pub(crate) local: Ident,
    pub(crate) ty: &'a Type,
    /// The token of a `default` that names no table, and so holds in all.
    pub(crate) bare_default: Option<Ident>,
    /// The tables in `default(..)`.
    pub(crate) default_in: Vec<Entry>,
}

impl<'a> Field<'a> {
    pub(super) fn parse(
        syntax: &'a syn::Field,
        position: usize,
        tables: &[&str],
        errors: &mut Errors,
    ) -> Self {
        let member: Member = syntax.ident.clone().map_or(Member::from(position), Member::Named);
        let local: Ident = match &syntax.ident {
            Some(name) => name.clone(),
            None => Ident::new(&format!("_{position}"), Span::call_site()),
        };
        let mut field = Self { member, local, ty: &syntax.ty, bare_default: None, default_in: Vec::new() };
        for entry in attribute_entries(&syntax.attrs, "mapping", errors).iter().flatten() {
            field.read(entry, tables, errors);
        }
        if let (Some(bare), [_, ..]) = (&field.bare_default, field.default_in.as_slice()) {
            errors.at(bare, "this `default` holds in every table, so `default(..)` adds nothing; keep one");
        }
        field
    }

    /// Whether the field takes its default in this table, where nothing else fills it.
    pub(crate) fn has_default_in(&self, table: &str) -> bool {
        self.bare_default.is_some() || self.names_table(table)
    }

    pub(crate) fn names_table(&self, table: &str) -> bool {
        self.default_in.iter().any(|entry| entry.word == table)
    }

    /// A misspelt `default` counts as one, so that it causes no more errors.
    fn read(&mut self, entry: &Entry, tables: &[&str], errors: &mut Errors) {
        let word: &str = &entry.word;
        if word != "default" {
            errors.at(
                &entry.name,
                format!("unknown option `{word}` on a field; {}", suggestion(word, &["default"])),
            );
            if nearest(word, &["default"]).is_some() && self.default_in.is_empty() {
                self.bare_default = Some(entry.name.clone());
            }
        } else if matches!(entry.argument, Argument::List(_)) {
            for table in entries(entry.list("table", errors), errors) {
                self.read_table(table, tables, errors);
            }
        } else if self.bare_default.is_some() {
            errors.at(&entry.name, "`default` is given twice; keep one");
        } else {
            self.bare_default = Some(entry.flag(errors));
        }
    }

    fn read_table(&mut self, mut table: Entry, tables: &[&str], errors: &mut Errors) {
        table.flag(errors);
        if self.names_table(&table.word) {
            errors.at(&table.name, format!("`{}` is given twice; keep one", table.word));
        } else if !tables.contains(&table.word.as_str()) {
            errors.at(&table.name, unknown_table(&table.word, tables));
            table.word = nearest(&table.word, tables).unwrap_or_default().to_owned();
        }
        self.default_in.push(table);
    }
}

/// The message for a `word` that should name one of the `tables`.
pub(super) fn unknown_table(word: &str, tables: &[&str]) -> String {
    match nearest(word, tables) {
        Some(_) => format!("unknown table `{word}`; {}", suggestion(word, tables)),
        None => format!("unknown table `{word}`; declare it on the enum: `#[mapping({word}: Type)]`"),
    }
}
