//! One alternative of a row: `A`, `"key"`, `1..=9`, `Failed { reason }`, `code @ 500..`, `_`.

use proc_macro2::{Ident, TokenStream};

use super::external::External;
use crate::limits::MAX_KEYS;
use crate::number::Number;
use crate::tree::{Scalar, Tree};
use support::text::text;

pub(crate) struct Pattern {
    /// As the user wrote it; for an automatic row, as they would have.
    pub(crate) tokens: TokenStream,
    pub(crate) form: Form,
    pub(crate) tree: Tree,
    /// The name in `name @ pattern`.
    pub(crate) binder: Option<Ident>,
}

pub(crate) enum Form {
    Fallback,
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
    Range {
        start: Option<End>,
        end: Option<End>,
        inclusive: bool,
    },
    External(Box<External>),
}

pub(crate) struct Constant {
    pub(crate) expr: TokenStream,
    /// An expression that is no path cannot stand in a `match`, and gets a `const` of this name.
    pub(crate) item: Option<Ident>,
}

pub(crate) enum End {
    Number(Number),
    Constant(Constant),
}

impl Pattern {
    pub(crate) fn new(tokens: TokenStream, form: Form, tree: Tree) -> Self {
        Self { tokens, form, tree, binder: None }
    }

    pub(crate) fn key(tokens: TokenStream, key: String, ignore_case: bool) -> Self {
        let compared = if ignore_case { key.to_ascii_lowercase() } else { key.clone() };
        Self::new(tokens, Form::Key(key), Tree::Text(format!("{compared:?}")))
    }

    pub(crate) fn number(tokens: TokenStream, number: Number) -> Self {
        Self::new(tokens, Form::Number(number), Tree::Range(Scalar::Integer, number, number))
    }

    /// A pattern whose values the macro cannot see.
    pub(crate) fn opaque(tokens: TokenStream, form: Form) -> Self {
        let tree = Tree::Text(text(&tokens));
        Self::new(tokens, form, tree)
    }

    pub(crate) fn is_fallback(&self) -> bool {
        matches!(self.form, Form::Fallback)
    }

    pub(crate) fn external(&self) -> Option<&External> {
        if let Form::External(external) = &self.form { Some(external) } else { None }
    }

    /// The names that it binds below its head.
    pub(crate) fn bindings(&self) -> &[Ident] {
        self.external().map_or(&[], |external| &external.bindings)
    }

    /// Whether this is one value, which can also go out.
    pub(crate) fn is_plain(&self) -> bool {
        match &self.form {
            Form::Fallback | Form::Range { .. } => false,
            Form::External(external) => !external.open,
            _ => true,
        }
    }

    pub(crate) fn constants(&self) -> Vec<&Constant> {
        match &self.form {
            Form::Constant(constant) => vec![constant],
            Form::Range { start, end, .. } => {
                let ends = start.iter().chain(end);
                ends.filter_map(|end| if let End::Constant(constant) = end { Some(constant) } else { None })
                    .collect()
            }
            _ => Vec::new(),
        }
    }

    /// The lowest and highest number, if both are literals. They cross if the range is empty.
    pub(crate) fn bounds(&self) -> Option<(Number, Number)> {
        if let Tree::Range(_, low, high) = self.tree { Some((low, high)) } else { None }
    }

    /// Every number within the bounds, unless there are too many to list.
    pub(crate) fn numbers(&self) -> Option<Vec<Number>> {
        let (low, high) = self.bounds()?;
        let numbers = std::iter::successors(Some(low), |number| number.next());
        let numbers: Vec<Number> = numbers.take_while(|number| *number <= high).take(MAX_KEYS + 1).collect();
        (numbers.len() <= MAX_KEYS).then_some(numbers)
    }
}
