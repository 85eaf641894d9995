//! The list in a table's `derive(..)`.

use proc_macro2::Ident;

use crate::support::diagnostics::{Errors, nearest, suggestion};
use crate::support::options::{Entry, entries};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Derive {
    FromStr,
    Display,
    Serialize,
    Deserialize,
}

const DERIVES: [(&str, Derive); 4] = [
    ("FromStr", Derive::FromStr),
    ("Display", Derive::Display),
    ("Serialize", Derive::Serialize),
    ("Deserialize", Derive::Deserialize),
];

impl Derive {
    /// Whether it goes through the way in, rather than the way out.
    pub(crate) fn reads(self) -> bool {
        matches!(self, Self::FromStr | Self::Deserialize)
    }
}

/// Each derived trait, with the token that asked for it.
#[derive(Default)]
pub(crate) struct Derives(pub(crate) Vec<(Derive, Ident)>);

impl Derives {
    pub(crate) fn token(&self, wanted: Derive) -> Option<&Ident> {
        self.0.iter().find(|(derive, _)| *derive == wanted).map(|(_, token)| token)
    }

    /// A misspelt trait is noted as what it was meant to be, so that its users report nothing more.
    pub(super) fn read(&mut self, list: &Entry, table: &str, errors: &mut Errors) {
        let names = DERIVES.map(|(name, _)| name);
        let mut seen: Vec<String> = Vec::new();
        for entry in entries(list.list("FromStr, Display", errors), errors) {
            let word = entry.word.as_str();
            if !names.contains(&word) {
                let hint = suggestion(word, &names);
                errors.at(&entry.name, format!("unknown trait `{word}` on table `{table}`; {hint}"));
            } else if !entry.is_repeated(&mut seen, errors) {
                entry.flag(errors);
            }
            let meant = DERIVES.iter().find(|(name, _)| Some(*name) == nearest(word, &names));
            if let Some((_, derive)) = meant.filter(|(_, derive)| self.token(*derive).is_none()) {
                self.0.push((*derive, entry.name));
            }
        }
    }
}
