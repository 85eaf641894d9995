//! The `match` that a use of an `each` macro stands for.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

use crate::fallback;
use crate::plan::each::{EachArm, EachBody, EachMatch};
use support::tokens::{enclose, is_punct};

/// ```text
/// match self {
///     Node::Text(node) => node.width(),
///     Node::Image(node) => node.width(),
///     Self::End => 0,
/// }
/// ```
pub(crate) fn each_match(plan: &EachMatch) -> TokenStream {
    let mut arms = TokenStream::new();
    for EachArm { attributes, unless, pattern, guard, body: value } in &plan.arms {
        let cfg = (!unless.is_empty()).then(|| quote!(#[cfg(not(any(#(#unless),*)))]));
        let guard = guard.as_ref().map(|guard| quote!(if #guard));
        let value = body(value, &plan.root);
        arms.extend(quote!(#cfg #(#attributes)* #pattern #guard => #value,));
    }
    arms.extend(fallback::misfit_arms(&plan.misfits));
    let EachMatch { attributes, span, scrutinee, .. } = plan;
    quote_spanned!(*span=> #(#attributes)* match #scrutinee { #arms })
}

/// The call of `in_variant!` has the span of the variant's declaration. So an error about what comes out of it
/// points at that variant too, as the place of the macro's invocation.
///
/// ```text
/// { use dispatch_core::__private::in_variant; in_variant! { [node] { node.width() } } }
/// ```
fn body(plan: &EachBody, root: &TokenStream) -> TokenStream {
    match plan {
        EachBody::Expr(value) => value.clone(),
        EachBody::InVariant { statements, bindings, variant, braces } => {
            let call = quote_spanned!(*variant=> in_variant! { [#(#bindings)*] { #statements } });
            // The braces have the user's edition, which decides when the temporaries of a block are dropped.
            enclose(Delimiter::Brace, quote!(use #root::__private::in_variant; #call), *braces).into()
        }
    }
}

/// `code`, in which each method and field of one of the `bindings` counts as written by the current macro.
pub(crate) fn claiming_members(code: TokenStream, bindings: &[String]) -> TokenStream {
    /// What these mean depends on the edition of the code that wrote them.
    const BY_EDITION: [&str; 3] = ["await", "gen", "into_iter"];
    let tokens: Vec<TokenTree> = code.into_iter().collect();
    let mut claimed = TokenStream::new();
    for (position, token) in tokens.iter().enumerate() {
        let follows_binding = matches!(&tokens[..position], [.., TokenTree::Ident(name), dot] if is_punct(dot, '.') && bindings.contains(&name.to_string()));
        match token {
            TokenTree::Ident(member) if follows_binding && !BY_EDITION.iter().any(|word| member == word) => {
                let mut member: Ident = member.clone();
                member.set_span(member.span().resolved_at(Span::call_site()));
                member.to_tokens(&mut claimed);
            }
            TokenTree::Group(group) => {
                let contents = claiming_members(group.stream(), bindings);
                enclose(group.delimiter(), contents, group.span()).to_tokens(&mut claimed);
            }
            other => other.to_tokens(&mut claimed),
        }
    }
    claimed
}
