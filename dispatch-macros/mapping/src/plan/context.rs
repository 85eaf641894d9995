//! What the parts of one table's plan are worked out from.

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use support::spans::generated;
use support::tokens::{mentions, replace_self};

use super::external::ExternalType;
use crate::model::{Mapping, Row, Table};
use crate::parse::table::Declaration;
use crate::parse::variant::Variant;
use crate::type_syntax::TableType;

pub(super) struct Context<'m> {
    pub(super) mapping: &'m Mapping<'m>,
    pub(super) table: &'m Table,
    pub(super) declaration: &'m Declaration,
    /// The table's type, as generated code.
    pub(super) ty: TokenStream,
    /// Whether the table has `From` and `TryFrom`.
    pub(super) converts: bool,
    /// Whether the way out takes `self`.
    pub(super) moves_out: bool,
    pub(super) external: ExternalType,
}

impl<'m> Context<'m> {
    pub(super) fn new(mapping: &'m Mapping<'m>, table: &'m Table) -> Self {
        let declaration: &Declaration = &table.declaration;
        let converts: bool = mapping.converts(table);
        let external = ExternalType::new(mapping, table, converts);
        Self {
            mapping,
            table,
            declaration,
            ty: generated(&declaration.ty),
            converts,
            moves_out: table.moves_out(),
            external,
        }
    }

    pub(super) fn variant(&self, row: &Row) -> &'m Variant<'m> {
        &self.mapping.variants[row.variant]
    }

    pub(super) fn is_text(&self) -> bool {
        self.declaration.table_type == TableType::Str
    }

    /// The name of an item that belongs to this table and can shadow none of the user's, such as `__KEYS_wire`.
    pub(super) fn item_name(&self, role: &str) -> Ident {
        Ident::new(&format!("__{role}_{}", self.declaration.word), Span::call_site())
    }

    /// The user's tokens, for a place where `Self` is not the enum.
    pub(super) fn outside_impl(&self, tokens: &dyn ToTokens) -> TokenStream {
        replace_self(tokens.to_token_stream(), &self.mapping.input.ident)
    }

    /// A row's outgoing expression as a constant that can stand outside the `impl`, if it is one.
    pub(super) fn static_output(&self, row: &Row) -> Option<TokenStream> {
        let expression = row.output_expression()?;
        (expression.is_constant && !self.is_generic(&expression.expr))
            .then(|| self.outside_impl(&expression.expr))
    }

    /// Whether an expression may depend on the enum's type or `const` parameters.
    fn is_generic(&self, expr: &dyn ToTokens) -> bool {
        self.mapping.input.generics.params.iter().any(|parameter| match parameter {
            syn::GenericParam::Lifetime(_) => false,
            syn::GenericParam::Type(syn::TypeParam { ident, .. })
            | syn::GenericParam::Const(syn::ConstParam { ident, .. }) => {
                mentions(expr, "Self") || mentions(expr, &ident.to_string())
            }
        })
    }
}
