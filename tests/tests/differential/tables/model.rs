//! A table as data: each part with its meaning and with its text.

use super::fields::{Field, Fill, Marking, samples};
use crate::random::Random;

/// How the name of each generated constant starts.
const CONSTANT: &str = "KEY_";

#[derive(Clone)]
pub struct Value {
    /// As an expression.
    pub source: String,
    /// As `Debug` shows it.
    pub shown: String,
    pub form: Form,
}

#[derive(Clone)]
pub enum Form {
    /// A place in the order of its type, which NaN lacks.
    Scalar(Option<u128>),
    Text(String),
    /// A variant's name and its fields. Tuples and slices have no name.
    Parts(String, Vec<Value>),
    /// Stands for whatever the field of this name holds.
    Hole(String),
}

impl Value {
    pub fn text(text: &str) -> Self {
        Self { source: format!("{text:?}"), shown: format!("{text:?}"), form: Form::Text(text.to_owned()) }
    }

    pub fn scalar(shown: String, place: u128) -> Self {
        Self { source: shown.clone(), shown, form: Form::Scalar(Some(place)) }
    }

    pub fn hole(field: &str) -> Self {
        Self { source: field.to_owned(), shown: format!("<{field}>"), form: Form::Hole(field.to_owned()) }
    }

    /// The value with `content` in each hole for this field.
    pub fn filled(&self, field: &str, content: &Self) -> Self {
        let form = match &self.form {
            Form::Hole(name) if name == field => return content.clone(),
            Form::Parts(name, parts) => {
                Form::Parts(name.clone(), parts.iter().map(|part| part.filled(field, content)).collect())
            }
            _ => return self.clone(),
        };
        Self { source: String::new(), shown: self.shown.replace(&format!("<{field}>"), &content.shown), form }
    }

    /// A string without its quotes, or a number's digits.
    pub fn bare(&self) -> &str {
        if let Form::Text(text) = &self.form { text } else { &self.shown }
    }
}

/// What a pattern asks of a value.
#[derive(Clone)]
pub enum Test {
    Any,
    Equal(u128),
    Between(u128, u128),
    Text(String),
    Or(Vec<Test>),
    Bind(String, Box<Test>),
    /// `last` is what follows a `..`, if there is one.
    Parts {
        name: String,
        first: Vec<Test>,
        last: Option<Vec<Test>>,
    },
}

impl Test {
    /// Whether this test, or one inside it, is `wanted`.
    pub fn any(&self, wanted: fn(&Self) -> bool) -> bool {
        wanted(self)
            || match self {
                Self::Or(tests) => tests.iter().any(|test| test.any(wanted)),
                Self::Bind(_, test) => test.any(wanted),
                Self::Parts { first, last, .. } => {
                    first.iter().chain(last.iter().flatten()).any(|test| test.any(wanted))
                }
                Self::Any | Self::Equal(_) | Self::Between(..) | Self::Text(_) => false,
            }
    }

    /// The tests without `|` that together make this one.
    pub fn alternatives(&self) -> Vec<Self> {
        match self {
            Self::Or(tests) => tests.clone(),
            Self::Bind(_, test) => test.alternatives(),
            Self::Parts { name, first, last } => {
                let choices = combinations(first.iter().map(Self::alternatives));
                choices
                    .into_iter()
                    .map(|first| Self::Parts { name: name.clone(), first, last: last.clone() })
                    .collect()
            }
            _ => vec![self.clone()],
        }
    }

    /// The least and the greatest place of a number or a range.
    pub fn ends(&self) -> Option<(u128, u128)> {
        match *self {
            Self::Equal(place) => Some((place, place)),
            Self::Between(low, high) => Some((low, high)),
            _ => None,
        }
    }
}

/// Every way to take one item from each list.
pub fn combinations<T: Clone>(lists: impl IntoIterator<Item = Vec<T>>) -> Vec<Vec<T>> {
    let mut all: Vec<Vec<T>> = vec![Vec::new()];
    for list in lists {
        let pairs = all.iter().flat_map(|start| list.iter().map(move |item| (start, item)));
        all = pairs.map(|(start, item)| start.iter().chain([item]).cloned().collect()).collect();
    }
    all
}

#[derive(Clone)]
pub struct Pattern {
    pub text: String,
    pub test: Test,
    /// The one value that it spells out, if it has no open part.
    pub value: Option<Value>,
    /// Rust would not take the text as a pattern.
    pub is_expression: bool,
    /// Its value with a hole for each binding, if nothing else in it is open.
    pub template: Option<Value>,
    /// All that it matches, if it is a range that `values` can list.
    pub numbers: Option<Vec<Value>>,
    /// The expression in its row's `from(..)`.
    pub from: Option<String>,
    /// Where each field gets its value, if that is not what the fields say.
    pub fills: Option<Vec<Fill>>,
}

impl Pattern {
    pub fn open(text: impl Into<String>, test: Test) -> Self {
        Self {
            text: text.into(),
            test,
            value: None,
            is_expression: false,
            template: None,
            numbers: None,
            from: None,
            fills: None,
        }
    }

    pub fn plain(text: impl Into<String>, value: &Value) -> Self {
        Self {
            value: Some(value.clone()),
            template: Some(value.clone()),
            ..Self::open(text, equal_to(value))
        }
    }

    pub fn expression(text: impl Into<String>, value: &Value) -> Self {
        Self { is_expression: true, ..Self::plain(text, value) }
    }

    pub fn fallback() -> Self {
        Self::open("_", Test::Any)
    }

