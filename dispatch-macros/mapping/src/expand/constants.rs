//! The items and checks for values that only the compiler knows: constants, computed discriminants,
//! and the range of an integer alias.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::writer::Writer;
use crate::limits::MAX_KEY_BYTES;
use crate::model::Claim;
use crate::number::{IntType, Number};
use crate::parse::pattern::{End, Form, Pattern};
use crate::spelling::Kind;
use support::spans::generated;
use support::text::text;
use support::tokens::first_span;

/// A longer key is hashed in a `const` of its own, which has its own allowance of interpreter steps.
const SHORT_KEY_BYTES: usize = 64;

impl Writer<'_> {
    pub(super) fn constant_items(&self) -> TokenStream {
        let mut claims = self.table.claims();
        claims.retain(|claim| !claim.pattern.is_fallback());
        let mut out = TokenStream::new();
        let automatic = self.table.rows.iter().filter_map(|row| row.output.as_ref()?.automatic());
        for pattern in claims.iter().map(|claim| claim.pattern).chain(automatic) {
            out.extend(self.expressions(pattern));
            match (&pattern.form, self.declared.kind) {
                (Form::Discriminant { variant, base, offset }, _) => {
                    out.extend(self.discriminant(pattern, variant, base, *offset));
                }
                (Form::Constant(_), Kind::Str) => out.extend(self.key_can_match(pattern)),
                (_, Kind::Int(ty)) => out.extend(self.literals_fit(pattern, ty)),
                _ => {}
            }
        }
        // The compiler itself keeps discriminants apart.
        let all_automatic = self.table.rejects.is_empty() && self.table.rows.iter().all(|row| row.automatic);
        if self.table.has_constants() && claims.len() > 1 && !all_automatic {
            out.extend(self.no_value_is_doubled(&claims));
        }
        out
    }

    /// Names each expression in a pattern.
    fn expressions(&self, pattern: &Pattern) -> TokenStream {
        let ty = if self.declared.kind == Kind::Str { quote!(&str) } else { self.ty.clone() };
        let mut items = TokenStream::new();
        for constant in pattern.constants() {
            if let Some(name) = &constant.item {
                let expr = self.outside_impl(&constant.expr);
                items.extend(quote!(const #name: #ty = #expr;));
            }
        }
        items
    }

    /// Computes a discriminant from its expression, since an enum with fields cannot be cast.
    fn discriminant(
        &self,
        pattern: &Pattern,
        variant: &Ident,
        base: &TokenStream,
        offset: usize,
    ) -> TokenStream {
        let (name, base, ty) = (self.discriminant_name(variant), self.outside_impl(base), &self.ty);
        let repr = Ident::new(IntType::of_discriminants(&self.mapping.input.attrs).name, Span::call_site());
        let repr = quote!(::core::primitive::#repr);
        // From a negative base, the offset may be more than the type holds.
        let exact = if offset == 0 { base } else { quote!(#repr::wrapping_add(#base, #offset as #repr)) };
        let cast = quote!(__EXACT as #ty);
        let fits = quote!(#cast as #repr == __EXACT && (__EXACT > 0) == (#cast > 0));
        let (value, word) = (text(&pattern.tokens), &self.declared.word);
        let message = format!(
            "`{value}` is out of range; widen table `{word}` beyond `{}`, or write `{word} = number` here",
            text(ty)
        );
        let check = assertion(pattern, &fits, &message);
        quote! {
            const #name: #ty = {
                const __EXACT: #repr = #exact;
                #check
                __EXACT as #ty
            };
        }
    }

    /// Where the macro does not know the type's range, a literal outside it would wrap around.
    fn literals_fit(&self, pattern: &Pattern, int: IntType) -> TokenStream {
        let literal = |end: &End| if let End::Number(number) = end { Some(*number) } else { None };
        let numbers: Vec<Number> = match &pattern.form {
            Form::Number(number) => vec![*number],
            Form::Range { start, end, .. } => start.iter().chain(end).filter_map(literal).collect(),
            _ => Vec::new(),
        };
        let mut checks = TokenStream::new();
        for number in numbers.into_iter().filter(|number| !int.holds_everywhere(*number)) {
            let (ty, value) = (&self.ty, number.tokens(Span::call_site()));
            let fits = match number {
                Number::Negative(_) => quote!(<#ty>::MIN as ::core::primitive::i128 <= #value),
                Number::Natural(_) => quote!(<#ty>::MAX as ::core::primitive::u128 >= #value),
            };
            let message = format!(
                "`{number}` is no `{}`; write a number in its range, or change the table's type",
                text(ty)
            );
            checks.extend(assertion(pattern, &fits, &message));
        }
        checks
    }

    fn key_can_match(&self, pattern: &Pattern) -> TokenStream {
        let (key, name) = (self.value(pattern), text(&pattern.tokens));
        let message =
            format!("`{name}` is too long: a key can have {MAX_KEY_BYTES} bytes at most; shorten it");
        let mut checks = assertion(pattern, &quote!(<str>::len(#key) <= #MAX_KEY_BYTES), &message);
        if self.options.trim.is_some() {
            let message = format!(
                "`{name}` can never match, because table `{}` trims its input; remove the white space around it",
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
            let message = quote!(__claims::doubled(#table, &__CLAIMS[#position], &__CLAIMS[__rival]).as_str());
            let fail = failure(claim.pattern, &message);
            quote!(const _: () = if let ::core::option::Option::Some(__rival) = __RIVALS[#position] { #fail };)
        });
        let nests = self.options.narrowest_first.is_some();
        quote! {
            const _: () = {
                use #root::__private::claims as __claims;
                static __CLAIMS: [__claims::Claim; #count] = [#(#listed),*];
                static __RIVALS: [__claims::Rival; #count] = __claims::rivals(&__CLAIMS, #nests);
                #(#assertions)*
            };
        }
    }

    fn claim(&self, claim: Claim<'_>) -> TokenStream {
        let (place, ty) = (self.mapping.describe(claim), &self.ty);
        if self.declared.kind == Kind::Str {
            let (key, ignore_case) = (self.value(claim.pattern), self.options.ignore_case.is_some());
            let claim_of_key = quote!(__claims::Claim::key(#key, #ignore_case, #place));
            let is_short = matches!(&claim.pattern.form, Form::Key(key) if key.len() <= SHORT_KEY_BYTES);
            return if is_short { claim_of_key } else { quote!(const { #claim_of_key }) };
        }
        let (low, high) = self.ends(claim.pattern);
        let (low, high) = (self.bits(&low), self.bits(&high));
        quote!(__claims::Claim::numbers(#low, #high, <#ty>::MIN != 0, #place))
    }

    /// A value of the table's integer type as a `u128`, with its sign extended.
    pub(super) fn bits(&self, value: &TokenStream) -> TokenStream {
        let (value, ty) = (generated(value), &self.ty);
        quote!(#value as #ty as ::core::primitive::u128)
    }
}

/// Fails the build at `pattern` unless `condition` holds.
fn assertion(pattern: &Pattern, condition: &TokenStream, message: &str) -> TokenStream {
    let fail = failure(pattern, &message);
    quote!(const _: () = if !(#condition) { #fail };)
}

/// A compile-time panic that underlines `pattern`.
fn failure(pattern: &Pattern, message: &dyn ToTokens) -> TokenStream {
    let last = pattern.tokens.clone().into_iter().last().map_or_else(Span::call_site, |token| token.span());
    let arguments = quote_spanned!(last=> ("{}", #message));
    quote_spanned!(first_span(&pattern.tokens)=> ::core::panic! #arguments)
}
