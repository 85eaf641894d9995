//! One alternative of a row: `A`, `"key"`, `1..=9`, `Failed { reason }`, `code @ 500..`, `_`.

use proc_macro2::{Ident, TokenStream};
use support::text::text;

use super::external::ExternalPattern;
use super::table::Declaration;
use crate::number::{Interval, Number};
use crate::value_set::{Scalar, ValueSet};

pub(crate) struct Pattern {
    /// As the user wrote it; for an automatic row, as they would have.
    pub(crate) tokens: TokenStream,
    pub(crate) form: Form,
    pub(crate) values: ValueSet,
    /// The name in `name @ pattern`, which takes the whole input.
    pub(crate) binder: Option<Ident>,
}

pub(crate) enum Form {
    /// `_`, which the manual calls the fallback.
    CatchAll,
    Key(String),
    Number(Number),
    /// A string or integer whose value only the compiler knows.
    Constant(Constant),
    /// A discriminant that only the compiler can compute: that of `variant`, `offset` places after `base`.
    Discriminant {
        variant: Ident,
        base: TokenStream,
        offset: usize,
    },
    Range(Range),
    External(Box<ExternalPattern>),
}

pub(crate) struct Constant {
    pub(crate) expr: TokenStream,
    /// An expression that is no path cannot stand in a `match`, and gets a `const` of this name.
    pub(crate) item: Option<Ident>,
}

/// A range of integers.
pub(crate) struct Range {
    pub(crate) start: Option<Integer>,
    pub(crate) end: Option<Integer>,
    pub(crate) includes_end: bool,
}

pub(crate) enum Integer {
    Literal(Number),
    Constant(Constant),
}

impl Pattern {
    pub(crate) fn new(tokens: TokenStream, form: Form, values: ValueSet) -> Self {
        Self { tokens, form, values, binder: None }
    }

    pub(crate) fn catch_all(tokens: TokenStream) -> Self {
        Self::new(tokens, Form::CatchAll, ValueSet::Any)
    }

    pub(crate) fn key(tokens: TokenStream, key: String, table: &Declaration) -> Self {
        let mut compared: String = key.clone();
        if table.options.ignore_case.is_some() {
            compared.make_ascii_lowercase();
        }
        Self::new(tokens, Form::Key(key), ValueSet::Text(format!("{compared:?}")))
    }

    pub(crate) fn number(tokens: TokenStream, number: Number) -> Self {
        Self::new(tokens, Form::Number(number), ValueSet::Scalars(Scalar::Integer, Interval::single(number)))
    }

    /// A string or integer pattern whose values the macro cannot see.
    pub(crate) fn unknown(tokens: TokenStream, form: Form) -> Self {
        let values = match form {
            Form::Range(_) => ValueSet::UnknownRange(text(&tokens)),
            _ => ValueSet::UnknownValue(text(&tokens)),
        };
        Self::new(tokens, form, values)
    }

    pub(crate) fn is_catch_all(&self) -> bool {
        matches!(self.form, Form::CatchAll)
    }

    /// Whether it is a string or integer pattern whose values the macro cannot see.
    pub(crate) fn is_unknown(&self) -> bool {
        self.external().is_none()
            && matches!(self.values, ValueSet::UnknownValue(_) | ValueSet::UnknownRange(_))
    }

    /// Whether it is a range of integers whose ends the macro cannot see.
    pub(crate) fn is_unknown_range(&self) -> bool {
        self.is_unknown() && !self.is_one_value()
    }

    pub(crate) fn external(&self) -> Option<&ExternalPattern> {
        if let Form::External(external) = &self.form { Some(external) } else { None }
    }

    /// The names that it binds to parts of the input.
    pub(crate) fn bindings(&self) -> &[Ident] {
        self.external().map_or(&[], |external| &external.bindings)
    }

    /// Whether it stands for one value, which could therefore go out.
    pub(crate) fn is_one_value(&self) -> bool {
        match &self.form {
            Form::CatchAll | Form::Range(_) => false,
            Form::External(external) => !external.is_open,
            _ => true,
        }
    }

    /// The ends that are written, if it is a range.
    pub(crate) fn range_ends(&self) -> Vec<&Integer> {
        match &self.form {
            Form::Range(range) => range.start.iter().chain(&range.end).collect(),
            _ => Vec::new(),
        }
    }

    /// Its numbers, if literals give them.
    pub(crate) fn interval(&self) -> Option<Interval> {
        if let ValueSet::Scalars(_, interval) = self.values { Some(interval) } else { None }
    }

    /// The pattern for docs and comments. A key has one spelling there, however it was escaped.
    pub(crate) fn source(&self) -> String {
        match &self.form {
            Form::Key(key) => format!("{key:?}"),
            _ => text(&self.tokens),
        }
    }
}
