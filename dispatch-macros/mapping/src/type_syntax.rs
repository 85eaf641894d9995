//! All that the derive guesses from the way a type is written.

use quote::ToTokens;
use support::lifetimes::has_elided;
use support::text::text;
use support::tokens::{bare, mentions};
use syn::{GenericArgument, PathArguments, PathSegment, Type, TypePath};

use crate::number::IntType;

/// What a table holds.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum TableType {
    Str,
    Integer(IntType),
    /// An enum, a struct with constants, or any other type that patterns can match.
    External,
}

impl TableType {
    pub(crate) fn is_integer(self) -> bool {
        matches!(self, Self::Integer(_))
    }
}

/// Standard types that hold no string of their own, whatever their arguments.
const NO_TEXT: [&str; 13] = [
    "bool", "char", "f32", "f64", "Vec", "VecDeque", "LinkedList", "BinaryHeap", "HashMap", "HashSet",
    "BTreeMap", "BTreeSet", "PhantomData",
];

pub(crate) fn table_type(ty: &Type) -> TableType {
    let written = text(bare(ty));
    let name: &str = match written.rsplit_once("::primitive::") {
        Some((_, name)) => name,
        None => &written,
    };
    match name {
        "str" | "&str" | "&'static str" => TableType::Str,
        name => IntType::named(name).map_or(TableType::External, TableType::Integer),
    }
}

/// The type, if it is a path that can stand before `::Name`.
pub(crate) fn as_path(ty: &Type) -> Option<&TypePath> {
    match bare(ty) {
        Type::Path(path) if path.qself.is_none() => Some(path),
        _ => None,
    }
}

/// Whether `[..]` in a pattern of this type matches values of one length only.
pub(crate) fn is_array(ty: &Type) -> bool {
    match bare(ty) {
        Type::Reference(reference) => is_array(&reference.elem),
        ty => matches!(ty, Type::Array(_)),
    }
}

fn last_segment(ty: &Type) -> Option<&PathSegment> {
    as_path(ty)?.path.segments.last()
}

/// The `Status` of `sdk::Status<T>`.
pub(crate) fn name_of(ty: &Type) -> Option<String> {
    last_segment(ty).map(|last| last.ident.to_string())
}

fn first_argument(ty: &Type) -> Option<&GenericArgument> {
    let PathArguments::AngleBracketed(list) = &last_segment(ty)?.arguments else { return None };
    list.args.first()
}

/// Whether a field has a table's own type, or for strings one that holds text. Behind an alias or
/// a type of the user's, only the compiler can tell.
pub(crate) fn holds_input(field: &Type, table: &Type, table_type: TableType) -> Option<bool> {
    let name = name_of(field).unwrap_or_default();
    let is_integer = IntType::named(&name).is_some();
    let is_compound = matches!(bare(field), Type::Tuple(_) | Type::Array(_));
    let has_no_text = is_integer || is_compound || NO_TEXT.contains(&name.as_str());
    let is_text = mentions(field, "str") || mentions(field, "String");
    match table_type {
        TableType::Str if has_no_text => Some(false),
        // `Option<&str>` can be made from the input, and `Option<String>` cannot.
        TableType::Str if name == "Option" => {
            Some(is_text && matches!(first_argument(field), Some(GenericArgument::Type(Type::Reference(_)))))
        }
        TableType::Str => is_text.then_some(true),
        _ if text(field).rsplit("::").next() == text(table).rsplit("::").next() => Some(true),
        // The field could not keep what the input borrows.
        _ if has_elided(&table.to_token_stream()) => Some(false),
        TableType::Integer(ty) if is_integer && ty.is_alias() => None,
        TableType::Integer(_) if has_no_text || is_text => Some(false),
        _ => None,
    }
}

/// Whether a string that is made from this field borrows from it.
pub(crate) fn lends_text(field: &Type) -> bool {
    mentions(field, "String")
        || mentions(field, "Cow")
        || (mentions(field, "str") && !mentions(field, "static"))
}

/// Whether a field is a standard type that converts from and to a `String` without a copy.
pub(crate) fn owns_text(field: &Type) -> bool {
    let name = name_of(field).unwrap_or_default();
    name == "String" || (matches!(name.as_str(), "Box" | "Cow") && mentions(field, "str"))
}

/// Whether this is `Cow<'static, _>`, which cannot borrow an input.
pub(crate) fn is_static_cow(field: &Type) -> bool {
    name_of(field).is_some_and(|name| name == "Cow")
        && matches!(first_argument(field), Some(GenericArgument::Lifetime(lifetime)) if lifetime.ident == "static")
}

/// The `Source` of `&'a Source`, whose variants and constants bare names then mean. Otherwise the type itself.
pub(crate) fn referent(ty: &Type) -> &Type {
    match bare(ty) {
        Type::Reference(reference) if as_path(&reference.elem).is_some() => &reference.elem,
        _ => ty,
    }
}

pub(crate) fn is_shared_reference(ty: &Type) -> bool {
    matches!(bare(ty), Type::Reference(reference) if reference.mutability.is_none())
}
