//! A use of the macro that `each(name)` adds. It needs nothing of the traits or the relay.

use proc_macro2::TokenStream;
use quote::quote;

use crate::parse::each::EachCall;
use crate::syntax::macros::{group_contents, misuse};
use crate::{emit, plan};
use support::diagnostics::Errors;

/// Writes an arm with `Each` once for each variant of its shape.
pub fn each(input: TokenStream) -> TokenStream {
    let call = match EachCall::parse(input) {
        Ok(call) => call,
        Err(error) => {
            let errors = error.into_compile_error();
            return quote!({ #errors });
        }
    };
    let mut errors = Errors::default();
    let matched = emit::each::each_match(&plan::each::each_match(&call, &mut errors));
    let warnings = errors.warnings(&TokenStream::new());
    if warnings.is_empty() { matched } else { quote!({ #warnings #matched }) }
}

/// Takes `[bindings] { statements }`, and gives the statements. An error about a method or a field of one of
/// the bindings then shows where this macro was called.
pub fn in_variant(input: TokenStream) -> TokenStream {
    let groups = group_contents(input);
    let [bindings, statements] = groups.as_slice() else { return misuse().into_compile_error() };
    let bindings: Vec<String> = bindings.clone().into_iter().map(|name| name.to_string()).collect();
    emit::each::claiming_members(statements.clone(), &bindings)
}
