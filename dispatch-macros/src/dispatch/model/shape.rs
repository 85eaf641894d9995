//! Where a return type holds something that differs from handler to handler.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::{GenericArgument, PathArguments, Token, Type, TypeParamBound};

use crate::dispatch::parse::types::{applied, bare, constructor, without_captures};
use crate::support::text::text;
use crate::support::tokens::{flatten, is_operator, is_word, mentions};

/// The traits that `Either` in `dispatch-core` has when both of its sides do.
const SHARED_BOUNDS: [&str; 14] = [
    "Iterator", "DoubleEndedIterator", "ExactSizeIterator", "FusedIterator", "Future", "Display", "Debug",
    "Error", "AsRef", "Clone", "Copy", "Sized", "Send", "Sync",
];

/// Generic types that are no alias of `Result`, and that have no `map` to rewrap their contents with.
const CLOSED_TYPES: [&str; 18] = [
    "Rc", "Arc", "Weak", "Pin", "Cow", "Cell", "RefCell", "Mutex", "RwLock", "HashMap", "BTreeMap",
    "HashSet", "BTreeSet", "BinaryHeap", "PhantomData", "NonNull", "BoxFuture", "LocalBoxFuture",
];

pub(crate) enum Shape {
    /// The same type for every handler.
    Plain,
    /// `Self`.
    Wrapper,
    /// `Option`, `Result` or an array: the methods that reach inside, such as `map` and `map_err`.
    Mapped(Vec<(TokenStream, Shape)>),
    /// `Box<..>`, with the path of that `Box`.
    Boxed(TokenStream, Box<Shape>),
    /// `Vec<..>` or its like, with its path.
    Collected(TokenStream, Box<Shape>),
    Tuple(Vec<Shape>),
    /// `impl Trait`: the shape of an iterator's items, and the first bound that `Either` lacks.
    Opaque {
        items: Box<Shape>,
        foreign_bound: Option<String>,
    },
    /// `impl Future`, or `Pin<Box<dyn Future>>` with the path of that `Box` and the bounds.
    Future {
        output: Box<Shape>,
        boxed: Option<(TokenStream, TokenStream)>,
    },
}

/// Whether `Self` occurs as a type of its own, unlike in `Self::Item` and `<Self as Trait>::Item`.
pub(super) fn has_self(tokens: &dyn ToTokens) -> bool {
    let tokens = flatten(tokens.to_token_stream());
    tokens.iter().enumerate().any(|(at, token)| match token {
        TokenTree::Group(group) => has_self(&group.stream()),
        _ => {
            is_word(Some(token), "Self")
                && !is_operator(&tokens, at + 1, [':', ':'])
                && !is_word(tokens.get(at + 1), "as")
        }
    })
}

fn varies(tokens: &dyn ToTokens) -> bool {
    has_self(tokens) || mentions(tokens, "impl")
}

impl Shape {
    /// Fails with the reason why no wrapper can return this type.
    pub(super) fn parse(ty: &TokenStream) -> Result<Self, String> {
        if !varies(ty) {
            return Ok(Self::Plain);
        }
        syn::parse2::<Type>(without_captures(ty.clone()))
            .map_or_else(|_| Err(unreachable_inside(ty)), |ty| Self::of(&ty))
    }

    fn of(ty: &Type) -> Result<Self, String> {
        match bare(ty) {
            ty if !varies(ty) => Ok(Self::Plain),
            Type::Path(path) if path.path.is_ident("Self") => Ok(Self::Wrapper),
            Type::Tuple(tuple) => tuple.elems.iter().map(Self::of).collect::<Result<_, _>>().map(Self::Tuple),
            Type::Array(array) => Ok(Self::Mapped(vec![(quote!(map), Self::of(&array.elem)?)])),
            Type::ImplTrait(opaque) => Self::opaque(&opaque.bounds),
            ty => Self::container(ty).unwrap_or_else(|| Err(unreachable_inside(ty))),
        }
    }

