//! The set of values that a pattern matches, for every type of table.
//!
//! [`ValueSet::intersection`] and [`ValueSet::contains`] say yes only when it is certain. A constant's
//! value is never certain, so three more questions allow for it: [`ValueSet::may_intersect`],
//! [`ValueSet::is_disjoint_from`] and [`ValueSet::contains_if_intersecting`].

use crate::number::{Interval, Number};

#[derive(Clone)]
pub(crate) enum ValueSet {
    /// `_`, or a binding.
    Any,
    /// A literal, or a range with literal ends.
    Scalars(Scalar, Interval),
    /// A string, with its quotes.
    Text(String),
    /// One value that only the compiler can read, by its source.
    UnknownValue(String),
    /// A range whose ends only the compiler can read, or a macro, by its source.
    UnknownRange(String),
    /// A variant, struct or constant, with its fields.
    Named(String, Box<ValueSet>),
    /// Fields by name. Those left out are [`ValueSet::Any`].
    Record(Vec<(String, ValueSet)>),
    Sequence(Sequence),
    Union(Vec<ValueSet>),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Scalar {
    Integer,
    Char,
    Bool,
    /// Numbered in order, so that neighbouring floats are neighbouring numbers.
    Float,
}

/// A tuple or a slice.
#[derive(Clone)]
pub(crate) struct Sequence {
    pub(crate) front: Vec<ValueSet>,
    /// What follows `..`, if that stands in it.
    pub(crate) back: Option<Vec<ValueSet>>,
    pub(crate) length: Length,
}

/// Whether all values of a sequence's type have one length.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Length {
    Fixed,
    Variable,
}

/// What a comparison takes the unknown parts of two sets to be.
#[derive(Clone, Copy, PartialEq)]
enum Unknowns {
    /// Equal only where they are written alike.
    Distinct,
    /// Whatever lets the two sets share a value.
    Intersecting,
}

/// What two different names say about their values.
#[derive(Clone, Copy, PartialEq)]
enum Names {
    /// They are different variants, unless one is spelt as a constant.
    Trusted,
    /// Nothing: a constant can have any name, and an import can rename a variant.
    Ignored,
}

static ANY: ValueSet = ValueSet::Any;

impl ValueSet {
    /// The values that both hold, if there certainly are any.
    pub(crate) fn intersection(&self, other: &Self) -> Option<Self> {
        match (self, other) {
            (all, set) | (set, all) if all.is_everything() => Some(set.clone()),
            (Self::Union(choices), set) | (set, Self::Union(choices)) => {
                let mut shared: Vec<Self> = Vec::new();
                for choice in choices {
                    shared.extend(choice.intersection(set));
                }
                (!shared.is_empty()).then_some(Self::Union(shared))
            }
            (Self::Scalars(scalar, a), Self::Scalars(_, b)) => {
                Some(Self::Scalars(*scalar, a.intersection(*b)?))
            }
            (Self::Named(a, a_fields), Self::Named(b, b_fields)) if a == b => {
                Some(Self::Named(a.clone(), Box::new(a_fields.intersection(b_fields)?)))
            }
            (Self::Record(a), Self::Record(b)) => {
                let mut shared: Vec<(String, Self)> = Vec::new();
                for (name, _) in a.iter().chain(b) {
                    shared.push((name.clone(), field(a, name).intersection(field(b, name))?));
                }
                Some(Self::Record(shared))
            }
            (Self::Sequence(a), Self::Sequence(b)) => a.intersection(b).map(Self::Sequence),
            _ => self.is_written_like(other).then(|| self.clone()),
        }
    }

    /// Whether this certainly holds every value that `inner` does.
    pub(crate) fn contains(&self, inner: &Self) -> bool {
        self.contains_assuming(inner, Unknowns::Distinct)
    }

    /// Whether some values of the constants in them would let the two share a value.
    pub(crate) fn may_intersect(&self, other: &Self) -> bool {
        self.widened(Names::Trusted).intersection(&other.widened(Names::Trusted)).is_some()
    }

    /// Whether the two share no value, whatever their names stand for.
    pub(crate) fn is_disjoint_from(&self, other: &Self) -> bool {
        self.widened(Names::Ignored).intersection(&other.widened(Names::Ignored)).is_none()
    }

    /// Whether this holds all of `inner` as soon as it holds any of it. `Code(400..500)` does so for
    /// `Code(NOT_FOUND)`, whatever that constant is.
    pub(crate) fn contains_if_intersecting(&self, inner: &Self) -> bool {
        self.contains_assuming(inner, Unknowns::Intersecting)
    }

