//! One variant of the wrapper, and where its handler is.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Attribute, Expr, Field, Fields, Generics, Type};

use super::attributes::Cfg;
use super::helper::{Helper, ON_VARIANT};
use crate::generics::{bounds_on, is_relaxed};
use crate::rewrite::{as_type, error_type};
use crate::spelling::{Pointer, pointee, type_of};
use support::diagnostics::Errors;
use support::spans::generated_at;
use support::text::text;
use support::tokens::replace_self;

pub(crate) struct Variant {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) helper: Helper,
    pub(crate) name: Ident,
    /// Where errors about this handler point.
    pub(crate) span: Span,
    /// The field's name, if it has one.
    pub(crate) member: Option<Ident>,
    /// For a variant without a field, the same as `handler`.
    pub(crate) field: Type,
    /// The handler of a variant without a field.
    pub(crate) constant: Option<Expr>,
    pub(crate) discriminant: Option<Expr>,
    /// The type that implements the traits: the field's, or under `deref` what it points to. If a constant
    /// does not show its type, this is an error that asks for it, and shows only where a type is needed.
    pub(crate) handler: Type,
    pub(crate) pointer: Option<Pointer>,
    pub(crate) is_dyn: bool,
    /// The handler cannot be moved out: it is behind a pointer other than `Box`, or may be unsized.
    pub(crate) is_lent: bool,
}

impl Variant {
    /// Gives nothing if the variant has no single handler, and reports that.
    pub(super) fn parse(
        syntax: &mut syn::Variant,
        attributes: Vec<Attribute>,
        wrapper: &Ident,
        generics: &Generics,
        cfg: &mut Cfg,
        errors: &mut Errors,
    ) -> Option<Self> {
        let (helper, name) = (Helper::parse(&attributes, &ON_VARIANT, errors), syntax.ident.clone());
        let (span, (_, arguments, _)) = (generated_at(name.span()), generics.split_for_impl());
        let turbofish = arguments.as_turbofish();
        let (member, field, constant) = match &helper.handler {
            Some((option, value)) => {
                check_constant(option, syntax, &helper, errors)?;
                let value = replace_self(value.as_ref()?.to_token_stream(), &quote!(#wrapper #turbofish));
                let value: Expr = errors.keep(syn::parse2(value))?;
                (None, type_of(&value).unwrap_or_else(|| unknown_type(&value, span)), Some(value))
            }
            None => {
                let field = only_field(syntax, cfg, errors)?;
                (
                    field.ident.clone(),
                    as_type(replace_self(field.ty.to_token_stream(), &quote!(#wrapper #arguments))),
                    None,
                )
            }
        };
        let field = closed(field);
        let (pointer, handler) = match pointee(&field) {
            _ if helper.deref.is_none() || constant.is_some() => (None, field.clone()),
            Some((pointer, target)) => (Some(pointer), target.clone()),
            None => (Some(Pointer::Other), as_type(quote!(<#field as ::core::ops::Deref>::Target))),
        };
        let is_dyn = matches!(handler, Type::TraitObject(_));
        let handler = closed(handler);
        let may_be_unsized = is_dyn || bounds_on(&text(&handler), generics).iter().any(is_relaxed);
        let is_lent = pointer.is_some_and(|pointer| pointer != Pointer::Box || may_be_unsized);
        let discriminant = syntax.discriminant.as_ref().map(|(_, value)| value.clone());
        Some(Self {
            attributes,
            helper,
            name,
            span,
            member,
            field,
            constant,
            discriminant,
            handler,
            pointer,
            is_dyn,
            is_lent,
        })
    }

    /// `owner::Variant(value)`, as an expression or a pattern. A variant without a field leaves `value` out.
    pub(crate) fn holding(&self, owner: &dyn ToTokens, value: &dyn ToTokens) -> TokenStream {
        let name = &self.name;
        match &self.member {
            _ if self.constant.is_some() => quote!(#owner::#name),
            Some(member) => quote!(#owner::#name { #member: #value }),
            None => quote!(#owner::#name(#value)),
        }
    }
}

fn only_field<'a>(syntax: &'a mut syn::Variant, cfg: &mut Cfg, errors: &mut Errors) -> Option<&'a Field> {
    let name = &syntax.ident;
    if let Fields::Unit = syntax.fields {
        syntax.fields = Fields::Unnamed(errors.keep(syn::parse2(quote_spanned!(name.span()=> (#name))))?);
    }
    let mut fields: Vec<&Field> = syntax.fields.iter().collect();
    // syn reads `_: Type`, which is no field that code could name.
    fields.retain(|field| {
        cfg.resolve(&field.attrs).is_some() && field.ident.as_ref().is_none_or(|name| name != "_")
    });
    let count = fields.len();
    if count != 1 {
        let message =
            format!("`{name}` has {count} fields, and a variant holds one handler; write `{name}(Handler)`");
        errors.at(&syntax.fields, message);
    }
    fields.pop().filter(|_| count == 1)
}

/// Reports what does not go with `handler = ..`. Gives nothing if the variant has fields.
fn check_constant(option: &Ident, syntax: &syn::Variant, helper: &Helper, errors: &mut Errors) -> Option<()> {
    let name = &syntax.ident;
    if !matches!(syntax.fields, Fields::Unit) {
        errors.at(
            option,
            format!("`handler` is for a variant that holds nothing; remove it, or the fields of `{name}`"),
        );
        return None;
    }
    let for_set = helper.set.as_ref().map(|(option, _)| option);
    for stray in [&helper.deref, &helper.no_from, &helper.no_try_from].into_iter().flatten().chain(for_set) {
        errors.at(
            stray,
            format!("`{stray}` is about a field, and with `handler`, `{name}` has none; remove it"),
        );
    }
    Some(())
}

fn unknown_type(value: &Expr, span: Span) -> Type {
    let message = format!(
        "a listed trait needs this handler's type, which its expression does not show; write `handler = {} as Type`",
        text(value)
    );
    as_type(error_type(&syn::Error::new(span, message).into_compile_error()))
}

/// A trailing `+` would take whatever follows the type for a bound.
fn closed(ty: Type) -> Type {
    match ty {
        Type::TraitObject(object) if object.bounds.trailing_punct() => as_type(quote!((#object))),
        ty => ty,
    }
}
