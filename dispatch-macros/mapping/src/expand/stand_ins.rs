//! The functions of a table that has a mistake in it.
//!
//! The build fails anyway. Both forms of each direction exist here, since the mistake may have
//! decided between them, so that no caller adds an error of its own.

use proc_macro2::TokenStream;
use quote::quote;

use super::writer::Writer;
use crate::spelling::Kind;

impl Writer<'_> {
    pub(super) fn stand_in_functions(&self) -> TokenStream {
        let head = self.function_head(" Stands in for a table that has an error.", true);
        let (input, output, error) =
            (self.input_type(), self.output_type(&TokenStream::new()), self.inward_error());
        let input =
            if self.declared.kind == Kind::Unknown { quote!(impl ::core::marker::Sized) } else { input };
        let [from, try_from, to, try_to] =
            ["from_", "try_from_", "to_", "try_to_"].map(|prefix| self.name(prefix, ""));
        let lifetime = self.input_lifetime().map(|lifetime| quote!(<#lifetime>));
        let (into, missing, values) = (self.name("into_", ""), self.outward_error(), self.values_signature());
        let owned = self.output_type(&quote!('static));
        quote! {
            #head #from #lifetime(_: #input) -> Self { loop {} }
            #head #try_from #lifetime(_: #input) -> ::core::result::Result<Self, #error> { loop {} }
            #head #to(&self) -> #output { loop {} }
            #head #try_to(&self) -> ::core::result::Result<#output, #missing> { loop {} }
            #head #into(self) -> #owned { loop {} }
            #values { loop {} }
        }
    }
}