    pub fn is_fallback(&self) -> bool {
        matches!(self.test, Test::Any)
    }

    pub fn names_a_constant(&self) -> bool {
        self.text.contains(CONSTANT)
    }

    /// `name @ pattern`, in a string or integer table.
    pub fn bound_to(self, name: &str) -> Self {
        Self { text: format!("{name} @ {}", self.text), ..self }
    }
}

fn equal_to(value: &Value) -> Test {
    match &value.form {
        Form::Scalar(place) => Test::Equal(place.unwrap()),
        Form::Text(text) => Test::Text(text.clone()),
        Form::Parts(name, parts) => {
            Test::Parts { name: name.clone(), first: parts.iter().map(equal_to).collect(), last: None }
        }
        Form::Hole(_) => Test::Any,
    }
}

#[derive(Clone, Default)]
pub struct Variant {
    pub name: String,
    pub discriminant: Option<String>,
    pub fields: Vec<Field>,
    pub has_named_fields: bool,
    pub patterns: Vec<Pattern>,
    /// The pattern is not written, since the table's options give it.
    pub is_automatic: bool,
    pub skips: bool,
    /// The expression in `to(..)`, and its value.
    pub to: Option<(String, Value)>,
    pub is_hidden: bool,
}

impl Variant {
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }

    /// Where each field gets its value when `pattern` matches.
    pub fn fills<'a>(&'a self, pattern: &'a Pattern) -> Vec<&'a Fill> {
        match &pattern.fills {
            Some(fills) => fills.iter().collect(),
            None => self.fields.iter().map(|field| &field.fill).collect(),
        }
    }

    /// Adds a row whose `from(..)` fills the fields with constants that no other row of it has.
    /// The fields must have simple types.
    pub fn add_computed_row(&mut self, pattern: Pattern) {
        let values = samples(&self.fields, self.patterns.len() + 1).unwrap();
        let from = format!("Self::{}", self.with(values.iter().map(|value| value.source.clone())));
        let fills = values.into_iter().map(Fill::Constant).collect();
        self.patterns.push(Pattern { from: Some(from), fills: Some(fills), ..pattern });
    }

    /// Gives a variant without fields one, and makes each pattern a row that fills it in its own way.
    pub fn compute_a_field(&mut self, ty: &str) {
        self.fields.push(Field::new("level", ty, Fill::Default));
        for pattern in std::mem::take(&mut self.patterns) {
            self.add_computed_row(pattern);
        }
    }

    /// Adds a pattern that binds nothing, so that each field needs its default.
    pub fn add_pattern_with_defaults(&mut self, pattern: Pattern) {
        for field in self.fields.iter_mut().filter(|field| field.marking == Marking::Unmarked) {
            field.marking = Marking::ForTable;
        }
        self.patterns.push(Pattern { fills: Some(vec![Fill::Default; self.fields.len()]), ..pattern });
    }

    /// `Name`, `Name(1, 2)` or `Name { a: 1, b: 2 }`, with one text for each field.
    pub fn with(&self, texts: impl IntoIterator<Item = String>) -> String {
        construct(
            &self.name,
            self.has_named_fields,
            self.fields.iter().map(|field| field.name.as_str()).zip(texts),
        )
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Kind {
    Text,
    Integer,
    #[default]
    External,
}

/// Tables on one enum have the same variants and fields, each with the table's own rows and fills.
#[derive(Default)]
pub struct Table {
    pub name: &'static str,
    pub kind: Kind,
    pub ty: String,
    /// As they are written.
    pub options: Vec<String>,
    pub derives: Vec<&'static str>,
    pub repr: Option<&'static str>,
    pub variants: Vec<Variant>,
    pub rejects: Vec<Pattern>,
    /// The constants and types that the rest names.
    pub definitions: Vec<String>,
    /// At least one value from each part that the patterns cut the type into.
    pub inputs: Vec<Value>,
    /// The value in `otherwise = ..`.
    pub otherwise: Option<Value>,
    /// A pattern whose values are taken already.
    pub twin: Option<Pattern>,
    /// The table stands on a wrapper, and moves to its kind.
    pub is_on_kind: bool,
}

impl Table {
    pub fn has(&self, option: &str) -> bool {
        self.options.iter().any(|given| given.split([' ', '(']).next() == Some(option))
    }

    pub fn add(&mut self, option: impl Into<String>) {
        self.options.push(option.into());
    }

    pub fn has_fields(&self) -> bool {
        self.variants.iter().any(|variant| !variant.fields.is_empty())
    }

    /// The patterns of the rows, without those in `reject`.
    pub fn patterns(&self) -> impl Iterator<Item = &Pattern> {
        self.variants.iter().flat_map(|variant| &variant.patterns)
    }

    /// Whether it is a string table, or one of integers with at most 64 bits.
    pub fn is_narrow(&self) -> bool {
        let is_wide = |text: &String| text.ends_with("128") || text.ends_with("128;");
        self.kind != Kind::External
            && !self
                .definitions
                .iter()
                .filter(|text| text.starts_with("pub type"))
                .chain([&self.ty])
                .any(is_wide)
    }

    /// Defines a constant, and gives its path.
    pub fn constant(&mut self, ty: &str, value: &Value, random: &mut Random) -> String {
        let name = format!("{CONSTANT}{}{}", self.name.to_uppercase(), self.definitions.len());
        self.definitions.push(format!("pub const {name}: {ty} = {};", value.source));
        format!("{}{name}", random.maybe(3, "super::shared::"))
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
