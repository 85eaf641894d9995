//! The set of values that a pattern matches, for every kind of table.
//!
//! Both questions, [`Tree::overlap`] and [`Tree::contains`], say yes only when it is certain. What
//! depends on the value of a constant is left to the compiler.

use super::number::Number;

#[derive(Clone)]
pub(crate) enum Tree {
    /// `_`, or a binding.
    Any,
    /// The scalars from the first to the second, which may be one.
    Range(Scalar, Number, Number),
    /// A string, or something that only the compiler can read, by its text.
    Text(String),
    /// A variant, struct or constant, with its fields.
    Named(String, Box<Tree>),
    /// Fields by name. Those left out are [`Tree::Any`].
    Record(Vec<(String, Tree)>),
    Sequence(Sequence),
    Either(Vec<Tree>),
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
    pub(crate) front: Vec<Tree>,
    /// What follows `..`, if that stands in it.
    pub(crate) back: Option<Vec<Tree>>,
    /// Its values differ in length.
    pub(crate) is_slice: bool,
}

static ANY: Tree = Tree::Any;

impl Tree {
    /// The values that both match, if there are any.
    pub(crate) fn overlap(&self, other: &Self) -> Option<Self> {
        match (self, other) {
            (all, tree) | (tree, all) if all.matches_all() => Some(tree.clone()),
            (Self::Either(choices), tree) | (tree, Self::Either(choices)) => {
                let shared: Vec<Self> = choices.iter().filter_map(|choice| choice.overlap(tree)).collect();
                (!shared.is_empty()).then_some(Self::Either(shared))
            }
            (Self::Range(scalar, a_low, a_high), Self::Range(_, b_low, b_high)) => {
                let (low, high) = (*a_low.max(b_low), *a_high.min(b_high));
                (low <= high).then_some(Self::Range(*scalar, low, high))
            }
            (Self::Text(a), Self::Text(b)) if a == b => Some(self.clone()),
            (Self::Named(a, a_fields), Self::Named(b, b_fields)) if a == b => {
                Some(Self::Named(a.clone(), Box::new(a_fields.overlap(b_fields)?)))
            }
            (Self::Record(a), Self::Record(b)) => {
                let shared = |(name, _): &(String, Self)| {
                    Some((name.clone(), field(a, name).overlap(field(b, name))?))
                };
                a.iter().chain(b).map(shared).collect::<Option<_>>().map(Self::Record)
            }
            (Self::Sequence(a), Self::Sequence(b)) => {
                let mut front: Vec<Self> = a.align(b)?.map(|(a, b)| a.overlap(b)).collect::<Option<_>>()?;
                let is_open = a.back.is_some() && b.back.is_some();
                let back = is_open.then(|| front.split_off(a.front.len().max(b.front.len())));
                Some(Self::Sequence(Sequence { front, back, is_slice: a.is_slice }))
            }
            _ => None,
        }
    }

    /// Whether this matches every value that `inner` does.
    pub(crate) fn contains(&self, inner: &Self) -> bool {
        match (self, inner) {
            _ if self.matches_all() => true,
            (_, Self::Either(choices)) => choices.iter().all(|choice| self.contains(choice)),
            (Self::Either(choices), Self::Range(_, low, high)) if cover(choices, *low, *high) => true,
            (Self::Either(choices), _) => choices.iter().any(|choice| choice.contains(inner)),
            (Self::Range(_, low, high), Self::Range(_, inner_low, inner_high)) => {
                low <= inner_low && inner_high <= high
            }
            (Self::Text(a), Self::Text(b)) => a == b,
            (Self::Named(a, a_fields), Self::Named(b, b_fields)) => a == b && a_fields.contains(b_fields),
            (Self::Record(a), Self::Record(b)) => a.iter().all(|(name, tree)| tree.contains(field(b, name))),
            (Self::Sequence(a), Self::Sequence(b)) => {
                let has_all_lengths =
                    !a.is_slice || b.back.is_none() || (a.back.is_some() && a.least() <= b.least());
                has_all_lengths && a.align(b).is_some_and(|mut pairs| pairs.all(|(a, b)| a.contains(b)))
            }
            _ => false,
        }
    }

