//! The user's expressions: those in `to(..)`, in `from(..)` and in a `to_only` table.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Lit};

use crate::parse::table::Declaration;
use crate::parse::variant::{Field, Variant};
use crate::spelling::lends_text;
use support::diagnostics::error_at;
use support::lifetimes::has_elided;
use support::names::plain;
use support::text::text;
use support::tokens::{find_token, is_punct};

/// An expression that goes out.
pub(crate) struct Written {
    pub(crate) expr: Expr,
    /// The positions of the fields that it names, each with a binding that it can see.
    pub(crate) fields: Vec<(usize, Ident)>,
    /// The bindings whose names may occur only in another role, as in `other.name`.
    pub(crate) doubtful: Vec<Ident>,
    /// It is a literal or a constant.
    pub(crate) constant: bool,
    pub(super) borrows: bool,
}

/// An expression that comes in.
pub(crate) struct Incoming {
    pub(crate) expr: Expr,
    /// The first `?` that leaves the function.
    pub(crate) question_mark: Option<Span>,
    /// The names that it reads, and all that it passes to macros.
    reads: TokenStream,
}

impl Written {
    pub(super) fn parse(
        tokens: &TokenStream,
        table: &Declaration,
        variant: &Variant<'_>,
    ) -> syn::Result<Self> {
        let (expr, survey) = survey(tokens)?;
        let mentioned = |(at, field): (usize, &Field<'_>)| Some((at, mention_of(&field.local, tokens)?));
        let fields: Vec<(usize, Ident)> = variant.fields.iter().enumerate().filter_map(mentioned).collect();
        let mut doubtful: Vec<Ident> = fields.iter().map(|(_, name)| name.clone()).collect();
        doubtful.retain(|name| !survey.read.contains(name) || survey.bound.contains(name));
        let borrows = if text(&table.ty) == "str" {
            // `if name.is_empty() { "a" } else { "b" }` reads a string but lends none.
            let is_text = |token: &TokenTree| matches!(token, TokenTree::Literal(literal) if matches!(Lit::new(literal.clone()), Lit::Str(_)));
            fields.iter().any(|(at, _)| lends_text(variant.fields[*at].ty))
                && find_token(tokens.clone(), &is_text).is_none()
        } else {
            !fields.is_empty() && has_elided(&table.ty.to_token_stream())
        };
        let constant = fields.is_empty() && is_constant(&expr);
        Ok(Self { expr, fields, doubtful, constant, borrows })
    }
}

impl Incoming {
    pub(super) fn parse(tokens: &TokenStream) -> syn::Result<Self> {
        let (expr, Survey { read, in_macros, question_mark, .. }) = survey(tokens)?;
        Ok(Self { expr, question_mark, reads: quote!(#(#read)* #in_macros) })
    }

    /// A binding of this name, if the expression reads one.
    pub(super) fn binding(&self, local: &Ident) -> Option<Ident> {
        mention_of(local, &self.reads)
    }
}

fn is_constant(expr: &Expr) -> bool {
    match expr {
        Expr::Unary(negated) => matches!((negated.op, &*negated.expr), (syn::UnOp::Neg(_), Expr::Lit(_))),
        _ => matches!(expr, Expr::Lit(_) | Expr::Path(_) | Expr::Const(_)),
    }
}

/// A binding of this name, if `tokens` hold it, also in a format string. It has the user's span, so
/// that they can see it inside `macro_rules!` too.
fn mention_of(local: &Ident, tokens: &TokenStream) -> Option<Ident> {
    let name = plain(local);
    let mention = find_token(tokens.clone(), &|token| match token {
        TokenTree::Ident(ident) => plain(ident) == name,
        TokenTree::Literal(format) => {
            let format = format.to_string();
            format.contains(&format!("{{{name}")) || format.contains(&format!("{name}$"))
        }
        _ => false,
    })?;
    let mut binding = local.clone();
    binding.set_span(mention.span());
    Some(binding)
}

/// What an expression does with names, and with the function around it.
#[derive(Default)]
struct Survey {
    read: Vec<Ident>,
    bound: Vec<Ident>,
    in_macros: TokenStream,
    question_mark: Option<Span>,
}

fn survey(tokens: &TokenStream) -> syn::Result<(Expr, Survey)> {
    let mut expr: Expr = syn::parse2(tokens.clone())
        .map_err(|error| error_at(tokens, format!("`{}` is not an expression: {error}", text(tokens))))?;
    let mut survey = Survey::default();
    survey.visit_expr_mut(&mut expr);
    Ok((expr, survey))
}

impl VisitMut for Survey {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let outside = self.question_mark;
        visit_mut::visit_expr_mut(self, expr);
        match expr {
            Expr::Path(path) => self.read.extend(path.path.get_ident().cloned()),
            Expr::Try(tried) => self.question_mark = self.question_mark.or(Some(tried.question_token.span)),
            Expr::Closure(_) | Expr::Async(_) => self.question_mark = outside,
            _ => {}
        }
    }

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        self.in_macros.extend(call.tokens.clone());
        let found = find_token(call.tokens.clone(), &|token| is_punct(token, '?'));
        self.question_mark = self.question_mark.or(found.map(|token| token.span()));
    }

    fn visit_pat_ident_mut(&mut self, pattern: &mut syn::PatIdent) {
        self.bound.push(pattern.ident.clone());
        visit_mut::visit_pat_ident_mut(self, pattern);
    }

    fn visit_item_mut(&mut self, _: &mut syn::Item) {}
}
