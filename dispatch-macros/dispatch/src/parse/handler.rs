//! Where a variant's handler is, and what type it has.

use proc_macro2::{Ident, Span};
use quote::{ToTokens, quote};
use syn::{Expr, Fields, Generics, ItemEnum, Member, Type};

use super::options::Options;
use super::variant::{Field, Variant};
use crate::fallback;
use crate::spelling::{Pointer, pointee, type_of};
use crate::syntax::generics::{bounds_on, is_relaxed};
use crate::syntax::rewrite::as_type;
use support::diagnostics::{Errors, error_at};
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
    /// The variant holds more than the handler, so a handler alone cannot make one.
    pub(crate) has_other_fields: bool,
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
    /// The variant's one field, or the one that is marked.
    Field(Member),
    /// The expression after `handler =`.
    Constant(Box<Expr>),
}

impl Handler {
    /// Gives nothing if the variant has no single handler, and reports that if one is needed.
    pub(super) fn of(
        variant: &Variant,
        position: usize,
        item: &ItemEnum,
        options: &Options,
        errors: &mut Errors,
    ) -> Option<Self> {
        let (storage, stored) = match &variant.helper.handler {
            Some(_) => in_constant(variant, item, errors)?,
            None => in_field(variant, options, errors)?,
        };
        let stored = closed(stored);
        let has_other_fields = match storage {
            Storage::Field(_) => variant.fields.len() > 1,
            Storage::Constant(_) => !matches!(variant.syntax, Fields::Unit),
        };
        let mut handler = Self {
            position,
            variant: variant.name.clone(),
            span: generated_at(variant.name.span()),
            storage,
            has_other_fields,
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

fn in_field(variant: &Variant, options: &Options, errors: &mut Errors) -> Option<(Storage, Type)> {
    let marked: Vec<&Field> = variant.fields.iter().filter(|field| field.handler_mark.is_some()).collect();
    for later in marked.iter().skip(1) {
        errors.at(&later.handler_mark, format!("`{}` can have only one handler; keep one", variant.name));
    }
    match (marked.as_slice(), variant.fields.as_slice()) {
        (&[field, ..], _) | (_, [field]) => {
            return Some((Storage::Field(field.member.clone()), field.ty.clone()));
        }
        _ if options.needs_handlers() => errors.push(no_handler(variant, options)),
        _ => {}
    }
    None
}

fn no_handler(variant: &Variant, options: &Options) -> syn::Error {
    let name = &variant.name;
    let user = if options.traits.is_empty() { "the set" } else { "a listed trait" };
    let constant = "give the variant a constant one with `#[dispatch(handler = ..)]`";
    let message = match variant.fields.len() {
        0 => format!(
            "`{name}` holds nothing, and {user} needs a handler in each variant; write `{name}(Handler)`, or {constant}"
        ),
        count => format!(
            "`{name}` has {count} fields, and {user} needs one handler; mark its field `#[dispatch(handler)]`, or {constant}"
        ),
    };
    error_at(name, message)
}

fn in_constant(variant: &Variant, item: &ItemEnum, errors: &mut Errors) -> Option<(Storage, Type)> {
    let Variant { name, helper, .. } = variant;
    for field in &variant.fields {
        if let Some(mark) = &field.handler_mark {
            errors.at(mark, format!("`{name}` has a constant as its handler already; keep one"));
        }
    }
    for stray in [&helper.deref, &helper.no_from, &helper.no_try_from, &helper.set.option] {
        let Some(stray) = stray else { continue };
        errors.at(
            stray,
            format!("`{stray}` is about a field, and the handler of `{name}` is a constant; remove it"),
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
