//! Everything that is guessed from how a type is spelt. A macro cannot resolve names, so a wrong guess
//! must end in a build error or a missing conversion, and never in another result.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{
    Expr, GenericArgument, Lifetime, PathArguments, PathSegment, Token, Type, TypeParamBound, TypePath,
};

use super::rewrite::{Name, type_has};
use support::text::text;
use support::tokens::{bare, mentions};

pub(crate) type Bounds = Punctuated<TypeParamBound, Token![+]>;

/// The traits that `Either` in `dispatch-core` has when both of its sides do.
pub(crate) const EITHER_TRAITS: [&str; 15] = [
    "Iterator", "DoubleEndedIterator", "ExactSizeIterator", "FusedIterator", "Future", "Display", "Debug",
    "Error", "AsRef", "Clone", "Copy", "Read", "BufRead", "Write", "Seek",
];

/// The traits that every type made of the handlers' results has when they all do.
pub(crate) const AUTO_TRAITS: [&str; 6] = ["Sized", "Send", "Sync", "Unpin", "UnwindSafe", "RefUnwindSafe"];

/// Supertraits that cannot be where an associated type comes from.
pub(crate) const TRAITS_WITHOUT_TYPES: [&str; 8] =
    ["Send", "Sync", "Sized", "Unpin", "Clone", "Copy", "Debug", "Display"];

/// The supertraits that a generic enum usually derives, each after its module in `core`.
pub(crate) const DERIVED_TRAITS: [(&str, &str); 10] = [
    ("fmt", "Debug"),
    ("fmt", "Display"),
    ("clone", "Clone"),
    ("marker", "Copy"),
    ("default", "Default"),
    ("cmp", "PartialEq"),
    ("cmp", "Eq"),
    ("cmp", "PartialOrd"),
    ("cmp", "Ord"),
    ("hash", "Hash"),
];

pub(crate) const PRELUDE_DERIVES: [&str; 9] =
    ["Debug", "Clone", "Copy", "Default", "PartialEq", "Eq", "PartialOrd", "Ord", "Hash"];

/// Generic types that are no alias of `Result`, and that have no `map` to rewrap their contents with.
pub(crate) const CLOSED_TYPES: [&str; 18] = [
    "Rc", "Arc", "Weak", "Pin", "Cow", "Cell", "RefCell", "Mutex", "RwLock", "HashMap", "BTreeMap",
    "HashSet", "BTreeSet", "BinaryHeap", "PhantomData", "NonNull", "BoxStream", "LocalBoxStream",
];

pub(crate) const COLLECTIONS: [&str; 3] = ["Vec", "VecDeque", "LinkedList"];

/// Other generic types whose `map` is known to reach their first argument.
pub(crate) const MAPPABLE: [&str; 3] = ["Option", "Result", "Poll"];

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Pointer {
    Box,
    /// `Rc` or `Arc`.
    Counted,
    Shared,
    Exclusive,
    Pinned,
    /// Any other type that implements `Deref`.
    Other,
}

pub(crate) fn is_self(ty: &Type) -> bool {
    matches!(bare(ty), Type::Path(path) if path.qself.is_none() && path.path.is_ident("Self"))
}

/// The last name in a type's path, and the types in its `<..>`.
pub(crate) fn applied(ty: &Type) -> Option<(String, Vec<&Type>)> {
    let Type::Path(path) = bare(ty) else { return None };
    let last = path.path.segments.last().filter(|_| path.qself.is_none())?;
    let types = arguments(last).filter_map(|argument| match argument {
        GenericArgument::Type(ty) => Some(bare(ty)),
        _ => None,
    });
    Some((last.ident.to_string(), types.collect()))
}

fn arguments(segment: &PathSegment) -> impl Iterator<Item = &GenericArgument> {
    let list = if let PathArguments::AngleBracketed(list) = &segment.arguments { Some(list) } else { None };
    list.into_iter().flat_map(|list| &list.args)
}

/// The `T` of `name<T>`.
pub(crate) fn inside<'a>(ty: &'a Type, name: &str) -> Option<&'a Type> {
    applied(ty).filter(|(found, _)| found == name)?.1.first().copied()
}

/// What a well-known pointer points to.
pub(crate) fn pointee(ty: &Type) -> Option<(Pointer, &Type)> {
    if let Type::Reference(reference) = bare(ty) {
        let pointer = if reference.mutability.is_some() { Pointer::Exclusive } else { Pointer::Shared };
        return Some((pointer, bare(&reference.elem)));
    }
    let (name, arguments) = applied(ty)?;
    match (name.as_str(), *arguments.first()?) {
        ("Box", target) => Some((Pointer::Box, target)),
        ("Rc" | "Arc", target) => Some((Pointer::Counted, target)),
        ("Pin", pointer) => Some((Pointer::Pinned, pointee(pointer)?.1)),
        _ => None,
    }
}

