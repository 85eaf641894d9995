//! Collected errors and warnings, and the words that they share.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};

use crate::tokens::first_span;

/// Every mistake found so far, so that one build reports them all.
#[derive(Default)]
pub struct Errors {
    errors: Vec<syn::Error>,
    warnings: Vec<(Span, String)>,
}

impl Errors {
    /// Records an error that underlines `tokens`.
    pub fn at(&mut self, tokens: &dyn ToTokens, message: impl Into<String>) {
        self.push(error_at(tokens, message.into()));
    }

    pub fn push(&mut self, error: syn::Error) {
        self.errors.push(error);
    }

    /// Gives the value, or records the error.
    pub fn keep<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }

    pub fn count(&self) -> usize {
        self.errors.len()
    }

    /// Records a warning at the start of `tokens`, for a program that builds but is probably a mistake.
    pub fn warn(&mut self, tokens: &dyn ToTokens, message: impl Into<String>) {
        self.warnings.push((first_span(tokens), message.into()));
    }

    /// Takes the warnings, as items. A macro can warn only by using something deprecated, so `allows`
    /// must be the user's own lint attributes and no others.
    ///
    /// `const _: () = { #[deprecated(note = "..")] const PROBABLE_MISTAKE: () = (); PROBABLE_MISTAKE };`
    pub fn warnings(&mut self, allows: &TokenStream) -> TokenStream {
        let mut items = TokenStream::new();
        for (span, message) in self.warnings.drain(..) {
            let name = Ident::new("PROBABLE_MISTAKE", span);
            items.extend(quote! {
                #allows
                const _: () = {
                    #[deprecated(note = #message)]
                    const #name: () = ();
                    #name
                };
            });
        }
        items
    }
}

impl ToTokens for Errors {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        for error in &self.errors {
            tokens.extend(error.to_compile_error());
        }
    }
}

pub fn error_at(tokens: &dyn ToTokens, message: String) -> syn::Error {
    syn::Error::new_spanned(tokens.to_token_stream(), message)
}

/// The candidate that `word` is most likely a misspelling of.
pub fn nearest<'a>(word: &str, candidates: &[&'a str]) -> Option<&'a str> {
    let given: Vec<u8> = letters(word);
    let mut best: Option<&str> = None;
    // A candidate must be nearer than this: about a third of the word, and then the best so far.
    let mut limit: usize = word.len().max(3) / 3 + 1;
    for candidate in candidates {
        let known: Vec<u8> = letters(candidate);
        // `snake` and `rename` are cut short rather than misspelt.
        let is_start: bool = given.len() >= 4 && known.len() > given.len() && known.starts_with(&given);
        let distance: usize = if is_start { 1 } else { edit_distance(&given, &known) };
        if distance < limit {
            best = Some(candidate);
            limit = distance;
        }
    }
    best
}

/// The end of a message about an unknown `word`: the nearest candidate, or else all of them.
pub fn suggestion(word: &str, candidates: &[&str]) -> String {
    match nearest(word, candidates) {
        Some(near) => format!("did you mean `{near}`?"),
        None if candidates.len() == 1 => format!("expected `{}`", candidates[0]),
        None => format!("expected one of `{}`", candidates.join("`, `")),
    }
}

/// The word without case and separators.
fn letters(word: &str) -> Vec<u8> {
    word.replace(['_', '-', ' '], "").to_ascii_lowercase().into_bytes()
}

/// How many insertions, deletions, replacements and swaps of neighbours lead from `a` to `b`.
fn edit_distance(a: &[u8], b: &[u8]) -> usize {
    // `cost[i][j]` is the distance from the first `i` letters of `a` to the first `j` of `b`.
    let mut cost: Vec<Vec<usize>> = vec![vec![0; b.len() + 1]; a.len() + 1];
    for i in 0..=a.len() {
        for j in 0..=b.len() {
            if i == 0 || j == 0 {
                cost[i][j] = i + j;
                continue;
            }
            let by_replacing: usize = cost[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            let by_inserting: usize = cost[i][j - 1] + 1;
            let by_deleting: usize = cost[i - 1][j] + 1;
            cost[i][j] = by_replacing.min(by_inserting).min(by_deleting);
            let are_swapped: bool = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            if are_swapped {
                cost[i][j] = cost[i][j].min(cost[i - 2][j - 2] + 1);
            }
        }
    }
    cost[a.len()][b.len()]
}
