//! Names that the macros read or make up.

use heck::ToSnakeCase;
use proc_macro2::{Ident, Span, TokenTree};
use syn::{Attribute, Meta};

/// The name without `r#`.
pub fn plain(ident: &Ident) -> String {
    let name = ident.to_string();
    match name.strip_prefix("r#") {
        Some(unraw) => unraw.to_owned(),
        None => name,
    }
}

/// `name` as an identifier, raw if it is a keyword, or `None` if it cannot be one.
pub fn identifier(name: &str, span: Span) -> Option<Ident> {
    // The compiler reports what it cannot lex, so it sees only names that are nearly certain.
    let is_word = name.starts_with(|first: char| first == '_' || first.is_alphabetic())
        && name.chars().all(|letter| letter == '_' || letter.is_alphanumeric());
    if !is_word || matches!(name, "_" | "self" | "Self" | "super" | "crate") {
        return None;
    }
    if !name.is_ascii() {
        syn::parse_str::<Ident>(name).ok()?;
    }
    let is_keyword = KEYWORDS.binary_search(&name).is_ok();
    Some(if is_keyword { Ident::new_raw(name, span) } else { Ident::new(name, span) })
}

/// In alphabetical order.
const KEYWORDS: [&str; 48] = [
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "do", "dyn", "else",
    "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in", "let", "loop", "macro",
    "match", "mod", "move", "mut", "override", "priv", "pub", "ref", "return", "static", "struct", "trait",
    "true", "try", "type", "typeof", "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];

/// `name` in snake case. One that no identifier can have, such as `crate`, gets a trailing `_`.
pub fn snake_case(name: &str, span: Span) -> Ident {
    let snake = name.to_snake_case();
    let candidates = [snake.clone(), format!("{snake}_"), format!("_{snake}"), name.to_owned()];
    candidates
        .iter()
        .find_map(|candidate| identifier(candidate, span))
        .unwrap_or_else(|| Ident::new("__", span))
}

pub const INTEGER_TYPES: [&str; 12] =
    ["u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];

/// The integer type in an enum's `#[repr(..)]`.
pub fn integer_representation(attributes: &[Attribute]) -> Option<TokenTree> {
    for attribute in attributes {
        let Meta::List(list) = &attribute.meta else { continue };
        if !list.path.is_ident("repr") {
            continue;
        }
        for word in list.tokens.clone() {
            if INTEGER_TYPES.contains(&word.to_string().as_str()) {
                return Some(word);
            }
        }
    }
    None
}
