//! How a variant's position is found, for a way out through an array.
//!
//! An array serves where the discriminants are sparse, so that a `match` would branch unpredictably, and
//! where there are so many variants that the optimiser would take long over one.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use support::spans::generated;
use support::tokens::{is_punct, replace_self};

use crate::limits::{MAX_KEYS, is_sparse};
use crate::model::{Discriminant, Mapping};
use crate::number::{IntType, Interval, Number};
use crate::parse::variant::Variant;

pub(crate) struct Positions<'m> {
    pub(crate) variants: &'m [Variant<'m>],
    /// If they are sparse, an index leads from them to the positions. Otherwise a `match` does.
    pub(crate) discriminants: Option<Discriminants>,
}

pub(crate) struct Discriminants {
    /// The name of their primitive type.
    pub(crate) ty: Ident,
    pub(crate) values: Vec<DiscriminantValue>,
}

pub(crate) enum DiscriminantValue {
    Known(Number),
    /// So many places after an expression, which can stand outside the enum.
    After(TokenStream, usize),
}

pub(super) fn plan<'m>(mapping: &'m Mapping<'m>) -> Positions<'m> {
    let discriminants: Option<Discriminants> =
        if are_sparse(&mapping.discriminants) { copies(mapping) } else { None };
    Positions { variants: &mapping.variants, discriminants }
}

/// Those that the macro cannot see are taken to be.
fn are_sparse(discriminants: &[Discriminant<'_>]) -> bool {
    let mut known: Vec<Interval> = Vec::new();
    for discriminant in discriminants {
        known.extend(discriminant.known().map(Interval::single));
    }
    let count: usize = discriminants.len();
    let is_dense: bool =
        known.len() == count && Interval::around(&known).is_some_and(|all| !is_sparse(count, all.extent()));
    count <= MAX_KEYS && !is_dense
}

/// The discriminants for use outside the enum, unless one cannot be copied.
fn copies(mapping: &Mapping<'_>) -> Option<Discriminants> {
    let mut values: Vec<DiscriminantValue> = Vec::new();
    for discriminant in &mapping.discriminants {
        values.push(match *discriminant {
            Discriminant::Known(number) => DiscriminantValue::Known(number),
            // There, `line!()` or `Self` may mean something else at another place.
            Discriminant::After(expr, _) if has_macro_or_block(expr.to_token_stream()) => return None,
            Discriminant::After(expr, places) => {
                let expr: TokenStream = replace_self(expr.to_token_stream(), &mapping.input.ident);
                DiscriminantValue::After(generated(&expr), places)
            }
            Discriminant::Overflowed => return None,
        });
    }
    let ty = Ident::new(IntType::of_discriminants(&mapping.input.attrs).name, Span::call_site());
    Some(Discriminants { ty, values })
}

fn has_macro_or_block(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match &token {
        TokenTree::Group(group) => {
            group.delimiter() == Delimiter::Brace || has_macro_or_block(group.stream())
        }
        _ => is_punct(&token, '!'),
    })
}
