//! The manual's rules, applied one value at a time. It compares patterns only by trying values on them.

use std::ptr;

use super::fields::Fill;
use super::model::{Form, Kind, Pattern, Table, Test, Value, Variant};

/// A pattern with the position of its variant, or none in `reject`.
#[derive(Clone, Copy)]
pub struct Claim<'a> {
    pub owner: Option<usize>,
    pub pattern: &'a Pattern,
    /// Its place in its variant's rows.
    place: usize,
}

/// A value of the enum.
pub struct Instance<'a> {
    pub variant: &'a Variant,
    pub fields: Vec<Value>,
}

impl Instance<'_> {
    pub fn shown(&self) -> String {
        self.variant.with(self.fields.iter().map(|field| field.shown.clone()))
    }

    /// As an expression, without the enum's name.
    pub fn source(&self) -> String {
        self.variant.with(self.fields.iter().map(|field| field.source.clone()))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Relation {
    Apart,
    Equal,
    Inside,
    Around,
    Partial,
}

type Bindings = Vec<(String, Value)>;

impl Table {
    pub fn claims(&self) -> Vec<Claim<'_>> {
        let rows = self.variants.iter().enumerate().map(|(at, variant)| (Some(at), &variant.patterns));
        let rows = rows.chain([(None, &self.rejects)]);
        rows.flat_map(|(owner, patterns)| {
            patterns.iter().enumerate().map(move |(place, pattern)| Claim { owner, pattern, place })
        })
        .collect()
    }

    pub fn accepts(&self, pattern: &Pattern, value: &Value) -> bool {
        self.passes(&pattern.test, value, &mut Vec::new())
    }

    fn passes(&self, test: &Test, value: &Value, bound: &mut Bindings) -> bool {
        match (test, &value.form) {
            (Test::Any, _) => true,
            (Test::Or(tests), _) => tests.iter().any(|test| self.passes(test, value, bound)),
            (Test::Bind(name, test), _) => {
                bound.push((name.clone(), value.clone()));
                self.passes(test, value, bound)
            }
            (Test::Equal(own), Form::Scalar(place)) => *place == Some(*own),
            (Test::Between(low, high), Form::Scalar(place)) => {
                place.is_some_and(|place| *low <= place && place <= *high)
            }
            (Test::Text(key), Form::Text(text)) => {
                let is_space = |letter| " \t\n\r\x0c".contains(letter);
                let text = if self.has("trim") { text.trim_matches(is_space) } else { text };
                key == text || (key.eq_ignore_ascii_case(text) && self.has("ignore_case"))
            }
            (Test::Parts { name, first, last }, Form::Parts(own, parts)) => {
                let fits = match last {
                    Some(last) => parts.len() >= first.len() + last.len(),
                    None => parts.len() == first.len(),
                };
                let mut pairs =
                    first.iter().zip(parts).chain(last.iter().flatten().rev().zip(parts.iter().rev()));
                name == own && fits && pairs.all(|(test, part)| self.passes(test, part, bound))
            }
            _ => unreachable!("a pattern of another type than {}", value.shown),
        }
    }

    pub fn relation(&self, one: &Pattern, other: &Pattern) -> Relation {
        let (mut shared, mut only_one, mut only_other) = (false, false, false);
        for value in &self.inputs {
            let (first, second) = (self.accepts(one, value), self.accepts(other, value));
            shared |= first && second;
            only_one |= first && !second;
            only_other |= second && !first;
        }
        match (shared, only_one, only_other) {
            (false, ..) => Relation::Apart,
            (true, false, false) => Relation::Equal,
            (true, false, true) => Relation::Inside,
            (true, true, false) => Relation::Around,
            (true, true, true) => Relation::Partial,
        }
    }

    /// Whether `one` gets the values that it shares with `other`.
    pub fn beats(&self, one: Claim<'_>, other: Claim<'_>) -> bool {
        if one.pattern.is_fallback() || other.pattern.is_fallback() {
            return !one.pattern.is_fallback();
        }
        match self.relation(one.pattern, other.pattern) {
            Relation::Inside => true,
            // `reject` comes first, and then the enum's order.
            Relation::Partial => (one.owner, one.place) < (other.owner, other.place),
            Relation::Apart | Relation::Equal | Relation::Around => false,
        }
    }

    /// A row gets a value only if it beats each rejection that matches too. So no order of arms is needed.
    pub fn winner(&self, value: &Value) -> Option<Claim<'_>> {
        let matching = self.claims().into_iter().filter(|claim| self.accepts(claim.pattern, value));
        let (rejects, mut rows): (Vec<Claim<'_>>, Vec<Claim<'_>>) =
            matching.partition(|claim| claim.owner.is_none());
        rows.retain(|row| rejects.iter().all(|reject| self.beats(*row, *reject)));
        let best = rows.into_iter().reduce(|best, row| if self.beats(row, best) { row } else { best });
        best.or(rejects.first().copied())
    }

    /// What a value comes in as.
    pub fn incoming(&self, value: &Value) -> Option<Instance<'_>> {
        let claim = self.winner(value)?;
        let (variant, mut bound) = (&self.variants[claim.owner?], Vec::new());
        self.passes(&claim.pattern.test, value, &mut bound);
        let fields = variant.fields.iter().zip(variant.fills(claim.pattern)).map(|(field, fill)| {
            let given = match fill {
                Fill::Input => Some(value),
                Fill::Binding(name) => Some(&bound.iter().find(|(own, _)| own == name).unwrap().1),
                Fill::Constant(constant) => Some(constant),
                Fill::Default => None,
            };
            given.cloned().or_else(|| field.sample(0)).unwrap()
        });
        Some(Instance { variant, fields: fields.collect() })
    }

    /// What a variant sends, with a hole for each field that goes out in it.
    pub fn template(&self, variant: &Variant) -> Option<Value> {
        let written = variant.to.as_ref().map(|(_, value)| value.clone());
        written.or_else(|| self.implied_template(variant)).or_else(|| self.otherwise.clone())
    }

    /// What its patterns say that it sends.
    pub fn implied_template(&self, variant: &Variant) -> Option<Value> {
        let capture = |pattern: &Pattern| {
            let at = variant.fills(pattern).iter().position(|fill| matches!(fill, Fill::Input))?;
            Some(Value::hole(&variant.fields[at].name))
        };
        let first_value = variant.patterns.iter().find_map(|pattern| pattern.value.clone());
        if self.kind != Kind::External {
            let captures: Option<Vec<Value>> = variant.patterns.iter().map(capture).collect();
            return captures.and_then(|mut holes| holes.pop()).or(first_value);
        }
        let moves = self.has("two_way") || self.has("into_only");
        let mut rebuilt = variant.patterns.iter().filter(|pattern| moves && pattern.from.is_none());
        first_value.or_else(|| rebuilt.find_map(|pattern| capture(pattern).or(pattern.template.clone())))
    }

    pub fn outgoing(&self, instance: &Instance<'_>) -> Option<Value> {
        let contents = instance.variant.fields.iter().zip(&instance.fields);
        Some(contents.fold(self.template(instance.variant)?, |value, (field, content)| {
            value.filled(&field.name, content)
        }))
    }

    /// The values that lead to a variant through each of its patterns, but for `_`.
    pub fn values<'a>(&'a self, variant: &'a Variant) -> Vec<&'a Value> {
        let mut values: Vec<&Value> = Vec::new();
        for pattern in &variant.patterns {
            let is_won =
                |number: &&Value| self.winner(number).is_some_and(|claim| ptr::eq(claim.pattern, pattern));
            values.extend(&pattern.value);
            values.extend(pattern.numbers.iter().flatten().filter(is_won));
        }
        values
    }

    pub fn comes_in(&self) -> bool {
        !self.has("to_only") && !self.has("into_only")
    }

    pub fn goes_out(&self) -> bool {
        !self.has("from_only")
    }

    /// Whether the way out takes `self`.
    pub fn moves_out(&self) -> bool {
        let sends_a_field = |variant: &Variant| {
            variant.to.is_none()
                && self.implied_template(variant).is_some_and(|value| value.shown.contains('<'))
        };
        self.has("into_only") || (self.kind == Kind::External && self.variants.iter().any(sends_a_field))
    }

    pub fn can_fail_in(&self) -> bool {
        !self.rejects.is_empty()
            || (self.kind != Kind::External && !self.patterns().any(Pattern::is_fallback))
    }

    pub fn can_fail_out(&self) -> bool {
        let sends = |variant: &Variant| {
            variant.to.is_some()
                || variant.patterns.iter().any(|pattern| pattern.value.is_some())
                || self.template(variant).is_some()
        };
        !self.variants.iter().all(sends)
    }
}
