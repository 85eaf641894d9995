//! The enum whose variants hold the handlers.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{
    Attribute, Data, DeriveInput, Expr, Fields, GenericParam, Generics, Type, Visibility, WhereClause,
};

use super::attributes::Cfg;
use super::types::{Pointer, parameter_name, pointee};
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
    pub(crate) handler: TokenStream,
    pub(crate) pointer: Option<Pointer>,
    pub(crate) is_dyn: bool,
    pub(crate) no_from: bool,
    pub(crate) primary: Option<Ident>,
}

/// Writes each `Circle` as `Circle(Circle)`.
pub(crate) fn expand_shorthand(input: &mut DeriveInput) {
    let Data::Enum(data) = &mut input.data else { return };
    for variant in data.variants.iter_mut().filter(|variant| matches!(variant.fields, Fields::Unit)) {
        let name = &variant.ident;
        if let Ok(fields) = syn::parse2(quote_spanned!(name.span()=> (#name))) {
            variant.fields = Fields::Unnamed(fields);
        }
    }
}

impl Wrapper {
    pub(crate) fn parse(input: DeriveInput, cfg: &mut Cfg, errors: &mut Errors) -> Self {
        let DeriveInput { attrs: attributes, vis: visibility, ident: name, generics, data } = input;
        let mut wrapper =
            Self { attributes, visibility, name, generics, variants: Vec::new(), malformed: Vec::new() };
        let Data::Enum(data) = data else { return wrapper };
        let own_type = wrapper.ty();
        for variant in data.variants {
            let Some(attributes) = cfg.resolve(&variant.attrs) else { continue };
            let mut fields: Vec<&syn::Field> = variant.fields.iter().collect();
            fields.retain(|field| cfg.resolve(&field.attrs).is_some());
            // syn reads `_: Type`, which is no field that code could name.
            fields.retain(|field| field.ident.as_ref().is_none_or(|name| name != "_"));
            if let [field] = fields.as_slice() {
                wrapper.variants.push(Variant::parse(&variant, attributes, field, &own_type, errors));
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

    /// Whether `ty` holds this enum, rather than one of its name from another module.
    pub(crate) fn is_inside(&self, ty: &TokenStream) -> bool {
        let (ty, name) = (text(ty), self.name.to_string());
        let paths = ty.split(|letter: char| !letter.is_alphanumeric() && !matches!(letter, '_' | ':' | '#'));
        paths.into_iter().any(|path| {
            let is_local = ["crate::", "self::", "super::"].iter().any(|root| path.starts_with(root));
            path == name || (is_local && path.rsplit("::").next() == Some(&name))
        })
    }

    pub(crate) fn primary(&self) -> Option<&Variant> {
        self.variants.iter().find(|variant| variant.primary.is_some())
    }

    /// The names of the type and const parameters.
    pub(crate) fn parameters(&self) -> Vec<String> {
        let parameters =
            self.generics.params.iter().filter(|parameter| !matches!(parameter, GenericParam::Lifetime(_)));
        parameters.map(|parameter| parameter_name(parameter).to_string()).collect()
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
        errors: &mut Errors,
    ) -> Self {
        let [deref, no_from, primary] =
            flags(&attributes, "dispatch", ["deref", "no_from", "primary"], "a variant", errors);
        let named_self = mentions(&field.ty, "Self")
            .then(|| syn::parse2(replace_self(field.ty.to_token_stream(), wrapper)));
        let ty: Type = named_self.and_then(Result::ok).unwrap_or_else(|| field.ty.clone());
        let (pointer, target) = match (deref, pointee(&ty)) {
            (None, _) => (None, Some(&ty)),
            (Some(_), Some((pointer, target))) => (Some(pointer), Some(target)),
            (Some(_), None) => (Some(Pointer::Other), None),
        };
        let handler = match target {
            None => quote!(<#ty as ::core::ops::Deref>::Target),
            Some(Type::TraitObject(object)) if object.bounds.trailing_punct() => quote!((#object)),
            Some(target) => target.to_token_stream(),
        };
        let is_dyn = matches!(target, Some(Type::TraitObject(_)));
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
