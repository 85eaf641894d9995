//! Patterns and variants as code.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Expr, Fields, PathArguments, Type};

use super::{Owner, Writer};
use crate::mapping::parse::pattern::{Form, Pattern};
use crate::mapping::parse::table::Kind;
use crate::mapping::parse::variant::Variant;
use crate::support::names::plain;
use crate::support::spans::{generated, generated_at, respan};
use crate::support::tokens::{first_span, flatten, is_punct, replace_self};

impl Owner {
    /// `Self::Variant` with these fields, as an expression or a pattern.
    pub(super) fn construct(&self, variant: &Variant<'_>, fields: &[TokenStream]) -> TokenStream {
        let (owner, ident) = (&self.path, variant.ident);
        match &variant.syntax.fields {
            Fields::Unit => quote!(#owner::#ident),
            Fields::Unnamed(_) => quote!(#owner::#ident(#(#fields),*)),
            Fields::Named(_) => {
                let members = variant.fields.iter().map(|field| &field.member);
                quote!(#owner::#ident { #(#members: #fields),* })
            }
        }
    }

    /// A pattern for the variant that binds the fields at these positions.
    pub(super) fn destructure(&self, variant: &Variant<'_>, bound: &[(usize, Ident)]) -> TokenStream {
        let (owner, ident) = (&self.path, variant.ident);
        match &variant.syntax.fields {
            Fields::Unit => quote!(#owner::#ident),
            Fields::Unnamed(_) if bound.is_empty() => quote!(#owner::#ident(..)),
            Fields::Unnamed(_) => {
                let binding = |field: usize| bound.iter().find(|(position, _)| *position == field);
                let fields = (0..variant.fields.len())
                    .map(|field| binding(field).map_or(quote!(_), |(_, name)| quote!(#name)));
                quote!(#owner::#ident(#(#fields),*))
            }
            Fields::Named(_) => {
                let names = bound.iter().map(|(_, name)| name);
                quote!(#owner::#ident { #(#names,)* .. })
            }
        }
    }
}

impl Writer<'_> {
    /// A plain pattern as an expression that is valid outside the enum's `impl` too.
    pub(super) fn value(&self, pattern: &Pattern) -> TokenStream {
        match &pattern.form {
            Form::Constant => self.outside_impl(&pattern.tokens),
            Form::Discriminant { .. } => self.discriminant_name(pattern).into_token_stream(),
            Form::External(shape) if shape.bare => self.qualify(&pattern.tokens),
            _ => pattern.tokens.clone(),
        }
    }

    /// A pattern for a `match` on the input. It may need an item among `aliases`.
    pub(super) fn matcher(&self, pattern: &Pattern, aliases: &mut TokenStream) -> TokenStream {
        let value = self.value(pattern);
        match (&pattern.form, flatten(value.clone()).as_slice()) {
            // On its own, a misspelt name would be a binding that matches everything.
            (Form::Constant, [TokenTree::Ident(name)]) => {
                let (alias, ty) = (Ident::new(&format!("__{}", plain(name)), Span::call_site()), &self.ty);
                aliases.extend(quote!(const #alias: #ty = #name;));
                quote!(#alias)
            }
            // Or clippy would offer `1..=3` for `1 | 2 | 3`, which has no value to send.
            (Form::Number(_), _) => generated(&value),
            _ => value,
        }
    }

    /// A user's outgoing expression. In `to(..)`, a bare name means what it does in a pattern.
    pub(super) fn expression(&self, expr: &TokenStream) -> TokenStream {
        let names_a_variant = match flatten(expr.clone()).as_slice() {
            [TokenTree::Ident(name), rest @ ..]
                if name != "Self" && plain(name).starts_with(char::is_uppercase) =>
            {
                match rest.first() {
                    Some(TokenTree::Group(fields)) => fields.delimiter() != Delimiter::Bracket,
                    next => next.is_none() || is_punct(next, '.'),
                }
            }
            _ => false,
        };
        let qualified =
            names_a_variant && self.declared.kind == Kind::External && !self.declared.has("to_only");
        let expr = if qualified { self.qualify(expr) } else { expr.clone() };
        if syn::parse2::<Expr>(expr.clone()).is_ok() {
            return expr;
        }
        let root = self.root;
        quote!(#root::__private::expr!(#expr))
    }

    pub(super) fn outside_impl(&self, tokens: &TokenStream) -> TokenStream {
        replace_self(tokens.clone(), &self.mapping.input.ident)
    }

    /// Puts the table's type before a bare name, spanned so that errors underline that name alone.
    fn qualify(&self, tokens: &TokenStream) -> TokenStream {
        let (span, tokens) = (first_span(tokens), flatten(tokens.clone()));
        let path = respan(&self.qualifier, span);
        quote_spanned!(span=> #path::#(#tokens)*)
    }

    /// Converts what fills or leaves a field. A `const fn` cannot call `Into`.
    pub(super) fn convert(&self, value: &dyn ToTokens, field: &dyn ToTokens) -> TokenStream {
        if self.declared.has("const") {
            return value.to_token_stream();
        }
        quote_spanned!(generated_at(first_span(field))=> ::core::convert::Into::into(#value))
    }
}

/// A type as it can stand before `::Name` in a pattern: `Option::<u8>`, or `<[u8; 2]>`.
pub(super) fn qualifier(ty: &TokenStream) -> TokenStream {
    match syn::parse2::<Type>(ty.clone()) {
        Ok(Type::Path(mut ty)) if ty.qself.is_none() => {
            for segment in &mut ty.path.segments {
                if let PathArguments::AngleBracketed(arguments) = &mut segment.arguments {
                    arguments.colon2_token = Some(Default::default());
                }
            }
            ty.into_token_stream()
        }
        _ => quote!(<#ty>),
    }
}
