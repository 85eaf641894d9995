//! The `match` that forwards one item. The wrapper, the kind and the set all use it.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Expr, Signature};

use super::returns::{Rewrap, witness};
use crate::generics::non_lifetimes;
use crate::model::{Dispatch, Implemented, Item, Source};
use crate::parse::signature::{Access, access, arguments, is_unsafe, output};
use crate::parse::variant::Variant;
use crate::spelling::{constructor, inside};
use support::spans::respan;
use support::tokens::mentions;

pub(super) struct Forward<'a> {
    pub(super) dispatch: &'a Dispatch,
    pub(super) implemented: &'a Implemented,
    pub(super) item: &'a Item,
    /// How the wrapper is named here: `Self`, or its own name.
    pub(super) owner: TokenStream,
    /// The function returns `impl Future` where the trait has a boxed one.
    pub(super) unboxed: bool,
}

/// A variant's pattern, and the `self` argument for its handler.
pub(super) type Branch = (TokenStream, Option<TokenStream>);

impl Forward<'_> {
    pub(super) fn matching(
        &self,
        scrutinee: &TokenStream,
        branch: &dyn Fn(&Variant) -> Branch,
    ) -> TokenStream {
        let (variants, returned) = (&self.dispatch.wrapper.variants, &self.item.returned);
        let rest = (!self.dispatch.wrapper.malformed.is_empty()).then(|| quote!(_ => loop {},));
        if variants.is_empty() {
            return self.without_arms(quote!(match #scrutinee { #rest }));
        }
        let wrap = |position: usize, value| self.wrap(&variants[position], value);
        let rewrap = self.rewrap(variants, &wrap);
        let arms = variants.iter().enumerate().map(|(position, variant)| {
            let (pattern, receiver) = branch(variant);
            let result = rewrap.arm(returned, self.call(variant, receiver), position);
            quote!(#pattern => #result,)
        });
        rewrap.body(returned, quote!(match #scrutinee { #(#arms)* #rest }))
    }

    /// An `impl Trait` needs some concrete type, which a `match` without arms does not give.
    fn without_arms(&self, matched: TokenStream) -> TokenStream {
        let ty = match self.item.signature().and_then(output) {
            _ if self.unboxed => quote!(::core::future::Pending<_>),
            Some(opaque) if mentions(opaque, "impl") => witness(opaque).into_token_stream(),
            _ => return matched,
        };
        let option = quote!(::core::option::Option);
        quote!(if let #option::Some(never) = #option::None::<#ty> { never } else { #matched })
    }

    /// The call on one variant's handler, without a `match`.
    pub(super) fn single(&self, variant: &Variant) -> TokenStream {
        let wrap = |_, value| self.wrap(variant, value);
        let (rewrap, returned) = (self.rewrap(std::slice::from_ref(variant), &wrap), &self.item.returned);
        rewrap.body(returned, rewrap.arm(returned, self.call(variant, None), 0))
    }

    fn rewrap<'a>(
        &self,
        variants: &[Variant],
        wrap: &'a dyn Fn(usize, TokenStream) -> TokenStream,
    ) -> Rewrap<'a> {
        let spans: Vec<Span> = variants.iter().map(|variant| variant.span).collect();
        Rewrap { root: self.dispatch.arguments.root(), spans, wrap, unboxed: self.unboxed }
    }

    /// Puts a new handler into its variant.
    fn wrap(&self, variant: &Variant, handler: TokenStream) -> TokenStream {
        let is_pointer_already = variant.is_dyn && self.item.is_static();
        let field = match inside(&variant.field, "Pin").map(constructor) {
            _ if variant.pointer.is_none() || is_pointer_already => handler,
            Some(pointer) => quote_spanned!(variant.span=> #pointer::pin(#handler)),
            None => quote_spanned!(variant.span=> ::core::convert::From::from(#handler)),
        };
        variant.holding(&self.owner, &field)
    }

    /// `<Handler as Trait>::item`, all with the variant's span. The errors of a handler that lacks
    /// the trait are then equal in all items, and the compiler shows them as one, at that variant.
    pub(super) fn member_of(&self, handler: &dyn ToTokens, variant: &Variant) -> TokenStream {
        let (path, name) = (self.implemented.path(), &self.item.name);
        respan(&quote!(<#handler as #path>::#name), variant.span)
    }

    /// The type whose item is called. A trait object has nothing without `self`: there the wrapper
    /// gives the default, if the object is of this very trait, and otherwise the pointer must.
    fn provider(&self, variant: &Variant) -> TokenStream {
        let Self { item, implemented, .. } = self;
        let has_default = matches!(item.source, Source::Default)
            && !item.returned.has_wrapper()
            && !item.returned.has_opaque();
        if item.reborrows && variant.is_lent {
            quote!(&mut _)
        } else if variant.constant.is_some() && item.has_receiver() && !self.dispatch.names_type(variant) {
            quote!(_)
        } else if !variant.is_dyn || !item.is_static() {
            variant.handler.to_token_stream()
        } else if has_default && implemented.items.iter().any(Item::has_receiver) {
            self.dispatch.wrapper.ty()
        } else {
            variant.field.to_token_stream()
        }
    }

    fn call(&self, variant: &Variant, receiver: Option<TokenStream>) -> TokenStream {
        let mut callee = self.member_of(&self.provider(variant), variant);
        if self.implemented.is_standard && self.item.is_deprecated() {
            // `dispatch-core` makes the call, so that the user's crate needs no `allow(deprecated)`.
            let (root, name) = (self.dispatch.arguments.root(), &self.item.name);
            callee = respan(&quote!(#root::__private::standard::deprecated::#name), variant.span);
        }
        let Some(signature) = self.item.signature() else { return callee };
        let receiver = constant_receiver(variant, signature).or(receiver);
        // A late-bound lifetime cannot be named, so all lifetimes are left to inference.
        invoke(signature, &callee, &non_lifetimes(&signature.generics.params), receiver, variant.span)
    }
}

/// The `self` argument for a variant whose handler is a constant. A reference to it is `'static`.
fn constant_receiver(variant: &Variant, signature: &Signature) -> Option<TokenStream> {
    let (value, span) = (variant.constant.as_ref()?, variant.span);
    let borrowed = if let Expr::Path(_) | Expr::Call(_) | Expr::Struct(_) = value {
        quote!(#value)
    } else {
        quote!((#value))
    };
    Some(match access(signature)? {
        Access::Owned => quote_spanned!(span=> const { #value }),
        Access::Boxed(path) => quote_spanned!(span=> #path::new(const { #value })),
        Access::PinnedShared => quote_spanned!(span=> ::core::pin::Pin::static_ref(const { &#borrowed })),
        _ => quote_spanned!(span=> const { &#borrowed }),
    })
}

/// Calls `callee` with the signature's arguments, and with `parameters` by turbofish.
pub(super) fn invoke(
    signature: &Signature,
    callee: &TokenStream,
    parameters: &[&Ident],
    receiver: Option<TokenStream>,
    span: Span,
) -> TokenStream {
    let located = |name: &Ident| {
        let mut name = name.clone();
        name.set_span(name.span().located_at(span));
        name.into_token_stream()
    };
    let named = parameters.iter().copied().map(located);
    let turbofish = (!parameters.is_empty()).then(|| quote_spanned!(span=> ::<#(#named),*>));
    let arguments = receiver.into_iter().chain(arguments(signature).map(|(name, _)| located(name)));
    let awaited = signature.asyncness.map(|_| quote_spanned!(span=> .await));
    let call = quote_spanned!(span=> #callee #turbofish(#(#arguments),*) #awaited);
    if is_unsafe(signature) { quote_spanned!(span=> unsafe { #call }) } else { call }
}

/// The key is one argument more than the user wrote, and Clippy counts those of generated code too.
pub(super) fn allow_key(signature: &Signature) -> Option<TokenStream> {
    (signature.inputs.len() > 7).then(|| quote!(#[allow(clippy::too_many_arguments)]))
}

/// A function's body, without a second pair of braces if it is a block already.
pub(super) fn unblock(body: &TokenStream) -> TokenStream {
    let mut tokens = body.clone().into_iter();
    match (tokens.next(), tokens.next()) {
        (Some(TokenTree::Group(block)), None) => block.stream(),
        _ => body.clone(),
    }
}
