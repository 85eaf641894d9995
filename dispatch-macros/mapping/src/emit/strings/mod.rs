//! What only a string table has: its index, and the conversions from and to `String`.

pub(super) mod owned;

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::plan::way_in::StringIndex;

/// ```text
/// const __KEYS_wire: Keys = &[("in_review", 0), ("rejected", 1), ("denied", 1)];
/// const fn __find_wire(value: &str) -> u16 { /* the index over __KEYS_wire */ }
/// ```
///
/// Each stage of the index is an item of its own, and so has its own allowance of interpreter steps. The
/// shape and the hasher are constants because the optimiser cannot see into another crate's static. No
/// token of the user's stands in the function, so its names are free.
pub(super) fn index(StringIndex { function, list, keys, ignore_case }: &StringIndex) -> TokenStream {
    let mut listed = TokenStream::new();
    for (key, number) in keys {
        let number = Literal::usize_unsuffixed(*number);
        listed.extend(quote!((#key, #number),));
    }
    quote! {
        const #list: __::Keys = &[#listed];
        #[inline(always)]
        const fn #function(value: &str) -> __::u16 {
            use __::strings::{Hasher, Index, Shape, lanes};
            const SHAPE: Shape = Shape::new(#list, #ignore_case);
            const LANES: [__::u64; SHAPE.words] = lanes(#list, &SHAPE);
            static INDEX: Index<{ SHAPE.words }, { SHAPE.bytes }, { SHAPE.long_keys }> =
                Index::new(#list, &SHAPE, &LANES);
            const HASHER: Hasher = INDEX.hasher;
            INDEX.find(&SHAPE, &HASHER, value)
        }
    }
}
