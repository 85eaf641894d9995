//! One variant of the wrapper.

use proc_macro2::Ident;
use quote::{ToTokens, quote_spanned};
use syn::{Attribute, Expr, Fields, ItemEnum, Member, Type};

use super::cfg::Cfg;
use super::helper::{Helper, ON_VARIANT, handler_mark};
use super::options::Options;
use crate::syntax::rewrite::as_type;
use support::diagnostics::Errors;
use support::tokens::replace_self;

pub(crate) struct Variant {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) helper: Helper,
    pub(crate) name: Ident,
    /// The fields as written, with the shorthand written out.
    pub(crate) syntax: Fields,
    /// Those that `cfg` leaves.
    pub(crate) fields: Vec<Field>,
    /// It was written as `Circle`, and stands for `Circle(Circle)`.
    pub(crate) is_shorthand: bool,
    pub(crate) discriminant: Option<Expr>,
}

pub(crate) struct Field {
    pub(crate) attributes: Vec<Attribute>,
    /// The word in its `#[dispatch(handler)]`.
    pub(crate) handler_mark: Option<Ident>,
    /// Its name, or its position among the fields that `cfg` leaves.
    pub(crate) member: Member,
    /// With the enum's name in place of `Self`.
    pub(crate) ty: Type,
}

impl Variant {
    /// Gives nothing if `cfg` removes the variant.
    pub(super) fn parse(
        written: &syn::Variant,
        item: &ItemEnum,
        options: &Options,
        cfg: &mut Cfg,
        errors: &mut Errors,
    ) -> Option<Self> {
        let attributes = cfg.resolve(&written.attrs)?;
        let helper = Helper::parse(&attributes, &ON_VARIANT, errors);
        let name = written.ident.clone();
        let mut syntax = written.fields.clone();
        let is_shorthand =
            matches!(syntax, Fields::Unit) && helper.handler.is_none() && options.plain.is_none();
        if is_shorthand {
            syntax = Fields::Unnamed(errors.keep(syn::parse2(quote_spanned!(name.span()=> (#name))))?);
        }
        let fields = fields(&syntax, item, cfg, errors);
        let discriminant = written.discriminant.as_ref().map(|(_, value)| value.clone());
        Some(Self { attributes, helper, name, syntax, fields, is_shorthand, discriminant })
    }
}

fn fields(syntax: &Fields, item: &ItemEnum, cfg: &mut Cfg, errors: &mut Errors) -> Vec<Field> {
    let mut own_type = item.ident.to_token_stream();
    item.generics.split_for_impl().1.to_tokens(&mut own_type);
    let mut fields: Vec<Field> = Vec::new();
    for field in syntax {
        let Some(attributes) = cfg.resolve(&field.attrs) else { continue };
        let member = match &field.ident {
            // syn reads `_: Type`, which is no field that code could name.
            Some(name) if name == "_" => continue,
            Some(name) => Member::Named(name.clone()),
            None => Member::Unnamed(fields.len().into()),
        };
        let ty = as_type(replace_self(field.ty.to_token_stream(), &own_type));
        fields.push(Field { handler_mark: handler_mark(&attributes, errors), attributes, member, ty });
    }
    fields
}
