//! An `impl` block whose methods are the handlers.

use std::collections::HashMap;

use heck::ToUpperCamelCase;
use proc_macro2::{Ident, TokenStream};
use syn::{Attribute, ImplItem, ItemImpl, Signature, Visibility};

use super::block::Block;
use super::cfg::Cfg;
use super::helper::{Helper, ON_METHOD};
use super::signature::normalised;
use crate::syntax::attributes::named;
use support::diagnostics::Errors;
use support::names::{identifier, plain};

pub(crate) struct Methods {
    /// The block without its items.
    pub(crate) header: ItemImpl,
    /// The methods with `self` that are not skipped.
    pub(crate) routed: Vec<Routed>,
    /// The name of every function, routed or not.
    pub(crate) functions: Vec<Ident>,
    /// The block as written.
    pub(crate) block: Block,
}

pub(crate) struct Routed {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) helper: Helper,
    pub(crate) visibility: Visibility,
    pub(crate) signature: Signature,
    /// Its name in the kind.
    pub(crate) variant: Ident,
}

impl Methods {
    pub(crate) fn parse(tokens: TokenStream, cfg: &mut Cfg, errors: &mut Errors) -> syn::Result<Self> {
        let (header, block) = Block::parse::<ItemImpl, ImplItem>(tokens)?;
        let members = block.members::<ImplItem>(cfg, errors);
        let mut methods = Self { header, routed: Vec::new(), functions: Vec::new(), block };
        for (attributes, item) in members {
            let helper = Helper::parse(&attributes, &ON_METHOD, errors);
            if let ImplItem::Fn(function) = &item {
                methods.functions.push(function.sig.ident.clone());
            }
            match item {
                _ if helper.skip.is_some() => refuse_kind_attributes(&attributes, &helper, errors),
                ImplItem::Fn(function) if function.sig.receiver().is_some() => {
                    let signature = normalised(function.sig, cfg);
                    methods.routed.extend(Routed::new(attributes, helper, function.vis, signature, errors));
                }
                ImplItem::Macro(call) => {
                    let message = "the methods that a macro writes cannot be seen from here; write them out, \
                                   or mark the call `#[dispatch(skip)]` to leave them out of the kind";
                    errors.at(&call, message);
                }
                ImplItem::Verbatim(other) => {
                    errors.at(&other, "`#[dispatch_enum]` cannot read this item; a method needs a body");
                }
                _ => refuse_kind_attributes(&attributes, &helper, errors),
            }
        }
        methods.drop_clashing(errors);
        Ok(methods)
    }

    /// Reports and leaves out each method whose variant an earlier one has.
    fn drop_clashing(&mut self, errors: &mut Errors) {
        let mut owners: HashMap<Ident, Ident> = HashMap::new();
        self.routed.retain(|Routed { variant, signature: Signature { ident, .. }, .. }| {
            let Some(first) = owners.insert(variant.clone(), ident.clone()) else { return true };
            let way_out = "rename one, or mark one `#[dispatch(skip)]`";
            errors.at(
                ident,
                format!("`{first}` and `{ident}` would both be the variant `{variant}`; {way_out}"),
            );
            false
        });
    }
}

impl Routed {
    fn new(
        attributes: Vec<Attribute>,
        helper: Helper,
        visibility: Visibility,
        signature: Signature,
        errors: &mut Errors,
    ) -> Option<Self> {
        let name = &signature.ident;
        let pascal = plain(name).to_upper_camel_case();
        let Some(variant) = identifier(&pascal, name.span()) else {
            let way_out = "rename it, or mark it `#[dispatch(skip)]`";
            errors.at(name, format!("`{name}` would be the variant `{pascal}`, which is no name; {way_out}"));
            return None;
        };
        Some(Self { attributes, helper, visibility, signature, variant })
    }
}

/// Reports what is meant for a variant of the kind, on an item that has none.
fn refuse_kind_attributes(attributes: &[Attribute], helper: &Helper, errors: &mut Errors) {
    let message = "only a method with `self` and without `skip` is a variant of the kind; remove this";
    for attribute in named(attributes, &["mapping", "default"]) {
        errors.at(attribute, message);
    }
    if let Some(option) = &helper.kind.option {
        errors.at(option, message);
    }
}
