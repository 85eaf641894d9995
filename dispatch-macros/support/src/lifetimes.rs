//! Lifetimes that a type leaves out.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Lifetime, ParenthesizedGenericArguments, Type};

use crate::tokens::mentions;
use crate::walk::{self, Parts, Visitor};

/// Writes `lifetime` for each `&` and `'_`, for places where Rust would not fill them in.
pub fn name_elided(ty: &TokenStream, lifetime: &TokenStream) -> TokenStream {
    let Ok(mut parsed) = syn::parse2::<Type>(ty.clone()) else { return ty.clone() };
    let Ok(lifetime) = syn::parse2::<Lifetime>(lifetime.clone()) else { return ty.clone() };
    walk::ty(&mut NameElided(lifetime), &mut parsed);
    parsed.into_token_stream()
}

pub fn has_elided(ty: &TokenStream) -> bool {
    mentions(&name_elided(ty, &quote!('__elided)), "__elided")
}

/// It passes over function types, which have elision rules of their own.
struct NameElided(Lifetime);

impl Visitor for NameElided {
    fn ty(&mut self, ty: &mut Type) -> Parts {
        match ty {
            Type::FnPtr(_) => return Parts::Skip,
            Type::Reference(reference) if reference.lifetime.is_none() => {
                reference.lifetime = Some(self.0.clone());
            }
            _ => {}
        }
        Parts::Visit
    }

    fn fn_arguments(&mut self, _: &mut ParenthesizedGenericArguments) -> Parts {
        Parts::Skip
    }

    fn lifetime(&mut self, lifetime: &mut Lifetime) {
        if lifetime.ident == "_" {
            lifetime.clone_from(&self.0);
        }
    }
}
