//! The rules for `kind(..)`, on an enum or an `impl` block.

use crate::parse::companion::Companion;
use crate::spelling::automatic_derive;
use support::diagnostics::Errors;

pub(crate) fn check(kind: &Companion, errors: &mut Errors) {
    for derive in &kind.derives {
        if let Some(name) = automatic_derive(derive) {
            errors.at(derive, format!("a kind always derives `{name}`; remove it here"));
        }
    }
}
