//! Where a return type holds something that differs from handler to handler.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{Type, TypeTuple};

use crate::spelling::{
    AUTO_TRAITS, Bounds, CLOSED_TYPES, COLLECTIONS, EITHER_TRAITS, MAPPABLE, Sequence, applied, associated,
    associated_name, boxed_future, boxed_sequence, constructor, future_output, has_trait, is_self,
    trait_argument, trait_name,
};
use crate::syntax::rewrite::{Node, inferring, rewrite, type_has};
use support::text::text;
use support::tokens::{bare, mentions};

#[derive(Clone)]
pub(crate) enum Returned {
    /// The same type for every handler.
    Plain,
    /// `Self`.
    Wrapper,
    /// An associated type that `with` replaces.
    Converted(GivenType),
    /// A type with such an associated type where no conversion can reach it, so each handler must have the given
    /// one. This is the type as the wrapper returns it.
    Unconverted(TokenStream),
    /// A boxed iterator or stream whose items are converted, or a boxed future that converts only such boxes.
    BoxedItems(Box<BoxedItems>),
    /// `Option`, `Result` or an array: the methods that reach inside, such as `map` and `map_err`.
    Mapped(Vec<(TokenStream, Returned)>),
    /// `Box<..>`, with the path of that `Box`.
    Boxed(TokenStream, Box<Returned>),
    /// `Vec<..>` or its like, with its path.
    Collected(TokenStream, Box<Returned>),
    Tuple(Vec<Returned>),
    /// `impl Trait`: its items, and the first bound that the join lacks.
    Opaque {
        join: Join,
        items: Box<Returned>,
        foreign_bound: Option<String>,
    },
    Future {
        output: Box<Returned>,
        boxing: Option<Boxing>,
    },
}

/// `name = ty` in `with(..)`, for an associated type whose values are converted.
#[derive(Clone)]
pub(crate) struct GivenType {
    pub(crate) name: Ident,
    pub(crate) ty: TokenStream,
}

#[derive(Clone)]
pub(crate) struct BoxedItems {
    pub(crate) sequence: Sequence,
    pub(crate) items: Returned,
    /// The path of the `Box`, unless an alias hides it.
    pub(crate) path: Option<TokenStream>,
    /// The whole type, as the wrapper returns it.
    pub(crate) ty: TokenStream,
    /// A type that the conversion of the items accepts, and that is the same for all handlers.
    pub(crate) stand_in: TokenStream,
    /// It names no lifetime, so what goes into the box must be `'static`.
    pub(crate) is_static: bool,
}

/// What makes one type of the handlers' `impl Trait`s.
#[derive(Clone)]
pub(crate) enum Join {
    Either,
    Iterable,
    Stream,
    /// The conversion to this type. Coherence lets no joining type have `Into`.
    Into(TokenStream),
}

/// A future in a `Pin<Box<dyn Future>>` or a `BoxFuture`.
#[derive(Clone)]
pub(crate) struct Boxing {
    /// The path of the `Box`, unless an alias hides it.
    pub(crate) path: Option<TokenStream>,
    /// The whole type, with `_` for the output.
    pub(crate) ty: TokenStream,
    /// If the output holds `Self`, the kind and the set return an `impl` of these bounds instead.
    pub(crate) bounds: Option<TokenStream>,
}

/// Whether `Self` occurs as a type of its own, unlike in `Self::Item` and `<Self as Trait>::Item`.
pub(super) fn has_self(ty: &Type) -> bool {
    type_has(ty, &|node| node.is_self())
}

/// Whether the handlers cannot all return this very type.
fn must_vary(ty: &Type) -> bool {
    has_self(ty) || mentions(ty, "impl")
}

/// What `with` gives for `ty`, if that is `Self::Name`.
pub(crate) fn given_type<'a>(ty: &Type, converted: &'a [GivenType]) -> Option<&'a GivenType> {
    let name = associated_name(ty)?;
    converted.iter().find(|given| given.name == *name)
}

pub(crate) fn shows_given_type(ty: &Type, converted: &[GivenType]) -> bool {
    !converted.is_empty()
        && type_has(ty, &|node| matches!(node, Node::Type(part) if given_type(part, converted).is_some()))
}

/// `ty` with the given types written out, and `_` for each other `Self::Name`.
fn as_given(ty: &Type, converted: &[GivenType]) -> TokenStream {
    written_out(ty, converted, &quote!(_))
}

fn written_out(ty: &Type, converted: &[GivenType], other: &TokenStream) -> TokenStream {
    let mut write_out = rewrite(|node| {
        let Node::Type(part) = node else { return None };
        match given_type(part, converted) {
            Some(given) => Some(given.ty.clone()),
            None => associated_name(part).map(|_| other.clone()),
        }
    });
    write_out.applied_to(ty).into_token_stream()
}

/// `item` with the given types written out, and `()` for all that no conversion looks at.
fn stand_in(item: &Type, converted: &[GivenType]) -> TokenStream {
    let mut reduce = rewrite(|node| {
        let Node::Type(part) = node else { return None };
        match Returned::of(part, converted).ok()? {
            Returned::Plain => Some(quote!(())),
            Returned::Converted(_) | Returned::Unconverted(_) | Returned::BoxedItems(_) => {
                Some(written_out(part, converted, &quote!(())))
            }
            _ => None,
        }
    });
    reduce.applied_to(item).into_token_stream()
}

