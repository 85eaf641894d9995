//! The user's enum in generated code.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::Fields;

use crate::model::Mapping;
use crate::parse::variant::Variant;
use support::spans::{generated, generated_visibility};

/// From this many arms on, a `match` gives way to an array. The optimiser would reach the same code,
/// but in a time that grows with the square of the arms.
pub(super) const ARRAY_THRESHOLD: usize = 1_000;

/// The pieces of `impl<..> Enum<..> where ..`.
pub(super) struct Owner {
    pub(super) visibility: TokenStream,
    /// What stands before a variant. The compiler searches all variants for each `Self::Variant`, so
    /// a large enum goes by its name.
    pub(super) path: Ident,
    pub(super) parameters: TokenStream,
    pub(super) ty: TokenStream,
    pub(super) where_clause: TokenStream,
}

impl Owner {
    pub(super) fn new(mapping: &Mapping<'_>) -> Self {
        let (parameters, arguments, where_clause) = mapping.input.generics.split_for_impl();
        let name = &mapping.input.ident;
        let mut path = if mapping.variants.len() < ARRAY_THRESHOLD {
            Ident::new("Self", name.span())
        } else {
            name.clone()
        };
        path.set_span(Span::call_site());
        Self {
            visibility: generated_visibility(&mapping.input.vis),
            path,
            parameters: generated(&parameters),
            ty: generated(&quote!(#name #arguments)),
            where_clause: where_clause.to_token_stream(),
        }
    }

    /// What stands before one of the enum's functions, where `Self` may be another type.
    pub(super) fn qualifier(&self) -> TokenStream {
        let ty = &self.ty;
        if self.parameters.is_empty() { ty.clone() } else { quote!(<#ty>) }
    }

    /// The enum's generic parameters, after one more lifetime.
    pub(super) fn parameters_with(&self, lifetime: Option<TokenStream>) -> TokenStream {
        let Some(lifetime) = lifetime else { return self.parameters.clone() };
        let rest = self.parameters.clone().into_iter().skip(1);
        if self.parameters.is_empty() { quote!(<#lifetime>) } else { quote!(<#lifetime, #(#rest)*) }
    }

    /// The enum's `where` clause, with one more predicate.
    pub(super) fn where_clause_with(&self, predicate: Option<TokenStream>) -> TokenStream {
        let Some(predicate) = predicate else { return self.where_clause.clone() };
        let rest = self.where_clause.clone().into_iter().skip(1);
        quote!(where #predicate, #(#rest)*)
    }

    /// `Self::Variant` with these fields, as an expression or a pattern.
    pub(super) fn construct(&self, variant: &Variant<'_>, fields: &[TokenStream]) -> TokenStream {
        let (owner, ident) = (&self.path, variant.ident);
        match &variant.syntax.fields {
            Fields::Unit => quote!(#owner::#ident),
            Fields::Unnamed(_) => quote!(#owner::#ident(#(#fields),*)),
            Fields::Named(_) => {
                let members = variant.fields.iter().map(|field| &field.member);
                quote!(#owner::#ident { #(#members: #fields),* })
            }
        }
    }

    /// A pattern for the variant that ignores its fields.
    pub(super) fn any_of(&self, variant: &Variant<'_>) -> TokenStream {
        self.destructure(variant, &[])
    }

    /// A pattern for the variant that binds the fields at these positions, each as `name` or `ref name`.
    pub(super) fn destructure(&self, variant: &Variant<'_>, bound: &[(usize, TokenStream)]) -> TokenStream {
        let (owner, ident) = (&self.path, variant.ident);
        match &variant.syntax.fields {
            Fields::Unit => quote!(#owner::#ident),
            Fields::Unnamed(_) if bound.is_empty() => quote!(#owner::#ident(..)),
            Fields::Unnamed(_) => {
                let binding = |field: usize| bound.iter().find(|(position, _)| *position == field);
                let fields = (0..variant.fields.len())
                    .map(|field| binding(field).map_or(quote!(_), |(_, name)| name.clone()));
                quote!(#owner::#ident(#(#fields),*))
            }
            Fields::Named(_) => {
                let fields = bound.iter().map(|(position, binding)| {
                    let member = &variant.fields[*position].local;
                    let is_shorthand =
                        binding.clone().into_iter().last().is_some_and(|name| *member == name.to_string());
                    if is_shorthand { binding.clone() } else { quote!(#member: #binding) }
                });
                quote!(#owner::#ident { #(#fields,)* .. })
            }
        }
    }
}
