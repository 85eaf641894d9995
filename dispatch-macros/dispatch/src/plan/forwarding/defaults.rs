//! The warning for a static item whose default the wrapper keeps, although a handler may override it.
//!
//! A macro cannot see a handler's impl. Where the compiler can compare the values, the warning shows only if
//! one differs. Elsewhere it always shows.

use proc_macro2::{Span, TokenStream};

use super::arms::qualified;
use super::bounds::names_type;
use crate::model::{Dispatch, Implemented, Item, Source};
use crate::parse::handler::Handler;
use crate::parse::traits::Declaration;
use crate::spelling::{Comparison, comparison, type_of};
use support::spans::{allows, generated};
use support::text::text;
use support::tokens::first_span;

pub(crate) struct DefaultWarning {
    /// The user's own, on the trait's item.
    pub(crate) allows: TokenStream,
    pub(crate) message: String,
    pub(crate) span: Span,
    pub(crate) condition: Condition,
}

pub(crate) enum Condition {
    Always,
    /// One of the handlers' constants is not the default.
    Differs {
        comparison: Comparison,
        default: TokenStream,
        of_handlers: Vec<TokenStream>,
    },
}

pub(super) fn warnings(dispatch: &Dispatch, implemented: &Implemented) -> Vec<DefaultWarning> {
    let mut warnings: Vec<DefaultWarning> = Vec::new();
    // A trait object has no static item to override.
    let handlers: Vec<&Handler> =
        dispatch.wrapper.handlers.iter().filter(|handler| !handler.is_dyn).collect();
    if implemented.is_by_kind_only || handlers.is_empty() || has_chosen(dispatch, implemented) {
        return warnings;
    }
    for item in &implemented.items {
        if !item.is_static() || item.is_excused || !matches!(item.source, Source::Default) {
            continue;
        }
        let name = &item.name;
        let message = format!(
            "`{}` takes the trait's default for `{}::{name}`, whatever its handlers say, as there is no `self` to \
             pick one by; mark one variant `#[dispatch(primary)]`, write `with({name} = ..)` on the enum, \
             or mark the item `#[dispatch(skip)]` to keep the default",
            dispatch.wrapper.name,
            text(&implemented.listed.written)
        );
        warnings.push(DefaultWarning {
            allows: allows(&item.attributes),
            message,
            span: first_span(&implemented.listed.written),
            condition: difference(dispatch, implemented, item, &handlers).unwrap_or(Condition::Always),
        });
    }
    warnings
}

/// Whether the enum shows that its author has seen to the static items: it has a kind, which reaches those of
/// each handler, or it replaces one of them.
fn has_chosen(dispatch: &Dispatch, implemented: &Implemented) -> bool {
    let is_replaced = |item: &Item| item.is_static() && matches!(item.source, Source::With(_));
    dispatch.options.kind.is_some() || implemented.items.iter().any(is_replaced)
}

/// Gives nothing if no constant expression outside the impl can compare the values without failing.
fn difference(
    dispatch: &Dispatch,
    implemented: &Implemented,
    item: &Item,
    handlers: &[&Handler],
) -> Option<Condition> {
    let Declaration::Const(ty) = &item.declaration else { return None };
    if !dispatch.parameters(implemented).is_empty() {
        return None;
    }
    let mut of_handlers: Vec<TokenStream> = Vec::new();
    for handler in handlers {
        // The type of a constant handler is a guess, which only a program that needs it has to get right.
        if handler.constant().is_some_and(|value| type_of(value).is_none() || !names_type(dispatch, handler))
        {
            return None;
        }
        of_handlers.push(qualified(&handler.ty, implemented, item, handler.span));
    }
    let default = generated(item.literal_default.as_ref()?);
    Some(Condition::Differs { comparison: comparison(ty)?, default, of_handlers })
}
