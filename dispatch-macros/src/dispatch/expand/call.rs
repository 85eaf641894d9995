//! The `match` that forwards one item. The wrapper, the kind and the set all use it.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::GenericParam;

use super::returns::Rewrap;
use crate::dispatch::model::{Dispatch, Implemented, Item, Shape, Source};
use crate::dispatch::parse::signature::Signature;
use crate::dispatch::parse::types::parameter_name;
use crate::dispatch::parse::wrapper::Variant;
use crate::support::spans::respan;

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
pub(super) type Arm = (TokenStream, Option<TokenStream>);

impl Forward<'_> {
    pub(super) fn matching(&self, scrutinee: &TokenStream, arm: &dyn Fn(&Variant) -> Arm) -> TokenStream {
        let rewrap = Rewrap { forward: self, variants: &self.dispatch.wrapper.variants };
        let arms = rewrap.variants.iter().enumerate().map(|(position, variant)| {
            let (pattern, receiver) = arm(variant);
            let result = rewrap.arm(&self.item.shape, self.call(variant, receiver), position);
            quote!(#pattern => #result,)
        });
        let rest = (!self.dispatch.wrapper.malformed.is_empty()).then(|| quote!(_ => loop {},));
        rewrap.finish(&self.item.shape, quote!(match #scrutinee { #(#arms)* #rest }))
    }

    /// The call on one variant's handler, without a `match`.
    pub(super) fn single(&self, variant: &Variant) -> TokenStream {
        let rewrap = Rewrap { forward: self, variants: std::slice::from_ref(variant) };
        rewrap.finish(&self.item.shape, rewrap.arm(&self.item.shape, self.call(variant, None), 0))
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
        let has_default = matches!((&item.source, &item.shape), (Source::Default, Shape::Plain));
        if !variant.is_dyn || !item.is_static() {
            variant.handler.clone()
        } else if has_default && implemented.items.iter().any(Item::has_receiver) {
            self.dispatch.wrapper.ty()
        } else {
            variant.field.to_token_stream()
        }
    }

    fn call(&self, variant: &Variant, receiver: Option<TokenStream>) -> TokenStream {
        let (callee, span) = (self.member_of(&self.provider(variant), variant), variant.span);
        match self.item.signature() {
            Some(signature) => {
                let parameters = signature.generics.params.iter().collect();
                invoke(self.item, signature, &callee, parameters, receiver, span)
            }
            None => callee,
        }
    }
}

/// Calls `callee` with the item's arguments, and with `parameters` by turbofish.
pub(super) fn invoke(
    item: &Item,
    signature: &Signature,
    callee: &TokenStream,
    parameters: Vec<&GenericParam>,
    receiver: Option<TokenStream>,
    span: Span,
) -> TokenStream {
    let located = |name: &Ident| {
        let mut name = name.clone();
        name.set_span(name.span().located_at(span));
        name
    };
    // A late-bound lifetime cannot be named, so all lifetimes are left to inference.
    let named = parameters.into_iter().filter(|parameter| !matches!(parameter, GenericParam::Lifetime(_)));
    let named: Vec<Ident> = named.map(|parameter| located(parameter_name(parameter))).collect();
    let turbofish = (!named.is_empty()).then(|| quote_spanned!(span=> ::<#(#named),*>));
    let arguments = signature.arguments.iter().map(|argument| located(&argument.name).into_token_stream());
    let arguments = receiver.into_iter().chain(arguments);
    let mut call = quote_spanned!(span=> #callee #turbofish(#(#arguments),*));
    if item.is("async") {
        call = quote_spanned!(span=> #call.await);
    }
    if item.is("unsafe") { quote_spanned!(span=> unsafe { #call }) } else { call }
}
