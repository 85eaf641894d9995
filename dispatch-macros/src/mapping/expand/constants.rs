//! The checks on values that only the compiler knows: constants and computed discriminants.

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

use super::Writer;
use crate::mapping::MAX_KEY_BYTES;
use crate::mapping::model::Claim;
use crate::mapping::parse::number::IntType;
use crate::mapping::parse::pattern::{End, Form, Pattern};
use crate::mapping::parse::table::Kind;
use crate::support::names::{integer_representation, plain};
use crate::support::spans::generated;
use crate::support::text::text;
use crate::support::tokens::{first_span, flatten};

impl Writer<'_> {
    /// Whether the table has a value that `check::doubled` could not compare.
    pub(super) fn has_constants(&self) -> bool {
        self.table.claims().iter().any(|claim| match (&claim.pattern.form, self.declared.kind) {
            (Form::Constant | Form::Discriminant { .. }, _) => true,
            (Form::Range { .. }, Kind::Int(ty)) => claim.pattern.bounds(ty).is_none(),
            _ => false,
        })
    }

    pub(super) fn constant_checks(&self) -> TokenStream {
        let mut claims = self.table.claims();
        claims.retain(|claim| !claim.pattern.is_fallback());
        let mut out = TokenStream::new();
        let automatic = self.table.rows.iter().filter_map(|row| row.output.as_ref()?.automatic());
        for pattern in claims.iter().map(|claim| claim.pattern).chain(automatic) {
            match (&pattern.form, self.declared.kind) {
                (Form::Discriminant { base, offset }, Kind::Int(ty)) => {
                    out.extend(self.discriminant(pattern, base, *offset, ty))
                }
                (Form::Constant, Kind::Str) => out.extend(self.key_can_match(pattern)),
                _ => {}
            }
        }
        // The compiler itself keeps discriminants apart.
        let all_automatic = self.table.rejects.is_empty() && self.table.rows.iter().all(|row| row.automatic);
        if self.has_constants() && claims.len() > 1 && !all_automatic {
            out.extend(self.no_value_is_doubled(&claims));
        }
        out
    }

    pub(super) fn discriminant_name(&self, pattern: &Pattern) -> Ident {
        let variant = match flatten(pattern.tokens.clone()).first() {
            Some(TokenTree::Ident(variant)) => plain(variant),
            _ => String::new(),
        };
        self.constant_name(&variant)
    }

    /// Computes a discriminant from its expression, since an enum with fields cannot be cast.
    fn discriminant(&self, pattern: &Pattern, base: &TokenStream, offset: usize, ty: IntType) -> TokenStream {
        let (name, base, table_type) =
            (self.discriminant_name(pattern), self.outside_impl(base), generated(&self.ty));
        let repr =
            integer_representation(&self.mapping.input.attrs).map_or(quote!(isize), |ty| generated(&ty));
        let offset = (offset > 0).then(|| Literal::usize_unsuffixed(offset)).map(|offset| quote!(+ #offset));
        let cast = quote!(__EXACT as #table_type);
        let fits = quote!(#cast as #repr == __EXACT && (__EXACT > 0) == (#cast > 0));
        let message = format!(
            "`{}` is out of range; widen table `{1}` beyond `{2}`, or write `{1} = number` here",
            text(&pattern.tokens),
            self.declared.word,
            ty.name
        );
        let check = assertion(pattern, &fits, &message);
        quote! {
            const #name: #table_type = {
                const __EXACT: #repr = (#base) #offset;
                #check
                __EXACT as #table_type
            };
        }
    }

    fn key_can_match(&self, pattern: &Pattern) -> TokenStream {
        let (key, name) = (self.value(pattern), text(&pattern.tokens));
        let message =
            format!("`{name}` is too long: a key can have {MAX_KEY_BYTES} bytes at most; shorten it");
        let mut checks = assertion(pattern, &quote!(<str>::len(#key) <= #MAX_KEY_BYTES), &message);
        if self.declared.has("trim") {
            let message = format!(
                "`{name}` can never match, because table `{}` trims its input; \
                 remove the white space around it",
                self.declared.word
            );
            checks.extend(assertion(
                pattern,
                &quote!(<str>::trim_ascii(#key).len() == <str>::len(#key)),
                &message,
            ));
        }
        checks
    }

    /// One assertion a claim, so that a doubled value is reported at both of its places.
    fn no_value_is_doubled(&self, claims: &[Claim<'_>]) -> TokenStream {
        let (root, table, count) = (self.root, &self.declared.word, Literal::usize_unsuffixed(claims.len()));
        let listed = claims.iter().map(|claim| self.claim(*claim));
        let assertions = claims.iter().enumerate().map(|(position, claim)| {
            let position = Literal::usize_unsuffixed(position);
            let message = quote!(__claims::doubled(#table, &__CLAIMS[#position], &__CLAIMS[rival]).as_str());
            let fail = failure(claim.pattern, &message);
            quote!(const _: () = if let ::core::option::Option::Some(rival) = __RIVALS[#position] { #fail };)
        });
        quote! {
            const _: () = {
                use #root::__private::claims as __claims;
                static __CLAIMS: [__claims::Claim; #count] = [#(#listed),*];
                static __RIVALS: [::core::option::Option<usize>; #count] = __claims::rivals(&__CLAIMS);
                #(#assertions)*
            };
        }
    }

    fn claim(&self, claim: Claim<'_>) -> TokenStream {
        let (place, value) = (self.mapping.describe(claim), self.value(claim.pattern));
        let Kind::Int(ty) = self.declared.kind else {
            let ignore_case = self.declared.has("ignore_case");
            return quote!(__claims::Claim::key(#value, #ignore_case, #place));
        };
        let (function, wide) =
            if ty.signed { (quote!(signed), quote!(i128)) } else { (quote!(unsigned), quote!(u128)) };
        let span = Span::call_site();
        let widened = |end: &End| match end {
            End::Number(number) => number.tokens(span),
            End::Constant(constant) => self.widen(&self.outside_impl(constant), &wide),
        };
        let (low, high) = match (claim.pattern.bounds(ty), &claim.pattern.form) {
            (Some((low, high)), _) => (low.tokens(span), high.tokens(span)),
            (None, Form::Range { start, end, inclusive }) => {
                let step_back = (!inclusive && end.is_some()).then(|| quote!(-1));
                let high = end.as_ref().map_or(ty.max().tokens(span), widened);
                (start.as_ref().map_or(ty.min().tokens(span), widened), quote!(#high #step_back))
            }
            (None, _) => (self.widen(&value, &wide), self.widen(&value, &wide)),
        };
        quote!(__claims::Claim::#function(#low, #high, #place))
    }

    /// A value of the table's type as the `wide` type.
    pub(super) fn widen(&self, value: &TokenStream, wide: &TokenStream) -> TokenStream {
        if text(&self.ty) == text(wide) { value.clone() } else { quote!(#value as #wide) }
    }
}

/// Fails the build at `pattern` unless `condition` holds.
fn assertion(pattern: &Pattern, condition: &TokenStream, message: &str) -> TokenStream {
    let fail = failure(pattern, &message);
    quote!(const _: () = if !(#condition) { #fail };)
}

/// A compile-time panic that underlines `pattern`.
fn failure(pattern: &Pattern, message: &dyn ToTokens) -> TokenStream {
    let last = flatten(pattern.tokens.clone()).last().map_or_else(Span::call_site, TokenTree::span);
    let arguments = quote_spanned!(last=> ("{}", #message));
    quote_spanned!(first_span(&pattern.tokens)=> ::core::panic! #arguments)
}
