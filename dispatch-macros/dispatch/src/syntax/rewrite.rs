//! The one visitor for every search and replacement in types and signatures.
//!
//! Each type of visitor compiles a copy of syn's whole walk, so this crate has no other.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream, Parser};
use syn::visit_mut::{self, VisitMut};
use syn::{CapturedParam, Expr, ExprPath, Lifetime, Path, QSelf, Token, Type, TypePath};

use support::fragments::with_turbofish;
use support::text::text;

/// What a rule is asked about.
#[derive(Clone, Copy)]
pub(crate) enum Node<'a> {
    /// A whole type. If the rule leaves it, the rule is asked about what is inside it.
    Type(&'a Type),
    /// The same for an expression, such as an array's length.
    Expr(&'a Expr),
    /// A whole path, such as `T`, `T::Err` or `Self::Item`, or the name that a generic parameter declares.
    Path(&'a Path),
    /// The `Self` of `<Self as Trait>::Item`.
    QualifiedSelf,
    Lifetime(&'a Lifetime),
}

impl<'a> Node<'a> {
    /// The identifier that a path starts with, and the rest of the path.
    pub(crate) fn split(self) -> Option<(&'a Ident, TokenStream)> {
        let Self::Path(Path { leading_colon: None, segments }) = self else { return None };
        let first = segments.first()?;
        let mut rest = first.arguments.to_token_stream();
        for later in segments.iter().skip(1) {
            rest.extend(quote!(::#later));
        }
        Some((&first.ident, rest))
    }

    pub(crate) fn is_self(self) -> bool {
        matches!(self, Self::Path(path) if path.is_ident("Self"))
    }

    /// The `Item` of `Self::Item`.
    pub(crate) fn associated_name(self) -> Option<&'a Ident> {
        let Self::Path(path) = self else { return None };
        if path.segments.first()?.ident != "Self" {
            return None;
        }
        Some(&path.segments.get(1)?.ident)
    }
}

type Rule<'r> = dyn FnMut(Node<'_>) -> Option<TokenStream> + 'r;

pub(crate) struct Rewrite<'r>(Box<Rule<'r>>);

/// A visitor that writes what `rule` gives in place of each node.
pub(crate) fn rewrite<'r>(rule: impl FnMut(Node<'_>) -> Option<TokenStream> + 'r) -> Rewrite<'r> {
    Rewrite(Box::new(rule))
}

/// Whether some node is `wanted`, among those that `visit` shows to the visitor.
pub(crate) fn any_node(visit: &mut dyn FnMut(&mut Rewrite<'_>), wanted: &dyn Fn(Node<'_>) -> bool) -> bool {
    let mut found = false;
    visit(&mut rewrite(|node| {
        found |= wanted(node);
        None
    }));
    found
}

pub(crate) fn type_has(ty: &Type, wanted: &dyn Fn(Node<'_>) -> bool) -> bool {
    any_node(&mut |visitor| visitor.visit_type_mut(&mut ty.clone()), wanted)
}

/// Tokens in a type's place, where a const argument may stand too.
pub(crate) fn as_type(tokens: TokenStream) -> Type {
    syn::parse2(tokens.clone()).unwrap_or(Type::Verbatim(tokens))
}

/// A path in an expression's place, where `Vec<u8>::LEN` needs a turbofish.
fn as_expr(path: TokenStream) -> Expr {
    match syn::parse2::<TypePath>(path.clone()) {
        Ok(ty) => Expr::Verbatim(with_turbofish(ty).into_token_stream()),
        Err(_) => Expr::Verbatim(path),
    }
}

/// `ty` with `_` in place of its `part`.
pub(crate) fn inferring(ty: &Type, part: &Type) -> Type {
    let spelling = text(part);
    let mut blank = rewrite(|node| match node {
        Node::Type(inner) if text(inner) == spelling => Some(quote!(_)),
        _ => None,
    });
    blank.applied_to(ty)
}

impl Rewrite<'_> {
    pub(crate) fn applied_to(&mut self, ty: &Type) -> Type {
        let mut ty = ty.clone();
        self.visit_type_mut(&mut ty);
        ty
    }

    /// The same, but the rule is not asked about `ty` itself.
    pub(crate) fn applied_inside(&mut self, ty: &Type) -> Type {
        let mut ty = ty.clone();
        visit_mut::visit_type_mut(self, &mut ty);
        ty
    }

    /// What replaces `node`, if it can stand where a `T` must.
    fn fitting<T: Parse>(&mut self, node: Node<'_>) -> Option<T> {
        syn::parse2((self.0)(node)?).ok()
    }

    /// Visits a path, and gives what replaces it unless it starts with `<Type as ..>`.
    fn path(&mut self, qself: &mut Option<QSelf>, path: &mut Path) -> Option<TokenStream> {
        visit_mut::visit_path_mut(self, path);
        let Some(qself) = qself else { return (self.0)(Node::Path(path)) };
        if !matches!(&*qself.ty, Type::Path(subject) if subject.path.is_ident("Self")) {
            self.visit_type_mut(&mut qself.ty);
        } else if let Some(subject) = (self.0)(Node::QualifiedSelf) {
            *qself.ty = as_type(subject);
        }
        if let Some(longer) = self.fitting::<Path>(Node::Path(path)).filter(|_| qself.position > 0) {
            qself.position = qself.position + longer.segments.len() - path.segments.len();
            *path = longer;
        }
        None
    }

    fn parameter(&mut self, name: &mut Ident) {
        if let Some(renamed) = self.fitting(Node::Path(&name.clone().into())) {
            *name = renamed;
        }
    }

    /// A macro's arguments have no syntax. Whatever looks like a path or a lifetime counts as one.
    fn macro_arguments(&mut self, input: ParseStream<'_>) -> syn::Result<TokenStream> {
        let mut out = TokenStream::new();
        while !input.is_empty() {
            if input.peek(Lifetime) {
                let mut lifetime: Lifetime = input.parse()?;
                self.visit_lifetime_mut(&mut lifetime);
                lifetime.to_tokens(&mut out);
            } else if input.peek(Token![Self]) && input.peek2(Token![as]) {
                let own: TokenTree = input.parse()?;
                out.extend((self.0)(Node::QualifiedSelf).unwrap_or_else(|| own.into()));
            } else if input.fork().call(Path::parse_mod_style).is_ok() {
                let path = input.call(Path::parse_mod_style)?;
                out.extend((self.0)(Node::Path(&path)).unwrap_or_else(|| path.into_token_stream()));
            } else {
                let mut token: TokenTree = input.parse()?;
                if let TokenTree::Group(group) = &mut token {
                    let mut contents = group.stream();
                    self.visit_token_stream_mut(&mut contents);
                    *group = Group::new(group.delimiter(), contents);
                }
                token.to_tokens(&mut out);
            }
        }
        Ok(out)
    }
}

impl VisitMut for Rewrite<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        if let Some(replacement) = (self.0)(Node::Type(ty)) {
            *ty = as_type(replacement);
        } else if let Type::Path(TypePath { qself, path, .. }) = ty {
            if let Some(replacement) = self.path(qself, path) {
                *ty = as_type(replacement);
            }
        } else {
            visit_mut::visit_type_mut(self, ty);
        }
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        if let Some(replacement) = (self.0)(Node::Expr(expr)) {
            *expr = Expr::Verbatim(replacement);
        } else if let Expr::Path(ExprPath { qself, path, .. }) = expr {
            if let Some(replacement) = self.path(qself, path) {
                *expr = as_expr(replacement);
            }
        } else {
            visit_mut::visit_expr_mut(self, expr);
        }
    }

    fn visit_path_mut(&mut self, path: &mut Path) {
        if let Some(Ok(replacement)) = self.path(&mut None, path).map(syn::parse2) {
            *path = replacement;
        }
    }

    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        if let Some(replacement) = self.fitting(Node::Lifetime(lifetime)) {
            *lifetime = replacement;
        }
    }

    fn visit_type_param_mut(&mut self, parameter: &mut syn::TypeParam) {
        self.parameter(&mut parameter.ident);
        visit_mut::visit_type_param_mut(self, parameter);
    }

    fn visit_const_param_mut(&mut self, parameter: &mut syn::ConstParam) {
        self.parameter(&mut parameter.ident);
        visit_mut::visit_const_param_mut(self, parameter);
    }

    fn visit_captured_param_mut(&mut self, captured: &mut CapturedParam) {
        // Types are captured all or not at all, so only the lifetimes in `use<..>` say anything.
        if let CapturedParam::Lifetime(lifetime) = captured {
            self.visit_lifetime_mut(lifetime);
        }
    }

    fn visit_token_stream_mut(&mut self, tokens: &mut TokenStream) {
        if let Ok(rewritten) = (|input: ParseStream<'_>| self.macro_arguments(input)).parse2(tokens.clone()) {
            *tokens = rewritten;
        }
    }

    fn visit_attribute_mut(&mut self, _: &mut syn::Attribute) {}
}
