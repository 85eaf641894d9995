//! What a generic enum's parameters must be for its payloads to be read or written.
//!
//! serde infers such bounds too, but no other code can name them. So they are found here, and given to serde.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Type, WherePredicate};

use crate::parse::payload::{Direction, SerdeOptions, quoted};
use crate::parse::variant::Field;
use crate::parse::wrapper::Wrapper;
use crate::spelling::inside;
use crate::syntax::rewrite::{Node, rewrite};
use support::options::Argument;
use support::tokens::{bare, mentions, replace_self};

/// serde's traits are named through the alias `__serde`.
pub(super) fn bounds(wrapper: &Wrapper, direction: Direction) -> Vec<TokenStream> {
    let of_enum = SerdeOptions::parse(&wrapper.attributes).bounds(direction);
    let mut given: Vec<WherePredicate> = of_enum.clone().unwrap_or_default();
    let mut bounds: Vec<TokenStream> = Vec::new();
    for variant in &wrapper.variants {
        let variant_options = SerdeOptions::parse(&variant.attributes);
        let of_variant = variant_options.bounds(direction);
        let is_settled = of_enum.is_some()
            || of_variant.is_some()
            || variant_options.skips(direction)
            || variant_options.has_function(direction);
        given.extend(of_variant.unwrap_or_default());
        for field in &variant.fields {
            let options = SerdeOptions::parse(&field.attributes);
            if direction == Direction::Deserialize && !options.skips(direction) {
                bounds.extend(borrowed(
                    field,
                    options.argument("borrow").or(variant_options.argument("borrow")),
                ));
            }
            match options.bounds(direction) {
                Some(of_field) => given.extend(of_field),
                None if is_settled || !wrapper.is_generic(&field.ty) => {}
                None => bounds.extend(inferred(&field.ty, &options, direction)),
            }
        }
    }
    bounds.extend(given.iter().map(|bound| replace_self(bound.to_token_stream(), &wrapper.ty())));
    bounds
}

fn inferred(ty: &Type, options: &SerdeOptions, direction: Direction) -> Vec<TokenStream> {
    let mut bounds: Vec<TokenStream> = Vec::new();
    if !options.skips(direction) && !options.has_function(direction) {
        bounds.push(match direction {
            Direction::Deserialize => quote!(#ty: __serde::Deserialize<'de>),
            Direction::Serialize => quote!(#ty: __serde::Serialize),
        });
    }
    let takes_default = match options.argument("default") {
        Some(argument) => matches!(argument, Argument::None),
        None => options.skips(direction),
    };
    if direction == Direction::Deserialize && takes_default {
        bounds.push(quote!(#ty: ::core::default::Default));
    }
    bounds
}

/// `'de: 'a` for each lifetime that the field borrows from the input. A reference does so without `borrow`.
fn borrowed(field: &Field, borrow: Option<&Argument>) -> Vec<TokenStream> {
    let mut bounds: Vec<TokenStream> = Vec::new();
    let is_reference = matches!(bare(inside(&field.ty, "Option").unwrap_or(&field.ty)), Type::Reference(_));
    if borrow.is_none() && !is_reference {
        return bounds;
    }
    let chosen = borrow.and_then(quoted);
    rewrite(|node| {
        let Node::Lifetime(lifetime) = node else { return None };
        if chosen.as_ref().is_none_or(|chosen| mentions(chosen, &lifetime.ident.to_string())) {
            bounds.push(quote!('de: #lifetime));
        }
        None
    })
    .applied_to(&field.ty);
    bounds
}
