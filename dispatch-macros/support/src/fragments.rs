//! What `macro_rules!` passes as `$name:expr`, `ty`, `pat` and the like.
//!
//! Such a fragment arrives in an invisible group, which the compiler ignores when a macro hands it
//! back: `$sum * 2` would become `1 + 2 * 2`. Both macros therefore [`open`] their input first, and
//! no later step meets a fragment.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::Parser;
use syn::{Expr, Pat, PathArguments, Type, TypePath};

use super::spans::generated_at;
use super::tokens::{enclose, is_punct};

/// Dissolves each fragment, with real brackets around it where it would otherwise change its meaning.
///
/// The body of a function stays the group that it was, in which the compiler still knows its fragments.
pub fn open(tokens: TokenStream) -> TokenStream {
    opened(&tokens, Context { keeps_bodies: true, in_macro_call: false }).unwrap_or(tokens)
}

/// The same, for a caller that takes bodies apart too.
pub fn open_with_bodies(tokens: TokenStream) -> TokenStream {
    opened(&tokens, Context { keeps_bodies: false, in_macro_call: false }).unwrap_or(tokens)
}

#[derive(Clone, Copy)]
struct Context {
    keeps_bodies: bool,
    /// A macro may put its arguments beside any operator.
    in_macro_call: bool,
}

/// Gives nothing if there is no fragment.
fn opened(stream: &TokenStream, context: Context) -> Option<TokenStream> {
    let tokens: Vec<TokenTree> = stream.clone().into_iter().collect();
    let mut out: Vec<TokenTree> = Vec::with_capacity(tokens.len());
    let mut changed = false;
    for (at, token) in tokens.iter().enumerate() {
        let place = Place { before: &tokens[..at], after: &tokens[at + 1..] };
        let replacement = match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                let fragment = group.stream();
                Some(dissolve(opened(&fragment, context).unwrap_or(fragment), &place, context))
            }
            TokenTree::Group(group)
                if context.keeps_bodies && group.delimiter() == Delimiter::Brace && place.is_body() =>
            {
                None
            }
            TokenTree::Group(group) => {
                opened(&group.stream(), Context { in_macro_call: place.is_macro_input(), ..context })
                    .map(|contents| enclose(group.delimiter(), contents, group.span()).into())
            }
            _ => None,
        };
        changed |= replacement.is_some();
        match replacement {
            Some(replacement) => out.extend(replacement),
            None => out.push(token.clone()),
        }
    }
    changed.then(|| out.into_iter().collect())
}

fn dissolve(fragment: TokenStream, place: &Place<'_>, context: Context) -> TokenStream {
    let mut tokens = fragment.clone().into_iter();
    let (Some(first), Some(_)) = (tokens.next(), tokens.next()) else { return fragment };
    // As generated code, the brackets are never an `unused_parens`.
    let span = generated_at(first.span());
    let ty = syn::parse2::<Type>(fragment.clone()).ok();
    if place.is_generic_argument() && !ty.as_ref().is_some_and(is_certainly_no_sum) {
        // The open `<` may have been a comparison, and `name = value` an option after it.
        let is_constant =
            syn::parse2::<Expr>(fragment.clone()).is_ok_and(|expr| !matches!(expr, Expr::Assign(_)));
        return if is_constant { enclose(Delimiter::Brace, fragment, span).into() } else { fragment };
    }
    let is_operation =
        || matches!(syn::parse2(fragment.clone()), Ok(Expr::Binary(_) | Expr::Cast(_) | Expr::Range(_)));
    if place.is_alone() && !(context.in_macro_call && is_operation()) {
        return fragment;
    }
    match ty {
        Some(Type::Path(path)) if place.continues_path() => with_turbofish(path).into_token_stream(),
        ty if needs_parentheses(&fragment, ty.as_ref(), place) => {
            enclose(Delimiter::Parenthesis, fragment, span).into()
        }
        _ => fragment,
    }
}