impl Returned {
    /// `converted` are the associated types that `with` replaces. Fails with the reason why no wrapper can
    /// return `ty`.
    pub(super) fn of(ty: &Type, converted: &[GivenType]) -> Result<Self, String> {
        if !must_vary(ty) && !shows_given_type(ty, converted) {
            return Ok(Self::Plain);
        }
        if let Some(given) = given_type(ty, converted) {
            return Ok(Self::Converted(given.clone()));
        }
        let found = match bare(ty) {
            ty if is_self(ty) => Ok(Self::Wrapper),
            Type::Tuple(tuple) => Self::tuple(tuple, converted),
            Type::Array(array) => {
                Self::of(&array.elem, converted).map(|items| Self::Mapped(vec![(quote!(map), items)]))
            }
            Type::ImplTrait(opaque) => Self::opaque(&opaque.bounds, ty, converted),
            ty => Self::container(ty, converted),
        };
        match found {
            Ok(found) if must_vary(ty) || found.converts() => Ok(found),
            Err(reason) if converted.is_empty() => Err(reason),
            _ if must_vary(ty) => Self::of(ty, &[]),
            // A handler's reference may still become the wrapper's by coercion.
            _ if matches!(bare(ty), Type::Reference(_) | Type::Ptr(_) | Type::FnPtr(_)) => Ok(Self::Plain),
            _ => Ok(Self::Unconverted(as_given(ty, converted))),
        }
    }

    fn boxed_items(ty: &Type, converted: &[GivenType]) -> Option<Self> {
        let future = || Some((Sequence::Future, boxed_future(ty).map(|(path, _)| path), future_output(ty)?));
        let (sequence, path, item) = boxed_sequence(ty).or_else(future).filter(|_| !must_vary(ty))?;
        let items = Self::of(item, converted).ok().filter(|items| !items.has_opaque())?;
        // Each value is converted on its own there, which lets a handler's type have a longer lifetime.
        if matches!(sequence, Sequence::Future) && items.converts_unboxed(&|_| true) {
            return None;
        }
        let is_static = !type_has(
            &inferring(ty, item),
            &|node| matches!(node, Node::Lifetime(lifetime) if lifetime.ident != "static"),
        );
        Some(Self::BoxedItems(Box::new(BoxedItems {
            sequence,
            items,
            path,
            ty: as_given(ty, converted),
            stand_in: stand_in(item, converted),
            is_static,
        })))
    }

    fn tuple(tuple: &TypeTuple, converted: &[GivenType]) -> Result<Self, String> {
        let mut parts: Vec<Self> = Vec::new();
        for part in &tuple.elems {
            parts.push(Self::of(part, converted)?);
        }
        Ok(Self::Tuple(parts))
    }

    fn container(ty: &Type, converted: &[GivenType]) -> Result<Self, String> {
        let of = |part: &Type| Self::of(part, converted);
        if let Some(boxed) = Self::boxed_items(ty, converted) {
            return Ok(boxed);
        }
        if let Some(output) = future_output(ty) {
            let (path, bounds) = boxed_future(ty).unzip();
            let bounds = bounds.filter(|_| must_vary(ty)).map(ToTokens::to_token_stream);
            let boxing = Boxing { path, ty: inferring(ty, output).into_token_stream(), bounds };
            return Ok(Self::Future { output: Box::new(of(output)?), boxing: Some(boxing) });
        }
        let (name, arguments) = applied(ty).unwrap_or_default();
        match (name.as_str(), arguments.as_slice()) {
            ("Result", [value, error]) => {
                Ok(Self::Mapped(vec![(quote!(map), of(value)?), (quote!(map_err), of(error)?)]))
            }
            (_, [Type::TraitObject(_) | Type::Slice(_), ..]) => Err(out_of_reach(ty)),
            (_, [_, rest @ ..]) if rest.iter().any(|other| must_vary(other)) => Err(out_of_reach(ty)),
            ("Box", [first, ..]) => Ok(Self::Boxed(constructor(ty), Box::new(of(first)?))),
            (name, [first, ..]) if COLLECTIONS.contains(&name) => {
                Ok(Self::Collected(constructor(ty), Box::new(of(first)?)))
            }
            // An unknown type is taken for an alias of `Result` only where nothing else could work.
            (name, [first, ..])
                if MAPPABLE.contains(&name) || (must_vary(first) && !CLOSED_TYPES.contains(&name)) =>
            {
                Ok(Self::Mapped(vec![(quote!(map), of(first)?)]))
            }
            _ => Err(out_of_reach(ty)),
        }
    }

