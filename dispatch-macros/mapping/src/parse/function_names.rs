//! A table's `names(from = parse, to = as_str)`.

use proc_macro2::{Ident, TokenStream};
use support::diagnostics::{Errors, suggestion};
use support::options::{Entry, entries};

#[derive(Default)]
pub(crate) struct FunctionNames {
    /// In place of `from_t` or `try_from_t`.
    pub(crate) from: Option<Ident>,
    /// In place of `to_t`, `into_t` or their `try_` forms.
    pub(crate) to: Option<Ident>,
}

impl FunctionNames {
    pub(super) fn read(option: &Entry, errors: &mut Errors) -> Self {
        let mut names = Self::default();
        let mut seen: Vec<String> = Vec::new();
        for entry in entries(option.list("from = parse, to = as_str", errors), errors) {
            match entry.word.as_str() {
                _ if entry.is_repeated(&mut seen, errors) => {}
                "from" => names.from = read_name(&entry, "parse", errors),
                "to" => names.to = read_name(&entry, "as_str", errors),
                word => {
                    let hint: String = suggestion(word, &["from", "to"]);
                    errors.at(&entry.name, format!("unknown option `{word}` in `names`; {hint}"));
                }
            }
        }
        names
    }

    pub(crate) fn given(&self) -> Vec<&Ident> {
        self.from.iter().chain(&self.to).collect()
    }
}

fn read_name(entry: &Entry, example: &str, errors: &mut Errors) -> Option<Ident> {
    let value: TokenStream = entry.value(example, errors)?;
    let name: Option<Ident> = syn::parse2(value.clone()).ok();
    if name.is_none() {
        let word: &str = &entry.word;
        errors.at(
            &value,
            format!("`{word}` takes a function's name without quotes; write `{word} = {example}`"),
        );
    }
    name
}
