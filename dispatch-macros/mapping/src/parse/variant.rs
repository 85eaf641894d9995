//! What a variant and its fields say: `t = pattern`, `to(t = expr)`, `from(t = expr)`, `skip(t)` and `default`.

use proc_macro2::{Ident, Span};
use syn::{Member, Type};

use super::entries::mapping_entries;
use super::table::{Declaration, Mention, OPTIONS};
use support::diagnostics::{Errors, nearest, suggestion};
use support::names::plain;
use support::options::{Argument, Entry, entries, flags};

pub(crate) struct Variant<'a> {
    pub(crate) syntax: &'a syn::Variant,
    pub(crate) ident: &'a Ident,
    pub(crate) name: String,
    pub(crate) fields: Vec<Field<'a>>,
}

pub(crate) struct Field<'a> {
    pub(crate) member: Member,
    /// What `to(..)` calls the field: its name, or `_0`, `_1`.
    pub(crate) local: Ident,
    pub(crate) ty: &'a Type,
    pub(crate) default: bool,
}

impl<'a> Variant<'a> {
    /// Reads the variant at `position`, and files what it says with the tables that it names.
    pub(super) fn parse(
        syntax: &'a syn::Variant,
        position: usize,
        tables: &mut [Declaration],
        errors: &mut Errors,
    ) -> Self {
        let mut reader = Reader { position, variant: &syntax.ident, tables, errors };
        let before = reader.errors.count();
        let names_table = |word: &str| reader.tables.iter().any(|table| table.word == word);
        let lists = mapping_entries(&syntax.attrs, &names_table, reader.errors);
        let mut fields: Vec<Field<'a>> = Vec::new();
        for field in &syntax.fields {
            fields.push(Field::parse(field, fields.len(), reader.errors));
        }
        if reader.errors.count() > before {
            reader.break_all();
        }
        for entry in lists.iter().flatten() {
            reader.read(entry);
        }
        Self { syntax, ident: &syntax.ident, name: plain(&syntax.ident), fields }
    }
}

impl<'a> Field<'a> {
    fn parse(field: &'a syn::Field, position: usize, errors: &mut Errors) -> Self {
        let [default] = flags(&field.attrs, "mapping", ["default"], "a field", errors);
        let (member, local) = match &field.ident {
            Some(name) => (Member::Named(name.clone()), name.clone()),
            None => (Member::from(position), Ident::new(&format!("_{position}"), Span::call_site())),
        };
        Self { member, local, ty: &field.ty, default: default.is_some() }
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
        let before = self.errors.count();
        let inner = entries(entry.list(example, self.errors), self.errors);
        if self.errors.count() > before {
            self.break_all();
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
        self.break_all();
    }

    /// Stores `entry` in the table that it names.
    fn file(&mut self, entry: &Entry, slot: Slot) {
        let Some(table) = self.tables.iter_mut().find(|table| table.word == entry.word) else {
            return self.report_unknown_table(entry);
        };
        if table.mentions.last().is_none_or(|last| last.variant != self.position) {
            table.mentions.push(Mention { variant: self.position, ..Mention::default() });
        }
        let Some(mention) = table.mentions.last_mut() else { return };
        let before = self.errors.count();
        let (word, variant) = (&entry.word, self.variant);
        match slot {
            Slot::Pattern if mention.pattern.is_none() => mention.pattern = entry.value("value", self.errors),
            Slot::To if mention.to.is_none() => mention.to = entry.value("value", self.errors),
            Slot::From if mention.from.is_none() => mention.from = entry.value("value", self.errors),
            Slot::Skip if mention.skip.is_none() => mention.skip = Some(entry.flag(self.errors)),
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
        table.broken |= self.errors.count() > before;
    }

    fn report_unknown_table(&mut self, entry: &Entry) {
        let word = &entry.word;
        let names: Vec<&str> = self.tables.iter().map(|table| table.word.as_str()).collect();
        let meant = nearest(word, &names).and_then(|near| names.iter().position(|name| *name == near));
        let hint = match meant {
            Some(_) => suggestion(word, &names),
            None => format!("declare it on the enum: `#[mapping({word}: Type)]`"),
        };
        self.errors.at(&entry.name, format!("unknown table `{word}`; {hint}"));
        match meant {
            Some(table) => self.tables[table].broken = true,
            None => self.break_all(),
        }
    }

    /// For a mistake that could have been meant for any table.
    fn break_all(&mut self) {
        for table in self.tables.iter_mut() {
            table.broken = true;
        }
    }
}
