//! The user's expressions: those in `to(..)`, in `from(..)` and in a table without a way in.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use support::diagnostics::error_at;
use support::lifetimes::has_elided;
use support::names::plain;
use support::text::text;
use support::tokens::{find_token, is_punct};
use support::walk::{self, Parts, Visitor};
use syn::{Expr, Item, Lit, Macro, Pat, UnOp};

use crate::parse::field::Field;
use crate::parse::table::Declaration;
use crate::type_syntax::lends_text;

/// An expression that goes out.
pub(crate) struct ToExpression {
    pub(crate) expr: Expr,
    pub(crate) fields: Vec<NamedField>,
    pub(crate) question_marks: QuestionMarks,
    /// It is a literal or a constant.
    pub(crate) is_constant: bool,
    /// Its value borrows from the variant.
    pub(super) borrows: bool,
}

/// A field whose name occurs in a [`ToExpression`].
pub(crate) struct NamedField {
    pub(crate) position: usize,
    /// A binding that the expression can see.
    pub(crate) binding: Ident,
    /// The name may occur only in another role, as in `other.name`.
    pub(crate) may_be_unused: bool,
}

/// An expression that comes in.
pub(crate) struct FromExpression {
    pub(crate) expr: Expr,
    pub(crate) question_marks: QuestionMarks,
    /// The names that it reads, and all that it passes to macros.
    reads: TokenStream,
}

/// The `?`s in an expression that leave the function around it.
#[derive(Clone, Copy, Default)]
pub(crate) struct QuestionMarks {
    /// The first that certainly does.
    pub(crate) certain: Option<Span>,
    /// Whether a macro gets one, which it may take for something else, as tracing does in `warn!(?code)`.
    pub(crate) is_one_in_a_macro: bool,
}

impl QuestionMarks {
    /// One in a macro counts only where the table has an error type for it to fail with.
    pub(crate) fn can_fail(self, table: &Declaration) -> bool {
        self.certain.is_some() || (self.is_one_in_a_macro && table.error.is_some())
    }
}

impl ToExpression {
    /// Reads an expression that can name these fields.
    pub(super) fn parse(
        tokens: &TokenStream,
        table: &Declaration,
        fields: &[Field<'_>],
    ) -> syn::Result<Self> {
        let mut expr: Expr = parse_expression(tokens)?;
        let survey = Survey::of(&mut expr);
        let mut named: Vec<NamedField> = Vec::new();
        for (position, field) in fields.iter().enumerate() {
            if let Some(binding) = binding_for(&field.local, tokens) {
                let may_be_unused: bool = !survey.read.contains(&binding) || survey.bound.contains(&binding);
                named.push(NamedField { position, binding, may_be_unused });
            }
        }
        let borrows: bool = if text(&table.ty) == "str" {
            // `if name.is_empty() { "a" } else { "b" }` reads a string but lends none.
            named.iter().any(|field| lends_text(fields[field.position].ty))
                && find_token(tokens.clone(), &is_string).is_none()
        } else {
            !named.is_empty() && has_elided(&table.ty.to_token_stream())
        };
        let is_constant: bool = named.is_empty() && is_constant(&expr);
        Ok(Self { expr, fields: named, question_marks: survey.question_marks, is_constant, borrows })
    }
}

impl FromExpression {
    pub(super) fn parse(tokens: &TokenStream) -> syn::Result<Self> {
        let mut expr: Expr = parse_expression(tokens)?;
        let Survey { read, in_macros, question_marks, .. } = Survey::of(&mut expr);
        Ok(Self { expr, question_marks, reads: quote!(#(#read)* #in_macros) })
    }

    /// A binding of this name, if the expression reads one.
    pub(super) fn binding(&self, local: &Ident) -> Option<Ident> {
        binding_for(local, &self.reads)
    }
}

fn parse_expression(tokens: &TokenStream) -> syn::Result<Expr> {
    syn::parse2(tokens.clone())
        .map_err(|error| error_at(tokens, format!("`{}` is not an expression: {error}", text(tokens))))
}

fn is_string(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Literal(literal) if matches!(Lit::new(literal.clone()), Lit::Str(_)))
}

fn is_constant(expr: &Expr) -> bool {
    match expr {
        Expr::Unary(negated) => matches!((negated.op, &*negated.expr), (UnOp::Neg(_), Expr::Lit(_))),
        _ => matches!(expr, Expr::Lit(_) | Expr::Path(_) | Expr::Const(_)),
    }
}

/// A binding of this name, if `tokens` hold it, also in a format string. It has the user's span, so
/// that they can see it inside `macro_rules!` too.
fn binding_for(local: &Ident, tokens: &TokenStream) -> Option<Ident> {
    let name: String = plain(local);
    let occurrence: TokenTree = find_token(tokens.clone(), &|token| match token {
        TokenTree::Ident(ident) => plain(ident) == name,
        TokenTree::Literal(format) => {
            let format: String = format.to_string();
            format.contains(&format!("{{{name}")) || format.contains(&format!("{name}$"))
        }
        _ => false,
    })?;
    let mut binding: Ident = local.clone();
    binding.set_span(occurrence.span());
    Some(binding)
}

/// What an expression does with names, and with the function around it.
#[derive(Default)]
struct Survey {
    read: Vec<Ident>,
    bound: Vec<Ident>,
    in_macros: TokenStream,
    question_marks: QuestionMarks,
}

impl Survey {
    fn of(expr: &mut Expr) -> Self {
        let mut survey = Self::default();
        walk::expr(&mut survey, expr);
        survey
    }
}

impl Visitor for Survey {
    fn expr(&mut self, expr: &mut Expr) -> Parts {
        let found_outside: QuestionMarks = self.question_marks;
        walk::inside_expr(self, expr);
        match expr {
            Expr::Path(path) => self.read.extend(path.path.get_ident().cloned()),
            Expr::Try(tried) => {
                self.question_marks.certain.get_or_insert(tried.question_token.span);
            }
            // A `?` in these leaves only them.
            Expr::Closure(_) | Expr::Async(_) => self.question_marks = found_outside,
            _ => {}
        }
        Parts::Skip
    }

    fn macro_call(&mut self, call: &mut Macro) {
        self.in_macros.extend(call.tokens.clone());
        let has_one: bool = find_token(call.tokens.clone(), &|token| is_punct(token, '?')).is_some();
        self.question_marks.is_one_in_a_macro |= has_one;
    }

    fn pattern(&mut self, pattern: &mut Pat) -> Parts {
        if let Pat::Ident(name) = pattern {
            self.bound.push(name.ident.clone());
        }
        Parts::Visit
    }

    fn item(&mut self, _: &mut Item) -> Parts {
        Parts::Skip
    }
}
