//! `impl Trait for Wrapper`.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::GenericParam;

use super::call::{Arm, Forward, invoke};
use super::inherent::declaring_trait;
use super::{parameter_list, predicates_of, unblock, where_clause};
use crate::dispatch::model::{Dispatch, Form, Implemented, Item, Source, boxed_future, projected};
use crate::dispatch::parse::signature::{Access, Signature};
use crate::dispatch::parse::types::{Pointer, map_captures, parameter_as_argument, parameter_name};
use crate::dispatch::parse::wrapper::Variant;
use crate::support::spans::{allows, generated, generated_at, respan};
use crate::support::tokens::{first_span, is_word, mentions, rewrite, split, stream};

pub(super) fn trait_impl(dispatch: &Dispatch, implemented: &Implemented) -> TokenStream {
    // Without a kind it is an error, and an impl keeps its callers from adding theirs.
    if implemented.by_kind_only && dispatch.arguments.kind.is_some() {
        return TokenStream::new();
    }
    let wrapper = &dispatch.wrapper;
    let parameters = parameter_list(impl_parameters(dispatch, implemented));
    let where_clause =
        where_clause(&[predicates_of(&wrapper.generics), dispatch.bounds(implemented)].concat());
    let items = implemented
        .items
        .iter()
        .map(|item| impl_item(&Forward { dispatch, implemented, item, owner: quote!(Self), unboxed: false }));
    let (path, ty) = (implemented.path(), wrapper.ty());
    let unsafety = implemented
        .is_unsafe
        .then(|| implemented.listed.vouched.as_ref().map_or(quote!(unsafe), ToTokens::to_token_stream));
    quote_spanned!(implemented.span()=> #unsafety impl #parameters #path for #ty #where_clause { #(#items)* })
}

fn impl_parameters<'a>(dispatch: &'a Dispatch, implemented: &'a Implemented) -> Vec<&'a GenericParam> {
    dispatch.wrapper.generics.params.iter().chain(&implemented.binding.open).collect()
}

fn impl_item(forward: &Forward<'_>) -> TokenStream {
    let Forward { dispatch, implemented, item, .. } = forward;
    let value = match (&item.source, &item.form) {
        (Source::Default, _) => return TokenStream::new(),
        (Source::Refused(_), _) if implemented.by_kind_only && item.is_static() => quote!(loop {}),
        (Source::Refused(error), _) => error.clone(),
        (Source::With(path), Form::Function(signature)) => call_override(item, signature, path),
        (Source::With(path), _) => path.clone(),
        (Source::Primary, _) => {
            dispatch.wrapper.primary().map(|primary| forward.single(primary)).into_token_stream()
        }
        (Source::Handlers, Form::Function(signature)) => match_self(forward, signature),
        (Source::Handlers, Form::Type(generics)) => {
            let (_, arguments, _) = generics.split_for_impl();
            let member =
                dispatch.reference().map(|reference| forward.member_of(&reference.handler, reference));
            quote!(#member #arguments)
        }
        (Source::Handlers, Form::Const(_)) => return TokenStream::new(),
    };
    let (allows, span) = (allows(&item.attributes), implemented.span());
    // The name stays at the trait's item, where an editor's "go to definition" should lead.
    let (keywords, name) = (respan(&item.keywords, span), generated(&item.name));
    match &item.form {
        Form::Function(signature) => {
            let (signature, value) = (own_signature(forward, signature.to_token_stream()), unblock(&value));
            quote_spanned!(span=> #allows #[inline] #keywords #name #signature { #value })
        }
        Form::Const(ty) => {
            let ty = own_signature(forward, ty.clone());
            quote_spanned!(span=> #allows #keywords #name: #ty = #value;)
        }
        Form::Type(generics) => {
            let where_clause = &generics.where_clause;
            quote_spanned!(span=> #allows #keywords #name #generics = #value #where_clause;)
        }
    }
}

/// Adjusts a signature to the impl, where `Self::Error` may also be a variant and `use<Self>` is
/// spelt with the impl's parameters.
fn own_signature(forward: &Forward<'_>, signature: TokenStream) -> TokenStream {
    let Forward { dispatch, implemented, .. } = forward;
    if !mentions(&signature, "Self") {
        return signature;
    }
    let signature = rewrite(signature, &|ident, tokens, at| {
        let member = projected(tokens, at).filter(|member| {
            ident == "Self" && dispatch.wrapper.variants.iter().any(|variant| variant.name == **member)
        })?;
        let (_, path) = declaring_trait(dispatch, implemented, member);
        Some((quote!(<Self as #path>), 1))
    });
    map_captures(signature, &|captured| {
        let own = impl_parameters(dispatch, implemented);
        let own_names: Vec<String> =
            own.iter().map(|parameter| parameter_name(parameter).to_string()).collect();
        let is_method_parameter = |word: &[TokenTree]| {
            let name = word.last().map(ToString::to_string).unwrap_or_default();
            let declared = forward.item.signature().is_some_and(|signature| {
                signature.generics.params.iter().any(|parameter| *parameter_name(parameter) == name)
            });
            !own_names.contains(&name) && (declared || is_word(word.last(), "_"))
        };
        let kept = split(captured, ',').into_iter().filter(|word| is_method_parameter(word)).map(stream);
        let (lifetimes, others): (Vec<TokenStream>, Vec<TokenStream>) = own
            .into_iter()
            .map(parameter_as_argument)
            .chain(kept)
            .partition(|argument| argument.to_string().starts_with('\''));
        quote!(use<#(#lifetimes,)* #(#others),*>)
    })
}

fn match_self(forward: &Forward<'_>, signature: &Signature) -> TokenStream {
    let Some(receiver) = &signature.receiver else { return TokenStream::new() };
    let scrutinee = match receiver.access {
        Access::Boxed(_) => quote!(*self),
        Access::PinnedShared => quote!(::core::pin::Pin::get_ref(self)),
        Access::PinnedExclusive => quote!(::core::pin::Pin::get_mut(self)),
        _ => quote!(self),
    };
    // A reference to an empty enum is not itself empty.
    let is_borrowed = !matches!(receiver.access, Access::Owned | Access::Boxed(_));
    let scrutinee = if is_borrowed && forward.dispatch.wrapper.variants.is_empty() {
        quote!(*#scrutinee)
    } else {
        scrutinee
    };
    forward.matching(&scrutinee, &|variant| arm(variant, signature, &receiver.access))
}

fn arm(variant: &Variant, signature: &Signature, access: &Access) -> Arm {
    let span = variant.span;
    let handler = signature.free_name("handler", span);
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
fn call_override(item: &Item, signature: &Signature, path: &TokenStream) -> TokenStream {
    let (arguments, output) = (&signature.arguments, &signature.output);
    let is_inferred = |parameter: &GenericParam| {
        mentions(&quote!(#(#arguments)* #output), &parameter_name(parameter).to_string())
    };
    let mut parameters: Vec<&GenericParam> = signature.generics.params.iter().collect();
    if parameters
        .iter()
        .all(|parameter| matches!(parameter, GenericParam::Lifetime(_)) || is_inferred(parameter))
    {
        parameters.clear();
    }
    let receiver = signature.receiver.as_ref().map(|_| quote!(self));
    let call = invoke(item, signature, path, parameters, receiver, generated_at(first_span(path)));
    // Under `async_trait` the user wrote an `async fn`, and expects to supply one.
    let output = output
        .clone()
        .filter(|output| mentions(output, "async_trait"))
        .and_then(|output| syn::parse2::<syn::Type>(output).ok());
    match output.as_ref().and_then(boxed_future) {
        Some((boxed, _)) => quote!(#boxed::pin(#call)),
        None => call,
    }
}
