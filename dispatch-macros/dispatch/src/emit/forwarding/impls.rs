//! The `impl` blocks.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use super::functions::{body, function};
use crate::plan::code::{ImplHeader, InherentImpl};
use crate::plan::forwarding::kind_access::KindAccess;
use crate::plan::forwarding::trait_impl::{ImplItem, TraitImpl};
use support::spans::scoped;

/// ```text
/// impl<T> Shape for AnyShape<T> where T: Shape { .. }
/// ```
pub(super) fn trait_impl(plan: &TraitImpl) -> TokenStream {
    let TraitImpl { unsafety, path, span, .. } = plan;
    let ImplHeader { parameters, ty, where_clause } = &plan.header;
    let mut items = TokenStream::new();
    for item in &plan.items {
        items.extend(impl_item(item, *span));
    }
    let mark = plan.is_marked_as_derived.then(|| quote!(#[automatically_derived]));
    quote_spanned!(*span=> #mark #unsafety impl #parameters #path for #ty #where_clause { #items })
}

/// ```text
/// const SIDES: u8 = <Square as Shape>::SIDES;
/// type Unit = <Circle as Shape>::Unit;
/// ```
fn impl_item(item: &ImplItem, span: Span) -> TokenStream {
    match item {
        ImplItem::Function(plan) => function(plan),
        ImplItem::Const { allows, name, ty, value } => {
            let value = body(value);
            quote_spanned!(span=> #allows const #name: #ty = #value;)
        }
        ImplItem::Type { allows, name, generics, value } => {
            let where_clause = &generics.where_clause;
            quote_spanned!(span=> #allows type #name #generics = #value #where_clause;)
        }
    }
}

/// ```text
/// impl Notifiers { pub fn send(&self, key: impl IntoKind<Channel>, text: &str) { .. } }
/// ```
pub(crate) fn inherent_impl(plan: &InherentImpl) -> TokenStream {
    let mut methods = TokenStream::new();
    for method in &plan.methods {
        methods.extend(match method {
            Ok(method) => function(method),
            Err(error) => error.to_compile_error(),
        });
    }
    let allows = &plan.allows;
    let ImplHeader { parameters, ty, where_clause } = &plan.header;
    quote!(#allows impl #parameters #ty #where_clause { #methods })
}

/// ```text
/// impl AnyNotifier {
///     pub const fn kind(&self) -> Channel { match *self { Self::Email { .. } => Channel::Email, .. } }
/// }
/// impl From<&AnyNotifier> for Channel { .. }
/// ```
pub(super) fn kind_access(plan: &KindAccess) -> TokenStream {
    let KindAccess { wrapper, kind, variants, .. } = plan;
    let ImplHeader { parameters, ty, where_clause } = &plan.header;
    let mut impls = TokenStream::new();
    let conversion = match &plan.method_visibility {
        Some(visibility) => {
            impls.extend(quote! {
                impl #parameters #ty #where_clause {
                    /// Which variant this is.
                    #[inline]
                    #visibility const fn kind(&self) -> #kind {
                        match *self { #(Self::#variants { .. } => #kind::#variants,)* }
                    }
                }
            });
            quote!(<#ty>::kind(wrapper))
        }
        None => quote!(match *wrapper { #(#wrapper::#variants { .. } => #kind::#variants,)* }),
    };
    impls.extend(quote! {
        #[automatically_derived]
        impl #parameters ::core::convert::From<&#ty> for #kind #where_clause {
            #[inline]
            fn from(wrapper: &#ty) -> Self { #conversion }
        }
    });
    scoped(&plan.allows, impls)
}
