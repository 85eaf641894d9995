//! Enums that serde reads from strings, through our derive and through its own.

use crate::{List, join};

/// Longer lists are not statuses, and serde's derive takes long to compile them.
const MOST_KEYS: usize = 100;

/// The expression that `src/json.rs` includes: a `Readers` for each list.
pub fn readers(lists: &[List]) -> String {
    let short = lists.iter().filter(|list| list.lines.len() <= MOST_KEYS);
    let readers = join(short, |_, List { name, lines: keys }| {
        let ours = join(keys, |n, key| format!("#[mapping(text = {key:?})] K{n},\n"));
        let theirs = join(keys, |n, key| format!("#[serde(rename = {key:?})] K{n},\n"));
        format!(
            "{{
                #[derive(Clone, Copy, dispatch_core::EnumMapping)]
                #[mapping(text: str, derive(Deserialize))]
                enum Ours {{ {ours} }}
                #[derive(Clone, Copy, serde::Deserialize)]
                enum Theirs {{ {theirs} }}
                Readers {{ list: {name:?}, keys: &{keys:?}, ours: read_as!(Ours), serde: read_as!(Theirs) }}
            }},\n"
        )
    });
    format!("&[{readers}]")
}
