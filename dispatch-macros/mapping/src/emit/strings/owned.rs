//! `derive(String)`: conversions from and to `String`, which move a captured one.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use support::tokens::replace_self;

use crate::emit::functions::return_type;
use crate::emit::traits::conversions::conversion;
use crate::emit::traits::newtype::{borrowed, inner, wrapped_result};
use crate::emit::{Scope, variants, way_in};
use crate::parse::variant::Variant;
use crate::plan::conversions::Header;
use crate::plan::owner::Owner;
use crate::plan::traits::{MovingWayIn, Target};
use crate::plan::way_out::Binding;

/// ```text
/// impl From<String> for Plan { fn from(value: String) -> Self { Plan::__from_string_wire(value) } }
/// impl From<&String> for Plan { fn from(value: &String) -> Self { Plan::from_wire(value) } }
/// ```
pub(crate) fn from_string(
    scope: Scope<'_>,
    target: &Target,
    moving: Option<&MovingWayIn<'_>>,
) -> TokenStream {
    let owner: &TokenStream = &scope.owner.qualifier;
    let public = &scope.table.from.public;
    let name: &Ident = &public.name;
    let from = |source: TokenStream, call: TokenStream| {
        let header = Header::new(source, target.ty.clone(), public.error.clone());
        conversion(scope.owner, &header, &wrapped_result(target, public, &call))
    };
    let by_value: TokenStream = match moving {
        Some(MovingWayIn { function, .. }) => from(quote!(__String), quote!(#owner::#function(value))),
        None => from(quote!(__String), quote!(#owner::#name(&value))),
    };
    let by_reference: TokenStream = from(quote!(&__String), quote!(#owner::#name(value)));
    let function: Option<TokenStream> = moving.map(|moving| moving_function(scope, moving));
    with_string(&quote!(#function #by_value #by_reference))
}

/// ```text
/// fn __from_string_wire(text: String) -> Self {
///     let value = text.as_str();
///     match __find_wire(value) { 0 => Self::Free, _ => Self::Other(Into::into(text)) }
/// }
/// ```
fn moving_function(scope: Scope<'_>, MovingWayIn { function, body }: &MovingWayIn<'_>) -> TokenStream {
    let Owner { parameters, ty, where_clause, .. } = scope.owner;
    let output: TokenStream = return_type(&scope.table.from.public, &quote!(Self));
    let body: TokenStream = way_in::body(scope, body);
    quote! {
        impl #parameters #ty #where_clause {
            #[inline]
            fn #function(text: __String) -> #output {
                let value = text.as_str();
                #body
            }
        }
    }
}

/// ```text
/// impl From<Plan> for String {
///     fn from(value: Plan) -> Self {
///         match &mut { value } { Plan::Other(_0) => Into::into(take(_0)), other => From::from(Plan::to_wire(other)) }
///     }
/// }
/// impl From<&Plan> for String { /* a copy */ }
/// ```
pub(crate) fn into_string(
    scope: Scope<'_>,
    target: &Target,
    movable: &[(&Variant<'_>, usize)],
) -> TokenStream {
    let mut arms = TokenStream::new();
    for (variant, field) in movable {
        arms.extend(moving_arm(scope, variant, *field));
    }
    let place: TokenStream = inner(target, &quote!(value));
    let moved: TokenStream = if arms.is_empty() {
        copy(scope, &quote!(&#place))
    } else {
        let rest: TokenStream = copy(scope, &quote!(other));
        quote!(match &mut { #place } { #arms other => #rest, })
    };
    let from = |source: TokenStream, body: TokenStream| {
        let header = Header::new(source, quote!(__String), scope.table.to.public.error.clone());
        conversion(scope.owner, &header, &body)
    };
    let ty: &TokenStream = &target.ty;
    let by_value: TokenStream = from(quote!(#ty), moved);
    let by_reference: TokenStream = from(quote!(&#ty), copy(scope, &borrowed(target, &quote!(value))));
    with_string(&quote!(#by_value #by_reference))
}

/// The field is taken and not moved, since an enum that implements `Drop` lets no field move out.
fn moving_arm(scope: Scope<'_>, variant: &Variant<'_>, field: usize) -> TokenStream {
    let name: &Ident = &variant.fields[field].local;
    let binding = Binding { field, name: quote!(#name), is_ref: false };
    let pattern: TokenStream = variants::pattern(scope.owner, variant, &[binding]);
    let pattern: TokenStream = replace_self(pattern, &scope.owner.syntax.ident);
    let taken: TokenStream = quote!(__::Into::into(__::take(#name)));
    match scope.table.to.public.error {
        Some(_) => quote!(#pattern => __::Ok(#taken),),
        None => quote!(#pattern => #taken,),
    }
}

/// A `String` from a reference to the enum.
fn copy(scope: Scope<'_>, reference: &TokenStream) -> TokenStream {
    let owner: &TokenStream = &scope.owner.qualifier;
    let name: &Ident = &scope.table.to.public.name;
    match scope.table.to.public.error {
        Some(_) => quote!(__::Result::map(#owner::#name(#reference), __::From::from)),
        None => quote!(__::From::from(#owner::#name(#reference))),
    }
}

/// A block in which `__String` is known. A `no_std` crate has no other name for it.
fn with_string(items: &TokenStream) -> TokenStream {
    quote! {
        const _: () = {
            extern crate alloc as __alloc;
            use __alloc::string::String as __String;
            #items
        };
    }
}