    fn container(ty: &Type) -> Option<Result<Self, String>> {
        let (name, arguments) = applied(ty)?;
        if let Some((path, bounds)) = boxed_future(ty) {
            let boxed = Some((path, bounds.to_token_stream()));
            return Some(
                Self::of(associated(bounds, "Output")?)
                    .map(|output| Self::Future { output: Box::new(output), boxed }),
            );
        }
        let (first, rest) = arguments.split_first()?;
        if matches!(first, Type::TraitObject(_) | Type::Slice(_)) || CLOSED_TYPES.contains(&name.as_str()) {
            return None;
        }
        let inner = || Self::of(first).map(Box::new);
        Some(match (name.as_str(), rest) {
            ("Result", [error]) => Self::of(first).and_then(|value| {
                Ok(Self::Mapped(vec![(quote!(map), value), (quote!(map_err), Self::of(error)?)]))
            }),
            _ if rest.iter().any(|other| varies(other)) || !varies(first) => return None,
            ("Box", _) => inner().map(|inner| Self::Boxed(constructor(ty), inner)),
            ("Vec" | "VecDeque" | "LinkedList", _) => {
                inner().map(|inner| Self::Collected(constructor(ty), inner))
            }
            _ => inner().map(|inner| Self::Mapped(vec![(quote!(map), *inner)])),
        })
    }

    fn opaque(bounds: &Bounds) -> Result<Self, String> {
        let names: Vec<String> =
            bounds.iter().filter_map(|bound| Some(last_segment(bound)?.ident.to_string())).collect();
        let has = |name: &str| names.iter().any(|bound| bound == name);
        let is_shared = |name: &str| {
            SHARED_BOUNDS.contains(&name) || matches!(name, "Unpin" | "UnwindSafe" | "RefUnwindSafe")
        };
        let foreign_bound = names.iter().find(|name| !is_shared(name)).cloned();
        let member = associated(bounds, if has("Future") { "Output" } else { "Item" });
        let inner = Box::new(member.map_or(Ok(Self::Plain), Self::of)?);
        let is_awaitable = has("Future") && foreign_bound.is_none() && !has("Unpin");
        let is_iterator = names.iter().any(|name| name.ends_with("Iterator")) && foreign_bound.is_none();
        match *inner {
            _ if is_awaitable => Ok(Self::Future { output: inner, boxed: None }),
            Self::Plain if !has_self(bounds) => Ok(Self::Opaque { items: inner, foreign_bound }),
            _ if is_iterator => Ok(Self::Opaque { items: inner, foreign_bound }),
            _ => Err(unreachable_inside(&quote!(impl #bounds))),
        }
    }

    /// Whether this shape, or one inside it, is `wanted`.
    pub(crate) fn any(&self, wanted: &dyn Fn(&Self) -> bool) -> bool {
        self.find(wanted).is_some()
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

type Bounds = Punctuated<TypeParamBound, Token![+]>;

fn unreachable_inside(ty: &dyn ToTokens) -> String {
    format!("the handler's own type inside `{}` cannot be wrapped again", text(ty))
}

fn last_segment(bound: &TypeParamBound) -> Option<&syn::PathSegment> {
    if let TypeParamBound::Trait(bound) = bound { bound.path.segments.last() } else { None }
}

/// The `T` of `name = T` in one of the bounds.
fn associated<'a>(bounds: &'a Bounds, name: &str) -> Option<&'a Type> {
    bounds.iter().find_map(|bound| {
        let PathArguments::AngleBracketed(list) = &last_segment(bound)?.arguments else { return None };
        list.args.iter().find_map(|argument| match argument {
            GenericArgument::AssocType(binding) if binding.ident == name => Some(&binding.ty),
            _ => None,
        })
    })
}

/// The path of the `Box` and the bounds in `Pin<Box<dyn Future + ..>>`.
pub(crate) fn boxed_future(ty: &Type) -> Option<(TokenStream, &Bounds)> {
    let inside = |ty, expected: &str| applied(ty).filter(|(name, _)| name == expected)?.1.first().copied();
    let pointer = inside(ty, "Pin")?;
    let Type::TraitObject(object) = inside(pointer, "Box")? else { return None };
    let is_future =
        object.bounds.iter().any(|bound| last_segment(bound).is_some_and(|last| last.ident == "Future"));
    is_future.then(|| (constructor(pointer), &object.bounds))
}
