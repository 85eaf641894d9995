//! Through which table the enum has a trait, and what that table spells, as far as literals tell.

use proc_macro2::Ident;
use quote::ToTokens;
use syn::LitStr;

use super::{Arm, Mapping, Row, Table};
use crate::parse::derives::Derive;
use crate::parse::pattern::Form;

impl Mapping<'_> {
    /// The table through which the enum itself has a trait.
    pub(crate) fn table_deriving(&self, derive: Derive) -> Option<&Table> {
        self.tables.iter().find(|table| table.derived_for_the_enum(derive).is_some())
    }
}

impl Table {
    /// The token with which the table derives a trait, unless that goes to a newtype.
    pub(crate) fn derived_for_the_enum(&self, derive: Derive) -> Option<&Ident> {
        self.declaration.derives.token(derive).filter(|_| self.declaration.newtype.is_none())
    }

    /// The arm whose literal key takes this input.
    pub(crate) fn arm_with_key(&self, input: &str) -> Option<&Arm> {
        let input: &str = if self.declaration.options.trim.is_some() { input.trim_ascii() } else { input };
        let ignores_case: bool = self.declaration.options.ignore_case.is_some();
        self.arms().into_iter().find(|arm| match &arm.pattern.form {
            Form::Key(key) => key == input || (ignores_case && key.eq_ignore_ascii_case(input)),
            _ => false,
        })
    }
}

impl Row {
    /// The string that goes out, if it is a literal or comes from the variant's name.
    pub(crate) fn output_text(&self) -> Option<String> {
        if let Some(Form::Key(key)) = self.output_pattern().map(|pattern| &pattern.form) {
            return Some(key.clone());
        }
        let literal: LitStr = syn::parse2(self.output_expression()?.expr.to_token_stream()).ok()?;
        Some(literal.value())
    }
}
