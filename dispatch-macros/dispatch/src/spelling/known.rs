//! The traits, types and attributes that are known by their names.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Path, Type};

use super::bounds::{Bounds, associated, last_segment};
use super::types::generic_arguments;
use crate::syntax::rewrite::{Node, rewrite};
use support::tokens::mentions;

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

/// Generic types that hold their argument in place, and allow an unsized one.
pub(super) const INLINE_CELLS: [&str; 6] =
    ["Cell", "RefCell", "UnsafeCell", "Mutex", "RwLock", "ManuallyDrop"];

pub(crate) const COLLECTIONS: [&str; 3] = ["Vec", "VecDeque", "LinkedList"];

/// Other generic types whose `map` is known to reach their first argument.
pub(crate) const MAPPABLE: [&str; 3] = ["Option", "Result", "Poll"];

/// The derives that read `#[serde(..)]`.
pub(crate) const SERDE_READERS: [&str; 5] = ["Serialize", "Deserialize", "JsonSchema", "ToSchema", "TS"];

/// The helper attributes of well-known derives.
pub(crate) const FOREIGN_HELPERS: [&str; 8] =
    ["serde", "strum", "value", "clap", "schemars", "schema", "sqlx", "diesel"];

/// The derive's name, if every kind has it.
pub(crate) fn automatic_derive(derive: &Path) -> Option<String> {
    const OF_A_KIND: [&str; 9] =
        ["Debug", "Clone", "Copy", "PartialEq", "Eq", "PartialOrd", "Ord", "Hash", "EnumMapping"];
    let name = derive.segments.last()?.ident.to_string();
    OF_A_KIND.contains(&name.as_str()).then_some(name)
}

/// `ty` with some concrete type for each `impl Trait`, and `_` for all else.
pub(crate) fn witness(ty: &Type) -> Type {
    let mut concrete = rewrite(|node| match node {
        Node::Type(Type::ImplTrait(opaque)) => Some(any_implementor(&opaque.bounds)),
        Node::Type(other) if !mentions(other, "impl") => Some(quote!(_)),
        _ => None,
    });
    concrete.applied_to(ty)
}

/// Some type that has these bounds.
fn any_implementor(bounds: &Bounds) -> TokenStream {
    let yielded = match associated(bounds, "Item").or(associated(bounds, "Output")) {
        Some(ty) => witness(ty).into_token_stream(),
        None => quote!(()),
    };
    for bound in bounds {
        let Some(last) = last_segment(bound) else { continue };
        return match (last.ident.to_string().as_str(), generic_arguments(last).first()) {
            ("Future", _) => quote!(::core::future::Pending<#yielded>),
            ("AsRef", Some(target)) => quote!(&'static #target),
            ("Into", Some(target)) => quote!(#target),
            ("Read" | "BufRead" | "Write" | "Seek", _) => quote!(::std::io::Empty),
            (name, _) if name.ends_with("Iterator") => quote!(::core::iter::Empty<#yielded>),
            _ => continue,
        };
    }
    quote!(::core::convert::Infallible)
}
