//! The errors of the generated `try_from_*` and `try_to_*` functions.

use core::error::Error;
use core::fmt::{self, Debug, Display, Formatter};

use crate::{Row, Table, Value};

/// A message stops listing accepted values after this many of them,
const LISTED_VALUES: usize = 20;
/// or once their text has passed this many bytes.
const LISTED_BYTES: usize = 320;

/// An external value that means no variant.
///
/// `V` is the table's type, or [`Excerpt`](crate::Excerpt) for a string. The message is one line
/// that names the enum, the table, the value and what the table accepts.
///
/// ```
/// use dispatch_core::EnumMapping;
///
/// #[derive(Debug, EnumMapping)]
/// #[mapping(code: u8, by_discriminant)]
/// enum Light { Red, Green }
///
/// let error = Light::try_from_code(7).unwrap_err();
/// assert_eq!(*error.value(), 7);
/// assert_eq!(error.to_string(), "unknown value 7 for `Light` in table `code`; accepted: 0, 1");
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct UnknownValue<V> {
    table: &'static Table,
    value: V,
}

impl<V> UnknownValue<V> {
    #[doc(hidden)]
    #[inline]
    pub const fn new(table: &'static Table, value: V) -> Self {
        Self { table, value }
    }

    /// The input, or its start if it was a long string.
    pub const fn value(&self) -> &V {
        &self.value
    }

    /// Hands the input back.
    pub fn into_value(self) -> V {
        self.value
    }

    /// The table that refused the value. Its rows list all that it accepts.
    pub const fn table(&self) -> &'static Table {
        self.table
    }
}

impl<V: Debug> Display for UnknownValue<V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (owner, table) = (self.table.owner, self.table.name());
        write!(f, "unknown value {:?} for `{owner}` in table `{table}`; ", self.value)?;
        write!(f, "accepted: {}", Accepted(self.table))
    }
}

impl<V: Debug> Debug for UnknownValue<V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("UnknownValue")
            .field("enum", &self.table.owner)
            .field("table", &self.table.name())
            .field("value", &self.value)
            .field("accepted", &format_args!("[{}]", Accepted(self.table)))
            .finish()
    }
}

impl<V: Debug> Error for UnknownValue<V> {}

/// What a table accepts, shortened when long.
pub(crate) struct Accepted(pub(crate) &'static Table);

impl Display for Accepted {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let values = self.0.offered();
        let total = values.clone().count();
        if total == 0 {
            let has_hidden: bool = self.0.rows().iter().any(Row::is_hidden);
            return f.write_str(if has_hidden { "only hidden values" } else { "nothing" });
        }
        let mut bytes: usize = 0;
        let mut mentions_rejects: bool = false;
        for (listed, value) in values.enumerate() {
            if listed == LISTED_VALUES || bytes > LISTED_BYTES {
                write!(f, " and {} more", total - listed)?;
                break;
            }
            if listed > 0 {
                f.write_str(", ")?;
            }
            mentions_rejects |= matches!(value, Value::Fallback);
            match value {
                Value::Fallback => f.write_str("whatever the table does not reject")?,
                _ => write!(f, "{value}")?,
            }
            if let Value::Str(text) | Value::Source(text) = value {
                bytes += text.len();
            }
        }
        if self.0.rejects_from_its_rows && !mentions_rejects {
            f.write_str(", less what the table rejects")?;
        }
        Ok(())
    }
}

/// A variant that has no outgoing value in a table.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct MissingValue {
    table: &'static Table,
    variant: &'static str,
}

impl MissingValue {
    #[doc(hidden)]
    #[inline]
    pub const fn new(table: &'static Table, variant: &'static str) -> Self {
        Self { table, variant }
    }

    /// The name of the variant that could not go out.
    pub const fn value(&self) -> &'static str {
        self.variant
    }

    /// The table that has no value for it.
    pub const fn table(&self) -> &'static Table {
        self.table
    }
}

impl Display for MissingValue {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (owner, table) = (self.table.owner, self.table.name());
        write!(f, "`{owner}::{}` has no value in table `{table}`", self.variant)
    }
}

impl Debug for MissingValue {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("MissingValue")
            .field("enum", &self.table.owner)
            .field("table", &self.table.name())
            .field("variant", &self.variant)
            .finish()
    }
}

impl Error for MissingValue {}
