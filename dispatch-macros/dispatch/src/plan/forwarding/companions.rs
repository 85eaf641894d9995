//! The methods of the kind and the set.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::arms::{self, Owner, Subject};
use super::names::{is_for_kind, is_for_set, method_name, served_items};
use super::signatures::{First, method_signature};
use crate::fallback;
use crate::model::{Dispatch, Implemented};
use crate::parse::companion::Companion;
use crate::plan::code::{Body, Function, ImplHeader, InherentImpl, allow_key};
use crate::syntax::attributes::copied;
use crate::syntax::signature::{free_name, is_unsafe};
use support::spans::{allows, generated};

/// What differs between a method of the kind and one of the set.
struct Method {
    doc: String,
    name: Ident,
    first: First,
    body: Body,
}

pub(super) fn kind_methods(dispatch: &Dispatch, implemented: &Implemented) -> Option<InherentImpl> {
    let kind = dispatch.options.kind.as_ref()?;
    let mut methods: Vec<syn::Result<Function>> = Vec::new();
    for item in served_items(dispatch, implemented, is_for_kind) {
        let subject = Subject { dispatch, implemented, item };
        let verb = if item.signature().is_some() { "Calls" } else { "The" };
        let method = Method {
            doc: format!(" {verb} {} of this kind's handler.", quoted_name(subject)),
            name: method_name(subject, is_for_kind),
            first: First::Kind,
            body: Body::Forward(arms::to_handlers(subject, &Owner::Kind)),
        };
        methods.push(function(subject, kind, method));
    }
    let header = ImplHeader { ty: generated(&kind.name), ..ImplHeader::default() };
    (!methods.is_empty()).then(|| InherentImpl { allows: TokenStream::new(), header, methods })
}

pub(super) fn set_methods(dispatch: &Dispatch, implemented: &Implemented) -> Option<InherentImpl> {
    let Dispatch { options, wrapper, .. } = dispatch;
    let set = options.set.as_ref()?;
    let mut methods: Vec<syn::Result<Function>> = Vec::new();
    for item in served_items(dispatch, implemented, is_for_set) {
        let subject = Subject { dispatch, implemented, item };
        methods.push(function(subject, set, set_method(subject)?));
    }
    // Older compilers warn that no key can arrive.
    let allows =
        if wrapper.handlers.is_empty() { quote!(#[allow(unreachable_code)]) } else { TokenStream::new() };
    let header = ImplHeader::new(wrapper.with_arguments(&set.name), &wrapper.generics);
    (!methods.is_empty()).then_some(InherentImpl { allows, header, methods })
}

fn set_method(subject: Subject<'_>) -> Option<Method> {
    let options = &subject.dispatch.options;
    let key = free_name(subject.item.signature()?, "key", Span::call_site());
    let doc = format!(" Calls {} on the handler for `{key}`.", quoted_name(subject));
    let name = method_name(subject, is_for_set);
    let Some(kind) = &options.kind else {
        let first = First::Key { name: key, bound: fallback::key_bound() };
        return Some(Method { doc, name, first, body: Body::Verbatim(fallback::body()) });
    };
    let kind = generated(&kind.name);
    let root = options.root();
    let first = First::Key { name: key.clone(), bound: quote!(#root::IntoKind<#kind>) };
    let body = Body::Forward(arms::to_handlers(subject, &Owner::Set { key, kind }));
    Some(Method { doc, name, first, body })
}

fn quoted_name(subject: Subject<'_>) -> String {
    format!("`{}::{}`", subject.implemented.listed.name(), subject.item.name)
}

fn function(subject: Subject<'_>, companion: &Companion, method: Method) -> syn::Result<Function> {
    let Subject { dispatch, implemented, item } = subject;
    let Method { mut doc, name, first, body } = method;
    let signature = method_signature(subject, &first)?;
    if is_unsafe(&signature) {
        doc.push_str("\n\n # Safety\n As for the trait's function.");
    }
    let mut attributes = quote!(#[doc = #doc]);
    attributes.extend(allows(&item.attributes));
    attributes.extend(allow_key(&signature));
    attributes.extend(copied(&item.attributes, &["deprecated", "must_use", "track_caller"]));
    attributes.extend(quote!(#[inline]));
    Ok(Function {
        attributes,
        visibility: companion.visibility_or(&dispatch.wrapper.visibility),
        name: quote!(#name),
        signature,
        span: implemented.span(),
        body: match &item.obstacle {
            Some(error) => Body::Verbatim(fallback::value(error)),
            None => body,
        },
    })
}
