//! A function, and the `match` that is its body.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::Signature;

use super::calls::{call, stepped};
use super::results;
use crate::emit::variants::holding;
use crate::plan::code::{Body, Forward, Function, Pattern, Scrutinee, Selection, Value};
use support::spans::respan;

/// ```text
/// #[inline]
/// pub fn area(&self) -> f64 { .. }
/// ```
pub(super) fn function(plan: &Function) -> TokenStream {
    let Function { attributes, visibility, name, span, .. } = plan;
    let Signature { constness, asyncness, safety, abi, generics, inputs, output, .. } = &plan.signature;
    let keywords = respan(&quote!(#constness #asyncness #safety #abi fn), *span);
    let where_clause = &generics.where_clause;
    let header = quote!(#keywords #name #generics(#inputs) #output #where_clause);
    let body = without_braces(body(&plan.body));
    quote_spanned!(*span=> #attributes #visibility #header { #body })
}

pub(super) fn body(plan: &Body) -> TokenStream {
    match plan {
        Body::Forward(plan) => forward(plan),
        Body::Replacement { call: plan, boxed: None } => call(plan),
        Body::Replacement { call: plan, boxed: Some(path) } => {
            let future = call(plan);
            quote!(#path::pin(#future))
        }
        Body::Verbatim(code) => code.clone(),
    }
}

/// ```text
/// match self {
///     Self::Circle(handler) => <Circle as Shape>::area(handler),
///     Self::Poly(handler) => <Polygon as Shape>::area(handler),
/// }
/// ```
fn forward(plan: &Forward) -> TokenStream {
    match &plan.selection {
        Selection::Primary => results::whole(plan, arm_value(plan, 0)),
        Selection::Match { scrutinee: matched, last_arm } => {
            let mut arms = TokenStream::new();
            for (position, arm) in plan.arms.iter().enumerate() {
                let pattern = pattern(&arm.pattern);
                let value = arm_value(plan, position);
                arms.extend(quote!(#pattern => #value,));
            }
            let matched = scrutinee(matched, &plan.root);
            results::whole(plan, quote!(match #matched { #arms #last_arm }))
        }
        Selection::EmptyMatch { scrutinee: matched, last_arm, witness } => {
            let matched = scrutinee(matched, &plan.root);
            let empty = quote!(match #matched { #last_arm });
            let Some(ty) = witness else { return empty };
            let option = quote!(::core::option::Option);
            quote!(if let #option::Some(never) = #option::None::<#ty> { never } else { #empty })
        }
    }
}

/// ```text
/// self        Pin::get_mut(self)        IntoKind::<Channel>::into_kind(key)
/// ```
fn scrutinee(plan: &Scrutinee, root: &TokenStream) -> TokenStream {
    match plan {
        Scrutinee::Receiver(steps) => stepped(quote!(self), steps, Span::call_site()),
        Scrutinee::Key { key, kind } => quote!(#root::IntoKind::<#kind>::into_kind(#key)),
    }
}

fn pattern(plan: &Pattern) -> TokenStream {
    match plan {
        Pattern::Kind(path) => path.clone(),
        Pattern::Wrapper { location, binding } => holding(location, binding),
    }
}

fn arm_value(plan: &Forward, position: usize) -> TokenStream {
    let value = match &plan.arms[position].value {
        Value::Constant(path) => path.clone(),
        Value::Call(plan) => call(plan),
        Value::Refused(error) => return error.clone(),
    };
    results::in_arm(plan, position, &plan.returned, value)
}

/// A function's body needs no second pair of braces if it is a block already.
fn without_braces(body: TokenStream) -> TokenStream {
    let mut tokens = body.clone().into_iter();
    match (tokens.next(), tokens.next()) {
        (Some(TokenTree::Group(block)), None) => block.stream(),
        _ => body,
    }
}
