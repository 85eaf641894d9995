//! The fields of a variant, and where a table takes their values from.

use super::model::{Form, Value};
use super::numbers::INTEGERS;

#[derive(Clone)]
pub struct Field {
    pub name: String,
    pub ty: String,
    pub marking: Marking,
    pub fill: Fill,
}

/// How a field says `default`, as far as one table is concerned.
#[derive(Clone, Copy, PartialEq)]
pub enum Marking {
    Unmarked,
    /// `default`
    Bare,
    /// `default(table)`
    ForTable,
}

#[derive(Clone)]
pub enum Fill {
    Input,
    Binding(String),
    Default,
    Constant(Value),
}

impl Field {
    pub fn new(name: &str, ty: impl Into<String>, fill: Fill) -> Self {
        Self { name: name.to_owned(), ty: ty.into(), marking: Marking::Unmarked, fill }
    }

    /// A field that nothing fills.
    pub fn blank(marking: Marking) -> Self {
        Self { marking, ..Self::new("spare", "Blank", Fill::Default) }
    }

    /// One of the values of a simple type, by a small number. Number 0 is the default.
    pub fn sample(&self, number: usize) -> Option<Value> {
        let shown = match self.ty.as_str() {
            "&'static str" => return Some(Value::text(&"s".repeat(number))),
            "String" | "Box<str>" | "Cow<'static, str>" => {
                let text = Value::text(&"s".repeat(number));
                return Some(Value { source: format!("{}.into()", text.source), ..text });
            }
            "Blank" => "Blank".to_owned(),
            "bool" => (number % 2 == 1).to_string(),
            "char" => format!("{:?}", char::from(number as u8)),
            "f32" | "f64" => format!("{number}.0"),
            ty if INTEGERS.iter().any(|integer| integer.name == ty) => number.to_string(),
            _ => return None,
        };
        Some(Value { source: shown.clone(), shown, form: Form::Scalar(None) })
    }
}

/// A value for each field, counting up from `first`, if all have simple types.
pub fn samples(fields: &[Field], first: usize) -> Option<Vec<Value>> {
    fields.iter().zip(first..).map(|(field, number)| field.sample(number)).collect()
}