    fn contains_assuming(&self, inner: &Self, unknowns: Unknowns) -> bool {
        let has_unknown_value: bool = self.is_unknown() || inner.is_unknown_value();
        match (self, inner) {
            _ if self.is_everything() => true,
            _ if unknowns == Unknowns::Intersecting && has_unknown_value && inner.is_one_value() => true,
            // Of several values, one may be shared and the others not.
            (_, Self::Union(choices)) => choices.iter().all(|choice| self.contains(choice)),
            (Self::Union(choices), Self::Scalars(_, inner)) if cover(choices, *inner) => true,
            (Self::Union(choices), _) => choices.iter().any(|choice| choice.contains(inner)),
            (Self::Scalars(_, outer), Self::Scalars(_, inner)) => outer.contains(*inner),
            (Self::Named(a, a_fields), Self::Named(b, b_fields)) => {
                a == b && a_fields.contains_assuming(b_fields, unknowns)
            }
            (Self::Record(outer), Self::Record(inner)) => {
                outer.iter().all(|(name, set)| set.contains_assuming(field(inner, name), unknowns))
            }
            (Self::Sequence(outer), Self::Sequence(inner)) => outer.contains(inner, unknowns),
            _ => self.is_written_like(inner),
        }
    }

    /// Whether it tests nothing, as `(_, _)` and `[..]` do not.
    pub(crate) fn is_everything(&self) -> bool {
        match self {
            Self::Any => true,
            Self::Union(choices) if matches!(choices.first(), Some(Self::Scalars(Scalar::Bool, _))) => {
                cover(choices, Interval { low: Number::Natural(0), high: Number::Natural(1) })
            }
            Self::Record(fields) => fields.iter().all(|(_, set)| set.is_everything()),
            Self::Sequence(slice) if slice.length == Length::Variable => {
                slice.back.is_some() && slice.elements().is_empty()
            }
            Self::Sequence(tuple) => tuple.elements().iter().all(|set| set.is_everything()),
            _ => false,
        }
    }

    /// Whether it has a part that is, or could be, a constant. Any name without fields could.
    pub(crate) fn may_hold_constant(&self) -> bool {
        match self {
            Self::Any | Self::Scalars(..) | Self::Text(_) => false,
            Self::UnknownValue(_) | Self::UnknownRange(_) => true,
            Self::Named(_, fields) => fields.is_no_fields() || fields.may_hold_constant(),
            Self::Record(fields) => fields.iter().any(|(_, set)| set.may_hold_constant()),
            Self::Sequence(sequence) => sequence.elements().iter().any(|set| set.may_hold_constant()),
            Self::Union(choices) => choices.iter().any(Self::may_hold_constant),
        }
    }

    /// A name without fields: a unit variant, a unit struct or a constant.
    pub(crate) fn name(name: String) -> Self {
        Self::Named(name, Box::new(Self::Record(Vec::new())))
    }

    fn is_no_fields(&self) -> bool {
        matches!(self, Self::Record(fields) if fields.is_empty())
    }

    /// A name that is not spelt as Rust spells variants is taken for a constant: `ESC`, `XK_Escape`, `kEscape`.
    fn is_unknown_value(&self) -> bool {
        match self {
            Self::Named(path, fields) => {
                let name: &str = last_name(path).trim();
                let is_camel_case: bool = name.starts_with(char::is_uppercase)
                    && name.contains(char::is_lowercase)
                    && !name.contains('_');
                fields.is_no_fields() && !is_camel_case
            }
            _ => matches!(self, Self::UnknownValue(_)),
        }
    }

    /// Whether it is a constant, a range that ends in one, or has one among its alternatives.
    fn is_unknown(&self) -> bool {
        match self {
            Self::UnknownRange(_) => true,
            Self::Union(choices) => choices.iter().any(Self::is_unknown),
            _ => self.is_unknown_value(),
        }
    }

    pub(crate) fn is_one_value(&self) -> bool {
        match self {
            Self::Any | Self::UnknownRange(_) | Self::Union(_) => false,
            Self::Scalars(_, interval) => interval.low == interval.high,
            Self::Text(_) | Self::UnknownValue(_) => true,
            Self::Named(_, fields) => fields.is_one_value(),
            Self::Record(fields) => fields.iter().all(|(_, set)| set.is_one_value()),
            Self::Sequence(sequence) => {
                sequence.back.is_none() && sequence.front.iter().all(Self::is_one_value)
            }
        }
    }

