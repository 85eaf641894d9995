//! The traits of a text filter. This crate knows no filter and no enum.

use dispatch_core::dispatch_enum;

#[dispatch_enum]
pub trait Filter {
    fn apply(&self, text: &str) -> String;
}

// `use(..)` spares the enum's crate an import of the names in these signatures.
#[dispatch_enum(use(crate::Extension))]
pub trait Load: Sized {
    fn load(name: &str, extensions: &[Extension]) -> Option<Self>;
}

/// A filter that has no variant of its own in the program's enum.
pub struct Extension {
    pub name: &'static str,
    pub build: fn() -> Box<dyn Filter>,
}

impl Load for Box<dyn Filter> {
    fn load(name: &str, extensions: &[Extension]) -> Option<Self> {
        let extension = extensions.iter().find(|extension| extension.name.eq_ignore_ascii_case(name))?;
        Some((extension.build)())
    }
}
