//! The index of sparse integers.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::plan::integers::IntegerIndex;
use crate::plan::scalars::Bounds;

/// ```text
/// const __KEYS_code: &[Span] = &Integer::<u16>::spans([(200, 200, 0), (520, 527, 1)]);
/// const fn __find_code(value: u16) -> u16 { /* the index over __KEYS_code */ }
/// ```
pub(crate) fn finder(
    ty: &TokenStream,
    IntegerIndex { function, list, spans, narrow_to }: &IntegerIndex,
) -> TokenStream {
    let mut listed = TokenStream::new();
    for (Bounds { low, high }, number) in spans {
        let number = Literal::usize_unsuffixed(*number);
        listed.extend(quote!((#low, #high, #number),));
    }
    let items: TokenStream = items(&quote!(#list), &quote!(__::Integer::<#ty>::shape(#list)));
    let mut found: TokenStream = quote!(__INDEX.find(&__SHAPE, __SEED, value as __::u128));
    if let Some(arms) = narrow_to {
        let arms = Literal::usize_unsuffixed(*arms);
        found = quote!(__::narrowed(#found, #arms));
    }
    quote! {
        const #list: &[__::Span] = &__::Integer::<#ty>::spans([#listed]);
        #[inline(always)]
        const fn #function(value: #ty) -> __::u16 {
            #items
            #found
        }
    }
}

/// The items of one index. The shape and the seed are constants because the optimiser cannot see into
/// another crate's static.
pub(super) fn items(spans: &TokenStream, shape: &TokenStream) -> TokenStream {
    quote! {
        const __SHAPE: __::Shape = #shape;
        static __INDEX: __::Index<{ __SHAPE.bytes }> = __::Index::new(#spans, &__SHAPE);
        const __SEED: __::Option<__::u64> = __INDEX.seed;
    }
}
