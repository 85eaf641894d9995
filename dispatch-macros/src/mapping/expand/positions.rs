//! The way out through an array.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::owner::ARRAY_THRESHOLD;
use super::writer::Writer;
use crate::mapping::spelling::Kind;

impl Writer<'_> {
    /// The strings of a large table as an array, indexed by each variant's position.
    pub(super) fn through_array(&self) -> Option<TokenStream> {
        if self.declared.kind != Kind::Str || self.table.rows.len() < ARRAY_THRESHOLD {
            return None;
        }
        let (mut keys, mut arms): (Vec<TokenStream>, Vec<TokenStream>) = (Vec::new(), Vec::new());
        for (row, variant) in self.table.rows.iter().zip(&self.mapping.variants) {
            let (pattern, position) = (self.owner.any_of(variant), Literal::usize_unsuffixed(keys.len()));
            let Some(key) = row.plain_output() else {
                arms.push(self.outward_arm(row, variant, true));
                continue;
            };
            keys.push(self.value(key));
            arms.push(quote!(#pattern => #position,));
        }
        let count = Literal::usize_unsuffixed(keys.len());
        (keys.len() >= ARRAY_THRESHOLD).then(|| {
            quote!({
                static __KEYS: [&str; #count] = [#(#keys),*];
                __KEYS[match self { #(#arms)* }]
            })
        })
    }
}
