//! A pattern of an `each` macro, as far as its spelling shows which values it matches.

use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::{Fields, ItemEnum, Member, Pat, Path, Token, Variant};

use crate::parse::each::EACH;
use support::names::plain;
use support::text::text;

#[derive(Clone)]
pub(crate) enum Pattern {
    /// A binding, `_`, or a tuple of those.
    Anything,
    /// A variant, a struct, a tuple, a slice, a constant or a literal.
    Constructor(Constructor),
    Alternatives(Vec<Pattern>),
}

#[derive(Clone)]
pub(crate) struct Constructor {
    /// `Each`, the bare name of one of the enum's variants, or else the whole spelling.
    name: String,
    brackets: Brackets,
    /// Each under its name or position. After a `..`, positions count from the end, as in `-1`.
    fields: Vec<(String, Pattern)>,
    has_rest: bool,
}

#[derive(Clone, Copy)]
enum Brackets {
    None,
    Round,
    Curly,
}

impl Pattern {
    pub(crate) fn new(written: &Pat, shapes: &ItemEnum) -> Self {
        match written {
            Pat::Wild(_) | Pat::Rest(_) => Self::Anything,
            Pat::Paren(inner) => Self::new(&inner.pat, shapes),
            Pat::Reference(inner) => Self::new(&inner.pat, shapes),
            Pat::Ident(name) => match &name.subpat {
                Some((_, inner)) => Self::new(inner, shapes),
                // `None`, `EMPTY` and `_ZERO` are no bindings.
                None if plain(&name.ident).contains(char::is_uppercase) => Self::unit(plain(&name.ident)),
                None => Self::Anything,
            },
            Pat::Path(path) => Self::unit(name_of(&path.path, shapes)),
            Pat::Or(or) => Self::Alternatives(or.cases.iter().map(|case| Self::new(case, shapes)).collect()),
            Pat::TupleStruct(variant) => {
                Self::Constructor(positional(name_of(&variant.path, shapes), &variant.elems, shapes))
            }
            Pat::Tuple(tuple) => {
                let tuple = positional(String::new(), &tuple.elems, shapes);
                let takes_all = tuple.fields.iter().all(|(_, field)| matches!(field, Self::Anything));
                if takes_all { Self::Anything } else { Self::Constructor(tuple) }
            }
            Pat::Slice(slice) => {
                // Two slices are of one length if they have as many elements, and a `..` in the same place.
                let rest = slice.elems.iter().position(|element| text(element).ends_with(".."));
                Self::Constructor(positional(
                    format!("[{}; {rest:?}]", slice.elems.len()),
                    &slice.elems,
                    shapes,
                ))
            }
            Pat::Struct(variant) => {
                let mut fields: Vec<(String, Self)> = Vec::new();
                for field in &variant.fields {
                    fields.push((member_name(&field.member), Self::new(&field.pat, shapes)));
                }
                let name = name_of(&variant.path, shapes);
                Self::Constructor(Constructor {
                    name,
                    brackets: Brackets::Curly,
                    fields,
                    has_rest: variant.rest.is_some(),
                })
            }
            other => Self::unit(text(&other.to_token_stream())),
        }
    }

    fn unit(name: String) -> Self {
        Self::Constructor(Constructor { name, brackets: Brackets::None, fields: Vec::new(), has_rest: false })
    }

    pub(crate) fn has_each(&self) -> bool {
        match self {
            Self::Anything => false,
            Self::Constructor(own) => {
                own.name == EACH || own.fields.iter().any(|(_, field)| field.has_each())
            }
            Self::Alternatives(cases) => cases.iter().any(Self::has_each),
        }
    }

    /// The fields that an outermost `Each { .. }` names.
    pub(crate) fn fields_of_each(&self) -> Vec<&str> {
        match self {
            Self::Constructor(Constructor { name, brackets: Brackets::Curly, fields, .. })
                if name == EACH =>
            {
                fields.iter().map(|(name, _)| name.as_str()).collect()
            }
            _ => Vec::new(),
        }
    }

    /// The pattern with `variant` for each `Each`, if the variant has the shape of all of them.
    pub(crate) fn for_variant(&self, variant: &Variant) -> Option<Self> {
        let mut copy = self.clone();
        match &mut copy {
            Self::Anything => {}
            Self::Constructor(own) => {
                if own.name == EACH {
                    if !own.fits(&variant.fields) {
                        return None;
                    }
                    own.name = plain(&variant.ident);
                }
                for (_, field) in &mut own.fields {
                    *field = field.for_variant(variant)?;
                }
            }
            Self::Alternatives(cases) => {
                for case in cases {
                    *case = case.for_variant(variant)?;
                }
            }
        }
        Some(copy)
    }

    /// Whether it certainly matches every value that `later` does.
    pub(crate) fn covers(&self, later: &Self) -> bool {
        match (self, later) {
            (Self::Anything, _) => true,
            (_, Self::Alternatives(cases)) => cases.iter().all(|case| self.covers(case)),
            (Self::Alternatives(cases), _) => cases.iter().any(|case| case.covers(later)),
            (Self::Constructor(own), Self::Constructor(later)) => {
                own.name == later.name && own.fields.iter().all(|(key, field)| field.covers(later.field(key)))
            }
            (Self::Constructor(_), Self::Anything) => false,
        }
    }
}

impl Constructor {
    fn field(&self, key: &str) -> &Pattern {
        self.fields.iter().find(|(own, _)| own == key).map_or(&Pattern::Anything, |(_, field)| field)
    }

    /// Whether Rust would accept this pattern for a variant with these fields.
    fn fits(&self, fields: &Fields) -> bool {
        let has_enough =
            if self.has_rest { self.fields.len() <= fields.len() } else { self.fields.len() == fields.len() };
        match self.brackets {
            Brackets::None => matches!(fields, Fields::Unit),
            Brackets::Round => matches!(fields, Fields::Unnamed(_)) && has_enough,
            Brackets::Curly => {
                let names: Vec<String> = fields.members().map(|member| member_name(&member)).collect();
                has_enough && self.fields.iter().all(|(name, _)| names.contains(name))
            }
        }
    }
}

fn positional(name: String, elements: &Punctuated<Pat, Token![,]>, shapes: &ItemEnum) -> Constructor {
    let mut constructor =
        Constructor { name, brackets: Brackets::Round, fields: Vec::new(), has_rest: false };
    for (position, element) in elements.iter().enumerate() {
        if let Pat::Rest(_) = element {
            constructor.has_rest = true;
            continue;
        }
        let key = if constructor.has_rest {
            format!("-{}", elements.len() - position)
        } else {
            position.to_string()
        };
        constructor.fields.push((key, Pattern::new(element, shapes)));
    }
    constructor
}

/// `Self::Text`, `Node::Text` and an imported `Text` are one variant.
fn name_of(path: &Path, shapes: &ItemEnum) -> String {
    let last = path.segments.last().map(|last| plain(&last.ident)).unwrap_or_default();
    let is_variant = last != EACH && shapes.variants.iter().any(|variant| plain(&variant.ident) == last);
    if is_variant { last } else { text(path) }
}

fn member_name(member: &Member) -> String {
    match member {
        Member::Named(name) => plain(name),
        Member::Unnamed(position) => position.index.to_string(),
    }
}
