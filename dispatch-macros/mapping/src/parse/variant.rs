//! What a variant says: `t = pattern`, `to(t = expr)`, `from(t = expr)`, `skip(t)` and `hide(t)`.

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
    pub(crate) clauses: Vec<Clause>,
    pub(crate) to: Option<TokenStream>,
    pub(crate) skip: Option<Ident>,
    pub(crate) hide: Option<Ident>,
}

/// The `table = ..` and the `from(table = ..)` of one attribute. It has at least one of them.
#[derive(Default)]
pub(crate) struct Clause {
    /// The attribute's position among the variant's `#[mapping]`s.
    attribute: usize,
    pub(crate) patterns: Option<TokenStream>,
    pub(crate) from: Option<TokenStream>,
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
        let attributes: Vec<Vec<Entry>> = mapping_entries(&syntax.attrs, &table_names(tables), errors);
        let mut fields: Vec<Field<'a>> = Vec::new();
        for field in &syntax.fields {
            fields.push(Field::parse(field, fields.len(), &table_names(tables), errors));
        }
        let mut reader = Reader { position, variant: &syntax.ident, attribute: 0, tables, errors };
        if reader.errors.count() > errors_before {
            reader.mark_all_faulty();
        }
        for attribute in &attributes {
            for entry in attribute {
                reader.read(entry);
            }
            reader.attribute += 1;
        }
        for table in tables {
            if let Some(row) = table.rows.last_mut().filter(|row| row.variant == position) {
                row.join_lone_clauses();
            }
        }
        Self { syntax, position, ident: &syntax.ident, name: plain(&syntax.ident), fields }
    }
}

impl RowSyntax {
    /// What follows each `table =`.
    pub(crate) fn patterns(&self) -> Vec<&TokenStream> {
        self.clauses.iter().filter_map(|clause| clause.patterns.as_ref()).collect()
    }

    fn clause_of(&mut self, attribute: usize) -> &mut Clause {
        if self.clauses.last().is_none_or(|last| last.attribute != attribute) {
            self.clauses.push(Clause { attribute, ..Clause::default() });
        }
        let last: usize = self.clauses.len() - 1;
        &mut self.clauses[last]
    }

    /// A variant's only `from(..)` belongs to its only patterns, also from another attribute.
    fn join_lone_clauses(&mut self) {
        let [first, second] = self.clauses.as_mut_slice() else { return };
        if first.patterns.is_some() != second.patterns.is_some()
            && first.from.is_some() != second.from.is_some()
        {
            first.patterns = first.patterns.take().or(second.patterns.take());
            first.from = first.from.take().or(second.from.take());
            self.clauses.pop();
        }
    }
}

/// What an entry says about the table that it names.
#[derive(Clone, Copy)]
enum Role {
    Patterns,
    To,
    From,
    Skip,
    Hide,
}

/// The options of a variant, each with an example of its list.
const VARIANT_OPTIONS: [(&str, Role, &str); 4] = [
    ("to", Role::To, "table = value"),
    ("from", Role::From, "table = Self::Variant(..)"),
    ("skip", Role::Skip, "table"),
    ("hide", Role::Hide, "table"),
];

struct Reader<'r> {
    position: usize,
    variant: &'r Ident,
    /// The position of the attribute that is being read.
    attribute: usize,
    tables: &'r mut [Declaration],
    errors: &'r mut Errors,
}

