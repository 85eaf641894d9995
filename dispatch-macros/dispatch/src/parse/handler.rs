//! Where a variant's handler is, and what type it has.

use proc_macro2::{Ident, Span};
use quote::{ToTokens, quote};
use syn::{Expr, Fields, Generics, ItemEnum, Member, Type};

use super::variant::Variant;
use crate::fallback;
use crate::spelling::{Pointer, pointee, type_of};
use crate::syntax::generics::{bounds_on, is_relaxed};
use crate::syntax::rewrite::as_type;
use support::diagnostics::Errors;
use support::names::{plain, snake_case};
use support::spans::generated_at;
use support::text::text;
use support::tokens::replace_self;

pub(crate) struct Handler {
    /// The variant's position in the wrapper.
    pub(crate) position: usize,
    /// The variant's name.
    pub(crate) variant: Ident,
    /// Where errors about this handler point.
    pub(crate) span: Span,
    pub(crate) storage: Storage,
    /// The type of the field, or of the constant.
    pub(crate) stored: Type,
    /// The type that implements the traits: `stored`, or under `deref` what that points to. If a constant
    /// does not show its type, both are an error that asks for it, and shows only where a type is needed.
    pub(crate) ty: Type,
    /// What `deref` goes through.
    pub(crate) pointer: Option<Pointer>,
    pub(crate) is_dyn: bool,
    /// The handler cannot be moved out: it is behind a pointer other than `Box`, or may be unsized.
    pub(crate) is_lent: bool,
    pub(crate) is_primary: bool,
}

#[derive(Clone)]
pub(crate) enum Storage {
    /// The variant's one field.
    OnlyField(Member),
    /// The expression after `handler =`.
    Constant(Box<Expr>),
}

impl Handler {
    /// Gives nothing if the variant has no single handler, and reports that.
    pub(super) fn of(
        variant: &Variant,
        position: usize,
        item: &ItemEnum,
        errors: &mut Errors,
    ) -> Option<Self> {
        let (storage, stored) = match &variant.helper.handler {
            Some(option) => in_constant(option, variant, item, errors)?,
            None => in_field(variant, errors)?,
        };
        let stored = closed(stored);
        let mut handler = Self {
            position,
            variant: variant.name.clone(),
            span: generated_at(variant.name.span()),
            storage,
            ty: stored.clone(),
            is_dyn: matches!(stored, Type::TraitObject(_)),
            stored,
            pointer: None,
            is_lent: false,
            is_primary: variant.helper.primary.is_some(),
        };
        if variant.helper.deref.is_some() && handler.constant().is_none() {
            handler.follow_pointer(&item.generics);
        }
        Some(handler)
    }

    fn follow_pointer(&mut self, generics: &Generics) {
        let stored = &self.stored;
        let (pointer, target) = match pointee(stored) {
            Some((pointer, target)) => (pointer, target.clone()),
            None => (Pointer::Other, as_type(quote!(<#stored as ::core::ops::Deref>::Target))),
        };
        self.pointer = Some(pointer);
        self.is_dyn = matches!(target, Type::TraitObject(_));
        self.ty = closed(target);
        let may_be_unsized = self.is_dyn || bounds_on(&text(&self.ty), generics).iter().any(is_relaxed);
        self.is_lent = pointer != Pointer::Box || may_be_unsized;
    }

    /// The name of its field in a set. A constant has none.
    pub(crate) fn set_field(&self) -> Option<Ident> {
        self.constant().is_none().then(|| snake_case(&plain(&self.variant), self.span))
    }

    pub(crate) fn constant(&self) -> Option<&Expr> {
        if let Storage::Constant(value) = &self.storage { Some(value) } else { None }
    }
}

fn in_field(variant: &Variant, errors: &mut Errors) -> Option<(Storage, Type)> {
    if let [field] = variant.fields.as_slice() {
        return Some((Storage::OnlyField(field.member.clone()), field.ty.clone()));
    }
    let name = &variant.name;
    let count = variant.fields.len();
    let message =
        format!("`{name}` has {count} fields, and a variant holds one handler; write `{name}(Handler)`");
    errors.at(&variant.syntax, message);
    None
}

/// `option` is the word `handler`.
fn in_constant(
    option: &Ident,
    variant: &Variant,
    item: &ItemEnum,
    errors: &mut Errors,
) -> Option<(Storage, Type)> {
    let Variant { name, helper, .. } = variant;
    if !matches!(variant.syntax, Fields::Unit) {
        errors.at(
            option,
            format!("`handler` is for a variant that holds nothing; remove it, or the fields of `{name}`"),
        );
        return None;
    }
    for stray in [&helper.deref, &helper.no_from, &helper.no_try_from, &helper.set.option] {
        let Some(stray) = stray else { continue };
        errors.at(
            stray,
            format!("`{stray}` is about a field, and with `handler`, `{name}` has none; remove it"),
        );
    }
    let mut own_type = item.ident.to_token_stream();
    item.generics.split_for_impl().1.as_turbofish().to_tokens(&mut own_type);
    let value = replace_self(helper.constant.as_ref()?.to_token_stream(), &own_type);
    let value: Expr = errors.keep(syn::parse2(value))?;
    let ty = type_of(&value).unwrap_or_else(|| unknown_type(&value, generated_at(name.span())));
    Some((Storage::Constant(Box::new(value)), ty))
}

fn unknown_type(value: &Expr, span: Span) -> Type {
    let message = format!(
        "a listed trait needs this handler's type, which its expression does not show; write `handler = {} as Type`",
        text(value)
    );
    as_type(fallback::ty(&syn::Error::new(span, message)))
}

/// A trailing `+` would take whatever follows the type for a bound.
fn closed(ty: Type) -> Type {
    match ty {
        Type::TraitObject(object) if object.bounds.trailing_punct() => as_type(quote!((#object))),
        ty => ty,
    }
}
