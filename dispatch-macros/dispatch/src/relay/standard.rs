//! The standard traits, which `dispatch-core` describes on their behalf.

use crate::parse::listed::Listed;
use support::text::text;

/// The standard traits by their path after `std::` or `core::`, with their names in `dispatch-core`.
const STANDARD: [(&str, &str); 13] = [
    ("fmt::Display", "Display"),
    ("fmt::Debug", "Debug"),
    ("fmt::Write", "FmtWrite"),
    ("error::Error", "Error"),
    ("iter::Iterator", "Iterator"),
    ("iter::DoubleEndedIterator", "DoubleEndedIterator"),
    ("iter::ExactSizeIterator", "ExactSizeIterator"),
    ("future::Future", "Future"),
    ("convert::AsRef", "AsRef"),
    ("io::Read", "Read"),
    ("io::Write", "Write"),
    ("io::BufRead", "BufRead"),
    ("io::Seek", "Seek"),
];

/// The path after `std::` or `core::`, if the trait has such a one.
pub(crate) fn standard_path(listed: &Listed) -> Option<String> {
    let path = text(&listed.path);
    let (library, rest) = path.trim_start_matches("::").split_once("::")?;
    matches!(library, "std" | "core").then(|| rest.to_owned())
}

/// The name in `dispatch-core` of the trait `std::{path}`, if it is built in.
pub(crate) fn built_in_name(path: &str) -> Option<&'static str> {
    STANDARD.iter().find(|(known, _)| *known == path).map(|(_, name)| *name)
}

/// The path after `std::` of each trait that is built in.
pub(crate) fn built_in_paths() -> [&'static str; STANDARD.len()] {
    STANDARD.map(|(path, _)| path)
}
