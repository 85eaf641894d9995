//! The entries of `#[mapping(..)]`, where a comma is a likely slip for `|`.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use support::diagnostics::Errors;
use support::options::{Argument, Entry, attribute_lists, entry_runs};
use syn::Attribute;

use super::row::bars_were_meant;

/// The entries of each attribute. Those whose name is among `rows` take alternatives.
pub(super) fn mapping_entries(
    attributes: &[Attribute],
    rows: &[&str],
    errors: &mut Errors,
) -> Vec<Vec<Entry>> {
    let mut lists: Vec<Vec<Entry>> = Vec::new();
    for list in attribute_lists(attributes, "mapping", errors) {
        lists.push(read_list(list, rows, errors));
    }
    lists
}

fn read_list(list: TokenStream, rows: &[&str], errors: &mut Errors) -> Vec<Entry> {
    let runs: Vec<Vec<TokenTree>> = entry_runs(list, errors);
    let mut rest: &[Vec<TokenTree>] = &runs;
    let mut entries: Vec<Entry> = Vec::new();
    while let [run, after @ ..] = rest {
        rest = after;
        let Some(mut entry) = errors.keep(Entry::parse(run)) else { continue };
        if let Argument::Value(first) = &mut entry.argument {
            let mut values: Vec<TokenStream> = vec![first.clone()];
            while let [value, after @ ..] = rest {
                if !rows.contains(&entry.word.as_str()) || !is_value(value, rows) {
                    break;
                }
                values.push(quote!(#(#value)*));
                rest = after;
            }
            if let Some(second) = values.get(1) {
                errors.push(bars_were_meant(second, &values, &entry.word));
                *first = quote!(#(#values)|*);
            }
        }
        entries.push(entry);
    }
    entries
}

/// Whether these tokens look like a value, and not like an option, a table or a row.
fn is_value(run: &[TokenTree], rows: &[&str]) -> bool {
    let Ok(entry) = Entry::parse(run) else { return true };
    let word: &str = &entry.word;
    match (&entry.argument, run.get(1)) {
        (Argument::Value(_) | Argument::Type(_), _) => false,
        (_, Some(TokenTree::Punct(mark))) if mark.as_char() == ':' => true,
        _ => !rows.contains(&word) && (word == "_" || word.starts_with(char::is_uppercase)),
    }
}
