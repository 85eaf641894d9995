//! A trait, and what each of its items declares.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{Attribute, Generics, ItemTrait, Signature, TraitItem, Type};

use super::attributes::{Cfg, named};
use super::helper::{Helper, ON_TRAIT_ITEM};
use super::members::Block;
use super::signature::normalise;
use support::diagnostics::Errors;

pub(crate) struct Trait {
    /// The trait without its items.
    pub(crate) header: ItemTrait,
    pub(crate) items: Vec<Item>,
}

pub(crate) struct Item {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) name: Ident,
    pub(crate) declaration: Declaration,
    pub(crate) has_default: bool,
    pub(crate) skip: bool,
}

#[derive(Clone)]
pub(crate) enum Declaration {
    Function(Signature),
    Const(Type),
    Type(Generics),
}

impl Trait {
    /// Gives the trait, and the block to emit it from.
    pub(crate) fn parse(
        tokens: TokenStream,
        cfg: &mut Cfg,
        errors: &mut Errors,
    ) -> syn::Result<(Self, Block<TraitItem>)> {
        let (header, block) = Block::parse::<ItemTrait>(tokens)?;
        let members = block.members(cfg, errors).into_iter();
        let items = members.filter_map(|(attributes, item)| Item::parse(attributes, item, cfg, errors));
        Ok((Self { header, items: items.collect() }, block))
    }
}

impl Item {
    fn parse(
        attributes: Vec<Attribute>,
        item: TraitItem,
        cfg: &mut Cfg,
        errors: &mut Errors,
    ) -> Option<Self> {
        let before = errors.count();
        let skip = Helper::parse(&attributes, &ON_TRAIT_ITEM, errors).skip;
        let (name, declaration, has_default) = match item {
            TraitItem::Fn(mut function) => {
                normalise(&mut function.sig, cfg);
                (function.sig.ident.clone(), Declaration::Function(function.sig), function.default.is_some())
            }
            TraitItem::Const(constant) => {
                (constant.ident, Declaration::Const(constant.ty), constant.default.is_some())
            }
            TraitItem::Type(ty) => (ty.ident, Declaration::Type(ty.generics), ty.default.is_some()),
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
        if skip.is_some() && !has_default && errors.count() == before {
            let way_out = format!("add one, or write `with({name} = path)` on the enum");
            errors.at(&skip, format!("`skip` keeps the trait's default, and `{name}` has none; {way_out}"));
        }
        Some(Self { attributes, name, declaration, has_default, skip: skip.is_some() && has_default })
    }
}

/// The item as a trait would declare it, with a blank default.
impl ToTokens for Item {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let kept = named(&self.attributes, &["allow", "expect", "deprecated", "must_use", "track_caller"]);
        let (name, skip) = (&self.name, self.skip.then(|| quote!(#[dispatch(skip)])));
        let default = self.has_default.then(|| quote!(= _));
        let declaration = match &self.declaration {
            Declaration::Function(signature) if self.has_default => quote!(#signature {}),
            Declaration::Function(signature) => quote!(#signature;),
            Declaration::Const(ty) => quote!(const #name: #ty #default;),
            Declaration::Type(generics @ Generics { where_clause, .. }) => {
                quote!(type #name #generics #default #where_clause;)
            }
        };
        tokens.extend(quote!(#(#kept)* #skip #declaration));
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
        !self.has_receiver() && !matches!(self, Self::Type(_))
    }

    pub(crate) fn visit(&mut self, visitor: &mut dyn VisitMut) {
        match self {
            Self::Function(signature) => visitor.visit_signature_mut(signature),
            Self::Const(ty) => visitor.visit_type_mut(ty),
            Self::Type(generics) => visitor.visit_generics_mut(generics),
        }
    }
}
