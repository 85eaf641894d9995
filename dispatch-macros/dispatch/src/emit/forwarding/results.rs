//! Turns what a handler returns into what the wrapper returns.
//!
//! Each arm wraps `Self` in its variant, and an `impl Trait` in its own place in a balanced tree of
//! `Either`s. One `async` block after the `match` then awaits a future, so the handler's code before
//! its own `async` block has run at the call, and nothing needs to be pinned by hand.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use crate::emit::variants::holding;
use crate::model::{BoxedItems, Boxing, Join, Returned};
use crate::plan::code::{Forward, NewPointer, Rebuild};
use crate::spelling::Sequence;
use support::spans::respan;

/// Converts the `value` of the arm at `position`, whose type is as `returned` says.
///
/// ```text
/// value.map(|value| Self::Circle(value))
/// ```
pub(super) fn in_arm(
    plan: &Forward,
    position: usize,
    returned: &Returned,
    value: TokenStream,
) -> TokenStream {
    let arm = &plan.arms[position];
    let inside = Inside {
        root: &plan.root,
        wanted: &|part| !matches!(part, Returned::Plain),
        convert: &|part, value| in_arm(plan, position, part, value),
    };
    match returned {
        Returned::Wrapper => match &arm.rebuild {
            Some(rebuild) => rebuilt(rebuild, value, arm.span),
            None => value,
        },
        Returned::Converted(given) => converted(&plan.root, &given.ty, value, arm.span),
        Returned::Unconverted(ty) => unconverted(&plan.root, ty, value, arm.span),
        Returned::BoxedItems(boxed) => {
            let item = in_arm(plan, position, &boxed.items, quote!(value));
            boxed_items(boxed, &plan.root, value, &item, arm.span)
        }
        Returned::Future { .. } => leaf(plan, position, &Join::Either, value),
        Returned::Opaque { join, .. } => leaf(plan, position, join, container(&inside, returned, value)),
        _ => container(&inside, returned, value),
    }
}

