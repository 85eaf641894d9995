//! Where the wrapper takes one item from, or why it cannot.
//!
//! The first of these that applies is the source:
//!
//! | the item | its source |
//! |---|---|
//! | is named in `with(..)` | what is given there |
//! | is marked `skip` | the trait's default |
//! | is static | the `primary` handler, or else the default, or else none |
//! | is a provided method of a standard trait that should not be forwarded | the default |
//! | has an obstacle | none |
//! | any other | the handlers |

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Expr, ExprPath, Signature, Type};

use super::dispatch::{Implemented, Item, Lending, Source};
use super::obstacles;
use super::provided::{Replaced, needs_sized};
use super::returned::Returned;
use crate::parse::handler::Handler;
use crate::parse::options::Options;
use crate::parse::replacement::Replacement;
use crate::parse::traits::{Declaration, DeclaredItem};
use crate::parse::wrapper::Wrapper;
use crate::syntax::signature::output;
use support::diagnostics::error_at;
use support::text::text;

/// One item, with all that its source depends on.
pub(super) struct Chooser<'a> {
    pub(super) options: &'a Options,
    pub(super) wrapper: &'a Wrapper,
    pub(super) replaced: &'a Replaced,
    pub(super) implemented: &'a Implemented,
    pub(super) declared: &'a DeclaredItem,
}

impl Chooser<'_> {
    pub(super) fn item(&self) -> Item {
        let obstacle = self.obstacle(&self.wrapper.handlers);
        Item {
            attributes: self.declared.attributes.clone(),
            name: self.declared.name.clone(),
            declaration: self.declared.declaration.clone(),
            returned: self.returned().unwrap_or(Returned::Plain),
            has_default: self.declared.has_default,
            literal_default: self.declared.literal_default.clone(),
            is_excused: self.declared.is_skipped || self.replacement().is_some(),
            source: self.source(obstacle.as_ref()),
            lending: self.lending(),
            obstacle,
        }
    }

    fn source(&self, obstacle: Option<&syn::Error>) -> Source {
        if let Some(replacement) = self.replacement() {
            return replacement_source(&replacement.value, &self.declared.declaration);
        }
        if self.declared.is_skipped {
            return Source::Default;
        }
        if self.declared.declaration.is_static() {
            return self.static_source();
        }
        if let Some(signature) = self.provided_method() {
            if obstacle.is_some() || self.replaced.keeps_default(self.implemented, signature, self.wrapper) {
                return Source::Default;
            }
        }
        match obstacle {
            Some(error) => Source::Refused(error.clone()),
            None => Source::Handlers,
        }
    }

    fn static_source(&self) -> Source {
        if let Some(primary) = self.wrapper.primary() {
            return match self.obstacle(std::slice::from_ref(primary)) {
                Some(error) => Source::Refused(error),
                None => Source::Primary,
            };
        }
        if self.declared.has_default {
            return Source::Default;
        }
        let way_out = format!(
            "mark one variant `#[dispatch(primary)]`, give it a default, write `with({} = path)` on the enum, \
             or move it to a trait without `self` methods and call it by `kind(..)`",
            self.declared.name
        );
        Source::Refused(self.refusal("it has no `self` to pick a handler by", &way_out))
    }

    /// The entry of `with(..)` for this item. `Trait::item` goes before a bare `item`.
    fn replacement(&self) -> Option<&Replacement> {
        let mut found: Option<&Replacement> = None;
        for replacement in &self.options.replacements {
            let is_for_another =
                self.provided_method().is_some() && self.replaced.is_meant_elsewhere(replacement);
            if is_for_another || !replacement.names(&self.implemented.listed, &self.declared.name) {
                continue;
            }
            if found.is_none() || replacement.trait_name.is_some() {
                found = Some(replacement);
            }
        }
        found
    }

    /// The item's signature, if it is a method of a standard trait that has a default there.
    fn provided_method(&self) -> Option<&Signature> {
        let is_provided = self.implemented.is_standard && self.declared.has_default;
        if is_provided { self.declared.declaration.signature() } else { None }
    }

    fn lending(&self) -> Lending {
        if self.provided_method().is_some_and(needs_sized) { Lending::Reborrowed } else { Lending::Direct }
    }

    /// Fails with the reason why no wrapper can give the item's type.
    fn returned(&self) -> Result<Returned, String> {
        match &self.declared.declaration {
            Declaration::Function(signature) => match output(signature) {
                Some(ty) => Returned::of(ty, &self.implemented.converted),
                None => Ok(Returned::Plain),
            },
            Declaration::Const(ty) => Returned::of(ty, &[]),
            Declaration::Type(_) => Ok(Returned::Plain),
        }
    }

    /// The error that says why the item cannot be forwarded to these handlers.
    fn obstacle(&self, handlers: &[Handler]) -> Option<syn::Error> {
        let returned = match self.returned() {
            Ok(returned) => returned,
            Err(reason) => return Some(self.refusal(&reason, &self.way_round_obstacle())),
        };
        let reason = obstacles::find(&self.declared.declaration, &returned, handlers, self.lending())?;
        let way_out = match obstacles::unbuildable(&returned, handlers) {
            Some(_) => format!(
                "write `with({} = path)` on the enum, where `each(name)` lets that function treat all variants in one arm",
                self.declared.name
            ),
            None => self.way_round_obstacle(),
        };
        Some(self.refusal(&reason, &way_out))
    }

    fn way_round_obstacle(&self) -> String {
        let name = &self.declared.name;
        let with = format!("write `with({name} = path)` on the enum");
        if self.declared.declaration.is_type() {
            format!("write `with({name} = Type)` on the enum")
        } else if self.implemented.is_standard {
            with
        } else if self.declared.has_default {
            format!("mark it `#[dispatch(skip)]` to keep its default, or {with}")
        } else {
            format!("{with}, or give it a default and mark it `#[dispatch(skip)]`")
        }
    }

    fn refusal(&self, reason: &str, way_out: &str) -> syn::Error {
        let listed = &self.implemented.listed.written;
        let name = &self.declared.name;
        let message =
            format!("`{}` cannot forward `{}::{name}`: {reason}; {way_out}", self.wrapper.name, text(listed));
        // The description of a standard trait is no place to send the user to.
        let place: &dyn ToTokens = if self.implemented.is_standard { listed } else { name };
        error_at(place, message)
    }
}

/// Checks that what `with` gives is of the item's sort.
fn replacement_source(value: &TokenStream, declaration: &Declaration) -> Source {
    let (fits, expected) = match declaration {
        Declaration::Function(_) => (is_function_path(value), "the path of a function"),
        Declaration::Const(_) => (syn::parse2::<Expr>(value.clone()).is_ok(), "a constant"),
        Declaration::Type(_) => (syn::parse2::<Type>(value.clone()).is_ok(), "a type"),
    };
    if fits {
        return Source::With(value.clone());
    }
    let message = format!("`{}` cannot stand in for this item; write {expected}", text(value));
    Source::Refused(error_at(value, message))
}

/// A path that ends in `crate`, `self` or `super` names a module.
fn is_function_path(value: &TokenStream) -> bool {
    let Ok(ExprPath { path, .. }) = syn::parse2(value.clone()) else { return false };
    path.segments
        .last()
        .is_some_and(|last| last.ident != "crate" && last.ident != "self" && last.ident != "super")
}
