//! The manual's rules, applied one value at a time. It compares patterns only by trying values on them.

use super::model::{Fill, Form, Kind, Pattern, Table, Test, Value, Variant};
use crate::case::Warning;

/// A pattern with the position of its variant, or none in `reject`.
#[derive(Clone, Copy)]
pub struct Claim<'a> {
    pub owner: Option<usize>,
    pub pattern: &'a Pattern,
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
        rows.flat_map(|(owner, patterns)| patterns.iter().map(move |pattern| Claim { owner, pattern }))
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
            Relation::Partial => one.owner < other.owner,
            Relation::Apart | Relation::Equal | Relation::Around => false,
        }
    }

    pub fn winner(&self, value: &Value) -> Option<Claim<'_>> {
        let matching = self.claims().into_iter().filter(|claim| self.accepts(claim.pattern, value));
        matching.reduce(|best, claim| if self.beats(claim, best) { claim } else { best })
    }

    /// The variant that a value means, and how `Debug` shows it with its fields.
    pub fn incoming(&self, value: &Value) -> Option<(&Variant, String)> {
        let claim = self.winner(value)?;
        let (variant, mut bound) = (&self.variants[claim.owner?], Vec::new());
        self.passes(&claim.pattern.test, value, &mut bound);
        let fields = variant.fields.iter().map(|field| {
            let shown = match &field.fill {
                Fill::Input => &value.shown,
                Fill::Binding(name) => &bound.iter().find(|(own, _)| own == name).unwrap().1.shown,
                Fill::Blank => "Blank",
            };
            (field.name.as_str(), shown.to_owned())
        });
        Some((variant, construct(&variant.name, variant.has_named_fields, fields)))
    }

    /// Whether the variant sends what it came from.
    fn echoes(&self, variant: &Variant) -> bool {
        let has = |wanted: fn(&Fill) -> bool| variant.fields.iter().any(|field| wanted(&field.fill));
        match self.kind {
            Kind::External => self.has("two_way") && has(|_| true),
            Kind::Text | Kind::Integer => has(|fill| *fill == Fill::Input),
        }
    }

    /// What goes out for a variant that came from `input`.
    pub fn outgoing<'a>(&self, variant: &'a Variant, input: Option<&'a Value>) -> Option<&'a Value> {
        match &variant.to {
            Some((_, value)) => Some(value),
            None if self.echoes(variant) => input,
            None => variant.patterns.iter().find_map(|pattern| pattern.value.as_ref()),
        }
    }

    pub fn comes_in(&self) -> bool {
        !self.has("to_only")
    }

    pub fn goes_out(&self) -> bool {
        !self.has("from_only")
    }

    pub fn can_fail_in(&self) -> bool {
        let has_fallback = self.claims().iter().any(|claim| claim.pattern.is_fallback());
        !self.rejects.is_empty() || (self.kind != Kind::External && !has_fallback)
    }

    pub fn can_fail_out(&self) -> bool {
        self.variants.iter().any(|variant| !self.echoes(variant) && self.outgoing(variant, None).is_none())
    }

    pub fn warning(&self) -> Warning {
        if self.kind != Kind::External {
            return Warning::Never;
        }
        let claims = self.claims();
        match claims.iter().any(|one| claims.iter().any(|other| self.is_doubtful(*one, *other))) {
            _ if self.is_opaque => Warning::Perhaps,
            true => Warning::Always,
            false => Warning::Never,
        }
    }

    /// Whether the two share values, and the table does not show that this is meant.
    fn is_doubtful(&self, one: Claim<'_>, other: Claim<'_>) -> bool {
        let is_number = |claim: Claim<'_>| claim.pattern.test.ends().is_some();
        let is_shared = |value| self.accepts(one.pattern, value) && self.accepts(other.pattern, value);
        let takes_the_shared = |third: &Claim<'_>| {
            self.beats(*third, other)
                && self.inputs.iter().all(|value| self.accepts(third.pattern, value) == is_shared(value))
        };
        match self.relation(one.pattern, other.pattern) {
            Relation::Partial => !self.claims().iter().any(takes_the_shared),
            Relation::Around if is_number(one) && is_number(other) => !self.has("narrowest_first"),
            _ => false,
        }
    }
}

/// `Name`, `Name(1, 2)` or `Name { a: 1, b: 2 }`, as a declaration, a pattern, an expression or `Debug` has it.
pub fn construct<'a>(
    name: &str,
    is_named: bool,
    fields: impl IntoIterator<Item = (&'a str, String)>,
) -> String {
    let labelled = |(label, text)| if is_named { format!("{label}: {text}") } else { text };
    let fields: Vec<String> = fields.into_iter().map(labelled).collect();
    match fields.join(", ") {
        _ if fields.is_empty() => name.to_owned(),
        fields if is_named => format!("{name} {{ {fields} }}"),
        fields => format!("{name}({fields})"),
    }
}
