//! The items and checks for values that only the compiler knows.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

use crate::limits::MAX_KEY_BYTES;
use crate::number::Number;
use crate::plan::constants::{
    Claim, ClaimRun, Claimed, Claims, ComputedDiscriminant, Condition, Constants, Failure, Requirement,
    Underline,
};
use crate::plan::scalars::Bounds;
use crate::plan::signatures::Signatures;
use crate::type_syntax::TableType;

/// `const __VALUE1_code: u16 = 1 << 4;`, and the checks below.
pub(super) fn items(table: &Signatures, constants: &Constants) -> TokenStream {
    let ty: TokenStream = if table.table_type == TableType::Str { quote!(&str) } else { table.ty.clone() };
    let mut items = TokenStream::new();
    for (name, expr) in &constants.expressions {
        items.extend(quote!(const #name: #ty = #expr;));
    }
    for computed in &constants.discriminants {
        items.extend(discriminant(&ty, computed));
    }
    for Requirement { condition: needed, failure } in &constants.requirements {
        items.extend(require(&condition(&ty, needed), failure));
    }
    items.extend(constants.claims.as_ref().map(|listed| claims(table, listed)));
    items
}

/// ```text
/// const __DISCRIMINANT_Created_http: u16 = {
///     const __EXACT: isize = 200 + 1;
///     const _: () = require(/* it survives the cast */, "`Created as u16` is out of range; ..");
///     __EXACT as u16
/// };
/// ```
fn discriminant(ty: &TokenStream, computed: &ComputedDiscriminant) -> TokenStream {
    let ComputedDiscriminant { name, representation, base, offset, failure } = computed;
    let representation: TokenStream = quote!(__::#representation);
    // From a negative base, the offset may be more than the type holds.
    let exact: TokenStream = match offset {
        0 => base.clone(),
        _ => quote!(#representation::wrapping_add(#base, #offset as #representation)),
    };
    let cast: TokenStream = quote!(__EXACT as #ty);
    let check: TokenStream =
        require(&quote!(#cast as #representation == __EXACT && (__EXACT > 0) == (#cast > 0)), failure);
    quote! {
        const #name: #ty = {
            const __EXACT: #representation = #exact;
            #check
            #cast
        };
    }
}

fn condition(ty: &TokenStream, condition: &Condition) -> TokenStream {
    match condition {
        Condition::TypeHolds(number) => {
            let literal: TokenStream = number.tokens(Span::call_site());
            match number {
                Number::Negative(_) => quote!(<#ty>::MIN as __::i128 <= #literal),
                Number::Natural(_) => quote!(<#ty>::MAX as __::u128 >= #literal),
            }
        }
        Condition::KeyIsShortEnough(key) => quote!(<str>::len(#key) <= #MAX_KEY_BYTES),
        Condition::KeyIsTrimmed(key) => quote!(<str>::trim_ascii(#key).len() == <str>::len(#key)),
    }
}

/// `const _: () = require(condition, "message");`
pub(super) fn require(condition: &TokenStream, Failure { message, at }: &Failure) -> TokenStream {
    check("require", &quote!(#condition, #message), *at)
}

/// A call of a `function` that may panic, placed so that the compiler then underlines the user's pattern.
fn check(function: &str, arguments: &TokenStream, at: Underline) -> TokenStream {
    let function = Ident::new(function, at.first);
    let path: TokenStream = quote_spanned!(at.first=> __::#function);
    let arguments: TokenStream = quote_spanned!(at.last=> (#arguments));
    quote!(const _: () = #path #arguments;)
}

/// One check for each claim, so that a doubled value is reported at both of its places.
///
/// ```text
/// static __CLAIMS_http: [Claim; 2] = [
///     Integer::<u16>::claim(GONE, GONE, "`GONE` on `Failed`"),
///     Integer::<u16>::claim(500, 599, "`500..=599` on `Failed`"),
/// ];
/// static __RIVALS_http: Rivals<2> = Rivals::among("http", &__CLAIMS_http);
/// const _: () = require_no_rival(&__RIVALS_http, 0);
/// const _: () = require_no_rival(&__RIVALS_http, 1);
/// ```
fn claims(table: &Signatures, Claims { list, rivals, claims, may_nest }: &Claims) -> TokenStream {
    let mut listed: Vec<TokenStream> = Vec::new();
    let mut checks = TokenStream::new();
    for (position, one) in claims.iter().enumerate() {
        let position = Literal::usize_unsuffixed(position);
        listed.push(claim(&table.ty, one));
        checks.extend(check("require_no_rival", &quote!(&#rivals, #position), one.at));
        if one.may_be_shadowed {
            let is_shadowed: TokenStream = quote!({ __::is_shadowed(&#list, #position) });
            let warning: TokenStream =
                quote_spanned!(one.at.first=> __::Shadowed::<#is_shadowed>::PROBABLE_MISTAKE);
            checks.extend(quote!(const _: () = #warning;));
        }
    }
    let word: &str = &table.word;
    let count = Literal::usize_unsuffixed(listed.len());
    let find: TokenStream = if *may_nest { quote!(among_nested) } else { quote!(among) };
    quote! {
        static #list: [__::Claim; #count] = [#(#listed),*];
        static #rivals: __::Rivals<#count> = __::Rivals::#find(#word, &#list);
        #checks
    }
}

fn claim(ty: &TokenStream, Claim { values, place, .. }: &Claim) -> TokenStream {
    match values {
        Claimed::Numbers(Bounds { low, high }) => quote!(__::Integer::<#ty>::claim(#low, #high, #place)),
        Claimed::Key { key, ignore_case, may_be_long } => {
            let claim: TokenStream = quote!(__::Claim::key(#key, #ignore_case, #place));
            if *may_be_long { quote!(const { #claim }) } else { claim }
        }
    }
}

/// The arguments that name a run of claims: `&__CLAIMS_http, 1..3`
pub(super) fn claim_run(ClaimRun { list, positions, .. }: &ClaimRun) -> TokenStream {
    let start = Literal::usize_unsuffixed(positions.start);
    let end = Literal::usize_unsuffixed(positions.end);
    quote!(&#list, #start..#end)
}
