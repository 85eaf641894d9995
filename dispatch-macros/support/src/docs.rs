//! Docs that a macro makes up. They are for rustdoc and `missing_docs`, and must not reach a schema or
//! `--help`. Such a doc spells its first space as an escape, which no doc comment does.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::LitStr;

const MARK: &str = r#""\x20"#;

/// The attribute for `text`, which starts with a space.
pub fn made_up(text: &str) -> TokenStream {
    let plain = Literal::string(text);
    let marked: Literal = plain.to_string().replacen("\" ", MARK, 1).parse().unwrap_or(plain);
    quote!(#[doc = #marked])
}

pub fn is_made_up(text: &LitStr) -> bool {
    text.token().to_string().starts_with(MARK)
}
