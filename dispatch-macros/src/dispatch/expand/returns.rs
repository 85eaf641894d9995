//! Turns what a handler returns into what the wrapper returns.
//!
//! Each arm wraps `Self` in its variant, and an `impl Trait` in its own place in a balanced tree of
//! `Either`s. One `async` block after the `match` then awaits a future, so the handler's code before
//! its own `async` block has run at the call, and nothing needs to be pinned by hand.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Type;
use syn::visit_mut::{self, VisitMut};

use crate::dispatch::model::Returned;
use crate::dispatch::rewrite::as_type;
use crate::dispatch::spelling::{any_implementor, associated};
use crate::support::spans::respan;
use crate::support::tokens::mentions;

pub(super) struct Rewrap<'a> {
    pub(super) root: TokenStream,
    /// Where errors about each arm point.
    pub(super) spans: Vec<Span>,
    /// Makes the wrapper from the `Self` of the arm at a position.
    pub(super) wrap: &'a dyn Fn(usize, TokenStream) -> TokenStream,
    /// The function returns `impl Future` where the trait has a boxed one.
    pub(super) unboxed: bool,
}

type Step<'a> = &'a dyn Fn(&Returned, TokenStream) -> TokenStream;

impl Rewrap<'_> {
    /// Converts what the handler at `position` returned.
    pub(super) fn arm(&self, returned: &Returned, value: TokenStream, position: usize) -> TokenStream {
        match returned {
            Returned::Wrapper => (self.wrap)(position, value),
            Returned::Future { .. } => self.either(value, position),
            _ => {
                let differs = |part: &Returned| !matches!(part, Returned::Plain);
                let value =
                    descend(returned, value, &differs, &|part, value| self.arm(part, value, position));
                if let Returned::Opaque { .. } = returned { self.either(value, position) } else { value }
            }
        }
    }

    /// Converts what the whole `match` gave.
    pub(super) fn finish(&self, returned: &Returned, value: TokenStream) -> TokenStream {
        let has_future = |outer: &Returned| outer.any(&|part| matches!(part, Returned::Future { .. }));
        let Returned::Future { output, boxed } = returned else {
            return descend(returned, value, &has_future, &|part, value| self.finish(part, value));
        };
        let arms = self.spans.iter().enumerate().map(|(position, span)| {
            let pattern = self.either(quote!(future), position);
            let result = self.arm(output, quote_spanned!(*span=> future.await), position);
            quote!(#pattern => #result,)
        });
        let awaited = self.finish(output, quote!(match future { #(#arms)* }));
        let future = match boxed.as_ref().filter(|_| !self.unboxed) {
            Some((path, _)) => quote!(#path::pin(async move { #awaited })),
            None => quote!(async move { #awaited }),
        };
        quote!({ let future = #value; #future })
    }

    /// `value` at one leaf of the tree, as an expression or a pattern.
    fn either(&self, value: TokenStream, position: usize) -> TokenStream {
        let root = &self.root;
        let mut sides: Vec<TokenStream> = Vec::new();
        let (mut start, mut end) = (0, self.spans.len());
        while end - start > 1 {
            let middle = (start + end).div_ceil(2);
            sides.push(if position < middle { quote!(Left) } else { quote!(Right) });
            if position < middle { end = middle } else { start = middle }
        }
        let span = self.spans[position];
        sides.iter().rev().fold(value, |value, side| {
            let side = respan(&quote!(#root::__private::#side), span);
            quote_spanned!(span=> #side(#value))
        })
    }
}

/// Applies `step` to each part of a container that is `wanted`, and puts the container together again.
fn descend(
    returned: &Returned,
    value: TokenStream,
    wanted: &dyn Fn(&Returned) -> bool,
    step: Step<'_>,
) -> TokenStream {
    let closure = |inner: &Returned| {
        let body = step(inner, quote!(value));
        quote!(|value| #body)
    };
    match returned {
        _ if !wanted(returned) => value,
        Returned::Mapped(parts) => {
            parts.iter().filter(|(_, part)| wanted(part)).fold(value, |value, (method, part)| {
                let closure = closure(part);
                quote!(#value.#method(#closure))
            })
        }
        Returned::Boxed(path, inner) => {
            let inner = step(inner, quote!(value));
            quote!({ let value = *#value; #path::new(#inner) })
        }
        Returned::Collected(path, inner) => {
            let (iter, closure) = (quote!(::core::iter), closure(inner));
            let mapped = quote!(#iter::Iterator::map(#iter::IntoIterator::into_iter(#value), #closure));
            quote!(#iter::Iterator::collect::<#path<_>>(#mapped))
        }
        Returned::Opaque { items, .. } if wanted(items) => {
            let closure = closure(items);
            quote!(::core::iter::Iterator::map(#value, #closure))
        }
        Returned::Tuple(parts) => {
            let names: Vec<Ident> = (0..parts.len())
                .map(|position| Ident::new(&format!("part{position}"), Span::call_site()))
                .collect();
            let parts = parts.iter().zip(&names).map(|(part, name)| step(part, quote!(#name)));
            quote!({ let (#(#names,)*) = #value; (#(#parts,)*) })
        }
        _ => value,
    }
}

/// `ty` with some concrete type for each `impl Trait`.
pub(super) fn witness(ty: &Type) -> Type {
    let mut ty = ty.clone();
    Witness.visit_type_mut(&mut ty);
    ty
}

struct Witness;

impl VisitMut for Witness {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        match &*ty {
            Type::ImplTrait(opaque) => {
                let member =
                    associated(&opaque.bounds, "Item").or(associated(&opaque.bounds, "Output")).map(witness);
                *ty = as_type(any_implementor(
                    &opaque.bounds,
                    &member.map_or(quote!(()), |member| quote!(#member)),
                ));
            }
            _ if mentions(ty, "impl") => visit_mut::visit_type_mut(self, ty),
            _ => *ty = as_type(quote!(_)),
        }
    }
}
