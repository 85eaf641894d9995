//! A table as data: each part with its meaning and with its text.

use crate::random::Random;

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
}

impl Value {
    pub fn text(text: &str) -> Self {
        Self { source: format!("{text:?}"), shown: format!("{text:?}"), form: Form::Text(text.to_owned()) }
    }

    pub fn scalar(shown: String, place: u128) -> Self {
        Self { source: shown.clone(), shown, form: Form::Scalar(Some(place)) }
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
}

impl Pattern {
    pub fn open(text: impl Into<String>, test: Test) -> Self {
        Self { text: text.into(), test, value: None, is_expression: false }
    }

    pub fn plain(text: impl Into<String>, value: &Value) -> Self {
        Self { text: text.into(), test: equal_to(value), value: Some(value.clone()), is_expression: false }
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
}

fn equal_to(value: &Value) -> Test {
    match &value.form {
        Form::Scalar(place) => Test::Equal(place.unwrap()),
        Form::Text(text) => Test::Text(text.clone()),
        Form::Parts(name, parts) => {
            Test::Parts { name: name.clone(), first: parts.iter().map(equal_to).collect(), last: None }
        }
    }
}

#[derive(Clone)]
pub struct Field {
    pub name: String,
    pub ty: String,
    pub is_default: bool,
    pub fill: Fill,
}

#[derive(Clone, PartialEq)]
pub enum Fill {
    Input,
    Binding(String),
    Blank,
}

impl Field {
    pub fn new(name: &str, ty: impl Into<String>, fill: Fill) -> Self {
        Self { name: name.to_owned(), ty: ty.into(), is_default: fill == Fill::Blank, fill }
    }

    pub fn blank() -> Self {
        Self::new("spare", "Blank", Fill::Blank)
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
    /// The expression in `from(..)`, which fills the fields as they say.
    pub from: Option<String>,
}

impl Variant {
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Kind {
    Text,
    Integer,
    #[default]
    External,
}

#[derive(Default)]
pub struct Table {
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
    /// Some pattern of an external type names a constant.
    pub is_opaque: bool,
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

    /// Defines a constant, and gives its path.
    pub fn constant(&mut self, ty: &str, value: &Value, random: &mut Random) -> String {
        let name = format!("KEY_{}", self.definitions.len());
        self.definitions.push(format!("pub const {name}: {ty} = {};", value.source));
        format!("{}{name}", random.maybe(3, "super::shared::"))
    }

    /// The options that depend on no row's spelling.
    pub fn add_common_options(&mut self, random: &mut Random) {
        let (comes_in, always_goes_out) = (self.comes_in(), self.goes_out() && !self.can_fail_out());
        self.is_on_kind = !self.has_fields() && random.one_in(4);
        let can_fail = (comes_in && self.can_fail_in()) || (self.goes_out() && self.can_fail_out());
        let is_listable = |pattern: &Pattern| pattern.value.is_some() || pattern.is_fallback();
        let can_list =
            comes_in && self.variants.iter().flat_map(|variant| &variant.patterns).all(is_listable);
        for (option, applies) in [
            ("error = Refusal", can_fail),
            ("two_way", comes_in && always_goes_out && !self.has("two_way") && !self.has_fields()),
            ("values", can_list && self.goes_out()),
            ("no_from", comes_in),
        ] {
            if applies && random.one_in(5) {
                self.add(option);
            }
        }
        // A `const fn` cannot match a string, nor find out whether `Code(..)` is a struct or a variant.
        let has_text =
            self.claims().iter().any(|claim| claim.pattern.test.any(|test| matches!(test, Test::Text(_))));
        if self.kind == Kind::External
            && !has_text
            && !self.ty.starts_with("Code")
            && !self.has_fields()
            && !self.has("error")
            && random.one_in(4)
        {
            self.add("const");
        }
        let is_text = self.kind == Kind::Text;
        for (name, applies) in [
            ("FromStr", comes_in),
            ("Display", always_goes_out),
            ("AsRef", is_text && always_goes_out),
            ("String", is_text && comes_in),
        ] {
            if applies && self.kind != Kind::External && random.one_in(4) {
                self.derives.push(name);
            }
        }
        if !self.derives.is_empty() && random.one_in(4) {
            self.add("newtype(Outer, derive(Debug))");
        }
    }
}
