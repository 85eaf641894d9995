//! The method that `route(..)` adds: one `match` on the key.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{Attribute, FnArg, GenericParam, ReturnType, Signature, Visibility};

use super::call::{allow_key, invoke, unblock};
use super::returns::Rewrap;
use crate::generics::{non_lifetimes, recapture};
use crate::model::Route;
use crate::parse::attributes::{docs_or, named};
use crate::parse::companion::Companion;
use crate::parse::helper::given;
use crate::parse::methods::Methods;
use crate::parse::signature::{free_name, header, is_unsafe};
use support::spans::{allows_of_all, generated, generated_at, respan};

/// `attributes` are those of the `impl` block.
pub(crate) fn method(
    route: &Route,
    option: &Companion,
    methods: &Methods,
    attributes: &[Attribute],
    kind: &Companion,
    root: &TokenStream,
) -> syn::Result<TokenStream> {
    let mut lists: Vec<&[Attribute]> = vec![attributes, &kind.attributes];
    lists.extend(methods.routed.iter().flat_map(|method| [&method.attributes, given(&method.helper.kind)]));
    let (key, kind) = (free_name(&route.signature, "key", Span::call_site()), generated(&kind.name));
    let mut signature = route.signature.clone();
    let mut key_type = quote!(impl #root::IntoKind<#kind>);
    if route.keeps_captures {
        // `use<..>` must name every type, the key's too.
        signature.generics.params.push(syn::parse2(quote!(__Key: #root::IntoKind<#kind>))?);
        key_type = quote!(__Key);
    }
    signature.inputs.insert(1, syn::parse2::<FnArg>(quote!(#key: #key_type))?);
    let outer: Vec<&GenericParam> = methods.header.generics.params.iter().collect();
    recapture(&mut signature, route.keeps_captures.then_some(&outer));
    if route.returned.has_opaque() {
        // With this crate's edition, `impl Trait` captures whatever any of the methods borrows.
        signature.output = syn::parse2::<ReturnType>(generated(&signature.output))?;
    }
    let spans: Vec<Span> = methods.routed.iter().map(|method| generated_at(method.variant.span())).collect();
    let rewrap = Rewrap { root: root.clone(), spans, wrap: &|_, value| value, unboxed: false };
    let parameters = non_lifetimes(&route.signature.generics.params);
    let arms = methods.routed.iter().zip(&route.calls).enumerate().map(|(position, (method, call))| {
        let (variant, span) = (generated(&method.variant), rewrap.spans[position]);
        let call = match call {
            Ok(call) => call,
            Err(error) => {
                let error = error.to_compile_error();
                return quote!(#kind::#variant => #error,);
            }
        };
        let Signature { ident, asyncness, safety, generics, .. } = call.signature.clone();
        // The route's arguments, in the manner of this method.
        let called = Signature { asyncness, safety, ..route.signature.clone() };
        let turbofish =
            if non_lifetimes(&generics.params).len() == parameters.len() { &parameters[..] } else { &[] };
        let value = invoke(
            &called,
            &respan(&quote!(Self::#ident), span),
            turbofish,
            Some(respan(&call.receiver, span)),
            span,
        );
        let result = rewrap.arm(&route.returned, value, position);
        quote!(#kind::#variant => #result,)
    });
    let matched = quote!(match #root::IntoKind::<#kind>::into_kind(#key) { #(#arms)* });
    let body = unblock(&rewrap.body(&route.returned, matched));

    let (allows, given) = (allows_of_all(&lists, false), &option.attributes);
    let safety = if is_unsafe(&signature) { "\n\n # Safety\n As for that method." } else { "" };
    let doc = docs_or(given, &[], &format!(" Calls the method that `{key}` names.{safety}"));
    let visibility = option.visibility_or(&Visibility::Inherited);
    let long = allow_key(&signature);
    let header = header(&signature, &generated(&option.name), Span::call_site());
    let (generics, _, where_clause) = methods.header.generics.split_for_impl();
    let (generics, ty) = (generated(&generics), generated(&methods.header.self_ty));
    let inline = named(given, &["inline"]).is_empty().then(|| quote!(#[inline]));
    let has_tracking = |attributes: &[Attribute]| !named(attributes, &["track_caller"]).is_empty();
    let tracks =
        signature.asyncness.is_none() && lists.iter().copied().any(has_tracking) && !has_tracking(given);
    let track_caller = tracks.then(|| quote!(#[track_caller]));
    Ok(quote! {
        #allows
        impl #generics #ty #where_clause {
            #doc #long #(#given)* #track_caller #inline
            #visibility #header { #body }
        }
    })
}
