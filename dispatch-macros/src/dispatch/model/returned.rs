//! Where a return type holds something that differs from handler to handler.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Type;

use crate::dispatch::rewrite::type_has;
use crate::dispatch::spelling::{
    Bounds, CLOSED_TYPES, COLLECTIONS, JOINABLE_TRAITS, applied, associated, bare, boxed_future, constructor,
    has_trait, is_self, trait_name,
};
use crate::support::text::text;
use crate::support::tokens::mentions;

pub(crate) enum Returned {
    /// The same type for every handler.
    Plain,
    /// `Self`.
    Wrapper,
    /// `Option`, `Result` or an array: the methods that reach inside, such as `map` and `map_err`.
    Mapped(Vec<(TokenStream, Returned)>),
    /// `Box<..>`, with the path of that `Box`.
    Boxed(TokenStream, Box<Returned>),
    /// `Vec<..>` or its like, with its path.
    Collected(TokenStream, Box<Returned>),
    Tuple(Vec<Returned>),
    /// `impl Trait`: an iterator's items, and the first bound that `Either` lacks.
    Opaque {
        items: Box<Returned>,
        foreign_bound: Option<String>,
    },
    /// `impl Future`, or `Pin<Box<dyn Future>>` with the path of that `Box` and the bounds.
    Future {
        output: Box<Returned>,
        boxed: Option<(TokenStream, TokenStream)>,
    },
}

/// Whether `Self` occurs as a type of its own, unlike in `Self::Item` and `<Self as Trait>::Item`.
pub(super) fn has_self(ty: &Type) -> bool {
    type_has(ty, |name| name.is_self())
}

fn varies(ty: &Type) -> bool {
    has_self(ty) || mentions(ty, "impl")
}

impl Returned {
    /// Fails with the reason why no wrapper can return this type.
    pub(super) fn of(ty: &Type) -> Result<Self, String> {
        match bare(ty) {
            ty if !varies(ty) => Ok(Self::Plain),
            ty if is_self(ty) => Ok(Self::Wrapper),
            Type::Tuple(tuple) => tuple.elems.iter().map(Self::of).collect::<Result<_, _>>().map(Self::Tuple),
            Type::Array(array) => Ok(Self::Mapped(vec![(quote!(map), Self::of(&array.elem)?)])),
            Type::ImplTrait(opaque) => Self::opaque(&opaque.bounds, ty),
            ty => Self::container(ty),
        }
    }

    fn container(ty: &Type) -> Result<Self, String> {
        if let Some((path, bounds)) = boxed_future(ty) {
            let output = Self::of(associated(bounds, "Output").ok_or_else(|| out_of_reach(ty))?)?;
            return Ok(Self::Future {
                output: Box::new(output),
                boxed: Some((path, bounds.to_token_stream())),
            });
        }
        let (name, arguments) = applied(ty).unwrap_or_default();
        match (name.as_str(), arguments.as_slice()) {
            ("Result", [value, error]) => {
                Ok(Self::Mapped(vec![(quote!(map), Self::of(value)?), (quote!(map_err), Self::of(error)?)]))
            }
            (name, [first, rest @ ..])
                if varies(first)
                    && !rest.iter().any(|other| varies(other))
                    && !matches!(first, Type::TraitObject(_) | Type::Slice(_))
                    && !CLOSED_TYPES.contains(&name) =>
            {
                let inner = Self::of(first)?;
                Ok(match name {
                    "Box" => Self::Boxed(constructor(ty), Box::new(inner)),
                    _ if COLLECTIONS.contains(&name) => Self::Collected(constructor(ty), Box::new(inner)),
                    _ => Self::Mapped(vec![(quote!(map), inner)]),
                })
            }
            _ => Err(out_of_reach(ty)),
        }
    }

    fn opaque(bounds: &Bounds, ty: &Type) -> Result<Self, String> {
        let mut names = bounds.iter().filter_map(trait_name);
        let foreign_bound = names.clone().find(|name| !JOINABLE_TRAITS.contains(&name.as_str()));
        let is_future = has_trait(bounds, "Future");
        let member = associated(bounds, if is_future { "Output" } else { "Item" });
        let inner = Box::new(member.map_or(Ok(Self::Plain), Self::of)?);
        let is_iterator = names.any(|name| name.ends_with("Iterator"));
        match *inner {
            _ if is_future && foreign_bound.is_none() && !has_trait(bounds, "Unpin") => {
                Ok(Self::Future { output: inner, boxed: None })
            }
            Self::Plain if !has_self(ty) => Ok(Self::Opaque { items: inner, foreign_bound }),
            _ if is_iterator && foreign_bound.is_none() => Ok(Self::Opaque { items: inner, foreign_bound }),
            _ => Err(out_of_reach(ty)),
        }
    }

    /// Whether this part, or one inside it, is `wanted`.
    pub(crate) fn any(&self, wanted: &dyn Fn(&Self) -> bool) -> bool {
        self.find(wanted).is_some()
    }

    pub(crate) fn has_opaque(&self) -> bool {
        self.any(&|part| matches!(part, Self::Opaque { .. } | Self::Future { .. }))
    }

    pub(super) fn find(&self, wanted: &dyn Fn(&Self) -> bool) -> Option<&Self> {
        match self {
            _ if wanted(self) => Some(self),
            Self::Plain | Self::Wrapper => None,
            Self::Mapped(parts) => parts.iter().find_map(|(_, part)| part.find(wanted)),
            Self::Tuple(parts) => parts.iter().find_map(|part| part.find(wanted)),
            Self::Boxed(_, inner)
            | Self::Collected(_, inner)
            | Self::Opaque { items: inner, .. }
            | Self::Future { output: inner, .. } => inner.find(wanted),
        }
    }
}

fn out_of_reach(ty: &Type) -> String {
    format!("the handler's own type inside `{}` cannot be wrapped again", text(ty))
}
