//! The user's enum, as generated code names it.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use support::spans::{generated, generated_at, generated_visibility};
use syn::DeriveInput;

use crate::limits::ARRAY_THRESHOLD;
use crate::model::Mapping;
use crate::parse::variant::Variant;

/// The pieces of `impl<..> Enum<..> where ..`.
pub(crate) struct Owner<'m> {
    pub(crate) syntax: &'m DeriveInput,
    pub(crate) visibility: TokenStream,
    /// What stands before a variant. The compiler searches all variants for each `Self::Variant`, so
    /// a large enum goes by its name.
    pub(crate) path: Ident,
    pub(crate) parameters: TokenStream,
    pub(crate) ty: TokenStream,
    /// What stands before one of the enum's functions, where `Self` may be another type.
    pub(crate) qualifier: TokenStream,
    pub(crate) where_clause: TokenStream,
}

impl<'m> Owner<'m> {
    pub(super) fn new(mapping: &Mapping<'m>) -> Self {
        let syntax: &DeriveInput = mapping.input;
        let (parameters, _, where_clause) = syntax.generics.split_for_impl();
        let is_small: bool = mapping.variants.len() < ARRAY_THRESHOLD;
        let mut path: Ident =
            if is_small { Ident::new("Self", Span::call_site()) } else { syntax.ident.clone() };
        path.set_span(Span::call_site());
        let ty: TokenStream = with_arguments(&syntax.ident, syntax);
        Self {
            syntax,
            visibility: generated_visibility(&syntax.vis),
            path,
            parameters: generated(&parameters),
            qualifier: if syntax.generics.params.is_empty() { ty.clone() } else { quote!(<#ty>) },
            ty,
            where_clause: where_clause.to_token_stream(),
        }
    }
}

/// The type `name` with the enum's generic arguments.
pub(super) fn with_arguments(name: &Ident, owner: &DeriveInput) -> TokenStream {
    let (_, arguments, _) = owner.generics.split_for_impl();
    generated(&quote!(#name #arguments))
}

/// What `#[mapping(all)]` adds.
pub(crate) struct AllVariants<'m> {
    /// The name of the constant, placed at the option.
    pub(crate) name: Ident,
    /// The variants without fields. One with fields has been reported.
    pub(crate) variants: Vec<&'m Variant<'m>>,
    /// Whether those are all, so that the enum can implement `Variants`.
    pub(crate) is_complete: bool,
    /// Whether `Self::ALL` means a variant of that name, and not the constant.
    pub(crate) is_shadowed: bool,
}

impl<'m> AllVariants<'m> {
    pub(super) fn new(mapping: &'m Mapping<'m>) -> Option<Self> {
        let option: &Ident = mapping.all.as_ref()?;
        let variants: Vec<&Variant<'_>> =
            mapping.variants.iter().filter(|variant| variant.fields.is_empty()).collect();
        Some(Self {
            name: Ident::new("ALL", generated_at(option.span())),
            is_complete: variants.len() == mapping.variants.len(),
            is_shadowed: variants.iter().any(|variant| variant.name == "ALL"),
            variants,
        })
    }
}
