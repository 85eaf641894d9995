//! One visitor for every replacement of names in types and signatures.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream, Parser};
use syn::visit_mut::{self, VisitMut};
use syn::{CapturedParam, Expr, ExprPath, Lifetime, Path, QSelf, Token, Type, TypePath};

use support::text::text;

/// A use of a name.
#[derive(Clone, Copy)]
pub(super) enum Name<'a> {
    /// A whole path, such as `T`, `T::Err` or `Self::Item`, or the name that a generic parameter declares.
    Path(&'a Path),
    /// The `Self` of `<Self as Trait>::Item`.
    QualifiedSelf,
    Lifetime(&'a Lifetime),
}

impl<'a> Name<'a> {
    /// The identifier that a path starts with, and the rest of the path.
    pub(super) fn split(self) -> Option<(&'a Ident, TokenStream)> {
        let Self::Path(Path { leading_colon: None, segments }) = self else { return None };
        let (first, later) = (segments.first()?, segments.iter().skip(1));
        let arguments = &first.arguments;
        Some((&first.ident, quote!(#arguments #(::#later)*)))
    }

    pub(super) fn is_self(self) -> bool {
        matches!(self, Self::Path(path) if path.is_ident("Self"))
    }

    /// The `Item` of `Self::Item`.
    pub(super) fn member_of_self(self) -> Option<&'a Ident> {
        let Self::Path(path) = self else { return None };
        path.segments.first().filter(|first| first.ident == "Self")?;
        path.segments.get(1).map(|member| &member.ident)
    }
}

/// A visitor that writes what `rule` gives in place of each name.
pub(super) fn rewrite<'r>(rule: impl FnMut(Name<'_>) -> Option<TokenStream> + 'r) -> Rewrite<'r> {
    Rewrite(Box::new(rule))
}

/// Whether some name is `wanted`, among those that `visit` shows to the visitor.
pub(super) fn any_name(visit: impl FnOnce(&mut dyn VisitMut), wanted: impl Fn(Name<'_>) -> bool) -> bool {
    let mut found = false;
    visit(&mut rewrite(|name| {
        found |= wanted(name);
        None
    }));
    found
}

pub(super) fn type_has(ty: &Type, wanted: impl Fn(Name<'_>) -> bool) -> bool {
    any_name(|visitor| visitor.visit_type_mut(&mut ty.clone()), wanted)
}

/// Tokens in a type's place, where a const argument may stand too.
pub(super) fn as_type(tokens: TokenStream) -> Type {
    syn::parse2(tokens.clone()).unwrap_or(Type::Verbatim(tokens))
}

/// `ty` with `_` in place of its `part`.
pub(super) fn inferring(ty: &Type, part: &Type) -> Type {
    struct Blank(String);
    impl VisitMut for Blank {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            if text(ty) == self.0 { *ty = as_type(quote!(_)) } else { visit_mut::visit_type_mut(self, ty) }
        }
    }
    let mut ty = ty.clone();
    Blank(text(part)).visit_type_mut(&mut ty);
    ty
}

/// A type that reports `error`, and that the compiler then accepts everywhere. A bare `compile_error!` would
/// count as `()`, and cause more errors.
pub(super) fn error_type(error: &TokenStream) -> TokenStream {
    quote!(<[(); #error] as ::core::iter::IntoIterator>::IntoIter)
}

type Rule<'r> = dyn FnMut(Name<'_>) -> Option<TokenStream> + 'r;

/// Boxed, because each type of visitor compiles a copy of syn's whole walk.
pub(super) struct Rewrite<'r>(Box<Rule<'r>>);

impl Rewrite<'_> {
    /// What replaces `name`, if it can stand where a `T` must.
    fn fitting<T: Parse>(&mut self, name: Name<'_>) -> Option<T> {
        syn::parse2((self.0)(name)?).ok()
    }

    /// Visits a path, and gives what replaces it unless it starts with `<Type as ..>`.
    fn path(&mut self, qself: &mut Option<QSelf>, path: &mut Path) -> Option<TokenStream> {
        visit_mut::visit_path_mut(self, path);
        let Some(qself) = qself else { return (self.0)(Name::Path(path)) };
        if !matches!(&*qself.ty, Type::Path(subject) if subject.path.is_ident("Self")) {
            self.visit_type_mut(&mut qself.ty);
        } else if let Some(subject) = (self.0)(Name::QualifiedSelf) {
            *qself.ty = as_type(subject);
        }
        if let Some(longer) = self.fitting::<Path>(Name::Path(path)).filter(|_| qself.position > 0) {
            qself.position = qself.position + longer.segments.len() - path.segments.len();
            *path = longer;
        }
        None
    }

    fn parameter(&mut self, name: &mut Ident) {
        if let Some(renamed) = self.fitting(Name::Path(&name.clone().into())) {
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
                out.extend((self.0)(Name::QualifiedSelf).unwrap_or_else(|| own.into()));
            } else if input.fork().call(Path::parse_mod_style).is_ok() {
                let path = input.call(Path::parse_mod_style)?;
                out.extend((self.0)(Name::Path(&path)).unwrap_or_else(|| path.into_token_stream()));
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
        let Type::Path(TypePath { qself, path, .. }) = ty else { return visit_mut::visit_type_mut(self, ty) };
        if let Some(replacement) = self.path(qself, path) {
            *ty = as_type(replacement);
        }
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let Expr::Path(ExprPath { qself, path, .. }) = expr else {
            return visit_mut::visit_expr_mut(self, expr);
        };
        if let Some(replacement) = self.path(qself, path) {
            *expr = Expr::Verbatim(replacement);
        }
    }

    fn visit_path_mut(&mut self, path: &mut Path) {
        if let Some(Ok(replacement)) = self.path(&mut None, path).map(syn::parse2) {
            *path = replacement;
        }
    }

    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        if let Some(replacement) = self.fitting(Name::Lifetime(lifetime)) {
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
