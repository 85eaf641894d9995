//! The macro that `each(name)` adds.

use proc_macro2::TokenStream;
use quote::quote;

use crate::plan::declarations::each::EachMacro;

/// A macro in `dispatch-core` writes it, so that it finds that crate from any other.
///
/// ```text
/// macro_rules! __dispatch_each_node_1f0c94e2a7b3 {
///     ($($input:tt)*) => { each! { { dispatch_core } { enum Node { Text(()), End } } { $($input)* } } };
/// }
/// pub(crate) use __dispatch_each_node_1f0c94e2a7b3 as each_node;
/// ```
pub(super) fn definition(plan: &EachMacro) -> TokenStream {
    let EachMacro { docs, attributes, visibility, name, own_name, shapes, root, .. } = plan;
    let export = plan.is_exported.then(|| quote!(#[macro_export] #[allow(non_local_definitions)]));
    quote! {
        #root::__private::define_each! {
            $ { #export } #own_name { #shapes }
            #docs #(#attributes)* #[doc(inline)] #visibility use #own_name as #name;
        }
    }
}
