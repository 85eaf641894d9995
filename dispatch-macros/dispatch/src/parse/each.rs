//! One use of a macro that `each(name)` has added.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::parse::{ParseStream, Parser};
use syn::{Arm, Attribute, Expr, ItemEnum, Pat, Token};

use crate::syntax::macros::{group_contents, misuse};
use support::fragments::open_with_bodies;
use support::spans::generated_at;
use support::tokens::first_span;

/// The word that stands for each variant.
pub(crate) const EACH: &str = "Each";

pub(crate) struct EachCall {
    /// The path of `dispatch-core`.
    pub(crate) root: TokenStream,
    /// The enum, with `()` for each type.
    pub(crate) shapes: ItemEnum,
    pub(crate) matched: WrittenMatch,
}

pub(crate) struct WrittenMatch {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) span: Span,
    pub(crate) scrutinee: Expr,
    pub(crate) arms: Vec<WrittenArm>,
}

pub(crate) struct WrittenArm {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) pattern: Pat,
    pub(crate) guard: Option<Expr>,
    pub(crate) body: Expr,
}

impl EachCall {
    pub(crate) fn parse(input: TokenStream) -> syn::Result<Self> {
        let groups = group_contents(input);
        let [root, shapes, written] = groups.as_slice() else { return Err(misuse()) };
        let matched = WrittenMatch::parse.parse2(open_with_bodies(written.clone()))?;
        Ok(Self { root: root.clone(), shapes: syn::parse2(shapes.clone())?, matched })
    }
}

impl WrittenMatch {
    /// Reads `match value { .. }`, or the short form `value, pattern => body`.
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        const FORMS: &str = "expected `match value { Each(inner) => .. }`, or `value, inner => ..`";
        if input.is_empty() {
            return Err(input.error(FORMS));
        }
        let first: Expr = input.parse()?;
        let has_comma = input.parse::<Option<Token![,]>>()?.is_some();
        match first {
            Expr::Match(whole) if input.is_empty() => Ok(Self {
                attributes: whole.attrs,
                span: whole.match_token.span,
                scrutinee: *whole.expr,
                arms: whole.arms.into_iter().map(WrittenArm::new).collect(),
            }),
            scrutinee if has_comma && !input.is_empty() => {
                let mut arm = WrittenArm::new(input.parse()?);
                let inner = &arm.pattern;
                let span = generated_at(first_span(inner));
                arm.pattern = Pat::parse_single.parse2(quote_spanned!(span=> Each(#inner)))?;
                Ok(Self { attributes: Vec::new(), span: first_span(&scrutinee), scrutinee, arms: vec![arm] })
            }
            other => Err(syn::Error::new_spanned(other.into_token_stream(), FORMS)),
        }
    }
}

impl WrittenArm {
    fn new(arm: Arm) -> Self {
        let Arm { attrs: attributes, pat, body, .. } = arm;
        match pat {
            Pat::Guard(guarded) => {
                Self { attributes, pattern: *guarded.pat, guard: Some(*guarded.guard), body: *body }
            }
            pattern => Self { attributes, pattern, guard: None, body: *body },
        }
    }
}
