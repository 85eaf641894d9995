//! One call, and what it passes as `self`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Expr;

use crate::model::Step;
use crate::plan::code::{Call, Origin, Receiver};
use support::spans::respan;

/// ```text
/// unsafe { <Circle as Shape>::scale::<T>(handler, by).await }
/// ```
pub(super) fn call(plan: &Call) -> TokenStream {
    let span = plan.span;
    let mut call = plan.function.clone();
    if !plan.turbofish.is_empty() {
        let parameters = located(&plan.turbofish, span);
        call.extend(quote_spanned!(span=> ::<#(#parameters),*>));
    }
    let mut arguments = located(&plan.arguments, span);
    if let Some(own) = &plan.receiver {
        arguments.insert(0, receiver(own, span));
    }
    call.extend(quote_spanned!(span=> (#(#arguments),*)));
    if plan.is_awaited {
        call.extend(quote_spanned!(span=> .await));
    }
    if plan.is_unsafe { quote_spanned!(span=> unsafe { #call }) } else { call }
}

/// The names keep their meaning, and errors about them point at `span`.
fn located(names: &[Ident], span: Span) -> Vec<TokenStream> {
    let mut located: Vec<TokenStream> = Vec::new();
    for name in names {
        let mut name = name.clone();
        name.set_span(name.span().located_at(span));
        located.push(quote!(#name));
    }
    located
}

/// ```text
/// &**handler        &mut self.email        const { &Flat(30) }
/// ```
fn receiver(plan: &Receiver, span: Span) -> TokenStream {
    let origin = match &plan.origin {
        Origin::Own => quote_spanned!(span=> self),
        Origin::Binding(name) => quote!(#name),
        Origin::SetField(name) => respan(&quote!(self.#name), span),
        Origin::Constant(value) => quote_spanned!(span=> const { #value }),
        Origin::BorrowedConstant(value) => match **value {
            Expr::Path(_) | Expr::Call(_) | Expr::Struct(_) => quote_spanned!(span=> const { &#value }),
            _ => quote_spanned!(span=> const { &(#value) }),
        },
    };
    stepped(origin, &plan.steps, span)
}

/// ```text
/// Pin::new(&mut **value)
/// ```
pub(super) fn stepped(mut value: TokenStream, steps: &[Step], span: Span) -> TokenStream {
    for step in steps {
        value = match step {
            Step::Deref => quote_spanned!(span=> *#value),
            Step::Borrow => quote_spanned!(span=> &#value),
            Step::BorrowMut => quote_spanned!(span=> &mut #value),
            Step::Box(path) => quote_spanned!(span=> #path::new(#value)),
            Step::Pin(function) => {
                let function = Ident::new(function, span);
                quote_spanned!(span=> ::core::pin::Pin::#function(#value))
            }
        };
    }
    value
}
