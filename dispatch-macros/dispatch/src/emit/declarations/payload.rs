//! `from_payload` and `payload`.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::plan::code::ImplHeader;
use crate::plan::declarations::payload::{Payloads, Reading, Twin, TwinVariant, Writing};
use crate::syntax::generics::where_clause;
use support::diagnostics::error_at;
use support::spans::generated;

/// A derive that writes nothing, and lets `#[serde(..)]` stand on the enum.
pub(super) fn helper_derive(plan: &Payloads) -> TokenStream {
    let root = &plan.root;
    if plan.has_serde_attributes {
        quote!(#[derive(#root::__private::SerdeAttributes)])
    } else {
        TokenStream::new()
    }
}

pub(super) fn impls(plan: &Payloads) -> TokenStream {
    let root = generated(&plan.root);
    let twin = twin(plan);
    let reading = plan.reading.as_ref().map(|reading| read(plan, reading));
    let writing = plan.writing.as_ref().map(|writing| write(plan, writing));
    let message = "`payload` needs a feature; add `features = [\"serde\"]` to the `dispatch-core` dependency";
    let error = error_at(&plan.option, message.to_owned()).into_compile_error();
    quote! {
        #root::__private::if_serde! {
            {
                const _: () = {
                    use #root::__private::payload::{self as __payload, serde as __serde};
                    #twin
                    #reading
                    #writing
                };
            } else { #error }
        }
    }
}

/// ```text
/// #[derive(Deserialize, Serialize)]
/// #[serde(remote = "Event")]
/// enum __Payloads { Paid(Invoice), Failed { order: u32, #[serde(default)] reason: String }, Ping }
/// ```
fn twin(plan: &Payloads) -> TokenStream {
    let Twin { remote, options, generics, .. } = &plan.twin;
    let mut derives: Vec<TokenStream> = Vec::new();
    let mut bounds: Vec<TokenStream> = Vec::new();
    if let Some(Reading { bounds: own, needs_twin: true, .. }) = &plan.reading {
        let own = quote!(#(#own),*).to_string();
        derives.push(quote!(__serde::Deserialize));
        bounds.push(quote!(deserialize = #own));
    }
    if let Some(Writing { bounds: own, .. }) = &plan.writing {
        let own = quote!(#(#own),*).to_string();
        derives.push(quote!(__serde::Serialize));
        bounds.push(quote!(serialize = #own));
    }
    if derives.is_empty() {
        return TokenStream::new();
    }
    let mut variants = TokenStream::new();
    for TwinVariant { options, name, fields, .. } in &plan.twin.variants {
        variants.extend(quote!(#(#[serde(#options)])* #name #fields,));
    }
    let where_clause = &generics.where_clause;
    quote! {
        #[derive(#(#derives),*)]
        #[serde(crate = "__serde", remote = #remote, rename = #remote, bound(#(#bounds),*) #(, #options)*)]
        enum __Payloads #generics #where_clause { #variants }
    }
}

/// ```text
/// impl Event {
///     pub fn from_payload<'de, D: Deserializer<'de>>(kind: EventType, deserializer: D) -> Result<Self, D::Error> {
///         match kind {
///             EventType::Paid => Deserialize::deserialize(deserializer).map(Self::Paid),
///             EventType::Failed => __Payloads::deserialize(Reader::new(1, deserializer)),
///         }
///     }
/// }
/// impl<'de> ReadPayload<'de> for Event { .. }
/// ```
fn read(plan: &Payloads, reading: &Reading) -> TokenStream {
    let ImplHeader { parameters, ty, where_clause: own_where } = &plan.header;
    let Reading { visibility, kind, parameters: with_de, bounds, .. } = reading;
    let mut arms = TokenStream::new();
    for (position, TwinVariant { name, is_read_directly, .. }) in plan.twin.variants.iter().enumerate() {
        let position = Literal::usize_unsuffixed(position);
        let value = if *is_read_directly {
            quote!(__serde::Deserialize::deserialize(deserializer).map(Self::#name))
        } else {
            quote!(__Payloads::deserialize(__payload::Reader::new(#position, deserializer)))
        };
        arms.extend(quote!(#kind::#name => #value,));
    }
    let method_where = where_clause(bounds);
    let whole_where = where_clause(&[&plan.predicates[..], bounds].concat());
    let result = quote!(::core::result::Result<Self, __D::Error>);
    let own_kind = if reading.has_proxy { quote!(kind.0) } else { quote!(kind) };
    let root = &plan.root;
    quote! {
        impl #parameters #ty #own_where {
            /// Reads the payload of the variant that `kind` names.
            ///
            /// # Errors
            /// The deserializer's own, if the payload does not fit that variant.
            #[inline]
            #visibility fn from_payload<'de, __D: __serde::Deserializer<'de>>(kind: #kind, deserializer: __D) -> #result #method_where {
                match kind { #arms }
            }
        }
        #[automatically_derived]
        impl #with_de __payload::ReadPayload<'de> for #ty #whole_where {
            #[inline]
            fn read<__D: __serde::Deserializer<'de>>(kind: <Self as #root::HasKind>::Kind, deserializer: __D) -> #result {
                Self::from_payload(#own_kind, deserializer)
            }
        }
    }
}

/// ```text
/// impl Event {
///     pub fn payload(&self) -> impl Serialize { Payload(self) }
/// }
/// impl WritePayload for Event {
///     fn write<S: Serializer>(wrapper: &Self, serializer: S) -> Result<S::Ok, S::Error> {
///         __Payloads::serialize(wrapper, Writer(serializer))
///     }
/// }
/// ```
fn write(plan: &Payloads, writing: &Writing) -> TokenStream {
    let ImplHeader { parameters, ty, where_clause: own_where } = &plan.header;
    let Writing { visibility, bounds } = writing;
    let method_where = where_clause(bounds);
    let whole_where = where_clause(&[&plan.predicates[..], bounds].concat());
    quote! {
        impl #parameters #ty #own_where {
            /// What this variant holds, without its kind.
            #[inline]
            #visibility fn payload(&self) -> impl __serde::Serialize #method_where {
                __payload::Payload(self)
            }
        }
        #[automatically_derived]
        impl #parameters __payload::WritePayload for #ty #whole_where {
            #[inline]
            fn write<__S: __serde::Serializer>(wrapper: &Self, serializer: __S) -> ::core::result::Result<__S::Ok, __S::Error> {
                __Payloads::serialize(wrapper, __payload::Writer(serializer))
            }
        }
    }
}
