//! What a generator hands over.

pub struct Case {
    /// Items that use neither macro, which every form of the case sees.
    pub shared: String,
    /// The items under test, with the marks of [`crate::fragments`].
    pub items: String,
    /// The body of a function that uses the items, and passes each result to `say`.
    pub driver: String,
    pub expected: Expected,
    pub warning: Warning,
}

pub enum Expected {
    /// What the driver says.
    Lines(Vec<String>),
    /// A module without the macros, whose `run` says the same.
    Program(String),
    /// A build error with one of these phrases.
    Error(&'static [&'static str]),
}

/// Whether the macros warn, which they do through the `deprecated` lint. Any other warning is a fault.
#[derive(Clone, Copy, PartialEq)]
pub enum Warning {
    Never,
    /// The manual leaves it open, as where it depends on the value of a constant.
    Perhaps,
    /// One of the warnings has this phrase.
    Saying(&'static str),
}
