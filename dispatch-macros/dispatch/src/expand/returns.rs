//! Turns what a handler returns into what the wrapper returns.
//!
//! Each arm wraps `Self` in its variant, and an `impl Trait` in its own place in a balanced tree of
//! `Either`s. One `async` block after the `match` then awaits a future, so the handler's code before
//! its own `async` block has run at the call, and nothing needs to be pinned by hand.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Type;
use syn::visit_mut::{self, VisitMut};

use crate::model::{Boxing, Join, Returned};
use crate::rewrite::as_type;
use crate::spelling::{any_implementor, associated};
use support::spans::respan;
use support::tokens::mentions;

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
        let span = self.spans[position];
        match returned {
            Returned::Wrapper => (self.wrap)(position, value),
            Returned::Converted(_) => quote_spanned!(span=> ::core::convert::Into::into(#value)),
            Returned::Future { .. } => self.leaf(&Join::Either, value, position),
            _ => {
                let differs = |part: &Returned| !matches!(part, Returned::Plain);
                let value =
                    self.descend(returned, value, &differs, &|part, value| self.arm(part, value, position));
                if let Returned::Opaque { join, .. } = returned {
                    self.leaf(join, value, position)
                } else {
                    value
                }
            }
        }
    }

    /// The function's body, around the `match` with these arms.
    pub(super) fn body(&self, returned: &Returned, matched: TokenStream) -> TokenStream {
        let (body, root) = (self.finish(returned, matched, self.unboxed), &self.root);
        let passes_through = self.spans.len() == 1
            && !returned.any(&|part| matches!(part, Returned::Wrapper | Returned::Converted(_)));
        if passes_through || !returned.has_stream() {
            return body;
        }
        let message = "joining streams needs a feature; add `features = [\"stream\"]` to the `dispatch-core` dependency";
        quote!(#root::__private::if_stream!({ #body } else { ::core::compile_error!(#message) }))
    }

    /// Converts what the whole `match` gave.
    fn finish(&self, returned: &Returned, value: TokenStream, unboxed: bool) -> TokenStream {
        let has_future = |outer: &Returned| outer.any(&|part| matches!(part, Returned::Future { .. }));
        let Returned::Future { output, boxing } = returned else {
            return self
                .descend(returned, value, &has_future, &|part, value| self.finish(part, value, false));
        };
        let arms = self.spans.iter().enumerate().map(|(position, span)| {
            let pattern = self.leaf(&Join::Either, quote!(future), position);
            let result = self.arm(output, quote_spanned!(*span=> future.await), position);
            quote!(#pattern => #result,)
        });
        let awaited = self.finish(output, quote!(match future { #(#arms)* }), false);
        let future = quote!(async move { #awaited });
        // Inside a closure, nothing else would turn the box into one of `dyn Future`.
        let future = match boxing.as_ref().filter(|_| !unboxed) {
            Some(Boxing { path: Some(path), ty, .. }) => quote!(#path::pin(#future) as #ty),
            // The signature names no `Box`, and the crate may have neither `std` nor a prelude.
            Some(Boxing { ty, .. }) => {
                quote!(extern crate alloc as __alloc; __alloc::boxed::Box::pin(#future) as #ty)
            }
            None => future,
        };
        quote!({ let future = #value; #future })
    }

    /// `value` at one leaf of the tree, as an expression or a pattern.
    fn leaf(&self, join: &Join, value: TokenStream, position: usize) -> TokenStream {
        let span = self.spans[position];
        if let (Join::Into(target), 2..) = (join, self.spans.len()) {
            return quote_spanned!(span=> ::core::convert::Into::<#target>::into(#value));
        }
        let mut sides: Vec<TokenStream> = Vec::new();
        let (mut start, mut end) = (0, self.spans.len());
        while end - start > 1 {
            let middle = (start + end).div_ceil(2);
            sides.push(if position < middle { quote!(Left) } else { quote!(Right) });
            if position < middle { end = middle } else { start = middle }
        }
        let module = self.module(join);
        sides.iter().rev().fold(value, |value, side| {
            let side = respan(&quote!(#module::#side), span);
            quote_spanned!(span=> #side(#value))
        })
    }

    /// Where `dispatch-core` has a join's `Left` and `Right`.
    fn module(&self, join: &Join) -> TokenStream {
        let root = &self.root;
        match join {
            Join::Iterable => quote!(#root::__private::iterable),
            Join::Stream => quote!(#root::__private::stream),
            Join::Either | Join::Into(_) => quote!(#root::__private),
        }
    }

    /// Applies `step` to each part of a container that is `wanted`, and puts the container together again.
    fn descend(
        &self,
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
            Returned::Opaque { join, items, .. } if wanted(items) => {
                let owner =
                    if let Join::Either = join { quote!(::core::iter::Iterator) } else { self.module(join) };
                let closure = closure(items);
                quote!(#owner::map(#value, #closure))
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
