//! A random pattern for an external type.

use super::model::{Form, Pattern, Table, Test, Value, construct};
use super::types::{LABELS, Shape, Type, slice_value};
use crate::fragments::{direct, mark};
use crate::random::Random;

/// Among them, names that generated code is likely to use for itself.
const NAMES: [&str; 5] = ["value", "code", "other", "input", "rest"];

pub struct Speller<'a> {
    pub random: &'a mut Random,
    pub may_bind: bool,
    /// It gets the definitions of the constants.
    pub table: &'a mut Table,
    pub has_constants: bool,
    /// Each name with its type, in the order in which they are written.
    pub bindings: Vec<(&'static str, String)>,
}

impl Speller<'_> {
    /// A pattern that tests something. In a row, a variant needs no path.
    pub fn outer(&mut self, ty: &Type, is_row: bool) -> Pattern {
        match ty {
            Type::Scalar { ends, values, has_ranges, .. } if *has_ranges && self.random.one_in(2) => {
                self.range(ends, values)
            }
            Type::Scalar { ends, .. } => {
                let value = self.random.pick(ends);
                Pattern::plain(mark("literal", &value.source), &value)
            }
            Type::Built { shapes, .. } => {
                // Twice as often with fields, where patterns meet.
                let weighted: Vec<&Shape> =
                    shapes.iter().chain(shapes.iter().filter(|shape| !shape.fields.is_empty())).collect();
                let shape = self.random.pick(&weighted);
                self.built(shape, is_row)
            }
            Type::Slice(item) => self.slice(item),
        }
    }

    fn inner(&mut self, ty: &Type) -> Pattern {
        let name = NAMES.get(self.bindings.len()).copied().filter(|_| self.may_bind);
        match (self.random.number(0..=9), name) {
            (0 | 1, Some(name)) => {
                self.bindings.push((name, ty.name()));
                binding(name, name.to_owned(), Test::Any)
            }
            (2, Some(name)) => {
                self.bindings.push((name, ty.name()));
                let Pattern { text, test, .. } = self.unbound(ty);
                binding(name, format!("{name} @ {text}"), test)
            }
            (0..=3, _) => Pattern::open("_", Test::Any),
            (4, _) if matches!(ty, Type::Scalar { ends, .. } if ends.len() > 2) => self.either(ty),
            _ => {
                let pattern = self.part(ty);
                Pattern {
                    text: if self.random.one_in(4) { mark("pat", &pattern.text) } else { pattern.text },
                    ..pattern
                }
            }
        }
    }

    /// A pattern inside another, where a constant may stand for a literal.
    fn part(&mut self, ty: &Type) -> Pattern {
        let pattern = self.outer(ty, false);
        match (&pattern.value, ty) {
            (Some(value), Type::Scalar { name, .. }) if self.has_constants && self.random.one_in(2) => {
                Pattern::plain(mark("path", self.table.constant(name, value, self.random)), value)
            }
            _ => pattern,
        }
    }

    fn unbound(&mut self, ty: &Type) -> Pattern {
        let may_bind = std::mem::replace(&mut self.may_bind, false);
        let mut pattern = self.part(ty);
        self.may_bind = may_bind;
        let text = direct(&pattern.text);
        if text.starts_with("..") || text.ends_with("..") {
            pattern.text = format!("({})", pattern.text);
        }
        pattern
    }

    /// Two alternatives that share no value.
    fn either(&mut self, ty: &Type) -> Pattern {
        let (one, other) = (self.unbound(ty), self.unbound(ty));
        let are_apart = match (one.test.ends(), other.test.ends()) {
            (Some((low, high)), Some((start, end))) => high < start || end < low,
            _ => one.value.as_ref().map(Value::bare) != other.value.as_ref().map(Value::bare),
        };
        // The macro does not see that alternatives cover a whole type.
        let is_matched = |value: &Value| self.table.accepts(&one, value) || self.table.accepts(&other, value);
        if are_apart && !ty.values().iter().all(is_matched) {
            Pattern::open(format!("{} | {}", one.text, other.text), Test::Or(vec![one.test, other.test]))
        } else {
            one
        }
    }

    fn range(&mut self, ends: &[Value], values: &[Value]) -> Pattern {
        let place = |value: &Value| if let Form::Scalar(place) = value.form { place } else { None };
        let mut pair = [self.random.pick(ends), self.random.pick(ends)];
        pair.sort_by_key(place);
        let [low, high] = pair.each_ref().map(|end| place(end).unwrap());
        let [start, end] = pair.each_ref().map(|end| mark("literal", &end.source));
        // The macro cannot know where a payload's type ends, so that `0..` holds every `u8`.
        let starts_early = place(&values[0]) < place(&ends[0]);
        let ends_late = values.iter().filter_map(place).max() > ends.iter().filter_map(place).max();
        let is_whole = values.iter().all(|value| (Some(low)..=Some(high)).contains(&place(value)));
        let (text, low, high) = match self.random.number(0..=5) {
            0 if starts_early && ends_late => (format!("..={end}"), 0, high),
            1 if starts_early => (format!("..{end}"), 0, high - 1),
            2 | 3 if low < high => (format!("{start}..{end}"), low, high - 1),
            4 | 5 if low < high && !is_whole => (format!("{start}..={end}"), low, high),
            _ if starts_early && ends_late => (format!("{start}.."), low, u128::MAX),
            _ => return Pattern::plain(start, &pair[0]),
        };
        Pattern::open(text, Test::Between(low, high))
    }

    fn built(&mut self, shape: &Shape, is_row: bool) -> Pattern {
        // Behind an alias, the macro cannot know that `Event::One` is `One`, so only one of them is written.
        let is_bare = if is_row {
            self.table.ty == "Theirs" || !self.random.one_in(4)
        } else {
            shape.path == "Option::"
        };
        let mut head = format!("{}{}", if is_bare { "" } else { shape.path }, shape.name);
        if !head.is_empty() && self.random.one_in(3) {
            head = mark("path", head);
        }
        // The fields that are written, in their written order.
        let mut written: Vec<usize> = (0..shape.fields.len()).collect();
        let is_cut = !written.is_empty() && self.random.one_in(5);
        let is_cut_in_front = is_cut && !shape.is_named && self.random.one_in(2);
        if shape.is_named {
            self.random.shuffle(&mut written);
        }
        if is_cut {
            written.remove(if is_cut_in_front { 0 } else { written.len() - 1 });
        }
        let mut parts: Vec<Pattern> = vec![Pattern::fallback(); shape.fields.len()];
        for &at in &written {
            parts[at] = self.inner(&shape.fields[at]);
        }
        let label = |at: usize| if shape.is_named { format!("{}: ", LABELS[at]) } else { String::new() };
        let mut texts: Vec<String> = written.iter().map(|&at| label(at) + &parts[at].text).collect();
        if is_cut {
            texts.insert(if is_cut_in_front { 0 } else { texts.len() }, "..".to_owned());
        }
        let text = match shape.is_named {
            true => format!("{head} {{ {} }}", texts.join(", ")),
            false => construct(&head, false, texts.into_iter().map(|text| ("", text))),
        };
        let value = parts.iter().map(|part| part.value.clone()).collect::<Option<Vec<Value>>>();
        let template = parts.iter().map(|part| part.template.clone()).collect::<Option<Vec<Value>>>();
        let first = parts.into_iter().map(|part| part.test).collect();
        let test = Test::Parts { name: shape.name.clone(), first, last: None };
        let [value, template] = [value, template].map(|parts| parts.map(|parts| shape.value(parts)));
        Pattern { value, template, ..Pattern::open(text, test) }
    }

    fn slice(&mut self, item: &Type) -> Pattern {
        let items: Vec<Pattern> = (0..self.random.number(0..=2))
            .map(|_| if self.random.one_in(3) { Pattern::fallback() } else { self.unbound(item) })
            .collect();
        let mut texts: Vec<&str> = items.iter().map(|item| item.text.as_str()).collect();
        let (mut first, mut last): (Vec<Test>, _) =
            (items.iter().map(|item| item.test.clone()).collect(), None);
        if self.random.one_in(2) {
            let at = self.random.number(0..=items.len());
            texts.insert(at, "..");
            last = Some(first.split_off(at));
        }
        let value = items
            .iter()
            .map(|item| item.value.clone())
            .collect::<Option<Vec<Value>>>()
            .filter(|_| last.is_none());
        // Only with its `&` is a slice an expression too.
        let lead = if value.is_some() { "&" } else { self.random.maybe(3, "&") };
        let pattern = Pattern::open(
            format!("{lead}[{}]", texts.join(", ")),
            Test::Parts { name: String::new(), first, last },
        );
        let value = value.map(slice_value);
        Pattern { template: value.clone(), value, ..pattern }
    }
}

fn binding(name: &str, text: String, test: Test) -> Pattern {
    Pattern {
        template: Some(Value::hole(name)),
        ..Pattern::open(text, Test::Bind(name.to_owned(), Box::new(test)))
    }
}