/// ```text
/// identity::<Given>(Conversion::<_, Given>::new(value).apply())
/// ```
fn converted(root: &TokenStream, given: &TokenStream, value: TokenStream, span: Span) -> TokenStream {
    let conversion = respan(&quote!(#root::__private::Conversion), span);
    quote_spanned!(span=> ::core::convert::identity::<#given>(#conversion::<_, #given>::new(#value).apply()))
}

/// ```text
/// unconverted::<_, HashMap<u8, Given>>(value)
/// ```
fn unconverted(root: &TokenStream, ty: &TokenStream, value: TokenStream, span: Span) -> TokenStream {
    let function = respan(&quote!(#root::__private::unconverted::<_, #ty>), span);
    quote_spanned!(span=> #function(#value))
}

/// `item` is what each `value` in the box becomes. A box that has the wrapper's type stays as it is, and so
/// does any stream without the feature `stream`.
///
/// ```text
/// identity::<Given>(Reboxing::<_, Given, Item>::new(value).rebox(|own| Box::new(own.map(|value| item))))
/// ```
fn boxed_items(
    boxed: &BoxedItems,
    root: &TokenStream,
    value: TokenStream,
    item: &TokenStream,
    span: Span,
) -> TokenStream {
    let BoxedItems { sequence, path, ty, stand_in, .. } = boxed;
    let contents = match sequence {
        Sequence::Iterator => quote!(::core::iter::Iterator::map(own, |value| #item)),
        Sequence::Stream | Sequence::PinnedStream => {
            quote!(#root::__private::stream::map(own, |value| #item))
        }
        Sequence::Future => quote!(async move { let value = own.await; #item }),
    };
    let new_box = match (sequence, path) {
        (Sequence::Iterator | Sequence::Stream, _) => quote!(#path::new(#contents)),
        (_, Some(path)) => quote!(#path::pin(#contents)),
        (_, None) => quote!({ extern crate alloc as __alloc; __alloc::boxed::Box::pin(#contents) }),
    };
    let reboxing = quote!(#root::__private::Reboxing::<_, #ty, #stand_in>::new(#value));
    let converted = quote!(::core::convert::identity::<#ty>(#reboxing.rebox(|own| #new_box)));
    if let Sequence::Iterator | Sequence::Future = sequence {
        return converted;
    }
    let unconverted = unconverted(root, ty, value, span);
    quote!(#root::__private::if_stream!({ #converted } else { #unconverted }))
}

/// The function's body, around the `match`.
pub(super) fn whole(plan: &Forward, matched: TokenStream) -> TokenStream {
    let body = after_match(plan, &plan.returned, matched);
    if !plan.needs_stream_feature() {
        return body;
    }
    let root = &plan.root;
    let message =
        "joining streams needs a feature; add `features = [\"stream\"]` to the `dispatch-core` dependency";
    quote!(#root::__private::if_stream!({ #body } else { ::core::compile_error!(#message) }))
}

/// ```text
/// Self::Boxed(From::from(handler))
/// ```
fn rebuilt(plan: &Rebuild, handler: TokenStream, span: Span) -> TokenStream {
    let field = match &plan.pointer {
        NewPointer::None => handler,
        NewPointer::Pin(path) => quote_spanned!(span=> #path::pin(#handler)),
        NewPointer::From => quote_spanned!(span=> ::core::convert::From::from(#handler)),
    };
    holding(&plan.location, &field)
}

/// Makes one future of each tree of futures in `value`.
///
/// ```text
/// let future = value;
/// async move { match future { Left(future) => future.await, Right(future) => future.await } }
/// ```
fn after_match(plan: &Forward, returned: &Returned, value: TokenStream) -> TokenStream {
    let Returned::Future { output, boxing } = returned else {
        let inside = Inside {
            root: &plan.root,
            wanted: &|outer| outer.any(&|part| matches!(part, Returned::Future { .. })),
            convert: &|part, value| after_match(plan, part, value),
        };
        return container(&inside, returned, value);
    };
    let mut arms = TokenStream::new();
    for (position, arm) in plan.arms.iter().enumerate() {
        let pattern = leaf(plan, position, &Join::Either, quote!(future));
        let result = in_arm(plan, position, output, quote_spanned!(arm.span=> future.await));
        arms.extend(quote!(#pattern => #result,));
    }
    let awaited = after_match(plan, output, quote!(match future { #arms }));
    let future = quote!(async move { #awaited });
    // Inside a closure, nothing else would turn the box into one of `dyn Future`.
    let future = match boxing {
        Some(Boxing { path: Some(path), ty, .. }) => quote!(#path::pin(#future) as #ty),
        // The signature names no `Box`, and the crate may have neither `std` nor a prelude.
        Some(Boxing { ty, .. }) => {
            quote!(extern crate alloc as __alloc; __alloc::boxed::Box::pin(#future) as #ty)
        }
        None => future,
    };
    quote!({ let future = #value; #future })
}

/// `value` at the leaf of the arm at `position`, as an expression or a pattern.
///
/// ```text
/// Left(Right(value))
/// ```
fn leaf(plan: &Forward, position: usize, join: &Join, mut value: TokenStream) -> TokenStream {
    let span = plan.arms[position].span;
    if let (Join::Into(target), 2..) = (join, plan.arms.len()) {
        return quote_spanned!(span=> ::core::convert::Into::<#target>::into(#value));
    }
    let mut sides: Vec<TokenStream> = Vec::new();
    let mut subtree = 0..plan.arms.len();
    while subtree.len() > 1 {
        let middle = (subtree.start + subtree.end).div_ceil(2);
        if position < middle {
            sides.push(quote!(Left));
            subtree.end = middle;
        } else {
            sides.push(quote!(Right));
            subtree.start = middle;
        }
    }
    let module = module(join, &plan.root);
    while let Some(side) = sides.pop() {
        let side = respan(&quote!(#module::#side), span);
        value = quote_spanned!(span=> #side(#value));
    }
    value
}

/// Where `dispatch-core` has a join's `Left` and `Right`.
fn module(join: &Join, root: &TokenStream) -> TokenStream {
    match join {
        Join::Iterable => quote!(#root::__private::iterable),
        Join::Stream => quote!(#root::__private::stream),
        Join::Either | Join::Into(_) => quote!(#root::__private),
    }
}

/// What is to be done inside a container.
struct Inside<'a> {
    root: &'a TokenStream,
    /// Whether there is anything to convert in a part.
    wanted: &'a dyn Fn(&Returned) -> bool,
    convert: &'a dyn Fn(&Returned, TokenStream) -> TokenStream,
}

/// Converts each wanted part of a container, and puts the container together again.
///
/// ```text
/// value.map(|value| ..)        { let (part0, part1) = value; (.., part1) }
/// ```
fn container(inside: &Inside<'_>, returned: &Returned, mut value: TokenStream) -> TokenStream {
    let Inside { root, wanted, convert } = inside;
    let iter = quote!(::core::iter);
    match returned {
        _ if !wanted(returned) => value,
        Returned::Mapped(parts) => {
            for (method, part) in parts {
                if wanted(part) {
                    let converted = convert(part, quote!(value));
                    value = quote!(#value.#method(|value| #converted));
                }
            }
            value
        }
        Returned::Boxed(path, part) => {
            let converted = convert(part, quote!(value));
            quote!({ let value = *#value; #path::new(#converted) })
        }
        Returned::Collected(path, items) => {
            let converted = convert(items, quote!(value));
            let mapped =
                quote!(#iter::Iterator::map(#iter::IntoIterator::into_iter(#value), |value| #converted));
            quote!(#iter::Iterator::collect::<#path<_>>(#mapped))
        }
        Returned::Opaque { join, items, .. } if wanted(items) => {
            let owner = if let Join::Either = join { quote!(#iter::Iterator) } else { module(join, root) };
            let converted = convert(items, quote!(value));
            quote!(#owner::map(#value, |value| #converted))
        }
        Returned::Tuple(parts) => {
            let mut names: Vec<Ident> = Vec::new();
            let mut converted: Vec<TokenStream> = Vec::new();
            for (position, part) in parts.iter().enumerate() {
                let name = Ident::new(&format!("part{position}"), Span::call_site());
                converted.push(convert(part, quote!(#name)));
                names.push(name);
            }
            quote!({ let (#(#names,)*) = #value; (#(#converted,)*) })
        }
        _ => value,
    }
}
