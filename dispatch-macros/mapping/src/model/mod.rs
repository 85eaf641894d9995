//! What the tables mean: which values come in for each variant, how its fields are filled, and what goes out.

mod arm;
mod automatic;
mod conversions;
mod discriminant;
mod expression;
mod fields;
mod output;
mod overlaps;
mod precedence;
mod row;
mod spellings;
mod table;

use proc_macro2::{Ident, TokenStream};
use support::diagnostics::Errors;
use support::text::text;
use support::tokens::mentions;
use syn::{DeriveInput, Lifetime};

pub(crate) use self::arm::{Arm, Construction, FieldSource};
pub(crate) use self::discriminant::Discriminant;
pub(crate) use self::expression::ToExpression;
pub(crate) use self::output::Output;
pub(crate) use self::overlaps::{Overlap, Relation};
pub(crate) use self::precedence::Step;
pub(crate) use self::row::Row;
pub(crate) use self::table::Table;
use crate::number::IntType;
use crate::parse::Parsed;
use crate::parse::derives::{Derive, Request};
use crate::parse::variant::Variant;
use crate::type_syntax::TableType;

/// An enum and its tables.
pub(crate) struct Mapping<'a> {
    pub(crate) input: &'a DeriveInput,
    /// The path of `dispatch-core`.
    pub(crate) root: TokenStream,
    /// The token of `#[mapping(all)]`.
    pub(crate) all: Option<Ident>,
    pub(crate) variants: Vec<Variant<'a>>,
    /// One for each variant.
    pub(crate) discriminants: Vec<Discriminant<'a>>,
    pub(crate) tables: Vec<Table>,
}

pub(crate) fn build<'a>(parsed: Parsed<'a>, errors: &mut Errors) -> Mapping<'a> {
    let Parsed { input, root, all, tables: declarations, variants } = parsed;
    let discriminants = Discriminant::of_all(&variants, IntType::of_discriminants(&input.attrs));
    let mut tables: Vec<Table> = Vec::new();
    for declaration in declarations {
        tables.push(Table::build(declaration, &variants, &discriminants, errors));
    }
    Mapping { input, root, all, variants, discriminants, tables }
}

impl Mapping<'_> {
    /// The enum's lifetime for which a variant keeps the input string, as `Other(&'a str)` does.
    pub(crate) fn captured_lifetime(&self, table: &Table) -> Option<&Lifetime> {
        if table.declaration.table_type != TableType::Str {
            return None;
        }
        for parameter in self.input.generics.lifetimes() {
            let name: String = parameter.lifetime.ident.to_string();
            for row in &table.rows {
                for (position, field) in self.variants[row.variant].fields.iter().enumerate() {
                    if row.may_give_input_to(position) && mentions(field.ty, &name) {
                        return Some(&parameter.lifetime);
                    }
                }
            }
        }
        None
    }

    /// The tables that derive a trait for the same type as `table`, in their order. Any number of them
    /// may call a user's macro.
    pub(crate) fn tables_deriving(&self, table: &Table, derive: Derive) -> Vec<&Table> {
        let mut tables: Vec<&Table> = Vec::new();
        if table.declaration.newtype.is_some() || derive == Derive::Macro {
            return tables;
        }
        for other in &self.tables {
            if other.declaration.newtype.is_none() && other.declaration.derives.token(derive).is_some() {
                tables.push(other);
            }
        }
        tables
    }

    /// What a table derives, but for the traits that an earlier one gives the same type.
    pub(crate) fn derives_of<'t>(&self, table: &'t Table) -> Vec<&'t Request> {
        let mut requests: Vec<&Request> = Vec::new();
        for request in &table.declaration.derives.requests {
            if self.tables_deriving(table, request.derive).first().is_none_or(|first| first.is(table)) {
                requests.push(request);
            }
        }
        requests
    }

    /// Names an arm in a message.
    pub(crate) fn describe(&self, arm: &Arm) -> String {
        let pattern: String = text(&arm.pattern.tokens);
        match arm.variant {
            Some(variant) => format!("`{pattern}` on `{}`", self.variants[variant].name),
            None => format!("`{pattern}` in `reject`"),
        }
    }
}
