//! How a string table appears on a command line.

use core::fmt::{self, Display, Formatter};

use crate::hook::{Description, Entry, Key, Output};

/// What a user types for a variant: the outgoing value if that means the variant, or else its first key.
pub fn name(table: &Description, entry: &Entry) -> Option<&'static str> {
    let is_named =
        |input: &str| texts(entry.accepts).any(|key| matches(table, key, input, table.ignore_case));
    let is_left_over = |input: &str| {
        entry.accepts.contains(&Key::Any)
            && !keys(table).any(|key| matches(table, key, input, table.ignore_case))
    };
    match entry.output {
        Output::Constant(Key::Text(output)) if is_named(output) || is_left_over(output) => Some(output),
        _ => texts(entry.accepts).next(),
    }
}

/// The input as the table spells it, for an argument that ignores case where its table does not.
pub fn respell<'a>(table: &Description, input: &'a str) -> &'a str {
    if keys(table).any(|key| matches(table, key, input, table.ignore_case)) {
        return input;
    }
    keys(table).find(|key| matches(table, key, input, true)).unwrap_or(input)
}

pub fn texts(keys: &'static [Key]) -> impl Iterator<Item = &'static str> {
    keys.iter().filter_map(|key| if let Key::Text(text) = key { Some(*text) } else { None })
}

/// Every string that the table names, also to reject it.
fn keys(table: &Description) -> impl Iterator<Item = &'static str> {
    table.entries.iter().flat_map(|entry| texts(entry.accepts)).chain(texts(table.rejects))
}

fn matches(table: &Description, key: &str, input: &str, ignore_case: bool) -> bool {
    let input = if table.trim { input.trim_ascii() } else { input };
    if ignore_case { key.eq_ignore_ascii_case(input) } else { key == input }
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
