//! The enum whose variants hold the handlers.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Attribute, Expr, Fields, Generics, ItemEnum, Type, Visibility, WhereClause};

use super::attributes::Cfg;
use crate::dispatch::generics::{bounds_on, is_relaxed, non_lifetimes};
use crate::dispatch::rewrite::as_type;
use crate::dispatch::spelling::{Pointer, pointee};
use crate::support::diagnostics::Errors;
use crate::support::options::flags;
use crate::support::spans::{allows_of_all, generated, generated_at};
use crate::support::text::text;
use crate::support::tokens::{mentions, replace_self};

pub(crate) struct Wrapper {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) visibility: Visibility,
    pub(crate) name: Ident,
    pub(crate) generics: Generics,
    pub(crate) variants: Vec<Variant>,
    /// The variants that hold no single handler, which has been reported.
    pub(crate) malformed: Vec<Ident>,
}

pub(crate) struct Variant {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) name: Ident,
    /// Where errors about this handler point.
    pub(crate) span: Span,
    /// The field's name, if it has one.
    pub(crate) member: Option<Ident>,
    pub(crate) field: Type,
    pub(crate) discriminant: Option<Expr>,
    /// The type that implements the traits: the field's, or under `deref` what it points to.
    pub(crate) handler: Type,
    pub(crate) pointer: Option<Pointer>,
    pub(crate) is_dyn: bool,
    /// The handler cannot be moved out: it is behind a pointer other than `Box`, or may be unsized.
    pub(crate) is_lent: bool,
    pub(crate) no_from: bool,
    pub(crate) primary: Option<Ident>,
}

/// Writes each `Circle` as `Circle(Circle)`.
pub(crate) fn expand_shorthand(item: &mut ItemEnum) {
    for variant in item.variants.iter_mut().filter(|variant| matches!(variant.fields, Fields::Unit)) {
        let name = &variant.ident;
        if let Ok(fields) = syn::parse2(quote_spanned!(name.span()=> (#name))) {
            variant.fields = Fields::Unnamed(fields);
        }
    }
}

impl Wrapper {
    pub(crate) fn parse(item: ItemEnum, cfg: &mut Cfg, errors: &mut Errors) -> Self {
        let ItemEnum { attrs: attributes, vis: visibility, ident: name, generics, variants, .. } = item;
        let mut wrapper =
            Self { attributes, visibility, name, generics, variants: Vec::new(), malformed: Vec::new() };
        let own_type = wrapper.ty();
        for variant in variants {
            let Some(attributes) = cfg.resolve(&variant.attrs) else { continue };
            let mut fields: Vec<&syn::Field> = variant.fields.iter().collect();
            fields.retain(|field| cfg.resolve(&field.attrs).is_some());
            // syn reads `_: Type`, which is no field that code could name.
            fields.retain(|field| field.ident.as_ref().is_none_or(|name| name != "_"));
            if let [field] = fields.as_slice() {
                wrapper
                    .variants
                    .push(Variant::parse(&variant, attributes, field, &own_type, &wrapper.generics, errors));
            } else {
                let (name, count) = (&variant.ident, fields.len());
                errors.at(
                    &variant.fields,
                    format!(
                        "`{name}` has {count} fields, and a variant holds one handler; \
                     write `{name}(Handler)`"
                    ),
                );
                wrapper.malformed.push(variant.ident);
            }
        }
        wrapper
    }

    /// `Name<'a, T>`, as generated code.
    pub(crate) fn ty(&self) -> TokenStream {
        let (name, (_, arguments, _)) = (self.path(), self.generics.split_for_impl());
        quote!(#name #arguments)
    }

    pub(crate) fn path(&self) -> TokenStream {
        generated(&self.name)
    }

    /// What stands after `impl`, and the `where` clause.
    pub(crate) fn impl_generics(&self) -> (TokenStream, Option<&WhereClause>) {
        let (parameters, _, where_clause) = self.generics.split_for_impl();
        (generated(&parameters), where_clause)
    }

    /// The attributes of the enum, then of each variant.
    pub(crate) fn attribute_lists(&self) -> Vec<&[Attribute]> {
        let mut lists: Vec<&[Attribute]> = vec![&self.attributes];
        lists.extend(self.variants.iter().map(|variant| variant.attributes.as_slice()));
        lists
    }

    /// The lint attributes for code that repeats the enum's names and types.
    pub(crate) fn allows(&self) -> TokenStream {
        allows_of_all(&self.attribute_lists(), false)
    }

    pub(crate) fn primary(&self) -> Option<&Variant> {
        self.variants.iter().find(|variant| variant.primary.is_some())
    }

    /// The names of the type and const parameters.
    pub(crate) fn parameters(&self) -> Vec<String> {
        non_lifetimes(&self.generics.params).into_iter().map(Ident::to_string).collect()
    }

    pub(crate) fn is_generic(&self, tokens: &dyn ToTokens) -> bool {
        self.parameters().iter().any(|parameter| mentions(tokens, parameter))
    }
}

impl Variant {
    fn parse(
        syntax: &syn::Variant,
        attributes: Vec<Attribute>,
        field: &syn::Field,
        wrapper: &TokenStream,
        generics: &Generics,
        errors: &mut Errors,
    ) -> Self {
        let [deref, no_from, primary] =
            flags(&attributes, "dispatch", ["deref", "no_from", "primary"], "a variant", errors);
        let ty = as_type(replace_self(field.ty.to_token_stream(), wrapper));
        let (pointer, target) = match (deref, pointee(&ty)) {
            (None, _) => (None, Some(&ty)),
            (Some(_), Some((pointer, target))) => (Some(pointer), Some(target)),
            (Some(_), None) => (Some(Pointer::Other), None),
        };
        let handler = match target {
            None => as_type(quote!(<#ty as ::core::ops::Deref>::Target)),
            Some(Type::TraitObject(object)) if object.bounds.trailing_punct() => as_type(quote!((#object))),
            Some(target) => target.clone(),
        };
        let is_dyn = matches!(target, Some(Type::TraitObject(_)));
        let may_be_unsized = is_dyn || bounds_on(&text(&handler), generics).iter().any(is_relaxed);
        Self {
            attributes,
            name: syntax.ident.clone(),
            span: generated_at(syntax.ident.span()),
            discriminant: syntax.discriminant.as_ref().map(|(_, value)| value.clone()),
            member: field.ident.clone(),
            field: ty,
            handler,
            pointer,
            is_dyn,
            is_lent: pointer.is_some_and(|pointer| pointer != Pointer::Box || may_be_unsized),
            no_from: no_from.is_some(),
            primary,
        }
    }

    /// `owner::Variant(value)`, as an expression or a pattern.
    pub(crate) fn holding(&self, owner: &dyn ToTokens, value: &dyn ToTokens) -> TokenStream {
        let name = &self.name;
        match &self.member {
            Some(member) => quote!(#owner::#name { #member: #value }),
            None => quote!(#owner::#name(#value)),
        }
    }
}
