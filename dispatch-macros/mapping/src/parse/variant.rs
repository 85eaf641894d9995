//! What a variant says: `t = pattern`, `to(t = expr)`, `from(t = expr)` and `skip(t)`.

use proc_macro2::{Ident, TokenStream};
use support::diagnostics::{Errors, nearest, suggestion};
use support::names::plain;
use support::options::{Argument, Entry, entries};

use super::entries::mapping_entries;
use super::field::{Field, unknown_table};
use super::table::{Declaration, OPTIONS};

pub(crate) struct Variant<'a> {
    pub(crate) syntax: &'a syn::Variant,
    pub(crate) position: usize,
    pub(crate) ident: &'a Ident,
    /// The name as text, without `r#`.
    pub(crate) name: String,
    pub(crate) fields: Vec<Field<'a>>,
}

/// What one variant says about one table.
#[derive(Default)]
pub(crate) struct RowSyntax {
    /// The variant's position.
    pub(crate) variant: usize,
    /// What follows `table =`.
    pub(crate) patterns: Option<TokenStream>,
    pub(crate) to: Option<TokenStream>,
    pub(crate) from: Option<TokenStream>,
    pub(crate) skip: Option<Ident>,
}

impl<'a> Variant<'a> {
    /// Reads the variant at `position`, and files what it says with the tables that it names.
    pub(super) fn parse(
        syntax: &'a syn::Variant,
        position: usize,
        tables: &mut [Declaration],
        errors: &mut Errors,
    ) -> Self {
        let errors_before: usize = errors.count();
        let lists: Vec<Vec<Entry>> = mapping_entries(&syntax.attrs, &table_names(tables), errors);
        let mut fields: Vec<Field<'a>> = Vec::new();
        for field in &syntax.fields {
            fields.push(Field::parse(field, fields.len(), &table_names(tables), errors));
        }
        let mut reader = Reader { position, variant: &syntax.ident, tables, errors };
        if reader.errors.count() > errors_before {
            reader.mark_all_faulty();
        }
        for entry in lists.iter().flatten() {
            reader.read(entry);
        }
        Self { syntax, position, ident: &syntax.ident, name: plain(&syntax.ident), fields }
    }
}

#[derive(Clone, Copy)]
enum Slot {
    Pattern,
    To,
    From,
    Skip,
}

struct Reader<'r> {
    position: usize,
    variant: &'r Ident,
    tables: &'r mut [Declaration],
    errors: &'r mut Errors,
}

impl Reader<'_> {
    fn read(&mut self, entry: &Entry) {
        let word = entry.word.as_str();
        let names_table = self.tables.iter().any(|table| table.word == word);
        let is_list = matches!(entry.argument, Argument::List(_));
        let (slot, example) = match word {
            _ if names_table && !(is_list && matches!(word, "to" | "from" | "skip")) => {
                return self.file(entry, Slot::Pattern);
            }
            "to" => (Slot::To, "table = value"),
            "from" => (Slot::From, "table = Self::Variant(..)"),
            "skip" => (Slot::Skip, "table"),
            _ => return self.read_unknown(entry, is_list),
        };
        let errors_before: usize = self.errors.count();
        let inner = entries(entry.list(example, self.errors), self.errors);
        if self.errors.count() > errors_before {
            self.mark_all_faulty();
        }
        for entry in &inner {
            self.file(entry, slot);
        }
    }

    fn read_unknown(&mut self, entry: &Entry, is_list: bool) {
        let word = entry.word.as_str();
        let message = if OPTIONS.contains(&word) || matches!(word, "all" | "crate") {
            format!("`{word}` is no option of a variant; move it to a `#[mapping(..)]` on the enum")
        } else if word == "default" {
            "`default` goes on a field; to make this variant the fallback, write `table = _`".to_owned()
        } else if matches!(entry.argument, Argument::Type(_)) {
            format!(
                "tables are declared on the enum; move `{word}: ..` there, and write `{word} = value` here"
            )
        } else if is_list {
            format!("unknown option `{word}` on a variant; {}", suggestion(word, &["to", "from", "skip"]))
        } else {
            return self.file(entry, Slot::Pattern);
        };
        self.errors.at(&entry.name, message);
        self.mark_all_faulty();
    }

    /// Stores `entry` in the table that it names.
    fn file(&mut self, entry: &Entry, slot: Slot) {
        let Some(table) = self.tables.iter_mut().find(|table| table.word == entry.word) else {
            return self.report_unknown_table(entry);
        };
        if table.rows.last().is_none_or(|last| last.variant != self.position) {
            table.rows.push(RowSyntax { variant: self.position, ..RowSyntax::default() });
        }
        let Some(row) = table.rows.last_mut() else { return };
        let errors_before: usize = self.errors.count();
        let word: &str = &entry.word;
        let variant: &Ident = self.variant;
        match slot {
            Slot::Pattern if row.patterns.is_none() => row.patterns = entry.value("value", self.errors),
            Slot::To if row.to.is_none() => row.to = entry.value("value", self.errors),
            Slot::From if row.from.is_none() => row.from = entry.value("value", self.errors),
            Slot::Skip if row.skip.is_none() => row.skip = Some(entry.flag(self.errors)),
            Slot::Pattern => {
                self.errors.at(
                    &entry.name,
                    format!("`{variant}` has two rows in `{word}`; join them: `{word} = A | B`"),
                );
            }
            Slot::To => self
                .errors
                .at(&entry.name, format!("`{variant}` has two outgoing values in `{word}`; keep one")),
            Slot::From => self
                .errors
                .at(&entry.name, format!("`{variant}` has two incoming values in `{word}`; keep one")),
            Slot::Skip => self.errors.at(&entry.name, format!("`{variant}` skips `{word}` twice; keep one")),
        }
        if self.errors.count() > errors_before {
            table.mark_faulty();
        }
    }

    fn report_unknown_table(&mut self, entry: &Entry) {
        let word = &entry.word;
        let names: Vec<&str> = table_names(self.tables);
        let meant = nearest(word, &names).and_then(|near| names.iter().position(|name| *name == near));
        self.errors.at(&entry.name, unknown_table(word, &names));
        match meant {
            Some(table) => self.tables[table].mark_faulty(),
            None => self.mark_all_faulty(),
        }
    }

    /// For a mistake that could have been meant for any table.
    fn mark_all_faulty(&mut self) {
        for table in self.tables.iter_mut() {
            table.mark_faulty();
        }
    }
}

fn table_names(tables: &[Declaration]) -> Vec<&str> {
    tables.iter().map(|table| table.word.as_str()).collect()
}
