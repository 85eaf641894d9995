//! One use of a macro that `each(name)` has added.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Arm, Attribute, Expr, ExprMatch, ItemEnum, Pat, Token};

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

/// The input of an `each` macro.
pub(crate) enum Form {
    /// `match value { .. }`, with or without a comma after it.
    Long(ExprMatch, Option<Token![,]>),
    /// `value, pattern => body`, which has the one arm `Each(pattern)`.
    Short(Expr, Token![,], Box<Arm>),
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
        let matched = WrittenMatch::new(syn::parse2(open_with_bodies(written.clone()))?)?;
        Ok(Self { root: root.clone(), shapes: syn::parse2(shapes.clone())?, matched })
    }
}

impl Parse for Form {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        const FORMS: &str = "expected `match value { Each(inner) => .. }`, or `value, inner => ..`";
        if input.is_empty() {
            return Err(input.error(FORMS));
        }
        match (input.parse()?, input.parse()?) {
            (Expr::Match(whole), comma) if input.is_empty() => Ok(Self::Long(whole, comma)),
            (scrutinee, Some(comma)) if !input.is_empty() => {
                Ok(Self::Short(scrutinee, comma, input.parse()?))
            }
            (other, _) => Err(syn::Error::new_spanned(other.into_token_stream(), FORMS)),
        }
    }
}

impl WrittenMatch {
    fn new(form: Form) -> syn::Result<Self> {
        match form {
            Form::Long(whole, _) => Ok(Self {
                attributes: whole.attrs,
                span: whole.match_token.span,
                scrutinee: *whole.expr,
                arms: whole.arms.into_iter().map(WrittenArm::new).collect(),
            }),
            Form::Short(scrutinee, _, arm) => {
                let mut arm = WrittenArm::new(*arm);
                let inner = &arm.pattern;
                let span = generated_at(first_span(inner));
                arm.pattern = Pat::parse_single.parse2(quote_spanned!(span=> Each(#inner)))?;
                Ok(Self { attributes: Vec::new(), span: first_span(&scrutinee), scrutinee, arms: vec![arm] })
            }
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
