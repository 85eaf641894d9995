//! The calls of the macros in a table's `derive(..)`, and the type through which they reach the table.
//! `dispatch_core::hook` documents both.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{ConstParam, GenericParam, LifetimeParam, TypeParam};

use super::newtype::Target;
use super::writer::Writer;
use crate::parse::derives::{Derive, Request};
use crate::spelling::Kind;
use support::spans::{generated, generated_at};
use support::tokens::replace_self;

impl Writer<'_> {
    pub(super) fn hook(&self, requests: &[&Request], target: &Target) -> TokenStream {
        // What cannot be served has been reported.
        let can_serve = |derive: Derive| {
            self.declared.type_needed_by(derive).is_none() && (self.is_readable() || !derive.needs_way_in())
        };
        let requests: Vec<&Request> =
            requests.iter().copied().filter(|request| can_serve(request.derive)).collect();
        if requests.is_empty() {
            return TokenStream::new();
        }
        let (root, metadata, name) = (self.root, &self.metadata, self.item_name("Table"));
        let mut items = quote!(const TABLE: &'static #root::Table = #metadata;);
        let is_sql =
            |request: &&Request| matches!(request.derive, Derive::Sqlx | Derive::Diesel | Derive::Rusqlite);
        let mut width_check = TokenStream::new();
        if let Some(request) = requests.iter().find(|request| !is_sql(request)) {
            width_check = self.width_check(&request.token);
            let description = self.hook_description(target);
            items.extend(quote!(const DESCRIPTION: &'static #root::hook::Description = &#description;));
        }
        if self.is_readable() {
            items.extend(self.read_function(target));
        }
        if self.declared.has_way_out() {
            items.extend(self.write_function(target));
        }
        let calls = requests.iter().map(|request| self.call(request, &name, target));
        quote! {
            #width_check
            enum #name {}
            impl #name { #items }
            #(#calls)*
        }
    }

    /// Only the compiler knows how wide an alias is. The SQL libraries ask it through a trait of their own.
    fn width_check(&self, token: &Ident) -> TokenStream {
        if !matches!(self.declared.kind, Kind::Int(ty) if ty.is_alias()) {
            return TokenStream::new();
        }
        let (ty, table) = (&self.ty, &self.declared.word);
        let message = format!(
            "`{token}` needs at most 64 bits; give table `{table}` a narrower type, or remove `{token}`"
        );
        quote_spanned! {generated_at(token.span())=>
            const _: () = if <#ty>::BITS > 64 { ::core::panic!(#message) };
        }
    }

    fn is_readable(&self) -> bool {
        self.declared.has_way_in() && self.mapping.captured_lifetime(self.table).is_none()
    }

    /// Generic parameters or bounds, for a place where `Self` is not the enum.
    fn without_self(&self, tokens: &dyn ToTokens) -> TokenStream {
        replace_self(generated(tokens), &self.owner.ty)
    }

    fn call(&self, request: &Request, table: &Ident, target: &Target) -> TokenStream {
        let path = match request.derive.library() {
            Some(library) => {
                let (root, library) = (self.root, Ident::new(library, Span::call_site()));
                quote!(#root::__private::libraries::#library)
            }
            None => request.path.to_token_stream(),
        };
        let (kind, value) = match self.declared.kind {
            Kind::Str => (quote!(text), quote!(str)),
            _ => (quote!(integer), self.ty.clone()),
        };
        let generics = &self.mapping.input.generics;
        let (_, arguments, _) = generics.split_for_impl();
        let (parameters, arguments) =
            (self.without_self(&as_list(&self.owner.parameters)), as_list(&arguments));
        let bounds = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        let bounds = self.without_self(&quote!(#(#bounds,)*));
        let (reads, writes) = (self.is_readable(), self.declared.has_way_out());
        let (ty, options) = (&target.ty, &request.options);
        quote! {
            #path! {
                target: #ty, table: #table, kind: #kind, value: #value,
                generics: [#parameters], arguments: [#arguments], bounds: [#bounds],
                reads: #reads, writes: #writes, options: [#options], non_exhaustive
            }
        }
    }

    /// The enum's generic parameters for a function, after `lifetime`, and its `where` clause. All bounds
    /// go there, or clippy would object to a parameter that has them in both places.
    fn function_generics(&self, lifetime: Option<&TokenStream>) -> (TokenStream, TokenStream) {
        let generics = &self.mapping.input.generics;
        let mut parameters: Vec<TokenStream> = lifetime.cloned().into_iter().collect();
        let mut predicates: Vec<TokenStream> = Vec::new();
        for parameter in &generics.params {
            let (declared, bounds) = match parameter {
                GenericParam::Lifetime(LifetimeParam { lifetime, bounds, .. }) => {
                    (quote!(#lifetime), quote!(#bounds))
                }
                GenericParam::Type(TypeParam { ident, bounds, .. }) => (quote!(#ident), quote!(#bounds)),
                GenericParam::Const(ConstParam { ident, ty, .. }) => {
                    (quote!(const #ident: #ty), TokenStream::new())
                }
            };
            predicates.extend((!bounds.is_empty()).then(|| quote!(#declared: #bounds)));
            parameters.push(declared);
        }
        predicates.extend(
            generics.where_clause.iter().flat_map(|clause| &clause.predicates).map(ToTokens::to_token_stream),
        );
        (self.without_self(&quote!(<#(#parameters),*>)), self.without_self(&quote!(where #(#predicates),*)))
    }

    fn read_function(&self, target: &Target) -> TokenStream {
        let (parameters, where_clause) = self.function_generics(None);
        let (ty, input, error) = (&target.ty, self.input_type(), self.unknown_value_type());
        let body = self.unless_broken(&self.read_as_result(target));
        quote! {
            #[inline]
            fn read #parameters(value: #input) -> ::core::result::Result<#ty, #error> #where_clause { #body }
        }
    }

    fn write_function(&self, target: &Target) -> TokenStream {
        let (lifetime, output) = match self.declared.kind {
            Kind::Str => (Some(quote!('__value)), quote!(&'__value str)),
            _ => (None, self.ty.clone()),
        };
        let (parameters, where_clause) = self.function_generics(lifetime.as_ref());
        let (root, ty) = (self.root, &target.ty);
        let (owner, name, value) =
            (self.owner.qualifier(), self.own_outward_name(), target.borrow(&quote!(value)));
        let mut body = quote!(#owner::#name(#value));
        if !self.table.can_fail_out() {
            body = quote!(::core::result::Result::Ok(#body));
        }
        let body = self.unless_broken(&body);
        quote! {
            #[inline]
            fn write #parameters(value: &#lifetime #ty) -> ::core::result::Result<#output, #root::MissingValue>
            #where_clause
            { #body }
        }
    }
}

/// `<A, B>` as `A, B,`.
fn as_list(bracketed: &dyn ToTokens) -> TokenStream {
    let tokens: Vec<TokenTree> = bracketed.to_token_stream().into_iter().collect();
    match tokens.as_slice() {
        [_, inner @ .., TokenTree::Punct(comma), _] if comma.as_char() == ',' => quote!(#(#inner)*,),
        [_, inner @ .., _] => quote!(#(#inner)*,),
        _ => TokenStream::new(),
    }
}
