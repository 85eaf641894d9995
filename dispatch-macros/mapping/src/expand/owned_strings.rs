//! `derive(String)`: conversions from and to `String`, which move a captured one.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::conversions::Conversion;
use super::newtype::Target;
use super::owner::Owner;
use super::writer::Writer;
use crate::model::{Arm, Fill, Output};
use crate::parse::pattern::Pattern;
use crate::spelling::owns_text;

impl Writer<'_> {
    pub(super) fn string_conversions(&self, target: &Target) -> TokenStream {
        let inward = self.declared.has_way_in().then(|| self.conversions_from_string(target));
        let outward = self.declared.has_way_out().then(|| self.conversions_to_string(target));
        // A `no_std` crate has no other name for it.
        quote! {
            const _: () = {
                extern crate alloc as __alloc;
                use __alloc::string::String as __String;
                #inward
                #outward
            };
        }
    }

    fn conversions_from_string(&self, target: &Target) -> TokenStream {
        let (owner, name, fails) = (self.owner.qualifier(), self.inward_name(), self.table.can_fail_in());
        let from = |source: TokenStream, read: TokenStream| {
            let body = if fails { target.wrap_ok(&read) } else { target.wrap(&read) };
            self.conversion(Conversion::new(
                source,
                target.ty.clone(),
                fails.then(|| self.inward_error()),
                body,
            ))
        };
        let (function, moving_name) = (self.moving_function(), self.item_name("from_string"));
        let by_value = if function.is_some() {
            quote!(#owner::#moving_name(value))
        } else {
            quote!(#owner::#name(&value))
        };
        let conversions =
            [from(quote!(__String), by_value), from(quote!(&__String), quote!(#owner::#name(value)))];
        quote!(#function #(#conversions)*)
    }

    /// The way in once more, for a table in which a field can take over the input `text`.
    fn moving_function(&self) -> Option<TokenStream> {
        let claims = self.table.claims();
        let moved = |pattern: &Pattern| {
            let (position, arm) = claims.iter().find(|claim| std::ptr::eq(claim.pattern, pattern))?.owner?;
            self.moving_arrival(position, arm)
        };
        let can_move = |(position, arm): (usize, &Arm)| self.moving_arrival(position, arm).is_some();
        if self.declared.broken || !claims.iter().filter_map(|claim| claim.owner).any(can_move) {
            return None;
        }
        let mut cases = self.cases(true);
        for case in cases.cases.iter_mut().filter(|case| case.patterns[0].binder.is_some()) {
            if let Some(result) = moved(case.patterns[0]) {
                case.result = result;
            }
        }
        let fallback = claims.iter().find(|claim| claim.pattern.is_fallback());
        cases.fallback = fallback.and_then(|claim| moved(claim.pattern)).or(cases.fallback);

        let (body, error) = (self.string_lookup(&cases, &mut TokenStream::new()), self.inward_error());
        let output = if self.table.can_fail_in() {
            quote!(::core::result::Result<Self, #error>)
        } else {
            quote!(Self)
        };
        let (Owner { parameters, ty, where_clause, .. }, name) = (self.owner, self.item_name("from_string"));
        Some(quote! {
            impl #parameters #ty #where_clause {
                #[inline]
                fn #name(text: __String) -> #output {
                    let value = text.as_str();
                    #body
                }
            }
        })
    }

    /// The variant, if the arm captures the input in a field that can take over a `String`.
    fn moving_arrival(&self, position: usize, arm: &Arm) -> Option<TokenStream> {
        let variant = &self.mapping.variants[position];
        let mut fields: Vec<TokenStream> = Vec::new();
        let mut moves: usize = 0;
        for (field, fill) in variant.fields.iter().zip(&arm.fills) {
            fields.push(match fill {
                Fill::Input if owns_text(field.ty) => quote!(::core::convert::Into::into(text)),
                Fill::Default => quote!(::core::default::Default::default()),
                _ => return None,
            });
            moves += usize::from(matches!(fill, Fill::Input));
        }
        (moves == 1).then(|| self.owner.construct(variant, &fields))
    }

    fn conversions_to_string(&self, target: &Target) -> TokenStream {
        let (owner, name, fails) = (self.owner.qualifier(), self.outward_name(), self.table.can_fail_out());
        let copy = |value: TokenStream| match fails {
            true => quote!(::core::result::Result::map(#owner::#name(#value), ::core::convert::From::from)),
            false => quote!(::core::convert::From::from(#owner::#name(#value))),
        };
        let from = |source: TokenStream, body: TokenStream| {
            self.conversion(Conversion::new(
                source,
                quote!(__String),
                fails.then(|| self.outward_error()),
                body,
            ))
        };

        let mut arms = TokenStream::new();
        for (row, variant) in self.table.rows.iter().zip(&self.mapping.variants) {
            let Some(Output::Captured(position)) = row.output else { continue };
            let field = &variant.fields[position];
            if owns_text(field.ty) {
                let (local, bound) = (&field.local, [(position, field.local.to_token_stream())]);
                let pattern = self.outside_impl(&self.owner.destructure(variant, &bound));
                // An enum that implements `Drop` lets no field move out.
                let taken = quote!(::core::convert::Into::into(::core::mem::take(#local)));
                let taken = if fails { quote!(::core::result::Result::Ok(#taken)) } else { taken };
                arms.extend(quote!(#pattern => #taken,));
            }
        }
        let (ty, place) = (&target.ty, target.inner(&quote!(value)));
        let by_value = if arms.is_empty() {
            copy(quote!(&#place))
        } else {
            let rest = copy(quote!(other));
            quote!(match &mut { #place } { #arms other => #rest, })
        };
        let conversions =
            [from(quote!(#ty), by_value), from(quote!(&#ty), copy(target.borrow(&quote!(value))))];
        quote!(#(#conversions)*)
    }
}
