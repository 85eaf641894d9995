#![doc = include_str!("hook.md")]

/// What a string or integer table takes and gives, with the docs of its enum.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Description {
    /// The name of the type that the impls are for: the enum, or the table's `newtype`.
    pub name: &'static str,
    /// The enum's doc comment, without its indentation. It may be empty.
    pub doc: &'static str,
    /// All that the table's type can hold: a [`Key::Range`], or [`Key::Any`] for a string table.
    pub domain: Key,
    /// Whether the table says `ignore_case`.
    pub ignore_case: bool,
    /// Whether the table says `trim`.
    pub trim: bool,
    /// One entry for each variant, in the enum's order.
    pub entries: &'static [Entry],
    /// The table's `reject` list. A range holds no number that a narrower pattern takes.
    pub rejects: &'static [Key],
}

impl Description {
    #[doc(hidden)]
    pub const fn new(
        name: &'static str,
        doc: &'static str,
        domain: Key,
        entries: &'static [Entry],
        rejects: &'static [Key],
    ) -> Self {
        Self { name, doc, domain, ignore_case: false, trim: false, entries, rejects }
    }

    #[doc(hidden)]
    pub const fn ignoring_case(self) -> Self {
        Self { ignore_case: true, ..self }
    }

    #[doc(hidden)]
    pub const fn trimming(self) -> Self {
        Self { trim: true, ..self }
    }
}

/// One variant in a [`Description`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// The variant's name.
    pub variant: &'static str,
    /// Its doc comment, without its indentation. It may be empty.
    pub doc: &'static str,
    /// The values that mean it, in the order of its row. A range holds no number that a narrower pattern takes.
    pub accepts: &'static [Key],
    /// Whether a field keeps the value that came in.
    pub captures: bool,
    /// Whether it says `hide`: its values are accepted, but should not be offered to a user.
    pub hidden: bool,
    /// What goes out for it.
    pub output: Output,
}

impl Entry {
    #[doc(hidden)]
    pub const fn new(
        variant: &'static str,
        doc: &'static str,
        accepts: &'static [Key],
        output: Output,
    ) -> Self {
        Self { variant, doc, accepts, captures: false, hidden: false, output }
    }

    #[doc(hidden)]
    pub const fn capturing(self) -> Self {
        Self { captures: true, ..self }
    }

    #[doc(hidden)]
    pub const fn hiding(self) -> Self {
        Self { hidden: true, ..self }
    }
}

/// One or more values of a table. Named constants and discriminants stand here as their values.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Key {
    /// A string.
    Text(&'static str),
    /// A number.
    Number(i128),
    /// The numbers from the first to the second, both included.
    Range(i128, i128),
    /// `_`: whatever no other key takes.
    Any,
}

/// What goes out for a variant.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Output {
    /// Nothing.
    Missing,
    /// Always this [`Key::Text`] or [`Key::Number`].
    Constant(Key),
    /// The value that came in, which a field keeps.
    Captured,
    /// The result of an expression, known only at run time.
    Computed,
}