    fn is_written_like(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Text(a), Self::Text(b))
            | (Self::UnknownValue(a), Self::UnknownValue(b))
            | (Self::UnknownRange(a), Self::UnknownRange(b)) => a == b,
            _ => false,
        }
    }

    /// The values that it might hold: `_` stands for each unknown part.
    fn widened(&self, names: Names) -> Self {
        match self {
            Self::UnknownRange(_) => Self::Any,
            _ if self.is_unknown_value() => Self::Any,
            Self::Named(_, fields) if names == Names::Ignored => fields.widened(names),
            Self::Named(path, fields) => {
                Self::Named(last_name(path).to_owned(), Box::new(fields.widened(names)))
            }
            Self::Record(fields) => {
                let mut widened: Vec<(String, Self)> = Vec::new();
                for (name, set) in fields {
                    widened.push((name.clone(), set.widened(names)));
                }
                Self::Record(widened)
            }
            Self::Sequence(sequence) => Self::Sequence(Sequence {
                front: all_widened(&sequence.front, names),
                back: sequence.back.as_deref().map(|back| all_widened(back, names)),
                length: sequence.length,
            }),
            Self::Union(choices) => Self::Union(all_widened(choices, names)),
            _ => self.clone(),
        }
    }
}

fn all_widened(sets: &[ValueSet], names: Names) -> Vec<ValueSet> {
    let mut widened: Vec<ValueSet> = Vec::new();
    for set in sets {
        widened.push(set.widened(names));
    }
    widened
}

fn last_name(path: &str) -> &str {
    path.rsplit_once("::").map_or(path, |(_, last)| last)
}

/// Whether the scalars among `choices` leave no gap in `interval`.
fn cover(choices: &[ValueSet], interval: Interval) -> bool {
    let mut covered: Vec<Interval> = Vec::new();
    for choice in choices {
        if let ValueSet::Scalars(_, scalars) = choice {
            covered.push(*scalars);
        }
    }
    interval.without(&covered).is_empty()
}

fn field<'s>(record: &'s [(String, ValueSet)], name: &str) -> &'s ValueSet {
    for (known, set) in record {
        if known == name {
            return set;
        }
    }
    &ANY
}

impl Sequence {
    /// The elements of its shortest value.
    fn elements(&self) -> Vec<&ValueSet> {
        self.with_gap(0)
    }

    /// The elements, with `..` standing for `gap` of them.
    fn with_gap(&self, gap: usize) -> Vec<&ValueSet> {
        let mut elements: Vec<&ValueSet> = self.front.iter().collect();
        elements.resize(self.front.len() + gap, &ANY);
        elements.extend(self.back.as_deref().unwrap_or_default());
        elements
    }

    /// The elements of a value of this length, if it can have one.
    fn at_length(&self, length: usize) -> Option<Vec<&ValueSet>> {
        let gap: usize = length.checked_sub(self.elements().len())?;
        (gap == 0 || self.back.is_some()).then(|| self.with_gap(gap))
    }

    /// A length at which to compare the two, element by element.
    fn common_length(&self, other: &Self) -> usize {
        match (&self.back, &other.back) {
            (Some(a), Some(b)) => self.front.len().max(other.front.len()) + a.len().max(b.len()),
            (None, _) => self.front.len(),
            (_, None) => other.front.len(),
        }
    }

    fn intersection(&self, other: &Self) -> Option<Self> {
        let length: usize = self.common_length(other);
        let ours: Vec<&ValueSet> = self.at_length(length)?;
        let theirs: Vec<&ValueSet> = other.at_length(length)?;
        let mut front: Vec<ValueSet> = Vec::new();
        for at in 0..length {
            front.push(ours[at].intersection(theirs[at])?);
        }
        let mut back: Option<Vec<ValueSet>> = None;
        if self.back.is_some() && other.back.is_some() {
            back = Some(front.split_off(self.front.len().max(other.front.len())));
        }
        Some(Self { front, back, length: self.length })
    }

    fn contains(&self, inner: &Self, unknowns: Unknowns) -> bool {
        let has_all_lengths: bool = self.length == Length::Fixed
            || inner.back.is_none()
            || (self.back.is_some() && self.elements().len() <= inner.elements().len());
        let length: usize = self.common_length(inner);
        let Some(ours) = self.at_length(length) else { return false };
        let Some(theirs) = inner.at_length(length) else { return false };
        has_all_lengths && (0..length).all(|at| ours[at].contains_assuming(theirs[at], unknowns))
    }
}
