//! Tokens as people write them, for messages, docs and comparisons.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use quote::ToTokens;

/// Prints tokens on one line. Unlike `to_string`, it gives the same text on every compiler.
pub fn text(tokens: &dyn ToTokens) -> String {
    let mut out = String::new();
    print(tokens.to_token_stream(), &mut out);
    out.truncate(out.trim_end().len());
    out
}

fn print(tokens: TokenStream, out: &mut String) {
    let mut after_word = false;
    let mut operator = String::new();
    for token in tokens {
        match &token {
            TokenTree::Punct(punct) => {
                operator.push(punct.as_char());
                if punct.spacing() == Spacing::Joint && punct.as_char() != '\'' {
                    continue;
                }
                let after_operand = after_word || out.ends_with([')', ']', '}']);
                match std::mem::take(&mut operator).as_str() {
                    mark @ ("," | ";" | ":") => out.extend([mark, " "]),
                    mark @ ("|" | "=" | "=>" | "->" | "@" | "+" | "-" | "*" | "/" | "==")
                        if after_operand =>
                    {
                        out.extend([" ", mark, " "]);
                    }
                    mark => out.push_str(mark),
                }
            }
            TokenTree::Group(group) => {
                out.push_str(&std::mem::take(&mut operator));
                let (open, close) = match group.delimiter() {
                    Delimiter::Parenthesis => ("(", ")"),
                    Delimiter::Bracket => ("[", "]"),
                    Delimiter::Brace if after_word => (" { ", " }"),
                    Delimiter::Brace => ("{ ", " }"),
                    Delimiter::None => (if after_word { " " } else { "" }, ""),
                };
                out.push_str(open);
                print(group.stream(), out);
                out.push_str(close);
            }
            word => {
                if operator.is_empty() && (after_word || out.ends_with([')', ']', '}'])) {
                    out.push(' ');
                }
                out.push_str(&std::mem::take(&mut operator));
                out.push_str(&word.to_string().replace('\n', "\\n").replace('\r', "\\r"));
            }
        }
        after_word = matches!(token, TokenTree::Ident(_) | TokenTree::Literal(_));
    }
    out.push_str(&operator);
}
