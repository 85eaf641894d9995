//! What a table's `derive(..)` and `newtype(..)` add.

use proc_macro2::{Ident, TokenStream};
use support::names::plain;
use support::spans::generated;

use super::arms::takes_over_string;
use super::context::Context;
use super::hook::{self, Hook};
use super::owner::with_arguments;
use super::way_in::{self, Body};
use crate::model::Output;
use crate::parse::derives::{Derive, Request};
use crate::parse::newtype::Newtype;
use crate::parse::variant::Variant;
use crate::type_syntax::owns_text;

pub(crate) struct Traits<'m> {
    pub(crate) target: Target,
    pub(crate) newtype: Option<&'m Newtype>,
    /// The impls that the derive writes itself.
    pub(crate) impls: Vec<TraitImpl<'m>>,
    /// Those that macros write.
    pub(crate) hook: Option<Hook<'m>>,
}

/// The type that the impls are for: the enum, or the newtype around it.
pub(crate) struct Target {
    pub(crate) name: String,
    pub(crate) ty: TokenStream,
    /// The newtype's constructor.
    pub(crate) wrapper: Option<TokenStream>,
}

pub(crate) enum TraitImpl<'m> {
    FromStr,
    Display,
    AsRef,
    /// With the user's token, at which a missing feature is reported.
    Serialize(&'m Ident),
    Deserialize(&'m Ident),
    /// The conversions from `String`.
    FromString(Option<MovingWayIn<'m>>),
    /// Those to `String`, with each variant and field whose string can be moved out.
    IntoString(Vec<(&'m Variant<'m>, usize)>),
}

/// The way in once more, for a table in which a field can take over an owned `String`.
pub(crate) struct MovingWayIn<'m> {
    pub(crate) function: Ident,
    pub(crate) body: Body<'m>,
}

pub(super) fn plan<'m>(context: &Context<'m>) -> Traits<'m> {
    let mut impls: Vec<TraitImpl<'m>> = Vec::new();
    let mut hooked: Vec<&Request> = Vec::new();
    for request in context.mapping.derives_of(context.table) {
        match request.derive {
            Derive::FromStr => impls.push(TraitImpl::FromStr),
            Derive::Display => impls.push(TraitImpl::Display),
            Derive::AsRef => impls.push(TraitImpl::AsRef),
            Derive::Serialize => impls.push(TraitImpl::Serialize(&request.token)),
            Derive::Deserialize => impls.push(TraitImpl::Deserialize(&request.token)),
            Derive::String => impls.append(&mut string_conversions(context)),
            _ => hooked.push(request),
        }
    }
    let newtype: Option<&Newtype> = context.declaration.newtype.as_ref();
    let name: &Ident = newtype.map_or(&context.mapping.input.ident, |newtype| &newtype.name);
    let target = Target {
        name: plain(name),
        ty: with_arguments(name, context.mapping.input),
        wrapper: newtype.map(|newtype| generated(&newtype.name)),
    };
    Traits { target, newtype, impls, hook: hook::plan(context, &hooked) }
}

fn string_conversions<'m>(context: &Context<'m>) -> Vec<TraitImpl<'m>> {
    let mut can_take_over: bool = false;
    let mut movable: Vec<(&Variant<'m>, usize)> = Vec::new();
    for row in &context.table.rows {
        let variant: &Variant<'m> = context.variant(row);
        can_take_over |= row.arms.iter().any(|arm| takes_over_string(variant, arm));
        match row.output {
            Some(Output::Captured(field)) if owns_text(variant.fields[field].ty) => {
                movable.push((variant, field))
            }
            _ => {}
        }
    }
    let mut impls: Vec<TraitImpl<'m>> = Vec::new();
    if context.declaration.has_way_in() {
        impls.push(TraitImpl::FromString(can_take_over.then(|| MovingWayIn {
            function: context.item_name("from_string"),
            body: way_in::from_owned_string(context),
        })));
    }
    if context.declaration.has_way_out() {
        impls.push(TraitImpl::IntoString(movable));
    }
    impls
}
