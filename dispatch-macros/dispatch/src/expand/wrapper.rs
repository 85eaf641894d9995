//! `impl Trait for Wrapper`.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Signature;

use super::call::{Branch, Forward, invoke, unblock};
use crate::generics::{non_lifetimes, parameter_list, recapture, where_clause, written_predicates};
use crate::model::{Dispatch, Implemented, Source};
use crate::parse::signature::{Access, access, free_name, header, output};
use crate::parse::traits::Declaration;
use crate::parse::variant::Variant;
use crate::rewrite::{error_type, rewrite};
use crate::spelling::{Pointer, boxed_future};
use support::spans::{allows, generated, generated_at};
use support::tokens::{first_span, mentions};

pub(super) fn trait_impl(dispatch: &Dispatch, implemented: &Implemented) -> TokenStream {
    // Without a kind it is an error, and an impl keeps its callers from adding theirs.
    if implemented.by_kind_only && dispatch.arguments.kind.is_some() {
        return TokenStream::new();
    }
    let parameters = parameter_list(dispatch.parameters(implemented));
    let predicates: Vec<TokenStream> =
        written_predicates(&dispatch.wrapper.generics).chain(dispatch.bounds(implemented)).collect();
    let forwards = implemented.items.iter().map(|item| Forward {
        dispatch,
        implemented,
        item,
        owner: quote!(Self),
        unboxed: false,
    });
    let items = forwards.map(|forward| impl_item(&forward));
    let (path, ty, where_clause) = (implemented.path(), dispatch.wrapper.ty(), where_clause(&predicates));
    let unsafety = implemented
        .is_unsafe
        .then(|| implemented.listed.vouched.as_ref().map_or(quote!(unsafe), ToTokens::to_token_stream));
    quote_spanned!(implemented.span()=> #unsafety impl #parameters #path for #ty #where_clause { #(#items)* })
}

fn impl_item(forward: &Forward<'_>) -> Option<TokenStream> {
    let Forward { dispatch, implemented, item, .. } = forward;
    let value = match (&item.source, &item.declaration) {
        (Source::Default, _) | (Source::Handlers, Declaration::Const(_)) => return None,
        (Source::Refused(_), _) if implemented.by_kind_only && item.is_static() => quote!(loop {}),
        (Source::Refused(error), Declaration::Type(_)) => error_type(error),
        (Source::Refused(error), _) => error.clone(),
        (Source::With(path), Declaration::Function(signature)) => call_override(signature, path),
        (Source::With(path), _) => path.clone(),
        (Source::Primary, _) => forward.single(dispatch.wrapper.primary()?),
        (Source::Handlers, Declaration::Function(signature)) => {
            match_self(forward, signature, &access(signature)?)
        }
        (Source::Handlers, Declaration::Type(generics)) => {
            let (reference, (_, arguments, _)) = (dispatch.reference()?, generics.split_for_impl());
            let member = forward.member_of(&reference.handler, reference);
            quote!(#member #arguments)
        }
    };
    // The name stays at the trait's item, where an editor's "go to definition" should lead.
    let (allows, span, name) = (allows(&item.attributes), implemented.span(), generated(&item.name));
    Some(match own_declaration(forward) {
        Declaration::Function(signature) => {
            let (header, body) = (header(&signature, &name, span), unblock(&value));
            quote_spanned!(span=> #allows #[inline] #header { #body })
        }
        Declaration::Const(ty) => quote_spanned!(span=> #allows const #name: #ty = #value;),
        Declaration::Type(generics) => {
            let where_clause = &generics.where_clause;
            quote_spanned!(span=> #allows type #name #generics = #value #where_clause;)
        }
    })
}

/// Adjusts a declaration to the impl, where `Self::Error` may also be a variant and `use<Self>` is
/// spelt with the impl's parameters.
fn own_declaration(forward: &Forward<'_>) -> Declaration {
    let Forward { dispatch, implemented, item, .. } = forward;
    let mut declaration = item.declaration.clone();
    declaration.visit(&mut rewrite(|name| {
        let is_variant =
            |member: &&Ident| dispatch.wrapper.variants.iter().any(|variant| variant.name == **member);
        let (_, path) = dispatch.declaring(implemented, name.member_of_self().filter(is_variant)?);
        name.split().map(|(_, rest)| quote!(<Self as #path> #rest))
    }));
    if let Declaration::Function(signature) = &mut declaration {
        recapture(signature, Some(&dispatch.parameters(implemented)));
    }
    declaration
}

fn match_self(forward: &Forward<'_>, signature: &Signature, access: &Access) -> TokenStream {
    let scrutinee = match access {
        Access::Boxed(_) => quote!(*self),
        Access::PinnedShared => quote!(::core::pin::Pin::get_ref(self)),
        Access::PinnedExclusive => quote!(::core::pin::Pin::get_mut(self)),
        _ => quote!(self),
    };
    // A reference to an empty enum is not itself empty.
    let is_borrowed = !matches!(access, Access::Owned | Access::Boxed(_));
    let deref = (is_borrowed && forward.dispatch.wrapper.variants.is_empty()).then(|| quote!(*));
    forward.matching(&quote!(#deref #scrutinee), &|variant| {
        branch(variant, signature, access, forward.item.reborrows)
    })
}

fn branch(variant: &Variant, signature: &Signature, access: &Access, reborrows: bool) -> Branch {
    let span = variant.span;
    let handler = free_name(signature, "handler", span);
    if reborrows && variant.is_lent {
        let (binding, receiver) = match access {
            Access::Owned => (quote_spanned!(span=> mut #handler), quote_spanned!(span=> &mut *#handler)),
            _ => (quote!(#handler), quote_spanned!(span=> &mut &mut **#handler)),
        };
        return (variant.holding(&quote!(Self), &binding), Some(receiver));
    }
    let borrowed = match (variant.pointer, access) {
        (None, _) => quote!(#handler),
        (Some(_), Access::Shared | Access::PinnedShared) => quote_spanned!(span=> &**#handler),
        (Some(_), _) => quote_spanned!(span=> &mut **#handler),
    };
    let receiver = match (access, variant.pointer) {
        (Access::Owned, Some(_)) => quote_spanned!(span=> *#handler),
        (Access::Boxed(_), Some(_)) => quote!(#handler),
        (Access::Boxed(path), None) => quote_spanned!(span=> #path::new(#handler)),
        (Access::PinnedShared, Some(Pointer::Pinned)) => {
            quote_spanned!(span=> ::core::pin::Pin::as_ref(#handler))
        }
        (Access::PinnedExclusive, Some(Pointer::Pinned)) => {
            quote_spanned!(span=> ::core::pin::Pin::as_mut(#handler))
        }
        (Access::PinnedShared | Access::PinnedExclusive, _) => {
            quote_spanned!(span=> ::core::pin::Pin::new(#borrowed))
        }
        _ => borrowed,
    };
    (variant.holding(&quote!(Self), &handler), Some(receiver))
}

/// Calls the function that `with(..)` names.
fn call_override(signature: &Signature, path: &TokenStream) -> TokenStream {
    let Signature { generics, inputs, output: result, .. } = signature;
    let mut parameters = non_lifetimes(&generics.params);
    if parameters.iter().all(|name| mentions(&quote!(#inputs #result), &name.to_string())) {
        parameters.clear();
    }
    let receiver = signature.receiver().map(|_| quote!(self));
    let call = invoke(signature, path, &parameters, receiver, generated_at(first_span(path)));
    // Under `async_trait` the user wrote an `async fn`, and expects to supply one.
    match output(signature).filter(|ty| mentions(ty, "async_trait")).and_then(boxed_future) {
        Some((boxed, _)) => quote!(#boxed::pin(#call)),
        None => call,
    }
}