/// Whether other types become this one by coercion and not through `Into`: it is unsized, a reference to a
/// slice or a trait object, or a function pointer.
pub(crate) fn is_coerced_to(ty: &Type) -> bool {
    match bare(ty) {
        Type::Reference(to) => matches!(bare(&to.elem), Type::Slice(_) | Type::TraitObject(_)),
        Type::Path(name) => name.path.is_ident("str"),
        other => matches!(other, Type::Slice(_) | Type::TraitObject(_) | Type::FnPtr(_)),
    }
}

/// The pointer inside a `Pin`.
pub(crate) fn pinned(ty: &Type) -> Option<Pointer> {
    Some(pointee(inside(ty, "Pin")?)?.0)
}

/// A type's path without its last `<..>`: the `Box` of `Box<Self>`.
pub(crate) fn constructor(ty: &Type) -> TokenStream {
    let Type::Path(ty) = bare(ty) else { return TokenStream::new() };
    let mut path = ty.path.clone();
    if let Some(last) = path.segments.last_mut() {
        last.arguments = PathArguments::None;
    }
    path.into_token_stream()
}

/// The path of the `Box` and the bounds in `Pin<Box<dyn Future + ..>>`.
pub(crate) fn boxed_future(ty: &Type) -> Option<(TokenStream, &Bounds)> {
    let pointer = inside(ty, "Pin")?;
    let Type::TraitObject(object) = inside(pointer, "Box")? else { return None };
    has_trait(&object.bounds, "Future").then(|| (constructor(pointer), &object.bounds))
}

/// The `T` of `BoxFuture<'_, T>` or `LocalBoxFuture<'_, T>`.
fn aliased_future(ty: &Type) -> Option<&Type> {
    inside(ty, "BoxFuture").or_else(|| inside(ty, "LocalBoxFuture"))
}

/// What an `impl Future` or a boxed future gives.
pub(crate) fn future_output(ty: &Type) -> Option<&Type> {
    match bare(ty) {
        Type::ImplTrait(opaque) if has_trait(&opaque.bounds, "Future") => {
            associated(&opaque.bounds, "Output")
        }
        _ => aliased_future(ty).or_else(|| associated(boxed_future(ty)?.1, "Output")),
    }
}

/// The `Name` of `Self::Name` or `<Self as Trait>::Name`.
pub(crate) fn member_of_self(ty: &Type) -> Option<&Ident> {
    let Type::Path(TypePath { qself, path, .. }) = bare(ty) else { return None };
    let is_of_self = match qself {
        Some(qself) => is_self(&qself.ty) && qself.position + 1 == path.segments.len(),
        None => path.segments.len() == 2 && path.segments[0].ident == "Self",
    };
    path.segments.last().filter(|last| is_of_self && last.arguments.is_none()).map(|last| &last.ident)
}

/// The type that an expression seems to have: `Flat` for `Flat(30)`, `Flat::new()` or `FLAT as Flat`.
pub(crate) fn type_of(value: &Expr) -> Option<Type> {
    let mut path = match value {
        Expr::Cast(cast) => return Some((*cast.ty).clone()),
        Expr::Paren(inner) => return type_of(&inner.expr),
        Expr::Call(call) => return type_of(&call.func),
        Expr::Struct(literal) if literal.qself.is_none() => literal.path.clone(),
        Expr::Path(name) if name.qself.is_none() => name.path.clone(),
        _ => return None,
    };
    let is_camel_case = |name: &str| {
        name.starts_with(char::is_uppercase) && (name.len() == 1 || name.contains(char::is_lowercase))
    };
    let last = path.segments.iter().position(|segment| is_camel_case(&segment.ident.to_string()))?;
    path.segments = path.segments.into_iter().take(last + 1).collect();
    Some(Type::Path(TypePath { attrs: Vec::new(), qself: None, path }))
}

/// The last name in a trait bound's path, or else nothing.
pub(crate) fn trait_name(bound: &TypeParamBound) -> Option<String> {
    last_segment(bound).map(|last| last.ident.to_string())
}

fn last_segment(bound: &TypeParamBound) -> Option<&PathSegment> {
    if let TypeParamBound::Trait(bound) = bound { bound.path.segments.last() } else { None }
}

