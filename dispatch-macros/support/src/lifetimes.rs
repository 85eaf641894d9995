//! Lifetimes that a type leaves out.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Lifetime, ParenthesizedGenericArguments, Type, TypeFnPtr, TypeReference};

use super::tokens::mentions;

/// Writes `lifetime` for each `&` and `'_`, for places where Rust would not fill them in.
pub fn name_elided(ty: &TokenStream, lifetime: &TokenStream) -> TokenStream {
    let (Ok(mut parsed), Ok(lifetime)) = (syn::parse2::<Type>(ty.clone()), syn::parse2(lifetime.clone()))
    else {
        return ty.clone();
    };
    NameElided(lifetime).visit_type_mut(&mut parsed);
    parsed.into_token_stream()
}

pub fn has_elided(ty: &TokenStream) -> bool {
    mentions(&name_elided(ty, &quote!('__elided)), "__elided")
}

struct NameElided(Lifetime);

impl VisitMut for NameElided {
    fn visit_type_reference_mut(&mut self, reference: &mut TypeReference) {
        reference.lifetime.get_or_insert_with(|| self.0.clone());
        visit_mut::visit_type_reference_mut(self, reference);
    }

    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        if lifetime.ident == "_" {
            lifetime.clone_from(&self.0);
        }
    }

    // Function types have elision rules of their own.
    fn visit_type_fn_ptr_mut(&mut self, _: &mut TypeFnPtr) {}

    fn visit_parenthesized_generic_arguments_mut(&mut self, _: &mut ParenthesizedGenericArguments) {}
}