impl Reader<'_> {
    fn read(&mut self, entry: &Entry) {
        let names_table: bool = self.tables.iter().any(|table| table.word == entry.word);
        let is_list: bool = matches!(entry.argument, Argument::List(_));
        match VARIANT_OPTIONS.iter().find(|(word, ..)| *word == entry.word) {
            Some((_, role, example)) if is_list || !names_table => self.read_list(entry, *role, example),
            _ if names_table => self.file(entry, Role::Patterns),
            _ => self.read_unknown(entry),
        }
    }

    fn read_list(&mut self, option: &Entry, role: Role, example: &str) {
        let errors_before: usize = self.errors.count();
        let inner: Vec<Entry> = entries(option.list(example, self.errors), self.errors);
        if self.errors.count() > errors_before {
            self.mark_all_faulty();
        }
        for entry in &inner {
            self.file(entry, role);
        }
    }

    fn read_unknown(&mut self, entry: &Entry) {
        let word: &str = &entry.word;
        let message: String = match entry.argument {
            _ if OPTIONS.contains(&word) || matches!(word, "all" | "crate") => {
                format!("`{word}` is no option of a variant; move it to a `#[mapping(..)]` on the enum")
            }
            _ if word == "default" => {
                "`default` goes on a field; to make this variant the fallback, write `table = _`".to_owned()
            }
            Argument::Type(_) => {
                format!(
                    "tables are declared on the enum; move `{word}: ..` there, and write `{word} = value` here"
                )
            }
            Argument::List(_) => {
                let hint: String = suggestion(word, &VARIANT_OPTIONS.map(|(word, ..)| word));
                format!("unknown option `{word}` on a variant; {hint}")
            }
            _ => return self.report_unknown_table(entry),
        };
        self.errors.at(&entry.name, message);
        self.mark_all_faulty();
    }

    /// Stores `entry` in the table that it names.
    fn file(&mut self, entry: &Entry, role: Role) {
        let Some(table) = self.tables.iter_mut().find(|table| table.word == entry.word) else {
            return self.report_unknown_table(entry);
        };
        if table.rows.last().is_none_or(|last| last.variant != self.position) {
            table.rows.push(RowSyntax { variant: self.position, ..RowSyntax::default() });
        }
        let Some(row) = table.rows.last_mut() else { return };
        let errors_before: usize = self.errors.count();
        let is_repeated: bool = match role {
            Role::Patterns | Role::From | Role::To => {
                let Some(value) = entry.value("value", self.errors) else { return table.mark_faulty() };
                match role {
                    Role::Patterns => keep_first(&mut row.clause_of(self.attribute).patterns, value),
                    Role::From => keep_first(&mut row.clause_of(self.attribute).from, value),
                    _ => keep_first(&mut row.to, value),
                }
            }
            Role::Skip => keep_first(&mut row.skip, entry.flag(self.errors)),
            Role::Hide => keep_first(&mut row.hide, entry.flag(self.errors)),
        };
        if is_repeated {
            self.errors.at(&entry.name, repetition(role, self.variant, &entry.word));
        }
        if self.errors.count() > errors_before {
            table.mark_faulty();
        }
    }

    fn report_unknown_table(&mut self, entry: &Entry) {
        let names: Vec<&str> = table_names(self.tables);
        self.errors.at(&entry.name, unknown_table(&entry.word, &names));
        let meant: Option<&str> = nearest(&entry.word, &names);
        match names.iter().position(|name| Some(*name) == meant) {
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

/// Fills an empty place, and tells whether it was taken already.
fn keep_first<T>(place: &mut Option<T>, value: T) -> bool {
    let is_taken: bool = place.is_some();
    place.get_or_insert(value);
    is_taken
}

fn repetition(role: Role, variant: &Ident, word: &str) -> String {
    match role {
        Role::Patterns => format!(
            "`{variant}` has two rows in `{word}`; join them: `{word} = A | B`, or give each its own `#[mapping(..)]`"
        ),
        Role::To => format!("`{variant}` has two outgoing values in `{word}`; keep one"),
        Role::From => format!(
            "`{variant}` has two incoming values in `{word}`; keep one, or give each a row in its own `#[mapping(..)]`"
        ),
        Role::Skip => format!("`{variant}` skips `{word}` twice; keep one"),
        Role::Hide => format!("`{variant}` is hidden in `{word}` twice; keep one"),
    }
}

fn table_names(tables: &[Declaration]) -> Vec<&str> {
    tables.iter().map(|table| table.word.as_str()).collect()
}
