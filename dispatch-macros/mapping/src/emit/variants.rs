//! The enum's own variants, as expressions and patterns.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;
use syn::Fields;

use crate::parse::variant::Variant;
use crate::plan::owner::{AllVariants, Owner};
use crate::plan::way_out::Binding;

/// `Self::Failed { reason: <field> }`, with one expression for each field.
pub(super) fn construct(owner: &Owner<'_>, variant: &Variant<'_>, fields: &[TokenStream]) -> TokenStream {
    let path: &Ident = &owner.path;
    let name: &Ident = variant.ident;
    match &variant.syntax.fields {
        Fields::Unit => quote!(#path::#name),
        Fields::Unnamed(_) => quote!(#path::#name(#(#fields),*)),
        Fields::Named(_) => {
            let members = variant.fields.iter().map(|field| &field.member);
            quote!(#path::#name { #(#members: #fields),* })
        }
    }
}

/// `Self::Failed { reason, .. }` or `Self::Paid(_, _1)`, a pattern that ignores the other fields.
pub(super) fn pattern(owner: &Owner<'_>, variant: &Variant<'_>, bindings: &[Binding]) -> TokenStream {
    let path: &Ident = &owner.path;
    let name: &Ident = variant.ident;
    let mut fields: Vec<TokenStream> = Vec::new();
    match &variant.syntax.fields {
        Fields::Unit => quote!(#path::#name),
        Fields::Unnamed(_) if bindings.is_empty() => quote!(#path::#name(..)),
        Fields::Unnamed(_) => {
            fields.resize(variant.fields.len(), quote!(_));
            for binding in bindings {
                fields[binding.field] = bound(binding);
            }
            quote!(#path::#name(#(#fields),*))
        }
        Fields::Named(_) => {
            for binding in bindings {
                let member: &Ident = &variant.fields[binding.field].local;
                let is_shorthand: bool = *member == binding.name.to_string();
                let binding: TokenStream = bound(binding);
                fields.push(if is_shorthand { binding } else { quote!(#member: #binding) });
            }
            quote!(#path::#name { #(#fields,)* .. })
        }
    }
}

fn bound(binding: &Binding) -> TokenStream {
    let name: &TokenStream = &binding.name;
    if binding.is_ref { quote!(ref #name) } else { name.clone() }
}

/// `match self { <arms> }`. For an enum without variants, the compiler needs `*self`.
pub(super) fn match_self(arms: &[TokenStream]) -> TokenStream {
    if arms.is_empty() { quote!(match *self {}) } else { quote!(match self { #(#arms)* }) }
}

/// `pub const ALL: [Self; 2] = [Self::Red, Self::Green];`
pub(super) fn all_constant(owner: &Owner<'_>, all: &AllVariants<'_>) -> TokenStream {
    let visibility: &TokenStream = &owner.visibility;
    let name: &Ident = &all.name;
    let variants: Vec<TokenStream> = listed(owner, all);
    let count = Literal::usize_unsuffixed(variants.len());
    quote! {
        /// Every variant, in the order of declaration.
        #visibility const #name: [Self; #count] = [#(#variants),*];
    }
}

/// ```text
/// impl Variants for Light {
///     const ALL: &'static [Self] = &Self::ALL;
///     fn index(&self) -> usize { match *self { Self::Red => 0, Self::Green => 1 } }
/// }
/// ```
pub(super) fn trait_impl(owner: &Owner<'_>, all: &AllVariants<'_>) -> Option<TokenStream> {
    let Owner { parameters, ty, where_clause, .. } = owner;
    let variants: Vec<TokenStream> = listed(owner, all);
    let list: TokenStream = if all.is_shadowed { quote!([#(#variants),*]) } else { quote!(Self::ALL) };
    let positions = (0..variants.len()).map(Literal::usize_unsuffixed);
    all.is_complete.then(|| {
        quote! {
            #[automatically_derived]
            impl #parameters __::Variants for #ty #where_clause {
                const ALL: &'static [Self] = &#list;
                #[inline]
                fn index(&self) -> __::usize {
                    match *self { #(#variants => #positions,)* }
                }
            }
        }
    })
}

fn listed(owner: &Owner<'_>, all: &AllVariants<'_>) -> Vec<TokenStream> {
    all.variants.iter().map(|variant| construct(owner, variant, &[])).collect()
}
