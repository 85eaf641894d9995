//! What stands in for the code that broken input cannot have.
//!
//! Each mistake is reported once. The stand-ins keep the user's items and the generated names in place, so
//! that the code which uses them adds no error of its own. No program with a stand-in builds.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::Fields;

use crate::check::dispatch::{lacks_kind, unannotated};
use crate::model::{Dispatch, Implemented};
use crate::parse::cfg::Cfg;
use crate::parse::item::Annotated;
use crate::parse::options::Options;
use crate::parse::wrapper::Wrapper;
use support::names::plain;
use support::spans::generated;

/// An item that cannot be read, less the attributes that only we know.
pub(crate) fn item(item: &Annotated, cfg: &mut Cfg) -> TokenStream {
    let attributes = cfg.without(&item.attributes, &["dispatch", "mapping"]);
    Annotated { attributes, rest: item.rest.clone() }.into_token_stream()
}

/// A type that reports `error`, and that the compiler then accepts everywhere. A bare `compile_error!` would
/// count as `()`, and cause more errors.
pub(crate) fn ty(error: &syn::Error) -> TokenStream {
    let error = error.to_compile_error();
    quote!(<[(); #error] as ::core::iter::IntoIterator>::IntoIter)
}

/// An expression that reports `error`.
pub(crate) fn value(error: &syn::Error) -> TokenStream {
    error.to_compile_error()
}

/// The body of a function whose mistake has been reported elsewhere.
pub(crate) fn body() -> TokenStream {
    quote!(loop {})
}

/// Reports a trait that only a kind could have, on an enum without one. It does so in a type, which
/// [`static_item`] then uses.
pub(crate) fn lacking_kind(implemented: &Implemented) -> TokenStream {
    let reported = ty(&lacks_kind(implemented));
    quote!(type __LacksKind = #reported;)
}

/// The value of an item of such a trait. The compiler would try to evaluate a `loop` in a constant.
pub(crate) fn static_item() -> TokenStream {
    quote!(__LacksKind::VALUE)
}

/// The last arm of a `match` on the handlers, for the variants that were reported to have none.
pub(crate) fn last_arm(wrapper: &Wrapper) -> TokenStream {
    if wrapper.handlers.len() < wrapper.variants.len() { quote!(_ => loop {},) } else { TokenStream::new() }
}

/// Reports the arms of an `each` macro that fit no variant, in an arm that takes what they were meant to.
pub(crate) fn misfit_arms(errors: &[syn::Error]) -> TokenStream {
    let mut arms = TokenStream::new();
    for error in errors {
        let error = value(error);
        arms.extend(quote!(_ => #error,));
    }
    arms
}

/// The bound on a key of a set that was reported to have no kind.
pub(crate) fn key_bound() -> TokenStream {
    quote!(::core::marker::Sized)
}

/// The wrapper with the shorthand variants at these positions as they were written, without a handler.
pub(crate) fn without_shorthand(mut wrapper: Wrapper, positions: &[usize]) -> Wrapper {
    wrapper.handlers.retain(|handler| !positions.contains(&handler.position));
    for position in positions {
        let variant = &mut wrapper.variants[*position];
        variant.syntax = Fields::Unit;
        variant.fields.clear();
        variant.is_shorthand = false;
    }
    wrapper
}

/// A shorthand variant of an enum that needs no handlers may be meant to hold nothing. The compiler then finds
/// no type of its name, and a macro cannot learn of that. But the compiler's message does list the private
/// types of that name, so the path of one carries the advice.
///
/// ```text
/// mod __Event_needs_the_option_plain_if_this_variant_holds_nothing { struct Ping; }
/// ```
pub(crate) fn hint_at_plain(options: &Options, wrapper: &Wrapper) -> TokenStream {
    let mut decoys = TokenStream::new();
    for variant in &wrapper.variants {
        if variant.is_shorthand {
            let name = generated(&variant.name);
            decoys.extend(quote!(struct #name;));
        }
    }
    if decoys.is_empty() || options.needs_handlers() {
        return TokenStream::new();
    }
    let advice = format!("__{}_needs_the_option_plain_if_this_variant_holds_nothing", plain(&wrapper.name));
    let module = Ident::new(&advice, Span::call_site());
    let allows = wrapper.allows();
    quote!(#allows mod #module { #decoys })
}

/// Reports the listed traits that lack the attribute. The enum, its kind and its set then lack their methods,
/// but the compiler reports no missing method on a type that dereferences to an error.
///
/// ```text
/// type __Reported = /* the error */;
/// impl Deref for AnyShape { type Target = __Reported; .. }
/// ```
pub(crate) fn unannotated_traits(dispatch: &Dispatch) -> TokenStream {
    let Dispatch { options, wrapper, .. } = dispatch;
    let Some((first, later)) = dispatch.unannotated.split_first() else { return TokenStream::new() };
    let reported = ty(&unannotated(first));
    let mut code = quote!(type __Reported = #reported;);
    for listed in later {
        code.extend(unannotated(listed).into_compile_error());
    }
    let items = quote! {
        type Target = __Reported;
        fn deref(&self) -> &__Reported { loop {} }
    };
    let (parameters, _, where_clause) = wrapper.generics.split_for_impl();
    let parameters = generated(&parameters);
    let mut generic_types: Vec<TokenStream> = vec![wrapper.ty()];
    generic_types.extend(options.set.as_ref().map(|set| wrapper.with_arguments(&set.name)));
    for ty in generic_types {
        code.extend(quote!(impl #parameters ::core::ops::Deref for #ty #where_clause { #items }));
    }
    if let Some(kind) = &options.kind {
        let kind = generated(&kind.name);
        code.extend(quote!(impl ::core::ops::Deref for #kind { #items }));
    }
    code
}
