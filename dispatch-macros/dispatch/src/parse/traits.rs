//! A trait, and what each of its items declares.

use proc_macro2::{Ident, TokenStream};
use syn::visit_mut::VisitMut;
use syn::{Attribute, Expr, Generics, ItemTrait, Signature, TraitItem, TraitItemConst, Type};

use super::block::Block;
use super::cfg::Cfg;
use super::helper::{Helper, ON_TRAIT_ITEM};
use super::signature::normalised;
use crate::syntax::rewrite::Rewrite;
use support::diagnostics::Errors;

pub(crate) struct Trait {
    /// The trait without its items.
    pub(crate) header: ItemTrait,
    pub(crate) items: Vec<DeclaredItem>,
    /// The trait as written.
    pub(crate) block: Block,
}

#[derive(Clone)]
pub(crate) struct DeclaredItem {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) name: Ident,
    pub(crate) declaration: Declaration,
    pub(crate) has_default: bool,
    /// A constant's default, if that is a literal, which means the same anywhere.
    pub(crate) literal_default: Option<Box<Expr>>,
    pub(crate) is_skipped: bool,
}

#[derive(Clone)]
pub(crate) enum Declaration {
    Function(Signature),
    Const(Type),
    Type(Generics),
}

impl Trait {
    pub(crate) fn parse(tokens: TokenStream, cfg: &mut Cfg, errors: &mut Errors) -> syn::Result<Self> {
        let (header, block) = Block::parse::<ItemTrait, TraitItem>(tokens)?;
        let mut items: Vec<DeclaredItem> = Vec::new();
        for (attributes, item) in block.members::<TraitItem>(cfg, errors) {
            items.extend(DeclaredItem::parse(attributes, item, cfg, errors));
        }
        Ok(Self { header, items, block })
    }
}

impl DeclaredItem {
    fn parse(
        attributes: Vec<Attribute>,
        item: TraitItem,
        cfg: &mut Cfg,
        errors: &mut Errors,
    ) -> Option<Self> {
        let errors_before = errors.count();
        let skip = Helper::parse(&attributes, &ON_TRAIT_ITEM, errors).skip;
        let has_default = match &item {
            TraitItem::Fn(function) => function.default.is_some(),
            TraitItem::Const(constant) => constant.default.is_some(),
            TraitItem::Type(ty) => ty.default.is_some(),
            _ => false,
        };
        let literal_default = literal_default(&item);
        let (name, declaration) = match item {
            TraitItem::Fn(function) => {
                (function.sig.ident.clone(), Declaration::Function(normalised(function.sig, cfg)))
            }
            TraitItem::Const(constant) => (constant.ident, Declaration::Const(constant.ty)),
            TraitItem::Type(ty) => (ty.ident, Declaration::Type(ty.generics)),
            _ if skip.is_some() => return None,
            TraitItem::Macro(call) => {
                let message = "the items that a macro writes cannot be seen from here; write them out, \
                               or mark the call `#[dispatch(skip)]` if they all have defaults";
                errors.at(&call, message);
                return None;
            }
            other => {
                errors.at(
                    &other,
                    "`#[dispatch_enum]` cannot read this item: a trait cannot have it in stable Rust",
                );
                return None;
            }
        };
        if skip.is_some() && !has_default && errors.count() == errors_before {
            let way_out = format!("add one, or write `with({name} = path)` on the enum");
            errors.at(&skip, format!("`skip` keeps the trait's default, and `{name}` has none; {way_out}"));
        }
        Some(Self {
            attributes,
            name,
            declaration,
            has_default,
            literal_default,
            is_skipped: skip.is_some() && has_default,
        })
    }
}

fn literal_default(item: &TraitItem) -> Option<Box<Expr>> {
    let TraitItem::Const(TraitItemConst { default: Some((_, value)), .. }) = item else { return None };
    is_literal(value).then(|| Box::new(value.clone()))
}

fn is_literal(value: &Expr) -> bool {
    match value {
        Expr::Unary(negated) => is_literal(&negated.expr),
        other => matches!(other, Expr::Lit(_)),
    }
}

impl Declaration {
    pub(crate) fn signature(&self) -> Option<&Signature> {
        if let Self::Function(signature) = self { Some(signature) } else { None }
    }

    pub(crate) fn has_receiver(&self) -> bool {
        self.signature().is_some_and(|signature| signature.receiver().is_some())
    }

    /// Whether it is a constant, or a function without `self`.
    pub(crate) fn is_static(&self) -> bool {
        !self.has_receiver() && !self.is_type()
    }

    pub(crate) fn is_type(&self) -> bool {
        matches!(self, Self::Type(_))
    }

    pub(crate) fn rewritten(mut self, mut visitor: Rewrite<'_>) -> Self {
        match &mut self {
            Self::Function(signature) => visitor.visit_signature_mut(signature),
            Self::Const(ty) => visitor.visit_type_mut(ty),
            Self::Type(generics) => visitor.visit_generics_mut(generics),
        }
        self
    }
}
