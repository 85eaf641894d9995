//! The first stage's code: the enum, its conversions, its kind and its set.

mod conversions;
mod kind;
mod set;
mod slots;

use proc_macro2::TokenStream;
use quote::ToTokens;

pub(crate) use self::kind::kind;
use crate::plan::declarations::Declarations;
use support::spans::scoped;

pub(crate) fn declarations(plan: &Declarations) -> TokenStream {
    let mut impls = TokenStream::new();
    for conversion in &plan.conversions {
        impls.extend(conversions::from(conversion, &plan.header));
        if conversion.has_try_from {
            impls.extend(conversions::try_from(conversion, &plan.header));
        }
    }
    if let Some(slots) = &plan.slots {
        impls.extend(slots::slots(slots, &plan.header));
    }
    let mut code = plan.wrapper.to_token_stream();
    code.extend(scoped(&plan.allows, impls));
    code.extend(plan.kind.as_ref().map(kind));
    code.extend(plan.set.as_ref().map(set::set));
    code
}
