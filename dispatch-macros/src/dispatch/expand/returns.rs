//! Turns what a handler returns into what the wrapper returns.
//!
//! Each arm wraps `Self` in its variant, and an `impl Trait` in its own place in a balanced tree of
//! `Either`s. One `async` block after the `match` then awaits a future, so the handler's code before
//! its own `async` block has run at the call, and nothing needs to be pinned by hand.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::call::Forward;
use crate::dispatch::model::Shape;
use crate::dispatch::parse::wrapper::Variant;
use crate::support::spans::respan;

pub(super) struct Rewrap<'a> {
    pub(super) forward: &'a Forward<'a>,
    pub(super) variants: &'a [Variant],
}

type Step<'a> = &'a dyn Fn(&Shape, TokenStream) -> TokenStream;

impl Rewrap<'_> {
    /// Converts what the handler at `position` returned.
    pub(super) fn arm(&self, shape: &Shape, value: TokenStream, position: usize) -> TokenStream {
        let variant = &self.variants[position];
        match shape {
            Shape::Wrapper
                if variant.pointer.is_some() && !(variant.is_dyn && self.forward.item.is_static()) =>
            {
                variant.holding(
                    &self.forward.owner,
                    &quote_spanned!(variant.span=> ::core::convert::From::from(#value)),
                )
            }
            Shape::Wrapper => variant.holding(&self.forward.owner, &value),
            Shape::Future { .. } => self.either(value, position),
            _ => {
                let differs = |shape: &Shape| !matches!(shape, Shape::Plain);
                let value = descend(shape, value, &differs, &|shape, value| self.arm(shape, value, position));
                if let Shape::Opaque { .. } = shape { self.either(value, position) } else { value }
            }
        }
    }

    /// Converts what the whole `match` gave.
    pub(super) fn finish(&self, shape: &Shape, value: TokenStream) -> TokenStream {
        let has_future = |shape: &Shape| shape.any(&|shape| matches!(shape, Shape::Future { .. }));
        let Shape::Future { output, boxed } = shape else {
            return descend(shape, value, &has_future, &|shape, value| self.finish(shape, value));
        };
        let arms = self.variants.iter().enumerate().map(|(position, variant)| {
            let pattern = self.either(quote!(future), position);
            let result = self.arm(output, quote_spanned!(variant.span=> future.await), position);
            quote!(#pattern => #result,)
        });
        let awaited = self.finish(output, quote!(match future { #(#arms)* }));
        let future = match boxed.as_ref().filter(|_| !self.forward.unboxed) {
            Some((path, _)) => quote!(#path::pin(async move { #awaited })),
            None => quote!(async move { #awaited }),
        };
        quote!({ let future = #value; #future })
    }

    /// `value` at one leaf of the tree, as an expression or a pattern.
    fn either(&self, value: TokenStream, position: usize) -> TokenStream {
        let root = self.forward.dispatch.arguments.root();
        let mut sides: Vec<TokenStream> = Vec::new();
        let (mut start, mut end) = (0, self.variants.len());
        while end - start > 1 {
            let middle = (start + end).div_ceil(2);
            sides.push(if position < middle { quote!(Left) } else { quote!(Right) });
            if position < middle { end = middle } else { start = middle }
        }
        let span = self.variants[position].span;
        sides.iter().rev().fold(value, |value, side| {
            let side = respan(&quote!(#root::__private::#side), span);
            quote_spanned!(span=> #side(#value))
        })
    }
}

/// Applies `step` to each part of a container that is `wanted`, and puts the container together again.
fn descend(
    shape: &Shape,
    value: TokenStream,
    wanted: &dyn Fn(&Shape) -> bool,
    step: Step<'_>,
) -> TokenStream {
    let closure = |inner: &Shape| {
        let body = step(inner, quote!(value));
        quote!(|value| #body)
    };
    match shape {
        _ if !wanted(shape) => value,
        Shape::Mapped(parts) => {
            parts.iter().filter(|(_, part)| wanted(part)).fold(value, |value, (method, part)| {
                let closure = closure(part);
                quote!(#value.#method(#closure))
            })
        }
        Shape::Boxed(path, inner) => {
            let inner = step(inner, quote!(value));
            quote!({ let value = *#value; #path::new(#inner) })
        }
        Shape::Collected(path, inner) => {
            let (iter, closure) = (quote!(::core::iter), closure(inner));
            let mapped = quote!(#iter::Iterator::map(#iter::IntoIterator::into_iter(#value), #closure));
            quote!(#iter::Iterator::collect::<#path<_>>(#mapped))
        }
        Shape::Opaque { items, .. } if wanted(items) => {
            let closure = closure(items);
            quote!(::core::iter::Iterator::map(#value, #closure))
        }
        Shape::Tuple(parts) => {
            let names: Vec<Ident> = (0..parts.len())
                .map(|position| Ident::new(&format!("part{position}"), Span::call_site()))
                .collect();
            let parts = parts.iter().zip(&names).map(|(part, name)| step(part, quote!(#name)));
            quote!({ let (#(#names,)*) = #value; (#(#parts,)*) })
        }
        _ => value,
    }
}
