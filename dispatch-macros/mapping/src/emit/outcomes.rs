//! What stands after `=>` on the way in, and the values that pass into and out of fields.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::parse::Parser;
use syn::{Block, Expr};

use super::functions::{unknown_value, with_users_error};
use super::{Scope, variants};
use crate::plan::arms::{FieldValue, Input, Outcome, Passed, Refusal, Through};
use crate::type_syntax::TableType;

/// `Self::Failed { reason: Into::into(reason) }`, the user's expression, or `return unknown(..)`.
pub(super) fn outcome(scope: Scope<'_>, outcome: &Outcome<'_>) -> TokenStream {
    match outcome {
        Outcome::Variant { variant, fields } => {
            let mut values: Vec<TokenStream> = Vec::new();
            for field in fields {
                values.push(field_value(scope, field));
            }
            variants::construct(scope.owner, variant, &values)
        }
        Outcome::Expression { expr, starts_with_variant, binder } => {
            let path: &Ident = &scope.owner.path;
            let expr: TokenStream = if *starts_with_variant {
                quote!(#path::#expr)
            } else {
                as_one_expression(expr, quote!(#expr))
            };
            match binder {
                Some(binder) => quote!({ let #binder = value; #expr }),
                None => expr,
            }
        }
        Outcome::Refuse(refusal) => refuse(scope, *refusal, &unknown_value(scope.table)),
    }
}

/// Leaves the function with `our_error`, which is an `Err`, or with the user's error for it.
pub(super) fn refuse(scope: Scope<'_>, refusal: Refusal, our_error: &TokenStream) -> TokenStream {
    let error: TokenStream = match refusal {
        Refusal::OurError => our_error.clone(),
        Refusal::UsersError => with_users_error(scope.table, our_error),
    };
    quote!(return #error)
}

fn field_value(scope: Scope<'_>, field: &FieldValue) -> TokenStream {
    match field {
        FieldValue::Passed(value) => passed(value),
        FieldValue::OwnedCow { cow, text } => {
            let text: TokenStream = passed(text);
            quote!(#cow::Owned(#text))
        }
        FieldValue::InputOrDefault { ty, input } => {
            let form: TokenStream = match input {
                _ if scope.table.table_type == TableType::Str => quote!(Text),
                Input::Reference => quote!(Lent),
                Input::Value | Input::OwnedString => quote!(Owned),
            };
            quote!(__::capture!(#ty, #form(value)))
        }
        FieldValue::Default(span) => quote_spanned!(*span=> __::Default::default()),
    }
}

/// `Into::into(reason)`
pub(super) fn passed(Passed { value, through }: &Passed) -> TokenStream {
    match *through {
        Through::Nothing => value.to_token_stream(),
        Through::Into(span) => quote_spanned!(span=> __::Into::into(#value)),
        Through::AsRefStr(span) => quote_spanned!(span=> __::AsRef::<str>::as_ref(#value)),
    }
}

/// The `tokens` of `expr`, in parentheses if a leading block would end it, as in `if a { 1 } else { 2 } * 10`.
pub(super) fn as_one_expression(expr: &Expr, tokens: TokenStream) -> TokenStream {
    if matches!(expr, Expr::Lit(_) | Expr::Path(_)) {
        return tokens;
    }
    let statements = Block::parse_within.parse2(expr.to_token_stream());
    if statements.is_ok_and(|statements| statements.len() == 1) { tokens } else { quote!((#tokens)) }
}