    fn opaque(bounds: &Bounds, ty: &Type, converted: &[GivenType]) -> Result<Self, String> {
        let has = |name: &str| has_trait(bounds, name);
        let is_iterator = EITHER_TRAITS.iter().any(|name| name.ends_with("Iterator") && has(name));
        let (join, own_traits): (Join, &[&str]) = match trait_argument(bounds, "Into") {
            Some(target) => (Join::Into(target.to_token_stream()), &["Into"]),
            None if has("Stream") || has("FusedStream") => {
                (Join::Stream, &["Stream", "FusedStream", "Clone", "Copy", "Debug"])
            }
            None if has("IntoIterator") && !is_iterator => {
                (Join::Iterable, &["IntoIterator", "Clone", "Copy", "Debug"])
            }
            None => (Join::Either, &EITHER_TRAITS),
        };
        let is_foreign =
            |name: &String| !own_traits.contains(&name.as_str()) && !AUTO_TRAITS.contains(&name.as_str());
        let fixed_iterator =
            associated(bounds, "IntoIter").map(|ty| format!("IntoIterator<IntoIter = {}>", text(ty)));
        let foreign_bound = bounds.iter().filter_map(trait_name).find(is_foreign).or(fixed_iterator);
        let yielded = associated(bounds, if has("Future") { "Output" } else { "Item" });
        let items = Box::new(yielded.map_or(Ok(Self::Plain), |yielded| Self::of(yielded, converted))?);
        let has_items = is_iterator || matches!(join, Join::Iterable | Join::Stream);
        match *items {
            _ if has("Future") && foreign_bound.is_none() && !has("Unpin") => {
                Ok(Self::Future { output: items, boxing: None })
            }
            Self::Plain if !has_self(ty) => Ok(Self::Opaque { join, items, foreign_bound }),
            // Converting the items takes an adapter, which is not `Copy`.
            _ if has_items && foreign_bound.is_none() && !has("Copy") => {
                Ok(Self::Opaque { join, items, foreign_bound })
            }
            _ => Err(out_of_reach(ty)),
        }
    }

    /// Why no type can stand for the results of several handlers, if that is so.
    pub(super) fn cannot_join(&self) -> Option<String> {
        let foreign = self.find(&|part| matches!(part, Self::Opaque { foreign_bound: Some(_), .. }))?;
        let Self::Opaque { join, foreign_bound: Some(bound), .. } = foreign else { return None };
        Some(match join {
            Join::Either => format!(
                "each handler returns its own `impl {bound}`, and only futures, iterators, streams, `IntoIterator`, `Into`, \
                 `AsRef`, `Display`, `Debug`, `Error` and the `io` traits can be joined without a box"
            ),
            _ => format!("each handler returns its own type, and the one that joins them is not `{bound}`"),
        })
    }

    /// For a boxed future whose output differs, the bounds of the `impl` that a kind or a set returns instead.
    pub(crate) fn unboxed_bounds(&self) -> Option<&TokenStream> {
        let Self::Future { boxing: Some(boxing), .. } = self else { return None };
        boxing.bounds.as_ref()
    }

    /// The same result, without the box if it is a boxed future.
    pub(crate) fn unboxed(self) -> Self {
        match self {
            Self::Future { output, .. } => Self::Future { output, boxing: None },
            other => other,
        }
    }

    /// Whether this part, or one inside it, is `wanted`.
    pub(crate) fn any(&self, wanted: &dyn Fn(&Self) -> bool) -> bool {
        self.find(wanted).is_some()
    }

    pub(crate) fn converts(&self) -> bool {
        self.any(&|part| matches!(part, Self::Converted(_)))
    }

    /// Whether a `wanted` type is converted outside of all [`Self::BoxedItems`].
    pub(crate) fn converts_unboxed(&self, wanted: &dyn Fn(&GivenType) -> bool) -> bool {
        match self {
            Self::Converted(given) => wanted(given),
            Self::BoxedItems(_) => false,
            _ => self.parts().into_iter().any(|part| part.converts_unboxed(wanted)),
        }
    }

    pub(crate) fn has_wrapper(&self) -> bool {
        self.any(&|part| matches!(part, Self::Wrapper))
    }

    pub(crate) fn has_stream(&self) -> bool {
        self.any(&|part| matches!(part, Self::Opaque { join: Join::Stream, .. }))
    }

    pub(crate) fn has_opaque(&self) -> bool {
        self.any(&|part| matches!(part, Self::Opaque { .. } | Self::Future { .. }))
    }

    pub(super) fn find(&self, wanted: &dyn Fn(&Self) -> bool) -> Option<&Self> {
        if wanted(self) { Some(self) } else { self.parts().into_iter().find_map(|part| part.find(wanted)) }
    }

    fn parts(&self) -> Vec<&Self> {
        match self {
            Self::Plain | Self::Wrapper | Self::Converted(_) | Self::Unconverted(_) => Vec::new(),
            Self::BoxedItems(boxed) => vec![&boxed.items],
            Self::Mapped(parts) => parts.iter().map(|(_, part)| part).collect(),
            Self::Tuple(parts) => parts.iter().collect(),
            Self::Boxed(_, inner)
            | Self::Collected(_, inner)
            | Self::Opaque { items: inner, .. }
            | Self::Future { output: inner, .. } => vec![inner],
        }
    }
}

fn out_of_reach(ty: &Type) -> String {
    format!("the handler's own type inside `{}` cannot be wrapped again", text(ty))
}
