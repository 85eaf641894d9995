//! Which impls Rust's coherence rules seem to allow. `parameters` are the enum's type and const parameters.

use proc_macro2::Ident;
use quote::quote;
use syn::Type;

use super::types::{Pointer, applied, inside, pointee};
use crate::syntax::generics::mentions_any;
use crate::syntax::rewrite::{Node, rewrite};
use support::text::text;
use support::tokens::{bare, mentions};

/// Whether the type could be any type at all: `T`, `T::Item` or `<T as Trait>::Item`.
pub(crate) fn is_open(ty: &Type, parameters: &[Ident]) -> bool {
    let Type::Path(path) = bare(ty) else { return false };
    match &path.qself {
        Some(_) => mentions_any(ty, parameters),
        None => path.path.segments.first().is_some_and(|first| parameters.contains(&first.ident)),
    }
}

/// Whether `TryFrom<Wrapper>` can be written for a type. Not for `&T` and `Box<T>`, which the orphan rule
/// forbids, nor where the standard library converts the wrapper already: into `Box<Wrapper>`,
/// `Option<Wrapper>` or `Box<dyn Error>`.
pub(crate) fn can_unwrap(ty: &Type, wrapper: &Ident, parameters: &[Ident]) -> bool {
    let is_wrapper = |ty: &Type| applied(ty).is_some_and(|(name, _)| *wrapper == name);
    match pointee(ty) {
        Some((_, target)) if is_wrapper(target) => false,
        Some((Pointer::Box, target @ Type::TraitObject(_))) => !mentions(target, "Error"),
        Some((pointer, target)) if pointer != Pointer::Counted => {
            !is_open(target, parameters) && can_unwrap(target, wrapper, parameters)
        }
        _ => !inside(ty, "Option").is_some_and(is_wrapper),
    }
}

/// A type as coherence sees it: a tree without lifetimes.
#[derive(PartialEq, Eq, Hash)]
pub(crate) struct Outline {
    /// The spelling, with `_` for each part.
    head: String,
    parts: Vec<Outline>,
    is_open: bool,
}

impl Outline {
    pub(crate) fn new(ty: &Type, parameters: &[Ident]) -> Self {
        let mut parts: Vec<Self> = Vec::new();
        let blanked = rewrite(|node| {
            match node {
                Node::Type(part) => parts.push(Self::new(part, parameters)),
                Node::Expr(part) => {
                    let is_open = mentions_any(part, parameters);
                    parts.push(Self { head: text(part), parts: Vec::new(), is_open });
                }
                Node::Lifetime(_) => return Some(quote!('_)),
                Node::Path(_) | Node::QualifiedSelf => return None,
            }
            Some(quote!(_))
        })
        .applied_inside(bare(ty));
        // syn prints a constant argument in braces, and reads the `N` of `Array<N>` as a type.
        let head = text(&blanked).replace("{ _ }", "_");
        Self { head, parts, is_open: is_open(ty, parameters) }
    }

    /// Whether some choice of parameters makes two types one, as with `Vec<T>` and `Vec<u8>`.
    pub(crate) fn may_equal(&self, other: &Self) -> bool {
        if self.is_open || other.is_open {
            return self.is_open == other.is_open || !(self.encloses(other) || other.encloses(self));
        }
        self.head == other.head && self.parts.iter().zip(&other.parts).all(|(own, its)| own.may_equal(its))
    }

    fn encloses(&self, other: &Self) -> bool {
        !self.is_open && self.parts.iter().any(|part| part == other || part.encloses(other))
    }
}