pub(crate) fn has_trait<'a>(bounds: impl IntoIterator<Item = &'a TypeParamBound>, name: &str) -> bool {
    bounds.into_iter().filter_map(trait_name).any(|found| found == name)
}

/// The `T` of the bound `name<T>`.
pub(crate) fn trait_argument<'a>(bounds: &'a Bounds, name: &str) -> Option<&'a GenericArgument> {
    arguments(bounds.iter().filter_map(last_segment).find(|last| last.ident == name)?).next()
}

/// The `T` of `name = T` in one of the bounds.
pub(crate) fn associated<'a>(bounds: &'a Bounds, name: &str) -> Option<&'a Type> {
    bounds.iter().filter_map(last_segment).flat_map(arguments).find_map(|argument| match argument {
        GenericArgument::AssocType(binding) if binding.ident == name => Some(&binding.ty),
        _ => None,
    })
}

/// Some type that has these bounds, for an enum with no handler to take one from. `member` is its
/// item or output.
pub(crate) fn any_implementor(bounds: &Bounds, member: &TokenStream) -> TokenStream {
    let mut traits = bounds.iter().filter_map(last_segment);
    let known = traits.find_map(|last| match (last.ident.to_string().as_str(), arguments(last).next()) {
        ("Future", _) => Some(quote!(::core::future::Pending<#member>)),
        ("AsRef", Some(target)) => Some(quote!(&'static #target)),
        ("Into", Some(target)) => Some(quote!(#target)),
        ("Read" | "BufRead" | "Write" | "Seek", _) => Some(quote!(::std::io::Empty)),
        (name, _) if name.ends_with("Iterator") => Some(quote!(::core::iter::Empty<#member>)),
        _ => None,
    });
    known.unwrap_or_else(|| quote!(::core::convert::Infallible))
}

/// Whether `ty` holds the type `name` of this crate, rather than one of its name from another module.
pub(crate) fn holds(ty: &Type, name: &Ident) -> bool {
    type_has(ty, |used| {
        let (Name::Path(path), Some((first, _))) = (used, used.split()) else { return false };
        let is_local =
            path.segments.len() == 1 || ["crate", "self", "super"].iter().any(|root| first == root);
        is_local && path.segments.last().is_some_and(|last| last.ident == *name)
    })
}

/// Whether the type could be any type at all: `T`, `T::Item` or `<T as Trait>::Item`.
pub(crate) fn is_open(ty: &Type, parameters: &[String]) -> bool {
    let Type::Path(path) = bare(ty) else { return false };
    parameters.iter().any(|parameter| match &path.qself {
        Some(_) => mentions(ty, parameter),
        None => path.path.segments.first().is_some_and(|first| first.ident == parameter),
    })
}

/// Whether `TryFrom<Wrapper>` can be written for a type. Not for `&T` and `Box<T>`, which the orphan rule
/// forbids, nor where the standard library converts the wrapper already: into `Box<Wrapper>`,
/// `Option<Wrapper>` or `Box<dyn Error>`.
pub(crate) fn can_unwrap(ty: &Type, wrapper: &Ident, parameters: &[String]) -> bool {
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
    pub(crate) fn new(ty: &Type, parameters: &[String]) -> Self {
        let (mut cutter, mut rest) = (Cutter { parameters, parts: Vec::new() }, bare(ty).clone());
        visit_mut::visit_type_mut(&mut cutter, &mut rest);
        Self { head: text(&rest), parts: cutter.parts, is_open: is_open(ty, parameters) }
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

/// Takes the outermost types and constants out of a type.
struct Cutter<'a> {
    parameters: &'a [String],
    parts: Vec<Outline>,
}

impl VisitMut for Cutter<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        self.parts.push(Outline::new(ty, self.parameters));
        *ty = Type::Verbatim(quote!(_));
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let is_open = self.parameters.iter().any(|parameter| mentions(expr, parameter));
        self.parts.push(Outline { head: text(expr), parts: Vec::new(), is_open });
        *expr = Expr::Infer(syn::ExprInfer { attrs: Vec::new(), underscore_token: Default::default() });
    }

    fn visit_generic_argument_mut(&mut self, argument: &mut GenericArgument) {
        visit_mut::visit_generic_argument_mut(self, argument);
        if let GenericArgument::Const(_) = argument {
            *argument = GenericArgument::Type(Type::Verbatim(quote!(_)));
        }
    }

    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        lifetime.ident = Ident::new("_", lifetime.ident.span());
    }
}
