//! `to_t`, `try_to_t`, `into_t` and `t_values`.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

use super::external::host::{HostedFunction, hosted};
use super::functions::{self, Parts, in_ok, public_head, return_type};
use super::outcomes::{as_one_expression, passed, refuse};
use super::{Scope, constants, external, variants};
use crate::plan::listed_values::{List, ListedValues};
use crate::plan::signatures::Receiver;
use crate::plan::way_out::{Array, Element, OutArm, OutExpression, OutValue, WayOut};

/// ```text
/// pub const fn to_wire(&self) -> &'static str {
///     match self { Self::InReview => "in_review", Self::Rejected => "rejected" }
/// }
/// ```
pub(super) fn functions(scope: Scope<'_>, way_out: &WayOut<'_>, doc: &str) -> TokenStream {
    let success: &TokenStream = &scope.table.output;
    let mut arms: Vec<TokenStream> = way_out.arms.iter().map(|one| arm(scope, one)).collect();
    if let Some(otherwise) = &way_out.otherwise {
        let value: TokenStream = expression(otherwise);
        arms.push(quote!(_ => #value,));
    }
    let found: TokenStream = match &way_out.array {
        None if arms.is_empty() && scope.table.receiver == Receiver::Value => quote!(match self {}),
        None => variants::match_self(&arms),
        Some(_) if arms.is_empty() => quote!(__VALUES[self.__position()]),
        Some(_) => quote!(match self { #(#arms)* _ => __VALUES[self.__position()], }),
    };
    let result: TokenStream = if way_out.needs_ok { in_ok(success, &found) } else { found };
    let array: Option<TokenStream> = way_out.array.as_ref().map(array);
    let borrow: Option<TokenStream> = (scope.table.receiver == Receiver::Reference).then(|| quote!(&));
    let function = HostedFunction {
        parameter: quote!(self: #borrow Self),
        output: return_type(scope.table.to.innermost(), success),
        predicate: None,
        body: quote!(#array #result),
    };
    let parts = Parts {
        doc,
        parameters: quote!((#borrow self)),
        argument: quote!(self),
        success,
        body: hosted(scope, function),
    };
    functions::direction(scope, &scope.table.to, &parts)
}

/// `Self::Code(_0) => Event::Code(*_0),`
fn arm(scope: Scope<'_>, arm: &OutArm<'_>) -> TokenStream {
    let pattern: TokenStream = variants::pattern(scope.owner, arm.variant, &arm.bindings);
    let mut lints: Option<TokenStream> = None;
    let value: TokenStream = match &arm.value {
        OutValue::Missing(refusal) => {
            let metadata: &TokenStream = &scope.table.metadata;
            let name: &str = &arm.variant.name;
            refuse(scope, *refusal, &quote!(__::missing(#metadata, #name)))
        }
        OutValue::Scalar(value) => value.clone(),
        OutValue::Field(field) => passed(field),
        OutValue::External(value) => external::values::value(value),
        OutValue::Expression(written) => {
            let has_underscore: bool =
                arm.bindings.iter().any(|binding| binding.name.to_string().starts_with('_'));
            lints = has_underscore.then(|| quote!(#[allow(clippy::used_underscore_binding)]));
            expression(written)
        }
    };
    quote!(#lints #pattern => #value,)
}

/// The user's expression, or `{ let _ = name; <the expression> }`.
fn expression(OutExpression { expr, head, maybe_unused }: &OutExpression<'_>) -> TokenStream {
    let tokens: TokenStream = match head {
        Some(head) => external::values::expression(expr, head),
        None => expr.to_token_stream(),
    };
    let tokens: TokenStream = as_one_expression(expr, tokens);
    if maybe_unused.is_empty() { tokens } else { quote!({ #(let _ = #maybe_unused;)* #tokens }) }
}

/// ```text
/// static __VALUES: [&str; 2] = [
///     /// Ok
///     "ok",
///     /// Found
///     "found",
/// ];
/// ```
fn array(Array { element_type, elements }: &Array) -> TokenStream {
    let count = Literal::usize_unsuffixed(elements.len());
    let mut listed = TokenStream::new();
    for Element { comment, value } in elements {
        if let Some(comment) = comment {
            let comment = format!(" {comment}");
            listed.extend(quote!(#[doc = #comment]));
        }
        listed.extend(quote!(#value,));
    }
    quote!(static __VALUES: [#element_type; #count] = [#listed];)
}

/// ```text
/// pub const fn wire_values(&self) -> &'static [&'static str] {
///     match self { Self::Rejected => &["rejected", "denied"] }
/// }
/// ```
pub(super) fn values_function(scope: Scope<'_>, listed: &ListedValues<'_>) -> TokenStream {
    let mut arms: Vec<TokenStream> = Vec::new();
    for (variant, values) in &listed.rows {
        let pattern: TokenStream = variants::pattern(scope.owner, variant, &[]);
        let values: TokenStream = list(&scope.table.ty, values);
        arms.push(quote!(#pattern => #values,));
    }
    let ty: &TokenStream = &scope.table.values_type;
    let function = HostedFunction {
        parameter: quote!(self: &Self),
        output: ty.clone(),
        predicate: None,
        body: variants::match_self(&arms),
    };
    let body: TokenStream = hosted(scope, function);
    let doc = format!(" Every value that table `{}` names for this variant.", scope.table.word);
    let head: TokenStream = public_head(scope, &scope.table.values, &doc);
    quote!(#head(&self) -> #ty { #body })
}

fn list(ty: &TokenStream, list: &List<'_>) -> TokenStream {
    match list {
        List::Scalars(values) => quote!(&[#(#values),*]),
        List::Remaining { claims, at_most } => {
            let claims: TokenStream = constants::claim_run(claims);
            let at_most = Literal::usize_unsuffixed(*at_most);
            quote!(__::List::as_slice(const { &__::Integer::<#ty>::remaining::<#at_most>(#claims) }))
        }
        // Without `const`, a type that has a destructor would not live for `'static`.
        List::External(values) => {
            let values = values.iter().map(external::values::value);
            quote!(const { &[#(#values),*] })
        }
    }
}
