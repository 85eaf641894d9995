//! An external pattern, for a `match`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use support::spans::{generated_at, respan};
use support::walk::{self, Parts, Visitor};
use syn::token::Paren;
use syn::{FieldPat, Pat, PatIdent, PatWild, Path, Token};

use super::host;
use crate::parse::external::is_binding;
use crate::plan::external::{Head, Qualified};

/// `__Event::Failed { reason }`
pub(super) fn pattern(pattern: &Qualified<'_>) -> TokenStream {
    rewritten(pattern, &mut NamesAsPaths(pattern.inner_names))
}

/// `__Event::Failed { reason: _ }`, which binds nothing and reports nothing of its own.
pub(super) fn repeated(pattern: &Qualified<'_>) -> TokenStream {
    rewritten(pattern, &mut WithoutBindings(pattern.inner_names))
}

fn rewritten(pattern: &Qualified<'_>, rewrite: &mut dyn Visitor) -> TokenStream {
    let mut syntax: Pat = pattern.syntax.clone();
    match pattern.head {
        Head::AsWritten => walk::pattern(rewrite, &mut syntax),
        _ => walk::inside_pattern(rewrite, &mut syntax),
    }
    if let (Head::Hosted(name), Pat::TupleStruct(tuple)) = (&pattern.head, &syntax) {
        let mut fields: Vec<Option<TokenStream>> = Vec::new();
        for field in &tuple.elems {
            fields.push((!matches!(field, Pat::Rest(_))).then(|| quote!(#field)));
        }
        return host::tuple(name, &fields);
    }
    // A constant, unlike a variant, does not match through a reference by itself.
    let needs_ampersand: bool =
        matches!((&pattern.head, &syntax), (Head::Bare { is_behind_reference: true, .. }, Pat::Ident(_)));
    let qualified: TokenStream = with_head(&pattern.head, syntax.into_token_stream());
    if needs_ampersand { quote!(&#qualified) } else { qualified }
}

/// A pattern or an expression whose first token is qualified as `head` says.
pub(super) fn with_head(head: &Head, tokens: TokenStream) -> TokenStream {
    let path: TokenStream = match head {
        Head::AsWritten => return tokens,
        Head::Bare { qualifier, name, .. } => qualified(qualifier, name),
        Head::Hosted(name) => host::path(name),
    };
    let rest = tokens.into_iter().skip(1);
    quote!(#path #(#rest)*)
}

/// `__Insurer::Granted`, placed so that errors underline the name alone.
fn qualified(qualifier: &TokenStream, name: &Ident) -> TokenStream {
    let span: Span = generated_at(name.span());
    let qualifier: TokenStream = respan(qualifier, span);
    quote_spanned!(span=> #qualifier::#name)
}

/// Makes the first name of each path a generated token.
pub(super) struct QuietPaths;

impl Visitor for QuietPaths {
    fn path(&mut self, path: &mut Path) -> Parts {
        if let Some(first) = path.segments.first_mut() {
            // The span of these two is their meaning.
            if first.ident != "$crate" && first.ident != "gen" {
                first.ident.set_span(generated_at(first.ident.span()));
            }
        }
        Parts::Skip
    }
}

/// Does the same, and writes these names as `Name::<>`. That is a path, so one that is misspelt or not
/// imported is one error, and never a binding that matches everything.
struct NamesAsPaths<'p>(&'p [Ident]);

impl Visitor for NamesAsPaths<'_> {
    fn path(&mut self, path: &mut Path) -> Parts {
        QuietPaths.path(path)
    }

    fn pattern(&mut self, pattern: &mut Pat) -> Parts {
        match pattern {
            Pat::Ident(PatIdent { ident, .. }) if self.0.contains(ident) && ident != "None" => {
                *pattern = Pat::Verbatim(quote_spanned!(ident.span()=> #ident::<>));
                Parts::Skip
            }
            _ => Parts::Visit,
        }
    }

    fn field_pattern(&mut self, field: &mut FieldPat) {
        if matches!(&*field.pat, Pat::Ident(name) if self.0.contains(&name.ident)) {
            field.colon_token.get_or_insert_default();
        }
    }
}

/// Does all that, and takes the bindings out.
struct WithoutBindings<'p>(&'p [Ident]);

impl Visitor for WithoutBindings<'_> {
    fn path(&mut self, path: &mut Path) -> Parts {
        QuietPaths.path(path)
    }

    fn pattern(&mut self, pattern: &mut Pat) -> Parts {
        // The brackets in `code @ (A | B)` are needless without the binding, which no lint should report.
        if let Pat::Paren(inner) = pattern {
            inner.paren_token = Paren(generated_at(inner.paren_token.span.join()));
        }
        let Pat::Ident(name) = pattern else { return Parts::Visit };
        let span: Span = name.ident.span();
        if self.0.contains(&name.ident) {
            return NamesAsPaths(self.0).pattern(pattern);
        }
        if !is_binding(name) {
            // It may be a binding that `from(..)` reads, and is unused here.
            name.ident.set_span(generated_at(span));
            return Parts::Skip;
        }
        *pattern = match name.subpat.take() {
            Some((_, inner)) => *inner,
            None => Pat::Wild(PatWild { attrs: Vec::new(), underscore_token: Token![_](span) }),
        };
        self.pattern(pattern)
    }

    fn field_pattern(&mut self, field: &mut FieldPat) {
        field.colon_token.get_or_insert_default();
    }
}
