//! `impl Trait for Wrapper`.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Generics, Signature, Type};

use super::arms::{self, Owner, Subject, qualified};
use super::bounds;
use crate::fallback;
use crate::model::{Dispatch, Implemented, Source};
use crate::parse::traits::Declaration;
use crate::plan::code::{Body, Call, Function, ImplHeader, Origin, Receiver};
use crate::spelling::boxed_future;
use crate::syntax::generics::{
    Captures, non_lifetimes, parameter_list, where_clause, with_captures, written_predicates,
};
use crate::syntax::rewrite::rewrite;
use crate::syntax::signature::output;
use support::spans::{allows, generated, generated_at};
use support::tokens::{first_span, mentions};

pub(crate) struct TraitImpl {
    /// In a derived `Debug` or `Clone`, the compiler counts no field as read. So those impls are not marked.
    pub(crate) is_marked_as_derived: bool,
    /// The word `unsafe`, if the trait needs it.
    pub(crate) unsafety: Option<TokenStream>,
    pub(crate) path: TokenStream,
    pub(crate) header: ImplHeader,
    pub(crate) items: Vec<ImplItem>,
    /// Where errors about the impl as a whole point.
    pub(crate) span: Span,
}

pub(crate) enum ImplItem {
    Function(Function),
    Const { allows: TokenStream, name: TokenStream, ty: Type, value: Body },
    Type { allows: TokenStream, name: TokenStream, generics: Generics, value: TokenStream },
}

pub(super) fn trait_impl(dispatch: &Dispatch, implemented: &Implemented) -> Option<TraitImpl> {
    // Without a kind it is an error, and an impl keeps its callers from adding theirs.
    if implemented.is_by_kind_only && dispatch.options.kind.is_some() {
        return None;
    }
    let mut predicates = written_predicates(&dispatch.wrapper.generics);
    predicates.extend(bounds::of_trait(dispatch, implemented));
    let header = ImplHeader {
        parameters: parameter_list(&dispatch.parameters(implemented)),
        ty: dispatch.wrapper.ty(),
        where_clause: where_clause(&predicates),
    };
    let mut items: Vec<ImplItem> = Vec::new();
    for item in &implemented.items {
        items.extend(impl_item(Subject { dispatch, implemented, item }));
    }
    let keyword = implemented.listed.vouched.as_ref().map_or(quote!(unsafe), ToTokens::to_token_stream);
    Some(TraitImpl {
        is_marked_as_derived: !implemented.names.iter().any(|name| name == "Debug" || name == "Clone"),
        unsafety: implemented.is_unsafe.then_some(keyword),
        path: implemented.path(),
        header,
        items,
        span: implemented.span(),
    })
}

/// Gives nothing for an item that keeps its default.
fn impl_item(subject: Subject<'_>) -> Option<ImplItem> {
    let Subject { dispatch, implemented, item } = subject;
    let allows = allows(&item.attributes);
    // The name stays at the trait's item, where an editor's "go to definition" should lead.
    let name = generated(&item.name);
    Some(match unambiguous_declaration(subject) {
        Declaration::Function(signature) => ImplItem::Function(Function {
            attributes: quote!(#allows #[inline]),
            visibility: TokenStream::new(),
            name,
            signature: with_captures(signature, Captures::Respelt(&dispatch.parameters(implemented))),
            span: implemented.span(),
            body: body(subject)?,
        }),
        Declaration::Const(ty) => ImplItem::Const { allows, name, ty, value: body(subject)? },
        Declaration::Type(generics) => {
            let value = associated_type(subject, &generics)?;
            ImplItem::Type { allows, name, generics, value }
        }
    })
}

fn body(subject: Subject<'_>) -> Option<Body> {
    let Subject { dispatch, implemented, item } = subject;
    Some(match &item.source {
        Source::Default => return None,
        Source::Handlers => Body::Forward(arms::to_handlers(subject, &Owner::Wrapper)),
        Source::Primary => Body::Forward(arms::to_primary(subject, dispatch.wrapper.primary()?)),
        Source::With(value) => match item.signature() {
            Some(signature) => replacement_call(value, signature),
            None => Body::Verbatim(value.clone()),
        },
        Source::Refused(_) if implemented.is_by_kind_only => Body::Verbatim(fallback::static_item()),
        Source::Refused(error) => Body::Verbatim(fallback::value(error)),
    })
}

fn associated_type(subject: Subject<'_>, generics: &Generics) -> Option<TokenStream> {
    let Subject { dispatch, implemented, item } = subject;
    match &item.source {
        Source::Default | Source::Primary => None,
        Source::With(ty) => Some(ty.clone()),
        Source::Refused(error) => Some(fallback::ty(error)),
        Source::Handlers => {
            let representative = dispatch.representative()?;
            let path = qualified(&representative.ty, implemented, item, representative.span);
            let arguments = generics.split_for_impl().1;
            Some(quote!(#path #arguments))
        }
    }
}

/// In the impl, `Self::Error` may also be a variant. It is then spelt `<Self as Trait>::Error`.
fn unambiguous_declaration(subject: Subject<'_>) -> Declaration {
    let Subject { dispatch, implemented, item } = subject;
    item.declaration.clone().rewritten(rewrite(|node| {
        let name = node.associated_name()?;
        if dispatch.wrapper.variants.iter().all(|variant| variant.name != *name) {
            return None;
        }
        let path = dispatch.declaring_path(implemented, name);
        let (_, rest) = node.split()?;
        Some(quote!(<Self as #path> #rest))
    }))
}

/// Calls the function that `with(..)` names.
fn replacement_call(path: &TokenStream, signature: &Signature) -> Body {
    let mut call = Call::new(path.clone(), signature, generated_at(first_span(path)));
    if signature.receiver().is_some() {
        call.receiver = Some(Receiver { origin: Origin::Own, steps: Vec::new() });
    }
    let Signature { generics, inputs, output: result, .. } = signature;
    let parameters = non_lifetimes(&generics.params);
    let are_inferred = parameters.iter().all(|name| mentions(&quote!(#inputs #result), &name.to_string()));
    if !are_inferred {
        call.turbofish = parameters;
    }
    // Under `async_trait` the user wrote an `async fn`, and expects to supply one.
    let future = output(signature).filter(|ty| mentions(ty, "async_trait")).and_then(boxed_future);
    Body::Replacement { call, boxed: future.map(|(path, _)| path) }
}