    /// Whether it tests nothing, as `(_, _)` and `[..]` do not.
    pub(crate) fn matches_all(&self) -> bool {
        match self {
            Self::Any => true,
            Self::Either(choices) if matches!(choices.first(), Some(Self::Range(Scalar::Bool, ..))) => {
                cover(choices, Number::Natural(0), Number::Natural(1))
            }
            Self::Record(fields) => fields.iter().all(|(_, tree)| tree.matches_all()),
            Self::Sequence(slice) if slice.is_slice => slice.back.is_some() && slice.least() == 0,
            Self::Sequence(tuple) => tuple.elements().all(Self::matches_all),
            _ => false,
        }
    }

    /// The values that it might match: `_` stands for each part that looks like a constant.
    pub(crate) fn blurred(&self) -> Self {
        let all = |trees: &[Self]| trees.iter().map(Self::blurred).collect::<Vec<Self>>();
        match self {
            Self::Text(text) if !text.starts_with('"') => Self::Any,
            Self::Named(name, fields) => match name.rsplit("::").next() {
                Some(last) if fields.matches_all() && !last.contains(char::is_lowercase) => Self::Any,
                last => Self::Named(last.unwrap_or(name).to_owned(), Box::new(fields.blurred())),
            },
            Self::Record(fields) => {
                Self::Record(fields.iter().map(|(name, tree)| (name.clone(), tree.blurred())).collect())
            }
            Self::Sequence(Sequence { front, back, is_slice }) => Self::Sequence(Sequence {
                front: all(front),
                back: back.as_deref().map(all),
                is_slice: *is_slice,
            }),
            Self::Either(choices) => Self::Either(all(choices)),
            _ => self.clone(),
        }
    }

    /// Whether `wanted` accepts this tree or a part of it.
    pub(crate) fn has(&self, wanted: &dyn Fn(&Self) -> bool) -> bool {
        wanted(self)
            || match self {
                Self::Any | Self::Range(..) | Self::Text(_) => false,
                Self::Named(_, fields) => fields.has(wanted),
                Self::Record(fields) => fields.iter().any(|(_, tree)| tree.has(wanted)),
                Self::Sequence(sequence) => sequence.elements().any(|tree| tree.has(wanted)),
                Self::Either(choices) => choices.iter().any(|tree| tree.has(wanted)),
            }
    }
}

/// Whether the ranges among `choices` leave no gap from `low` to `high`.
fn cover(choices: &[Tree], low: Number, high: Number) -> bool {
    let reach = |from: Number| {
        choices.iter().find_map(|choice| match choice {
            Tree::Range(_, start, end) if *start <= from && from <= *end => Some(*end),
            _ => None,
        })
    };
    std::iter::successors(reach(low), |end| reach(end.next()?)).any(|end| end >= high)
}

fn field<'t>(record: &'t [(String, Tree)], name: &str) -> &'t Tree {
    record.iter().find(|(known, _)| known == name).map_or(&ANY, |(_, tree)| tree)
}

impl Sequence {
    fn elements(&self) -> impl Iterator<Item = &Tree> {
        self.front.iter().chain(self.back.iter().flatten())
    }

    /// The length of its shortest value.
    fn least(&self) -> usize {
        self.elements().count()
    }

    /// The elements of both side by side, unless no length suits both.
    fn align<'t>(&'t self, other: &'t Self) -> Option<impl Iterator<Item = (&'t Tree, &'t Tree)>> {
        let length = match (&self.back, &other.back) {
            (Some(a), Some(b)) => self.front.len().max(other.front.len()) + a.len().max(b.len()),
            (None, _) => self.least(),
            (_, None) => other.least(),
        };
        Some(self.stretched(length)?.zip(other.stretched(length)?))
    }

    fn stretched(&self, length: usize) -> Option<impl Iterator<Item = &Tree>> {
        let gap = length.checked_sub(self.least()).filter(|gap| *gap == 0 || self.back.is_some())?;
        Some(self.front.iter().chain(std::iter::repeat_n(&ANY, gap)).chain(self.back.iter().flatten()))
    }
}
