//! Which handlers get `From<Handler>` and `TryFrom<Wrapper>`: all for which coherence allows them.

use std::collections::HashMap;

use syn::Type;

use crate::parse::handler::Handler;
use crate::parse::options::Options;
use crate::parse::wrapper::Wrapper;
use crate::plan::code::Location;
use crate::spelling::{Outline, can_unwrap, is_open};

/// A variant that has `From`.
pub(crate) struct Conversion {
    pub(crate) location: Location,
    pub(crate) ty: Type,
    pub(crate) has_try_from: bool,
}

pub(super) fn conversions(options: &Options, wrapper: &Wrapper) -> Vec<Conversion> {
    let mut conversions: Vec<Conversion> = Vec::new();
    if options.no_from.is_some() || options.plain.is_some() {
        return conversions;
    }
    for handler in told_apart_by_type(wrapper) {
        let helper = &wrapper.variants[handler.position].helper;
        let is_wanted = options.no_try_from.is_none() && helper.no_try_from.is_none();
        conversions.push(Conversion {
            location: Location::new(wrapper.path(), handler),
            ty: handler.stored.clone(),
            has_try_from: is_wanted && can_unwrap(&handler.stored, &wrapper.name, &wrapper.parameters),
        });
    }
    conversions
}

/// The handlers that want a `From`, and whose type no other such handler has or might have.
fn told_apart_by_type(wrapper: &Wrapper) -> Vec<&Handler> {
    let mut candidates: Vec<(&Handler, Outline)> = Vec::new();
    for handler in &wrapper.handlers {
        let fills_variant = handler.constant().is_none() && !handler.has_other_fields;
        let is_wanted = wrapper.variants[handler.position].helper.no_from.is_none();
        if fills_variant && is_wanted && !is_open(&handler.stored, &wrapper.parameters) {
            candidates.push((handler, Outline::new(&handler.stored, &wrapper.parameters)));
        }
    }
    let mut counts: HashMap<&Outline, usize> = HashMap::new();
    for (_, outline) in &candidates {
        *counts.entry(outline).or_default() += 1;
    }
    let mut distinct: Vec<&Handler> = Vec::new();
    for (handler, own) in &candidates {
        let may_meet_another = !wrapper.parameters.is_empty()
            && candidates.iter().any(|(_, other)| other != own && other.may_equal(own));
        if counts[own] == 1 && !may_meet_another {
            distinct.push(handler);
        }
    }
    distinct
}
