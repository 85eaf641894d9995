//! The first stage's code: the enum, its conversions, its kind, its set, its payloads and its `each` macro.

mod conversions;
mod each;
mod has_kind;
mod kind;
mod payload;
mod set;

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
    if let Some(has_kind) = &plan.has_kind {
        impls.extend(has_kind::impls(has_kind, &plan.header));
    }
    impls.extend(plan.payloads.as_ref().map(payload::impls));
    let mut code = TokenStream::new();
    code.extend(plan.payloads.as_ref().map(payload::helper_derive));
    code.extend(plan.wrapper.to_token_stream());
    code.extend(scoped(&plan.allows, impls));
    code.extend(plan.kind.as_ref().map(kind));
    code.extend(plan.set.as_ref().map(set::set));
    code.extend(plan.each.as_ref().map(each::definition));
    code
}
