//! What stands around a fragment, which decides whether it needs brackets.

use proc_macro2::{Delimiter, Spacing, TokenTree};

use crate::tokens::is_punct;

/// The tokens on both sides of a group.
pub(crate) struct Place<'a> {
    pub(crate) before: &'a [TokenTree],
    pub(crate) after: &'a [TokenTree],
}

impl Place<'_> {
    /// The operator that ends where the group starts, such as `=` or `..=`.
    fn mark_before(&self) -> String {
        let mut marks: Vec<char> = Vec::new();
        for token in self.before.iter().rev() {
            match token {
                TokenTree::Punct(punct) if marks.is_empty() || punct.spacing() == Spacing::Joint => {
                    marks.push(punct.as_char());
                }
                _ => break,
            }
        }
        marks.iter().rev().collect()
    }

    /// The punctuation that stands so many tokens after the group.
    fn mark_after(&self, distance: usize) -> Option<char> {
        if let Some(TokenTree::Punct(punct)) = self.after.get(distance) {
            Some(punct.as_char())
        } else {
            None
        }
    }

    /// Whether no operator on either side could take a part of the fragment.
    pub(crate) fn is_alone(&self) -> bool {
        let mark = self.mark_before();
        let starts = self.before.is_empty() || matches!(mark.as_str(), "," | ";" | "=" | ":" | "=>" | ">=");
        let is_comparison = mark == ">=" && self.open_angles(2) == 0;
        let ends = self.after.is_empty() || matches!(self.mark_after(0), Some(',' | ';'));
        (starts && ends && !is_comparison) || self.is_generic_argument()
    }

    pub(crate) fn is_generic_argument(&self) -> bool {
        self.mark_before().ends_with(['<', ','])
            && !self.mark_before().ends_with("<<")
            && matches!(self.mark_after(0), Some(',' | '>'))
            && self.open_angles(0) > 0
            && self.after.iter().any(|token| is_punct(token, '>'))
    }

    /// How many `<` are open, leaving out the last `skipped` tokens.
    fn open_angles(&self, skipped: usize) -> usize {
        let mut depth: usize = 0;
        let mut previous = ' ';
        for token in &self.before[..self.before.len().saturating_sub(skipped)] {
            let mark = if let TokenTree::Punct(punct) = token { punct.as_char() } else { ' ' };
            match (previous, mark) {
                (_, ';') | ('=', '>') => depth = 0,
                (_, '<') => depth += 1,
                ('-', '>') => {}
                (_, '>') => depth = depth.saturating_sub(1),
                _ => {}
            }
            previous = mark;
        }
        depth
    }

    /// Whether `.member`, `(..)`, `[..]` or `?` follows.
    pub(crate) fn has_postfix(&self) -> bool {
        match self.after.first() {
            Some(TokenTree::Group(group)) => {
                matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::Bracket)
            }
            _ => matches!((self.mark_after(0), self.mark_after(1)), (Some('?'), _) | (Some('.'), None)),
        }
    }

    /// Whether `::` or the arguments of a call follow.
    pub(crate) fn continues_path(&self) -> bool {
        match self.after {
            [TokenTree::Group(arguments), ..] => arguments.delimiter() == Delimiter::Parenthesis,
            [first, second, ..] => is_punct(first, ':') && is_punct(second, ':'),
            _ => false,
        }
    }

    /// Whether `&`, `&'a`, `&mut` or `*const` stands before.
    pub(crate) fn follows_pointer(&self) -> bool {
        matches!(self.before.last(), Some(TokenTree::Ident(_))) || self.mark_before().ends_with('&')
    }

    /// Whether `name!` stands before, other than the one that would show added brackets.
    pub(crate) fn is_macro_input(&self) -> bool {
        let [.., TokenTree::Ident(name), bang] = self.before else { return false };
        is_punct(bang, '!') && name != "stringify"
    }

    /// Whether braces here would end an item that starts with `fn name`.
    pub(crate) fn is_body(&self) -> bool {
        if matches!(self.mark_after(0), Some(',' | '>')) {
            return false;
        }
        let is_name = |token: &TokenTree| match token {
            TokenTree::Group(group) => group.delimiter() == Delimiter::None,
            token => matches!(token, TokenTree::Ident(_)),
        };
        for pair in self.before.windows(2).rev() {
            match &pair[0] {
                TokenTree::Ident(keyword) if keyword == "fn" && is_name(&pair[1]) => return true,
                TokenTree::Punct(end) if end.as_char() == ';' => return false,
                TokenTree::Group(end) if end.delimiter() == Delimiter::Brace => return false,
                _ => {}
            }
        }
        false
    }
}
