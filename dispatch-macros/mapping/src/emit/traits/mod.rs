//! The trait impls of a table: `From` and `TryFrom`, and what its `derive(..)` asks for.

pub(super) mod conversions;
mod generics;
mod hook;
pub(super) mod newtype;
pub(super) mod serde;
mod standard;

use proc_macro2::TokenStream;

use super::Scope;
use super::strings::owned;
use crate::plan::TablePlan;
use crate::plan::description::Description;
use crate::plan::traits::{Target, TraitImpl};

/// Without a `description`, the hook describes a table that has no rows.
pub(crate) fn impls(
    scope: Scope<'_>,
    table: &TablePlan<'_>,
    description: Option<&Description<'_>>,
) -> TokenStream {
    let target: &Target = &table.traits.target;
    let mut impls = TokenStream::new();
    for conversion in &table.conversions {
        impls.extend(conversions::of_the_table(scope, conversion));
    }
    impls.extend(newtype::conversions(scope.owner, target));
    for derived in &table.traits.impls {
        impls.extend(match derived {
            TraitImpl::FromStr => standard::from_str(scope, target),
            TraitImpl::Display => standard::display(scope, target),
            TraitImpl::AsRef => standard::as_ref(scope, target),
            TraitImpl::Serialize(_) => serde::serialize(scope, target),
            TraitImpl::Deserialize(_) => serde::deserialize(scope, target),
            TraitImpl::FromString(moving) => owned::from_string(scope, target, moving.as_ref()),
            TraitImpl::IntoString(movable) => owned::into_string(scope, target, movable),
        });
    }
    impls.extend(table.traits.hook.as_ref().map(|calls| hook::hook(scope, target, calls, description)));
    impls
}
