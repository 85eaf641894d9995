//! The entries of `#[mapping(..)]`, where a comma is a likely slip for `|`.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::Attribute;

use super::row::bars_were_meant;
use support::diagnostics::Errors;
use support::options::{Argument, Entry, attribute_lists, entry_runs};

/// The entries of each attribute. `is_row` tells the names that take alternatives.
pub(super) fn mapping_entries(
    attributes: &[Attribute],
    is_row: &dyn Fn(&str) -> bool,
    errors: &mut Errors,
) -> Vec<Vec<Entry>> {
    let lists = attribute_lists(attributes, "mapping", errors);
    lists.into_iter().map(|list| read_list(list, is_row, errors)).collect()
}

fn read_list(list: TokenStream, is_row: &dyn Fn(&str) -> bool, errors: &mut Errors) -> Vec<Entry> {
    let mut entries: Vec<Entry> = Vec::new();
    let mut runs = entry_runs(list, errors).into_iter().peekable();
    while let Some(run) = runs.next() {
        let Some(mut entry) = errors.keep(Entry::parse(&run)) else { continue };
        if let (Argument::Value(first), true) = (&mut entry.argument, is_row(&entry.word)) {
            let mut values: Vec<TokenStream> = vec![first.clone()];
            while let Some(value) = runs.next_if(|run| is_value(run, is_row)) {
                values.push(value.into_iter().collect());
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
fn is_value(run: &[TokenTree], is_row: &dyn Fn(&str) -> bool) -> bool {
    let Ok(entry) = Entry::parse(run) else { return true };
    match (&entry.argument, run.get(1)) {
        (Argument::Value(_) | Argument::Type(_), _) => false,
        (_, Some(TokenTree::Punct(mark))) if mark.as_char() == ':' => true,
        _ => !is_row(&entry.word) && (entry.word == "_" || entry.word.starts_with(char::is_uppercase)),
    }
}
