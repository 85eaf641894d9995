//! Which values a table's JSON Schema lists.

use core::fmt::{self, Display, Formatter};

use super::meaning::means;
use crate::hook::{Description, Entry, Key, Output};

/// A table as a schema of what it writes, or of what it reads too.
#[derive(Clone, Copy)]
pub struct Schema {
    table: &'static Description,
    is_input: bool,
}

/// One alternative of a schema. [`Key::Any`] is any string.
#[derive(Clone, Copy)]
pub struct Choice {
    pub key: Key,
    pub doc: &'static str,
}

impl Choice {
    /// Whether it says no more than its place in an `enum` list would.
    fn is_bare(&self) -> bool {
        self.doc.is_empty() && self.is_single()
    }

    fn is_single(&self) -> bool {
        matches!(self.key, Key::Text(_) | Key::Number(_))
    }
}

impl Schema {
    /// A table with one direction describes that one, whichever is asked for.
    pub fn new(table: &'static Description, wants_input: bool) -> Self {
        let reads = table.entries.iter().any(|entry| !entry.accepts.is_empty());
        let writes = table.entries.iter().any(|entry| entry.output != Output::Missing);
        Self { table, is_input: reads && (wants_input || !writes) }
    }

    pub fn is_text(&self) -> bool {
        self.table.domain == Key::Any
    }

    /// The single values without docs. Two variants may send the same one.
    pub fn bare(self) -> impl Iterator<Item = Key> {
        self.choices().filter(Choice::is_bare).map(|choice| choice.key)
    }

    /// The choices that need a schema of their own.
    pub fn annotated(self) -> impl Iterator<Item = Choice> {
        self.choices().filter(|choice| !choice.is_bare())
    }

    /// All single values, with or without docs.
    pub fn singles(self) -> impl Iterator<Item = Key> {
        self.choices().filter(Choice::is_single).map(|choice| choice.key)
    }

    /// The choices that no `enum` list can hold: ranges, and any string.
    pub fn open(self) -> impl Iterator<Item = Choice> {
        self.choices().filter(|choice| !choice.is_single())
    }

    /// The rejected values among those of a range or of `Any`. A range that lies inside a rejected one
    /// has none: under `narrowest_first`, it wins.
    pub fn rejected(self, open: Key) -> impl Iterator<Item = Key> {
        let lies_inside = move |rejected: &Key| match (*rejected, open) {
            (Key::Text(_), Key::Any) => true,
            (Key::Number(number), Key::Range(low, high)) => (low..=high).contains(&number),
            (Key::Range(first, last), Key::Range(low, high)) => low <= first && last <= high,
            _ => false,
        };
        self.table.rejects.iter().copied().filter(move |key| self.is_input && lies_inside(key))
    }

    fn choices(self) -> impl Iterator<Item = Choice> {
        self.table.entries.iter().flat_map(move |entry| {
            let written = self.written(entry);
            let read = entry.accepts.iter().copied().filter(move |key| self.lists(entry, *key));
            written.into_iter().chain(read.filter(move |key| Some(*key) != written)).map(move |key| Choice {
                key: if key == Key::Any { self.table.domain } else { key },
                doc: entry.doc,
            })
        })
    }

    /// What goes out for a variant, unless the keys of its row tell that. As an input, it counts only if
    /// it leads back to the variant.
    fn written(self, entry: &Entry) -> Option<Key> {
        let keeps_any_spelling = self.table.ignore_case || self.table.trim;
        match entry.output {
            Output::Constant(key) if !self.is_input || means(self.table, key, entry) => Some(key),
            Output::Computed if !self.is_input => Some(Key::Any),
            Output::Captured if !self.is_input && keeps_any_spelling => Some(Key::Any),
            _ => None,
        }
    }

    /// Whether a key of a variant's row counts. A fallback that keeps nothing is no invitation.
    fn lists(self, entry: &Entry, key: Key) -> bool {
        entry.output == Output::Captured || (self.is_input && (key != Key::Any || entry.captures))
    }
}

/// The enum's doc, and then a Markdown list of the single values that have one.
pub struct Legend(pub Schema);

impl Display for Legend {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let doc: &str = self.0.table.doc;
        f.write_str(doc)?;
        let mut separator: &str = if doc.is_empty() { "" } else { "\n\n" };
        for choice in self.0.annotated() {
            match choice.key {
                Key::Text(text) => write!(f, "{separator}- `{text}`:")?,
                Key::Number(number) => write!(f, "{separator}- `{number}`:")?,
                Key::Range(..) | Key::Any => continue,
            }
            let mut indent: &str = " ";
            for line in choice.doc.lines() {
                write!(f, "{}{line}", if line.is_empty() { "\n" } else { indent })?;
                indent = "\n  ";
            }
            separator = "\n";
        }
        Ok(())
    }
}

/// A number as a library's JSON type. Tables of more than 64 bits are refused when they are built.
pub fn number<J: From<i64> + From<u64>>(number: i128) -> J {
    match i64::try_from(number) {
        Ok(number) => J::from(number),
        Err(_) => J::from(number as u64),
    }
}

/// Single values as a library's JSON array, which holds values of its own type.
pub fn list<J>(keys: impl IntoIterator<Item = Key>) -> J
where
    J: From<i64> + From<u64> + From<&'static str> + FromIterator<J>,
{
    values::<J>(keys).collect()
}

/// Single values as a library's JSON type.
pub fn values<J>(keys: impl IntoIterator<Item = Key>) -> impl Iterator<Item = J>
where
    J: From<i64> + From<u64> + From<&'static str>,
{
    keys.into_iter().filter_map(|key| match key {
        Key::Text(text) => Some(J::from(text)),
        Key::Number(single) => Some(number(single)),
        Key::Range(..) | Key::Any => None,
    })
}
