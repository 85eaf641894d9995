//! External types, each with few enough telling values that all of them can be tried.

use super::model::{Form, Value, combinations, construct};
use super::numbers::{INTEGERS, Integer};
use crate::random::Random;

#[derive(Clone)]
pub enum Type {
    /// Patterns name only `ends`. `values` has those, and one from each gap between them.
    Scalar {
        name: &'static str,
        ends: Vec<Value>,
        values: Vec<Value>,
        has_ranges: bool,
    },
    /// An enum, a struct or a tuple.
    Built {
        name: String,
        shapes: Vec<Shape>,
    },
    Slice(Box<Type>),
}

/// One way to build a value.
#[derive(Clone)]
pub struct Shape {
    /// What stands before the name in a full path.
    pub path: &'static str,
    pub name: String,
    pub is_named: bool,
    pub fields: Vec<Type>,
}

pub const LABELS: [&str; 3] = ["a", "b", "c"];

/// Patterns name at most two items of a slice, at either end, so four tell all of them apart.
const LONGEST_SLICE: usize = 4;

impl Shape {
    pub fn new(path: &'static str, name: &str, fields: &[&Type]) -> Self {
        Self {
            path,
            name: name.to_owned(),
            is_named: name == "Named",
            fields: fields.iter().map(|&ty| ty.clone()).collect(),
        }
    }

    pub fn value(&self, parts: Vec<Value>) -> Value {
        let write = |name: &str, text: fn(&Value) -> &String| {
            construct(
                name,
                self.is_named,
                LABELS.into_iter().zip(parts.iter().map(|part| text(part).clone())),
            )
        };
        Value {
            source: write(&format!("{}{}", self.path, self.name), |part| &part.source),
            shown: write(&self.name, |part| &part.shown),
            form: Form::Parts(self.name.clone(), parts),
        }
    }
}

pub fn slice_value(items: Vec<Value>) -> Value {
    let list = |text: fn(&Value) -> &str| items.iter().map(text).collect::<Vec<&str>>().join(", ");
    Value {
        source: format!("&[{}]", list(|item| &item.source)),
        shown: format!("[{}]", list(|item| &item.shown)),
        form: Form::Parts(String::new(), items),
    }
}

impl Type {
    pub fn name(&self) -> String {
        match self {
            Self::Scalar { name, .. } => (*name).to_owned(),
            Self::Built { name, .. } => name.clone(),
            Self::Slice(item) => format!("&'static [{}]", item.name()),
        }
    }

    pub fn values(&self) -> Vec<Value> {
        match self {
            Self::Scalar { values, .. } => values.clone(),
            Self::Built { shapes, .. } => shapes
                .iter()
                .flat_map(|shape| {
                    combinations(shape.fields.iter().map(Self::values))
                        .into_iter()
                        .map(|parts| shape.value(parts))
                })
                .collect(),
            Self::Slice(item) => (0..=LONGEST_SLICE)
                .flat_map(|length| combinations(vec![item.values(); length]))
                .map(slice_value)
                .collect(),
        }
    }

    /// The type of a table.
    pub fn outer(random: &mut Random) -> Self {
        let (a, b) = (Self::inner(random), Self::scalar(random));
        match random.number(0..=9) {
            0 => Self::scalar(random),
            1 => a,
            2 | 3 => Self::tuple(&a, &b),
            4 => Self::Built {
                name: format!("Code<{}>", a.name()),
                shapes: vec![Shape::new("", "Code", &[&a])],
            },
            _ => {
                let fields: [(&str, &[&Self]); 5] =
                    [("Idle", &[]), ("Done", &[]), ("One", &[&a]), ("Two", &[&a, &b]), ("Named", &[&a, &b])];
                let shapes = fields.map(|(name, fields)| Shape::new("Event::", name, fields)).into();
                Self::Built { name: format!("Event<{}, {}>", a.name(), b.name()), shapes }
            }
        }
    }

    fn inner(random: &mut Random) -> Self {
        let scalar = Self::scalar(random);
        match random.number(0..=7) {
            0 => {
                let shapes =
                    vec![Shape::new("Option::", "None", &[]), Shape::new("Option::", "Some", &[&scalar])];
                Self::Built { name: format!("Option<{}>", scalar.name()), shapes }
            }
            1 => Self::tuple(&scalar, &Self::boolean()),
            2 => Self::Slice(Box::new(if random.one_in(2) {
                Self::boolean()
            } else {
                Self::integer(INTEGERS[0], &[7])
            })),
            _ => scalar,
        }
    }

    pub fn tuple(a: &Self, b: &Self) -> Self {
        Self::Built {
            name: format!("({}, {})", a.name(), b.name()),
            shapes: vec![Shape::new("", "", &[a, b])],
        }
    }

    pub fn scalar(random: &mut Random) -> Self {
        match random.number(0..=7) {
            0 => Self::boolean(),
            1 => {
                let letter = |letter: char| Value::scalar(format!("{letter:?}"), u128::from(letter));
                let (ends, values) =
                    (",abmé".chars().map(letter).collect(), " ,0abfmzé日".chars().map(letter).collect());
                Self::Scalar { name: "char", ends, values, has_ranges: true }
            }
            2 => Self::float(random.pick(&["f32", "f64"])),
            3 => {
                let values: Vec<Value> = ["", "a, b", "A, b", "other"].map(Value::text).into();
                Self::Scalar { name: "&'static str", ends: values[..3].to_vec(), values, has_ranges: false }
            }
            _ => {
                // A pointer-sized integer has no greatest value as far as `match` is concerned.
                let sized: Vec<Integer> =
                    INTEGERS.into_iter().filter(|ty| !ty.name.ends_with("size")).collect();
                let ty = random.pick(&sized);
                Self::integer(ty, &ty.places(4, random))
            }
        }
    }

    fn boolean() -> Self {
        let values = vec![Value::scalar("false".to_owned(), 0), Value::scalar("true".to_owned(), 1)];
        Self::Scalar { name: "bool", ends: values.clone(), values, has_ranges: false }
    }

    fn integer(ty: Integer, ends: &[u128]) -> Self {
        let after = ends.iter().flat_map(|&end| [end, end.saturating_add(1).min(ty.last())]);
        let mut places: Vec<u128> = [0].into_iter().chain(after).collect();
        places.dedup();
        let [ends, values] =
            [ends, &places].map(|places| places.iter().map(|&place| ty.value(place)).collect());
        Self::Scalar { name: ty.name, ends, values, has_ranges: true }
    }

    fn float(name: &'static str) -> Self {
        let ordered = ["-9.0", "-1.5", "-1.0", "0.0", "0.25", "2.0", "9.5", "10.0", "1e30"];
        let mut values: Vec<Value> =
            (0..).zip(ordered).map(|(place, text)| Value::scalar(text.to_owned(), place)).collect();
        let ends = values.iter().skip(1).step_by(2).cloned().collect();
        values.push(Value::scalar("-0.0".to_owned(), 3));
        values.push(Value {
            source: format!("{name}::NAN"),
            shown: "NaN".to_owned(),
            form: Form::Scalar(None),
        });
        Self::Scalar { name, ends, values, has_ranges: true }
    }
}
