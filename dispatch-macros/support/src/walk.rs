//! Walks over syntax, for code that reads or changes a few kinds of node.
//!
//! Each implementor of syn's `VisitMut` makes the compiler build syn's whole walk anew. Here one
//! implementor serves every [`Visitor`], through a trait object.

use syn::visit_mut::{self, VisitMut};
use syn::{Expr, FieldPat, Item, Lifetime, Macro, ParenthesizedGenericArguments, Pat, Path, Type};

/// Whether the walk goes on into the parts of a node.
#[derive(Clone, Copy, PartialEq)]
pub enum Parts {
    Visit,
    Skip,
}

/// Each method sees a node before its parts.
pub trait Visitor {
    fn expr(&mut self, _: &mut Expr) -> Parts {
        Parts::Visit
    }

    fn pattern(&mut self, _: &mut Pat) -> Parts {
        Parts::Visit
    }

    fn ty(&mut self, _: &mut Type) -> Parts {
        Parts::Visit
    }

    fn path(&mut self, _: &mut Path) -> Parts {
        Parts::Visit
    }

    fn item(&mut self, _: &mut Item) -> Parts {
        Parts::Visit
    }

    /// The `(A) -> B` of `Fn(A) -> B`.
    fn fn_arguments(&mut self, _: &mut ParenthesizedGenericArguments) -> Parts {
        Parts::Visit
    }

    fn field_pattern(&mut self, _: &mut FieldPat) {}

    fn lifetime(&mut self, _: &mut Lifetime) {}

    fn macro_call(&mut self, _: &mut Macro) {}
}

pub fn expr(visitor: &mut dyn Visitor, node: &mut Expr) {
    Walk(visitor).visit_expr_mut(node);
}

/// Visits the parts of an expression, but not the expression itself.
pub fn inside_expr(visitor: &mut dyn Visitor, node: &mut Expr) {
    visit_mut::visit_expr_mut(&mut Walk(visitor), node);
}

pub fn pattern(visitor: &mut dyn Visitor, node: &mut Pat) {
    Walk(visitor).visit_pat_mut(node);
}

/// Visits the parts of a pattern, but not the pattern itself.
pub fn inside_pattern(visitor: &mut dyn Visitor, node: &mut Pat) {
    visit_mut::visit_pat_mut(&mut Walk(visitor), node);
}

pub fn ty(visitor: &mut dyn Visitor, node: &mut Type) {
    Walk(visitor).visit_type_mut(node);
}

struct Walk<'v>(&'v mut dyn Visitor);

impl VisitMut for Walk<'_> {
    fn visit_expr_mut(&mut self, node: &mut Expr) {
        if self.0.expr(node) == Parts::Visit {
            visit_mut::visit_expr_mut(self, node);
        }
    }

    fn visit_pat_mut(&mut self, node: &mut Pat) {
        if self.0.pattern(node) == Parts::Visit {
            visit_mut::visit_pat_mut(self, node);
        }
    }

    fn visit_type_mut(&mut self, node: &mut Type) {
        if self.0.ty(node) == Parts::Visit {
            visit_mut::visit_type_mut(self, node);
        }
    }

    fn visit_path_mut(&mut self, node: &mut Path) {
        if self.0.path(node) == Parts::Visit {
            visit_mut::visit_path_mut(self, node);
        }
    }

    fn visit_item_mut(&mut self, node: &mut Item) {
        if self.0.item(node) == Parts::Visit {
            visit_mut::visit_item_mut(self, node);
        }
    }

    fn visit_parenthesized_generic_arguments_mut(&mut self, node: &mut ParenthesizedGenericArguments) {
        if self.0.fn_arguments(node) == Parts::Visit {
            visit_mut::visit_parenthesized_generic_arguments_mut(self, node);
        }
    }

    fn visit_field_pat_mut(&mut self, node: &mut FieldPat) {
        self.0.field_pattern(node);
        self.visit_pat_mut(&mut node.pat);
    }

    fn visit_lifetime_mut(&mut self, node: &mut Lifetime) {
        self.0.lifetime(node);
    }

    fn visit_macro_mut(&mut self, node: &mut Macro) {
        self.0.macro_call(node);
        self.visit_path_mut(&mut node.path);
    }
}
