//! Identifiers that the macros make up.

use proc_macro2::{Ident, Span};

/// The name without `r#`.
pub(crate) fn plain(ident: &Ident) -> String {
    let name = ident.to_string();
    match name.strip_prefix("r#") {
        Some(unraw) => unraw.to_owned(),
        None => name,
    }
}

/// `name` as an identifier, raw if it is a keyword, or `None` if it cannot be one.
pub(crate) fn identifier(name: &str, span: Span) -> Option<Ident> {
    // The compiler reports what it cannot lex, so it sees only names that are nearly certain.
    let is_word = name.starts_with(|first: char| first == '_' || first.is_alphabetic())
        && name.chars().all(|letter| letter == '_' || letter.is_alphanumeric());
    if !is_word || matches!(name, "_" | "self" | "Self" | "super" | "crate") {
        return None;
    }
    if !name.is_ascii() {
        syn::parse_str::<Ident>(name).ok()?;
    }
    let is_keyword = KEYWORDS.split(' ').any(|keyword| keyword == name);
    Some(if is_keyword { Ident::new_raw(name, span) } else { Ident::new(name, span) })
}

const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub \
    ref return static struct trait true try type typeof unsafe unsized use virtual where while yield";
