//! The way out through an array, which each variant's position indexes.
//!
//! That serves where the discriminants are sparse, so that a `match` would branch unpredictably, and
//! where there are so many variants that the optimiser would take long over one.

use proc_macro2::{Delimiter, Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use super::owner::{ARRAY_THRESHOLD, Owner};
use super::sparse::{FEWEST_VALUES, extent, is_sparse};
use super::writer::Writer;
use crate::limits::MAX_KEYS;
use crate::model::{Discriminant, Mapping, Output, Row};
use crate::number::{IntType, Number};
use crate::parse::pattern::Form;
use crate::spelling::Kind;
use support::spans::generated;
use support::tokens::{is_punct, replace_self};

/// How an enum finds the position of a variant.
pub(super) struct Positions {
    is_sparse: bool,
    /// Whether some table has called for the function.
    is_used: bool,
}

impl Positions {
    pub(super) fn new(mapping: &Mapping<'_>) -> Self {
        let discriminants = &mapping.discriminants;
        let known: Option<Vec<Number>> = discriminants.iter().map(|one| one.known()).collect();
        let (count, extent) = (discriminants.len(), known.and_then(|known| extent(known.into_iter())));
        let is_sparse = count <= MAX_KEYS
            && discriminants.iter().copied().all(can_be_copied)
            && extent.is_none_or(|extent| is_sparse(count, extent));
        Self { is_sparse, is_used: false }
    }

    /// The private method `__position`, if it is used. What it needs is added to `items`.
    pub(super) fn function(
        &self,
        mapping: &Mapping<'_>,
        owner: &Owner,
        items: &mut TokenStream,
    ) -> TokenStream {
        if !self.is_used {
            return TokenStream::new();
        }
        let patterns = mapping.variants.iter().map(|variant| owner.any_of(variant));
        let body = if self.is_sparse {
            let (root, ty) = (&mapping.root, IntType::of_discriminants(&mapping.input.attrs).name);
            let ty = Ident::new(ty, Span::call_site());
            let ty = quote!(::core::primitive::#ty);
            let listed = mapping.discriminants.iter().filter_map(|one| copy(*one, &ty, &mapping.input.ident));
            // A cast would need `Copy` and no `Drop`. The optimiser turns this `match` into a load.
            let results = mapping.discriminants.iter().enumerate().map(|(position, one)| match one.known() {
                Some(number) => number.tokens(Span::call_site()),
                None => quote!(const { __DISCRIMINANTS[#position] }),
            });
            items.extend(quote! {
                const __DISCRIMINANTS: &[#ty] = &[#(#listed),*];
                #[inline(always)]
                const fn __position_of(value: #ty) -> ::core::primitive::usize {
                    #root::index::integers::position!(value, #ty, __DISCRIMINANTS)
                }
            });
            quote!(__position_of(match self { #(#patterns => #results,)* }))
        } else {
            let positions = (0..mapping.variants.len()).map(Literal::usize_unsuffixed);
            quote!(match self { #(#patterns => #positions,)* })
        };
        quote!(#[inline(always)] const fn __position(&self) -> ::core::primitive::usize { #body })
    }
}

/// In a macro call or a block, `line!()` or `Self` may mean something else at another place.
fn can_be_copied(discriminant: Discriminant<'_>) -> bool {
    match discriminant {
        Discriminant::After(expr, 0) => !has_macro_or_block(expr.to_token_stream()),
        Discriminant::Known(_) | Discriminant::After(..) => true,
        Discriminant::Overflowed => false,
    }
}

fn copy(discriminant: Discriminant<'_>, ty: &TokenStream, owner: &Ident) -> Option<TokenStream> {
    match discriminant {
        Discriminant::Known(number) => Some(number.tokens(Span::call_site())),
        Discriminant::After(expr, places) => {
            let expr = generated(&replace_self(expr.to_token_stream(), owner));
            Some(if places == 0 { expr } else { quote!(#ty::wrapping_add(#expr, #places as #ty)) })
        }
        Discriminant::Overflowed => None,
    }
}

fn has_macro_or_block(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match &token {
        TokenTree::Group(group) => {
            group.delimiter() == Delimiter::Brace || has_macro_or_block(group.stream())
        }
        _ => is_punct(&token, '!'),
    })
}

impl Writer<'_> {
    /// The outgoing value from an array, if that is better than a `match`.
    pub(super) fn through_array(&self, positions: &mut Positions) -> Option<TokenStream> {
        let (rows, variants) = (&self.table.rows, &self.mapping.variants);
        let fewest = if positions.is_sparse { FEWEST_VALUES } else { ARRAY_THRESHOLD };
        let ty = match self.declared.kind {
            _ if rows.len() < fewest => return None,
            Kind::Str => quote!(&str),
            Kind::Int(_) if !self.sends_discriminants() => self.ty.clone(),
            _ => return None,
        };
        let values: Vec<Option<TokenStream>> = rows.iter().map(|row| self.constant_output(row)).collect();
        let filler = values.iter().flatten().nth(fewest - 1)?;
        positions.is_used = true;

        let (mut elements, mut arms) = (TokenStream::new(), TokenStream::new());
        for ((row, variant), value) in rows.iter().zip(variants).zip(&values) {
            if value.is_none() {
                arms.extend(self.outward_arm(row, variant));
            }
            if rows.len() < ARRAY_THRESHOLD {
                let comment = format!(" {}{}", variant.name, if value.is_none() { ": unused" } else { "" });
                elements.extend(quote!(#[doc = #comment]));
            }
            let value = value.as_ref().unwrap_or(filler);
            elements.extend(quote!(#value,));
        }
        let (count, mut picked) =
            (Literal::usize_unsuffixed(rows.len()), quote!(__VALUES[Self::__position(self)]));
        if !arms.is_empty() {
            picked = quote!(match self { #arms _ => #picked, });
        }
        Some(quote!({
            static __VALUES: [#ty; #count] = [#elements];
            #picked
        }))
    }

    /// The row's outgoing value, if it can stand in a `static`.
    fn constant_output(&self, row: &Row) -> Option<TokenStream> {
        match &row.output {
            Some(Output::Written(written)) if written.constant && !self.is_generic(&written.expr) => {
                Some(self.outside_impl(&written.expr))
            }
            _ => Some(self.value(row.plain_output()?)),
        }
    }

    /// Whether each variant goes out as its own discriminant, so that the optimiser drops the `match`.
    fn sends_discriminants(&self) -> bool {
        self.table.rows.iter().zip(&self.mapping.discriminants).all(|(row, discriminant)| {
            row.plain_output().is_some_and(|pattern| match pattern.form {
                Form::Number(number) => discriminant.known() == Some(number),
                _ => matches!(pattern.form, Form::Discriminant { .. }),
            })
        })
    }
}