/// syn reads `N + M` as a trait object without `dyn`.
fn is_certainly_no_sum(ty: &Type) -> bool {
    !matches!(ty, Type::TraitObject(object) if object.dyn_token.is_none())
}

fn needs_parentheses(fragment: &TokenStream, ty: Option<&Type>, place: &Place<'_>) -> bool {
    match ty {
        Some(Type::TraitObject(object)) if object.bounds.len() > 1 => return true,
        Some(Type::ImplTrait(opaque)) => return opaque.bounds.len() > 1 && place.follows_pointer(),
        _ => {}
    }
    match syn::parse2::<Expr>(fragment.clone()) {
        // `-1` must stay bare in a range pattern.
        Ok(Expr::Unary(_) | Expr::Reference(_) | Expr::RawAddr(_)) => place.has_postfix(),
        // `(self.callback)()` calls a field.
        Ok(Expr::Field(_)) => place.has_postfix(),
        Ok(Expr::Call(_) | Expr::MethodCall(_) | Expr::Index(_) | Expr::Try(_) | Expr::Await(_)) => false,
        Ok(Expr::Path(_) | Expr::Macro(_) | Expr::Lit(_) | Expr::Let(_) | Expr::Verbatim(_)) => false,
        Ok(_) => true,
        Err(_) => match Pat::parse_multi_with_leading_vert.parse2(fragment.clone()) {
            Ok(Pat::Or(_) | Pat::Range(_)) => true,
            Ok(Pat::Ident(binding)) => binding.subpat.is_some(),
            _ => false,
        },
    }
}

/// `Option<u8>` as `Option::<u8>`, which can also start an expression or a pattern.
pub fn with_turbofish(mut ty: TypePath) -> TypePath {
    for segment in &mut ty.path.segments {
        if let PathArguments::AngleBracketed(arguments) = &mut segment.arguments {
            arguments.colon2_token.get_or_insert_default();
        }
    }
    ty
}

/// The tokens on both sides of a group.
struct Place<'a> {
    before: &'a [TokenTree],
    after: &'a [TokenTree],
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

    fn mark_after(&self, distance: usize) -> Option<char> {
        if let Some(TokenTree::Punct(punct)) = self.after.get(distance) {
            Some(punct.as_char())
        } else {
            None
        }
    }

    /// Whether no operator on either side could take a part of the fragment.
    fn is_alone(&self) -> bool {
        let mark = self.mark_before();
        let starts = self.before.is_empty() || matches!(mark.as_str(), "," | ";" | "=" | ":" | "=>" | ">=");
        let is_comparison = mark == ">=" && self.open_angles(2) == 0;
        let ends = self.after.is_empty() || matches!(self.mark_after(0), Some(',' | ';'));
        (starts && ends && !is_comparison) || self.is_generic_argument()
    }

    fn is_generic_argument(&self) -> bool {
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
    fn has_postfix(&self) -> bool {
        match self.after.first() {
            Some(TokenTree::Group(group)) => {
                matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::Bracket)
            }
            _ => matches!((self.mark_after(0), self.mark_after(1)), (Some('?'), _) | (Some('.'), None)),
        }
    }

    fn continues_path(&self) -> bool {
        let is_call = matches!(self.after.first(), Some(TokenTree::Group(list)) if list.delimiter() == Delimiter::Parenthesis);
        is_call || (self.mark_after(0) == Some(':') && self.mark_after(1) == Some(':'))
    }

    /// Whether `&`, `&'a`, `&mut` or `*const` stands before.
    fn follows_pointer(&self) -> bool {
        matches!(self.before.last(), Some(TokenTree::Ident(_))) || self.mark_before().ends_with('&')
    }

    /// Whether `name!` stands before, other than the one that would show added brackets.
    fn is_macro_input(&self) -> bool {
        matches!(self.before, [.., TokenTree::Ident(name), TokenTree::Punct(bang)] if bang.as_char() == '!' && name != "stringify")
    }

    /// Whether braces here would end an item that starts with `fn name`.
    fn is_body(&self) -> bool {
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
