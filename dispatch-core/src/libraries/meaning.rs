//! Which variant a value means, as far as a table's description tells.

use crate::hook::{Description, Entry, Key};

/// What a table does with a value.
pub(super) enum Meaning {
    /// A key or a range of this variant takes it.
    Named(&'static Entry),
    Rejected,
    /// Only a fallback could take it.
    Unnamed,
}

/// What a table does with a [`Key::Text`] or a [`Key::Number`].
pub(super) fn meaning(table: &Description, value: Key) -> Meaning {
    let is_among = |keys: &[Key]| keys.iter().any(|key| holds(table, *key, value));
    if is_among(table.rejects) {
        return Meaning::Rejected;
    }
    table.entries.iter().find(|entry| is_among(entry.accepts)).map_or(Meaning::Unnamed, Meaning::Named)
}

/// Whether the table reads a value as this variant.
pub(super) fn means(table: &Description, value: Key, entry: &Entry) -> bool {
    match meaning(table, value) {
        Meaning::Named(named) => named.variant == entry.variant,
        Meaning::Rejected => false,
        Meaning::Unnamed => entry.accepts.contains(&Key::Any),
    }
}

/// The input as the table compares it.
pub(super) fn trimmed<'a>(table: &Description, input: &'a str) -> &'a str {
    if table.trim { input.trim_ascii() } else { input }
}

fn holds(table: &Description, key: Key, value: Key) -> bool {
    match (key, value) {
        (Key::Text(key), Key::Text(text)) if table.ignore_case => {
            key.eq_ignore_ascii_case(trimmed(table, text))
        }
        (Key::Text(key), Key::Text(text)) => key == trimmed(table, text),
        (Key::Range(low, high), Key::Number(number)) => (low..=high).contains(&number),
        _ => key == value,
    }
}
