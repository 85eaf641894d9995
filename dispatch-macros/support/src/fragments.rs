//! What `macro_rules!` passes as `$name:expr`, `ty`, `pat` and the like.
//!
//! Such a fragment arrives in an invisible group, which the compiler ignores when a macro hands it
//! back: `$sum * 2` would become `1 + 2 * 2`. Both macros therefore [`open`] their input first, and
//! no later step meets a fragment.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::Parser;
use syn::{Expr, Pat, PathArguments, Type, TypePath};

use crate::place::Place;
use crate::spans::generated_at;
use crate::tokens::enclose;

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

/// The stream with its fragments dissolved, or nothing if it has none.
fn opened(stream: &TokenStream, context: Context) -> Option<TokenStream> {
    let tokens: Vec<TokenTree> = stream.clone().into_iter().collect();
    let mut out: Vec<TokenTree> = Vec::with_capacity(tokens.len());
    let mut is_changed: bool = false;
    for (at, token) in tokens.iter().enumerate() {
        let place = Place { before: &tokens[..at], after: &tokens[at + 1..] };
        let replacement: Option<TokenStream> = match token {
            TokenTree::Group(group) => opened_group(group, &place, context),
            _ => None,
        };
        is_changed |= replacement.is_some();
        match replacement {
            Some(replacement) => out.extend(replacement),
            None => out.push(token.clone()),
        }
    }
    is_changed.then(|| out.into_iter().collect())
}

/// What replaces a group that is a fragment or holds one.
fn opened_group(group: &Group, place: &Place<'_>, context: Context) -> Option<TokenStream> {
    let contents: TokenStream = group.stream();
    match group.delimiter() {
        Delimiter::None => Some(dissolve(opened(&contents, context).unwrap_or(contents), place, context)),
        Delimiter::Brace if context.keeps_bodies && place.is_body() => None,
        delimiter => {
            let inside = Context { in_macro_call: place.is_macro_input(), ..context };
            Some(enclose(delimiter, opened(&contents, inside)?, group.span()).into())
        }
    }
}

/// The tokens of one fragment, in whatever brackets its place needs.
fn dissolve(fragment: TokenStream, place: &Place<'_>, context: Context) -> TokenStream {
    let tokens: Vec<TokenTree> = fragment.clone().into_iter().take(2).collect();
    let [first, _] = tokens.as_slice() else { return fragment };
    // As generated code, the brackets are never an `unused_parens`.
    let span: Span = generated_at(first.span());
    let ty: Option<Type> = syn::parse2(fragment.clone()).ok();
    if place.is_generic_argument() && !ty.as_ref().is_some_and(is_certainly_no_sum) {
        // The open `<` may have been a comparison, and `name = value` an option after it.
        let is_constant: bool =
            syn::parse2::<Expr>(fragment.clone()).is_ok_and(|expr| !matches!(expr, Expr::Assign(_)));
        return if is_constant { enclose(Delimiter::Brace, fragment, span).into() } else { fragment };
    }
    if place.is_alone() && !(context.in_macro_call && is_operation(&fragment)) {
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

fn is_operation(fragment: &TokenStream) -> bool {
    matches!(syn::parse2(fragment.clone()), Ok(Expr::Binary(_) | Expr::Cast(_) | Expr::Range(_)))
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
