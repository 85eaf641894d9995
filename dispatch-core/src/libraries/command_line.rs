//! How a string table appears on a command line.

use core::fmt::{self, Display, Formatter};

use super::meaning::{Meaning, meaning, means, trimmed};
use crate::hook::{Description, Entry, Key, Output};

/// What a user types for a variant: the outgoing value if that means the variant, or else its first key.
pub fn name(table: &Description, entry: &Entry) -> Option<&'static str> {
    match entry.output {
        Output::Constant(key @ Key::Text(output)) if means(table, key, entry) => Some(output),
        _ => texts(entry.accepts).next(),
    }
}

/// The input as the table spells it, for an argument that ignores case where its table does not.
pub fn respell<'a>(table: &Description, input: &'a str) -> &'a str {
    let compared: &str = trimmed(table, input);
    if keys(table).any(|key| key == compared) {
        return input;
    }
    keys(table).find(|key| key.eq_ignore_ascii_case(compared)).unwrap_or(input)
}

/// The input that an argument's default stands for. `default_value_t` is the text that its variant sends,
/// which need not be a key.
pub fn default_input<'a>(table: &Description, default: &'a str) -> &'a str {
    for entry in table.entries {
        let Output::Constant(key @ Key::Text(output)) = entry.output else { continue };
        if output == default && !matches!(meaning(table, key), Meaning::Named(_)) {
            let senders: usize = table.entries.iter().filter(|other| other.output == entry.output).count();
            return name(table, entry).filter(|_| senders == 1).unwrap_or(default);
        }
    }
    default
}

pub fn texts(keys: &'static [Key]) -> impl Iterator<Item = &'static str> {
    keys.iter().filter_map(|key| if let Key::Text(text) = key { Some(*text) } else { None })
}

/// Every string that the table names, also to reject it.
fn keys(table: &Description) -> impl Iterator<Item = &'static str> {
    table.entries.iter().flat_map(|entry| texts(entry.accepts)).chain(texts(table.rejects))
}

/// A doc comment as a line of help: its first paragraph, without the full stop.
pub struct Help(pub &'static str);

impl Display for Help {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut lines = self.0.lines().map(str::trim).take_while(|line| !line.is_empty()).peekable();
        while let Some(line) = lines.next() {
            match line.strip_suffix('.') {
                _ if lines.peek().is_some() => write!(f, "{line} ")?,
                Some(sentence) if !sentence.ends_with('.') => f.write_str(sentence)?,
                _ => f.write_str(line)?,
            }
        }
        Ok(())
    }
}
