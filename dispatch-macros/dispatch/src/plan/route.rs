//! The method that `route(..)` adds: one `match` on the key.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{Attribute, Signature, Visibility};

use super::code::{
    Arm, Body, Call, Forward, Function, ImplHeader, InherentImpl, Origin, Pattern, Receiver, Scrutinee,
    Selection, Value, allow_key,
};
use crate::fallback;
use crate::model::{Callee, Route};
use crate::parse::companion::Companion;
use crate::parse::methods::Methods;
use crate::syntax::attributes::{docs_or, has_attribute};
use crate::syntax::generics::{Captures, non_lifetimes, parameters, with_captures};
use crate::syntax::signature::{free_name, is_unsafe};
use support::spans::{allows_of_all, generated, generated_at, respan};

/// `option` is `route(..)`, and `attributes` are those of the `impl` block.
pub(crate) fn route(
    route: &Route,
    option: &Companion,
    kind: &Companion,
    methods: &Methods,
    attributes: &[Attribute],
    root: &TokenStream,
) -> syn::Result<InherentImpl> {
    let mut attribute_lists: Vec<&[Attribute]> = vec![attributes, &kind.attributes];
    for method in &methods.routed {
        attribute_lists.push(&method.attributes);
        attribute_lists.push(&method.helper.kind.attributes);
    }
    let key = free_name(&route.signature, "key", Span::call_site());
    let kind = generated(&kind.name);
    let signature = signature(route, methods, &key, &quote!(#root::IntoKind<#kind>))?;
    let function = Function {
        attributes: route_attributes(option, &signature, &key, &attribute_lists),
        visibility: option.visibility_or(&Visibility::Inherited),
        name: generated(&option.name),
        signature,
        span: Span::call_site(),
        body: Body::Forward(Forward {
            arms: arms(route, methods, &kind),
            selection: Selection::Match {
                scrutinee: Scrutinee::Key { key, kind },
                last_arm: TokenStream::new(),
            },
            returned: route.returned.clone(),
            root: root.clone(),
        }),
    };
    Ok(InherentImpl {
        allows: allows_of_all(&attribute_lists),
        header: ImplHeader::new(generated(&methods.header.self_ty), &methods.header.generics),
        methods: vec![Ok(function)],
    })
}

/// The methods' common signature, with the key after `self`.
fn signature(
    route: &Route,
    methods: &Methods,
    key: &Ident,
    key_bound: &TokenStream,
) -> syn::Result<Signature> {
    let mut signature = route.signature.clone();
    if route.keeps_captures {
        // `use<..>` must name every type, the key's too.
        signature.generics.params.push(syn::parse2(quote!(__Key: #key_bound))?);
        signature.inputs.insert(1, syn::parse2(quote!(#key: __Key))?);
        signature = with_captures(signature, Captures::Respelt(&parameters(&methods.header.generics)));
    } else {
        signature.inputs.insert(1, syn::parse2(quote!(#key: impl #key_bound))?);
        signature = with_captures(signature, Captures::Dropped);
    }
    if route.returned.has_opaque() {
        // With this crate's edition, `impl Trait` captures whatever any of the methods borrows.
        signature.output = syn::parse2(generated(&signature.output))?;
    }
    Ok(signature)
}

fn route_attributes(
    option: &Companion,
    signature: &Signature,
    key: &Ident,
    around: &[&[Attribute]],
) -> TokenStream {
    let given = &option.attributes;
    let safety = if is_unsafe(signature) { "\n\n # Safety\n As for that method." } else { "" };
    let mut attributes = docs_or(given, &[], &format!(" Calls the method that `{key}` names.{safety}"));
    attributes.extend(allow_key(signature));
    attributes.extend(quote!(#(#given)*));
    let one_tracks = around.iter().any(|attributes| has_attribute(attributes, "track_caller"));
    if one_tracks && signature.asyncness.is_none() && !has_attribute(given, "track_caller") {
        attributes.extend(quote!(#[track_caller]));
    }
    if !has_attribute(given, "inline") {
        attributes.extend(quote!(#[inline]));
    }
    attributes
}

fn arms(route: &Route, methods: &Methods, kind: &TokenStream) -> Vec<Arm> {
    let mut arms: Vec<Arm> = Vec::new();
    for (method, callee) in methods.routed.iter().zip(&route.callees) {
        let variant = generated(&method.variant);
        let span = generated_at(method.variant.span());
        let value = match callee {
            Ok(callee) => Value::Call(call(route, callee, span)),
            Err(error) => Value::Refused(fallback::value(error)),
        };
        arms.push(Arm { pattern: Pattern::Kind(quote!(#kind::#variant)), value, rebuild: None, span });
    }
    arms
}

/// Passes the route's arguments, in the manner of this method.
fn call(route: &Route, callee: &Callee, span: Span) -> Call {
    let method = &callee.signature;
    let name = &method.ident;
    let mut call = Call::new(respan(&quote!(Self::#name), span), &route.signature, span);
    call.is_awaited = method.asyncness.is_some();
    call.is_unsafe = is_unsafe(method);
    call.receiver = Some(Receiver { origin: Origin::Own, steps: callee.receiver.clone() });
    let parameters = non_lifetimes(&route.signature.generics.params);
    if non_lifetimes(&method.generics.params).len() == parameters.len() {
        call.turbofish = parameters;
    }
    call
}
