//! Patterns of an external type as code.
//!
//! Each path starts with a generated token. The compiler then says nothing of a deprecated variant,
//! which a table must cover like any other, and no `allow` is needed that a `forbid` would refuse.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Pat, PatWild, Path, Token};

use super::rebuild::Builder;
use super::writer::Writer;
use crate::model::Claim;
use crate::parse::external::{External, is_binding};
use crate::spelling::{Kind, as_path};
use support::fragments::with_turbofish;
use support::names::plain;
use support::spans::{generated_at, respan};
use support::tokens::{first_span, mentions};

impl Writer<'_> {
    /// A type as it can stand before `::Name` in a pattern: its alias, `Option::<u8>` or `<[u8; 2]>`.
    pub(super) fn find_qualifier(&self) -> TokenStream {
        let ty = &self.ty;
        match (self.alias_name(), as_path(&self.declared.ty)) {
            (Some(alias), _) => alias.into_token_stream(),
            (None, Some(path)) => with_turbofish(path.clone()).into_token_stream(),
            (None, None) => quote!(<#ty>),
        }
    }

    /// Through an alias, a type that is not imported is one error, and not one more for each row.
    /// A type that `From` can name has no hidden lifetime, which an alias would have to declare.
    fn alias_name(&self) -> Option<Ident> {
        let segments = &as_path(&self.declared.ty)?.path.segments;
        let is_generic =
            self.mapping.input.generics.type_params().any(|own| mentions(&self.ty, &own.ident.to_string()));
        let is_plain = segments.iter().all(|segment| segment.arguments.is_none() && segment.ident != "Self");
        let names: Vec<String> =
            segments.iter().map(|segment| plain(&segment.ident).replace('$', "")).collect();
        let is_first = |name: &String| {
            let namesakes =
                self.mapping.tables.iter().filter(|table| table.declared.type_name.as_ref() == Some(name));
            namesakes.map(|table| &table.declared.word).next() == Some(&self.declared.word)
        };
        let name = match (names.last(), &self.declared.type_name) {
            (Some(last), Some(name)) if is_first(name) => format!("__{last}"),
            _ => format!("__{}_{}", names.join("_"), self.declared.word),
        };
        (self.converts && is_plain && !is_generic).then(|| Ident::new(&name, Span::call_site()))
    }

    pub(super) fn type_alias(&self) -> TokenStream {
        let (ty, alias) = (&self.ty, self.alias_name().filter(|_| self.declared.kind == Kind::External));
        alias.map(|alias| quote!(type #alias = #ty;)).unwrap_or_default()
    }

    /// Puts the table's type before a bare name, spanned so that errors underline that name alone.
    fn qualify(&self, name: &Ident) -> TokenStream {
        let span = generated_at(name.span());
        let path = respan(&self.qualifier, span);
        quote_spanned!(span=> #path::#name)
    }

    /// The pattern, for a `match`. An `echo` repeats another, so it binds nothing and reports nothing of its own.
    pub(super) fn external_pattern(&self, external: &External, echo: bool) -> TokenStream {
        let mut syntax = external.syntax.clone();
        let Some(head) = external.bare_head() else {
            Respan { echo }.visit_pat_mut(&mut syntax);
            return syntax.into_token_stream();
        };
        if external.has_fields() {
            visit_mut::visit_pat_mut(&mut Respan { echo }, &mut syntax);
        }
        if let (Pat::TupleStruct(tuple), true) = (&syntax, self.is_namesake(head)) {
            let fields =
                tuple.elems.iter().map(|field| (!matches!(field, Pat::Rest(_))).then(|| quote!(#field)));
            return self.namesake_tuple(head, fields.collect());
        }
        let (path, fields) =
            (self.head_path(head, external.has_fields()), syntax.into_token_stream().into_iter().skip(1));
        quote!(#path #(#fields)*)
    }

    fn head_path(&self, head: &Ident, has_fields: bool) -> TokenStream {
        if has_fields && self.is_namesake(head) { self.namesake_path(head) } else { self.qualify(head) }
    }

    /// The value that a pattern matches.
    pub(super) fn external_value(&self, external: &External, builder: &Builder<'_>) -> TokenStream {
        let mut syntax = external.syntax.clone();
        Respan { echo: false }.visit_pat_mut(&mut syntax);
        match (external.bare_head(), &syntax) {
            (None, Pat::Slice(_))
                if builder.root.is_none() && matches!(self.declared.ty, syn::Type::Reference(_)) =>
            {
                let array = builder.value(&syntax);
                quote!(&#array)
            }
            (None, _) => builder.value(&syntax),
            (Some(head), Pat::TupleStruct(tuple)) if self.is_namesake(head) => {
                self.namesake_tuple(head, builder.values(&tuple.elems).into_iter().map(Some).collect())
            }
            (Some(head), _) if external.has_fields() => {
                let (path, fields) = (self.head_path(head, true), builder.value(&syntax).into_iter().skip(1));
                quote!(#path #(#fields)*)
            }
            (Some(head), _) => self.qualify(head),
        }
    }

    /// The expression in `to(..)`, in which a bare name in upper case means what it does in a pattern.
    pub(super) fn external_expression(&self, expr: &Expr) -> TokenStream {
        let mut quiet = expr.clone();
        RespanVariants.visit_expr_mut(&mut quiet);
        let (Some(head), expr) = (bare_head(expr).filter(|_| self.declared.has_way_in()), &quiet) else {
            return quiet.into_token_stream();
        };
        if let (Expr::Call(call), true) = (expr, self.is_namesake(head)) {
            return self.namesake_tuple(head, call.args.iter().map(|field| Some(quote!(#field))).collect());
        }
        let (path, rest) = (
            self.head_path(head, matches!(expr, Expr::Struct(_))),
            expr.to_token_stream().into_iter().skip(1),
        );
        quote!(#path #(#rest)*)
    }

    /// A function that is never called. Only the compiler can tell that two constants are equal, and
    /// it does so only for a pattern that is the user's own, as these tuples appear to be.
    pub(super) fn reachability_check(&self) -> TokenStream {
        let mut claims = self.table.ordered_claims();
        claims.retain(|claim| claim.pattern.external().is_some());
        let matching = |claims: &[Claim<'_>]| {
            let tuples = claims.iter().filter_map(|Claim { pattern, .. }| {
                let echo = self.external_pattern(pattern.external()?, true);
                Some(quote_spanned!(first_span(&pattern.tokens)=> (#echo,)))
            });
            quote!(match tuple { #(#tuples => {})* _ => {} })
        };
        // A wide rejection that leaves a row nothing has its way. If the macro cannot see that, the compiler warns.
        let is_wide = |claim: &Claim<'_>| claim.owner.is_none() && !claim.pattern.is_plain();
        claims.retain(|claim| !is_wide(claim) || !claim.pattern.tree.contains(&claim.pattern.tree.blurred()));
        if claims.len() < 2 {
            return TokenStream::new();
        }
        let warned = claims.iter().any(is_wide).then(|| matching(&claims));
        claims.retain(|claim| !is_wide(claim));
        let (name, ty, denied) = (self.item_name("check"), &self.ty, matching(&claims));
        let body = quote!(let tuple = (value,); #[deny(unreachable_patterns)] #denied #warned);
        let body = self.hosted(&quote!(value: #ty), &quote!(()), None, body);
        quote!(fn #name(value: #ty) { #body })
    }
}

/// The name in upper case that an expression such as `Name`, `Name(..)` or `Name.method()` starts with.
pub(super) fn bare_head(expr: &Expr) -> Option<&Ident> {
    let path = match expr {
        Expr::Path(path) if path.qself.is_none() => &path.path,
        Expr::Struct(record) if record.qself.is_none() => &record.path,
        Expr::Call(call) => return bare_head(&call.func),
        Expr::MethodCall(call) => return bare_head(&call.receiver),
        Expr::Field(field) => return bare_head(&field.base),
        Expr::Try(tried) => return bare_head(&tried.expr),
        Expr::Index(index) if !matches!(*index.expr, Expr::Path(_)) => return bare_head(&index.expr),
        Expr::Binary(binary) if !matches!(*binary.left, Expr::Path(_)) => return bare_head(&binary.left),
        Expr::Cast(cast) if !matches!(*cast.expr, Expr::Path(_)) => return bare_head(&cast.expr),
        _ => return None,
    };
    path.get_ident().filter(|name| *name != "Self" && plain(name).starts_with(char::is_uppercase))
}

/// For an expression, where a lone name may be a local, whose span is its meaning.
struct RespanVariants;

impl VisitMut for RespanVariants {
    fn visit_path_mut(&mut self, path: &mut Path) {
        if path.segments.len() > 1 {
            Respan { echo: false }.visit_path_mut(path);
        }
    }
}

struct Respan {
    echo: bool,
}

impl VisitMut for Respan {
    fn visit_path_mut(&mut self, path: &mut Path) {
        // The span of these two is their meaning.
        let can_move = |name: &Ident| name != "$crate" && name != "gen";
        if let Some(first) = path.segments.first_mut().filter(|first| can_move(&first.ident)) {
            first.ident.set_span(generated_at(first.ident.span()));
        }
    }

    fn visit_pat_mut(&mut self, pattern: &mut Pat) {
        visit_mut::visit_pat_mut(self, pattern);
        match pattern {
            Pat::Ident(name) if self.echo && is_binding(name) => {
                let hole =
                    Pat::Wild(PatWild { attrs: Vec::new(), underscore_token: Token![_](name.ident.span()) });
                *pattern = name.subpat.take().map_or(hole, |(_, inner)| *inner);
            }
            // If it is misspelt, it is an unused binding, which the first `match` reports.
            Pat::Ident(name) if self.echo => name.ident.set_span(generated_at(name.ident.span())),
            _ => {}
        }
    }

    fn visit_field_pat_mut(&mut self, field: &mut syn::FieldPat) {
        if self.echo {
            field.colon_token.get_or_insert_default();
        }
        self.visit_pat_mut(&mut field.pat);
    }
}
