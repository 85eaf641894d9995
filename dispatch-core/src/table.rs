//! What an enum can tell about its tables at run time.

use core::fmt::{self, Display, Formatter, Write};
use core::slice;

/// An enum that declares mapping tables. `#[derive(EnumMapping)]` implements it.
///
/// ```
/// use dispatch_core::EnumMapping;
///
/// #[derive(EnumMapping)]
/// #[mapping(wire: str, rename_all = "lowercase")]
/// enum Light { Red, Green }
///
/// let wire = &Light::TABLES[0];
/// assert_eq!(wire.name(), "wire");
/// assert_eq!(wire.rows()[1].variant(), "Green");
/// assert!(wire.to_string().contains(r#"| `Green` | `"green"` | `"green"` |"#));
/// ```
pub trait EnumMapping {
    /// The enum's tables, in the order of their declaration.
    const TABLES: &'static [Table];
}

/// One table of an enum. It displays as a Markdown table.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Table {
    pub(crate) owner: &'static str,
    name: &'static str,
    rows: &'static [Row],
    rejects: &'static [Value],
    /// Whether a pattern among the rows stands for values that are rejected too.
    pub(crate) rejects_from_its_rows: bool,
}

impl Table {
    #[doc(hidden)]
    pub const fn new(owner: &'static str, name: &'static str, rows: &'static [Row]) -> Self {
        Self { owner, name, rows, rejects: &[], rejects_from_its_rows: false }
    }

    #[doc(hidden)]
    pub const fn rejecting(self, rejects: &'static [Value]) -> Self {
        Self { rejects, ..self }
    }

    #[doc(hidden)]
    pub const fn also_from_its_rows(self) -> Self {
        Self { rejects_from_its_rows: true, ..self }
    }

    /// The name that the table was declared with.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// One row for each variant that comes in or goes out through this table, in the enum's order.
    pub const fn rows(&self) -> &'static [Row] {
        self.rows
    }

    /// The accepted values that are not hidden.
    pub(crate) fn offered(&self) -> impl Iterator<Item = &'static Value> + Clone {
        self.rows.iter().filter(|row| !row.is_hidden()).flat_map(Row::accepts)
    }
}

/// What one variant means in one [`Table`].
// An enum, because thousands of literals compile much faster than as many calls and slices.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Row {
    /// One value, which comes in and goes out.
    #[doc(hidden)]
    One(&'static str, Value),
    /// The values that come in, of which the first goes out.
    #[doc(hidden)]
    Many(&'static str, &'static [Value]),
    /// The values that come in, where none goes out.
    #[doc(hidden)]
    In(&'static str, &'static [Value]),
    /// The value that goes out, and then those that come in. A field of its own would make every row larger.
    #[doc(hidden)]
    OutAndIn(&'static str, &'static [Value]),
    /// A row that messages do not list.
    #[doc(hidden)]
    Hidden(&'static Row),
}

impl Row {
    pub(crate) const fn is_hidden(&self) -> bool {
        matches!(self, Self::Hidden(_))
    }

    /// The variant's name.
    pub const fn variant(&self) -> &'static str {
        match self {
            Self::One(variant, _) | Self::Many(variant, _) => variant,
            Self::In(variant, _) | Self::OutAndIn(variant, _) => variant,
            Self::Hidden(row) => row.variant(),
        }
    }

    /// The external values that mean this variant.
    ///
    /// A range of integers is listed without the literals that narrower patterns take from it. Any other
    /// pattern stands as it was written, and a narrower one still wins over it.
    pub const fn accepts(&self) -> &[Value] {
        match self {
            Self::One(_, value) => slice::from_ref(value),
            Self::Many(_, accepts) | Self::In(_, accepts) => accepts,
            Self::OutAndIn(_, [_, accepts @ ..]) => accepts,
            Self::OutAndIn(_, []) => &[],
            Self::Hidden(row) => row.accepts(),
        }
    }

    /// The value that goes out for this variant, if it has one.
    pub const fn output(&self) -> Option<&Value> {
        match self {
            Self::One(_, value) => Some(value),
            Self::In(..) => None,
            Self::Many(_, values) | Self::OutAndIn(_, values) => values.first(),
            Self::Hidden(row) => row.output(),
        }
    }
}

/// An external value in a [`Row`]. It displays as Rust source, on one line.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value {
    /// A key of a string table.
    Str(&'static str),
    /// A number of a table whose type is signed and at most 64 bits wide.
    Signed(i64),
    /// A number of a table whose type is unsigned and at most 64 bits wide.
    Unsigned(u64),
    /// Any other pattern or expression, as it was written: a variant, a range, a 128-bit number.
    Source(&'static str),
    /// `_`: whatever no other row takes.
    Fallback,
}

impl Display for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Str(key) => write!(f, "{key:?}"),
            Self::Signed(number) => write!(f, "{number}"),
            Self::Unsigned(number) => write!(f, "{number}"),
            Self::Source(source) => f.write_str(source),
            Self::Fallback => f.write_str("_"),
        }
    }
}

impl Display for Table {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "| `{}` | `{}` in | `{1}` out |", self.owner, self.name)?;
        writeln!(f, "|---|---|---|")?;
        for row in self.rows {
            let output = row.output().map_or(&[][..], slice::from_ref);
            writeln!(f, "| `{}` | {} | {} |", row.variant(), Cell(row.accepts()), Cell(output))?;
        }
        if !self.rejects.is_empty() {
            writeln!(f, "| rejected | {} |  |", Cell(self.rejects))?;
        }
        Ok(())
    }
}

/// Values as Markdown code spans, in which no key can become markup.
struct Cell(&'static [Value]);

impl Display for Cell {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for (position, value) in self.0.iter().enumerate() {
            let backticks = match value {
                Value::Str(text) | Value::Source(text) => text.matches('`').count(),
                _ => 0,
            };
            let separator = if position == 0 { "" } else { ", " };
            write!(f, "{separator}{:`<1$}", "", backticks + 1)?;
            write!(EscapePipes(&mut *f), "{value}")?;
            write!(f, "{:`<1$}", "", backticks + 1)?;
        }
        Ok(())
    }
}

struct EscapePipes<W>(W);

impl<W: Write> Write for EscapePipes<W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|character| match character {
            '|' => self.0.write_str("\\|"),
            _ => self.0.write_char(character),
        })
    }
}
