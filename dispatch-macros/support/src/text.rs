//! Tokens as people write them, for messages, docs and comparisons.

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};
use quote::ToTokens;

/// Operators that have a space on both sides, where they are binary.
const SPACED: [&str; 10] = ["|", "=", "=>", "->", "@", "+", "-", "*", "/", "=="];

/// Prints tokens on one line. Unlike `to_string`, it gives the same text on every compiler.
pub fn text(tokens: &dyn ToTokens) -> String {
    let mut printer = Printer::default();
    printer.stream(tokens.to_token_stream());
    printer.out.trim_end().to_owned()
}

#[derive(Default)]
struct Printer {
    out: String,
    /// The marks of an operator whose end has not been seen.
    operator: String,
    /// Whether the last token was a name or a literal.
    is_after_word: bool,
}

impl Printer {
    fn stream(&mut self, tokens: TokenStream) {
        self.is_after_word = false;
        for token in tokens {
            match &token {
                TokenTree::Punct(mark) => {
                    self.operator.push(mark.as_char());
                    if mark.spacing() == Spacing::Joint && mark.as_char() != '\'' {
                        continue;
                    }
                    self.whole_operator();
                }
                TokenTree::Group(group) => self.group(group),
                word => self.word(word),
            }
            self.is_after_word = matches!(token, TokenTree::Ident(_) | TokenTree::Literal(_));
        }
        self.flush_operator();
    }

    fn whole_operator(&mut self) {
        let is_binary: bool = SPACED.contains(&self.operator.as_str()) && self.is_after_operand();
        let is_separator: bool = matches!(self.operator.as_str(), "," | ";" | ":");
        if is_binary {
            self.out.push(' ');
        }
        self.flush_operator();
        if is_binary || is_separator {
            self.out.push(' ');
        }
    }

    fn group(&mut self, group: &Group) {
        self.flush_operator();
        let (open, close): (&str, &str) = match group.delimiter() {
            Delimiter::Parenthesis => ("(", ")"),
            Delimiter::Bracket => ("[", "]"),
            Delimiter::Brace if self.is_after_word => (" { ", " }"),
            Delimiter::Brace => ("{ ", " }"),
            Delimiter::None if self.is_after_word => (" ", ""),
            Delimiter::None => ("", ""),
        };
        self.out.push_str(open);
        self.stream(group.stream());
        self.out.push_str(close);
    }

    fn word(&mut self, word: &TokenTree) {
        if self.operator.is_empty() && self.is_after_operand() {
            self.out.push(' ');
        }
        self.flush_operator();
        self.out.push_str(&word.to_string().replace('\n', "\\n").replace('\r', "\\r"));
    }

    fn is_after_operand(&self) -> bool {
        self.is_after_word || self.out.ends_with([')', ']', '}'])
    }

    fn flush_operator(&mut self) {
        self.out.push_str(&self.operator);
        self.operator.clear();
    }
}
